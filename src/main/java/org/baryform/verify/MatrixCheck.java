package org.baryform.verify;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.element.FiniteElement;
import org.baryform.element.Integrand;
import org.baryform.element.internal.Coefficients;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Cell;
import org.baryform.space.Basis;
import org.baryform.space.InnerProducts;
import org.baryform.verify.internal.check.ChangeOfBasis;
import org.baryform.verify.internal.check.ElementMatrix;
import org.baryform.verify.internal.check.Expectation;
import org.baryform.verify.internal.check.ExpectedMatrix;
import org.baryform.verify.internal.check.InOtherBases;
import org.baryform.verify.internal.check.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Compares another code's matrix with the exact one. A failure gives the worst entry, and the usual mistakes that account
 * for it, which docs/checking.md lists. More of those are known for a mass or stiffness matrix than for any other. Immutable.
 */
public final class MatrixCheck {
    private static final double TOLERANCE = 1e-12;

    private final ExpectedMatrix expected;
    private final double tolerance;

    /** Gives the matrix with a coefficient, if this is a mass or stiffness matrix. */
    private final @Nullable Function<RationalMatrix, ExpectedMatrix> withK;

    private final Bases bases;

    /**
     * The other code's bases, where they are not those of the exact matrix.
     *
     * @param map whether the rows are coefficients in their basis, and not integrals against it
     */
    private record Bases(
            @Nullable TabulatedBasis columns, @Nullable TabulatedBasis rows, boolean map) {
        static final Bases OURS = new Bases(null, null, false);
    }

    private MatrixCheck(
            ExpectedMatrix expected,
            @Nullable Function<RationalMatrix, ExpectedMatrix> withK,
            double tolerance,
            Bases bases) {
        this.bases = bases;
        this.expected = expected;
        this.withK = withK;
        this.tolerance = tolerance;
    }

    private static MatrixCheck of(Function<RationalMatrix, ExpectedMatrix> withK) {
        return new MatrixCheck(withK.apply(RationalMatrix.identity(1)), withK, TOLERANCE, Bases.OURS);
    }

    private static MatrixCheck of(
            Cell cell, Basis basis, boolean stiffness, UnaryOperator<RationalMatrix> onComponents) {
        Expectation functions = Expectation.of(cell, basis).with(copy -> copy.ordered = true);
        return of(K -> new ElementMatrix(functions, stiffness, onComponents.apply(K)));
    }

    private static MatrixCheck of(FiniteElement element, boolean stiffness) {
        Checks.refuseIf(element.size() == 0, element + " has no functions");
        Optional<Basis> basis = element.basis();
        if (basis.isPresent()) {
            return of(
                    element.cell(),
                    basis.get(),
                    stiffness,
                    K -> Coefficients.onComponents(K, basis.get(), element.mapping(), !stiffness));
        }
        Integrand integrand = stiffness ? Integrand.stiffness() : Integrand.mass();
        return of(K -> new ExpectedMatrix(
                () -> SurdMatrix.of(ScaledMatrix.of(element.matrix(integrand.withCoefficient(K)), BigFraction.ONE))));
    }

    /**
     * {@return a check of any matrix, with a tolerance of 1e-12} Its causes are a transposition, one factor, and the order,
     * signs and scales of the rows and of the columns.
     *
     * @param exact the right matrix, which need not be square
     * @throws IllegalArgumentException if it has no rows or no columns
     * @since 1.2
     */
    public static MatrixCheck of(RationalMatrix exact) {
        return of(ScaledMatrix.of(exact, BigFraction.ONE));
    }

    /**
     * {@return the same check of a matrix with an irrational scale}
     *
     * @param exact the right matrix, which need not be square
     * @throws IllegalArgumentException if it has no rows or no columns
     * @since 1.2
     */
    public static MatrixCheck of(ScaledMatrix exact) {
        return of(SurdMatrix.of(exact));
    }

    /**
     * {@return the same check of a matrix of integrals over a face}
     *
     * @param exact the right matrix, which need not be square
     * @throws IllegalArgumentException if it has no rows or no columns
     * @since 1.3
     */
    public static MatrixCheck of(SurdMatrix exact) {
        Checks.atLeast(
                "the number of rows of the exact matrix",
                exact.termWithoutRoot().rowCount(),
                1);
        Checks.atLeast(
                "the number of columns of the exact matrix",
                exact.termWithoutRoot().columnCount(),
                1);
        return new MatrixCheck(new ExpectedMatrix(() -> exact), null, TOLERANCE, Bases.OURS);
    }

    /**
     * {@return a check of an element's mass matrix, with a tolerance of 1e-12}
     *
     * @param element the element
     * @throws IllegalArgumentException if it has no functions
     * @since 1.3
     */
    public static MatrixCheck mass(FiniteElement element) {
        return of(element, false);
    }

    /**
     * {@return a check of an element's stiffness matrix, with a tolerance of 1e-12}
     *
     * @param element the element
     * @throws IllegalArgumentException if it has no functions
     * @since 1.3
     */
    public static MatrixCheck stiffness(FiniteElement element) {
        return of(element, true);
    }

    /**
     * {@return a check of ∫ ⟨u_i, u_j⟩, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param basis the u_i
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static MatrixCheck mass(Cell cell, Basis basis) {
        return of(cell, basis, false, K -> K);
    }

    /**
     * {@return a check of ∫ ⟨du_i, du_j⟩, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param basis the u_i
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static MatrixCheck stiffness(Cell cell, Basis basis) {
        return of(cell, basis, true, K -> K);
    }

    /**
     * {@return a check of the matrix with a coefficient}
     *
     * @param K as for {@link InnerProducts}; in the check of an element, as for {@link Integrand#withCoefficient}
     * @throws IllegalArgumentException if this is not the check of a mass or stiffness matrix in a basis
     */
    public MatrixCheck withCoefficient(RationalMatrix K) {
        if (withK != null) {
            return new MatrixCheck(withK.apply(K), withK, tolerance, bases);
        }
        throw new BadInput("a matrix that is given by its entries takes no coefficient: put it into those entries");
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative relative to the largest exact entry, or absolute if all are zero
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public MatrixCheck withTolerance(double relative) {
        Checks.tolerance(relative);
        return new MatrixCheck(expected, withK, relative, bases);
    }

    /**
     * {@return a check of the matrix whose columns belong to another code's basis} That basis is checked first. The tolerance
     * grows by what the rounding in its table leaves in doubt, and the verdict says by how much.
     *
     * @param basis one function for each column
     * @throws IllegalArgumentException if it has more or fewer functions
     * @since 1.3
     */
    public MatrixCheck withTrialBasis(TabulatedBasis basis) {
        Checks.count("functions in the basis of the columns", basis.size(), expected.size()[1]);
        return new MatrixCheck(expected, withK, tolerance, new Bases(basis, bases.rows, bases.map));
    }

    /**
     * {@return a check of the matrix whose rows are integrals against another code's basis} That is so in a mass, stiffness or
     * bilinear matrix, and in a load vector.
     *
     * @param basis one function for each row
     * @throws IllegalArgumentException if it has more or fewer functions
     * @since 1.3
     */
    public MatrixCheck withTestBasis(TabulatedBasis basis) {
        return withRows(basis, false);
    }

    /**
     * {@return a check of the matrix whose rows are coefficients in another code's basis} That is so in the matrix of d or of a
     * transfer.
     *
     * @param basis one function for each row
     * @throws IllegalArgumentException if it has more or fewer functions
     * @since 1.3
     */
    public MatrixCheck withTargetBasis(TabulatedBasis basis) {
        return withRows(basis, true);
    }

    private MatrixCheck withRows(TabulatedBasis basis, boolean map) {
        Checks.count("functions in the basis of the rows", basis.size(), expected.size()[0]);
        return new MatrixCheck(expected, withK, tolerance, new Bases(bases.columns, basis, map));
    }

    /**
     * {@return the verdict, with the worst entry}
     *
     * @param matrix its rows
     * @throws IllegalArgumentException if its rows differ in length, an entry is not finite, a mass or stiffness matrix is
     *     not square, the coefficient has the wrong shape, or the table of a basis cannot decide
     */
    public CheckResult check(double[][] matrix) {
        if (bases.equals(Bases.OURS)) {
            return new CheckResult(expected.check(matrix, tolerance), tolerance);
        }
        for (TabulatedBasis basis : Arrays.asList(bases.columns, bases.rows)) {
            if (basis != null && basis.change().change() == null) {
                Verdict verdict = basis.change().verdict();
                String summary = "the matrix was not compared, since the table of the basis of its "
                        + (basis.equals(bases.columns) ? "columns" : "rows") + " fails: " + verdict.summary();
                return new CheckResult(
                        new Verdict(verdict.kind(), verdict.error(), summary, verdict.explanations()),
                        basis.tolerance());
            }
        }
        InOtherBases.Outcome outcome = new InOtherBases(change(bases.columns), change(bases.rows), bases.map)
                .check(expected, matrix, tolerance);
        return new CheckResult(outcome.verdict(), outcome.tolerance());
    }

    private static @Nullable ChangeOfBasis change(@Nullable TabulatedBasis basis) {
        return basis == null ? null : basis.change().change();
    }

    /** {@return the matrix that is expected} */
    @Override
    public String toString() {
        return expected.toString();
    }
}
