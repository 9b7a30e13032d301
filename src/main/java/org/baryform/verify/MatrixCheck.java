package org.baryform.verify;

import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Cell;
import org.baryform.space.Basis;
import org.baryform.space.InnerProducts;
import org.baryform.verify.internal.check.ElementMatrix;
import org.baryform.verify.internal.check.Expectation;
import org.baryform.verify.internal.check.ExpectedMatrix;

/**
 * Compares another code's matrix with the exact one. A failure gives the worst entry, and the usual mistakes that account
 * for it, which docs/checking.md lists. More of those are known for a mass or stiffness matrix than for any other. Immutable.
 */
public final class MatrixCheck {
    private static final double TOLERANCE = 1e-12;

    private final ExpectedMatrix expected;
    private final double tolerance;

    private MatrixCheck(ExpectedMatrix expected, double tolerance) {
        this.expected = expected;
        this.tolerance = tolerance;
    }

    private static MatrixCheck of(Cell cell, Basis basis, boolean stiffness) {
        Expectation functions = Expectation.of(cell, basis).with(copy -> copy.ordered = true);
        return new MatrixCheck(new ElementMatrix(functions, stiffness, RationalMatrix.identity(1)), TOLERANCE);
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
        Checks.atLeast(
                "the number of rows of the exact matrix", exact.rationalPart().rowCount(), 1);
        Checks.atLeast(
                "the number of columns of the exact matrix",
                exact.rationalPart().columnCount(),
                1);
        return new MatrixCheck(new ExpectedMatrix(() -> exact), TOLERANCE);
    }

    /**
     * {@return a check of ∫ ⟨u_i, u_j⟩, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param basis the u_i
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static MatrixCheck mass(Cell cell, Basis basis) {
        return of(cell, basis, false);
    }

    /**
     * {@return a check of ∫ ⟨du_i, du_j⟩, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param basis the u_i
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static MatrixCheck stiffness(Cell cell, Basis basis) {
        return of(cell, basis, true);
    }

    /**
     * {@return a check of the matrix with a coefficient}
     *
     * @param K as for {@link InnerProducts}
     * @throws IllegalArgumentException if this is not the check of a mass or stiffness matrix in a basis
     */
    public MatrixCheck withCoefficient(RationalMatrix K) {
        if (expected instanceof ElementMatrix matrix) {
            return new MatrixCheck(matrix.withCoefficient(K), tolerance);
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
        return new MatrixCheck(expected, relative);
    }

    /**
     * {@return the verdict, with the worst entry}
     *
     * @param matrix its rows
     * @throws IllegalArgumentException if its rows differ in length, an entry is not finite, a mass or stiffness matrix is
     *     not square, or the coefficient has the wrong shape
     */
    public CheckResult check(double[][] matrix) {
        return new CheckResult(expected.check(matrix, tolerance), tolerance);
    }

    /** {@return the matrix that is expected} */
    @Override
    public String toString() {
        return expected.toString();
    }
}
