package org.baryform.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Cell;
import org.baryform.space.Basis;
import org.baryform.space.InnerProducts;
import org.baryform.space.Space;
import org.baryform.space.internal.Combinations;
import org.baryform.verify.internal.check.Deviation;
import org.baryform.verify.internal.check.FlatTable;
import org.baryform.verify.internal.check.MatrixFault;
import org.baryform.verify.internal.check.Rounding;
import org.baryform.verify.internal.check.Verdict;

/**
 * Compares another code's mass or stiffness matrix with the exact one in a basis. A failure gives the worst entry, and
 * tries the usual causes: a missing or signed det J, another numbering, changed signs, and too low a quadrature degree.
 * Immutable.
 */
public final class MatrixCheck {
    private final Cell cell;
    private final Basis basis;
    private final boolean stiffness;
    private final RationalMatrix coefficient;
    private final double tolerance;

    private MatrixCheck(Cell cell, Basis basis, boolean stiffness, RationalMatrix coefficient, double tolerance) {
        Checks.count("as the dimension of the basis", basis.simplex().dimension(), cell.dimension());
        Checks.atLeast("the number of functions", basis.size(), 1);
        this.cell = cell;
        this.basis = basis;
        this.stiffness = stiffness;
        this.coefficient = coefficient;
        this.tolerance = tolerance;
    }

    /**
     * {@return a check of ∫ ⟨u_i, u_j⟩, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param basis the u_i
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static MatrixCheck mass(Cell cell, Basis basis) {
        return new MatrixCheck(cell, basis, false, RationalMatrix.identity(1), 1e-12);
    }

    /**
     * {@return a check of ∫ ⟨du_i, du_j⟩, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param basis the u_i
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static MatrixCheck stiffness(Cell cell, Basis basis) {
        return new MatrixCheck(cell, basis, true, RationalMatrix.identity(1), 1e-12);
    }

    /**
     * {@return a check of the matrix with a coefficient}
     *
     * @param K as for {@link InnerProducts}
     */
    public MatrixCheck withCoefficient(RationalMatrix K) {
        return new MatrixCheck(cell, basis, stiffness, K, tolerance);
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative relative to the largest exact entry, or absolute if all are zero
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public MatrixCheck withTolerance(double relative) {
        Checks.tolerance(relative);
        return new MatrixCheck(cell, basis, stiffness, coefficient, relative);
    }

    /**
     * {@return the verdict, with the worst entry}
     *
     * @param matrix its rows
     * @throws IllegalArgumentException if it is not square, an entry is not finite, or the coefficient has the wrong shape
     */
    public CheckResult check(double[][] matrix) {
        int size = matrix.length;
        double[] flat = FlatTable.of(Arrays.asList(matrix));
        Checks.count("entries in a square matrix with " + size + " rows", flat.length, (long) size * size);
        if (size != basis.size()) {
            return new CheckResult(
                    Verdict.failure(
                            "the matrix has " + size + " rows, but " + basis + " has " + basis.size() + " functions"),
                    List.of());
        }
        double[][] exact = exact(cell).toDoubles();
        double[] right = FlatTable.of(Arrays.asList(exact));
        Deviation deviation = Deviation.of(flat, right);
        String summary = deviation.describe(
                tolerance, "row " + deviation.worst() / size + ", column " + deviation.worst() % size, "matrix");
        Verdict.Kind kind = deviation.kind(tolerance, size, List.of());
        Verdict verdict = new Verdict(
                kind,
                deviation.error(),
                kind == Verdict.Kind.PASS ? summary + "; checked all " + flat.length + " entries of " + this : summary);
        return new CheckResult(verdict, verdict.failed() ? causes(matrix, exact) : List.of());
    }

    private RationalMatrix exact(Cell on) {
        return stiffness
                ? InnerProducts.stiffness(on, basis.functions(), coefficient)
                : InnerProducts.mass(on, basis.functions(), coefficient);
    }

    private List<String> causes(double[][] matrix, double[][] exact) {
        // A matrix that is wrong may have few digits as well.
        MatrixFault fault = new MatrixFault(
                cell, basis, matrix, exact, Math.max(tolerance, Rounding.shown(FlatTable.of(Arrays.asList(matrix)))));
        List<String> causes = fault.scaleOrderAndSigns();
        if (!causes.isEmpty()) {
            return causes;
        }
        if (fault.is(exact(Cell.reference(cell.dimension())).toDoubles())) {
            return List.of("it is the matrix of the reference cell: J and det J are missing");
        }
        if (fault.is(exact(cell).transpose().toDoubles())) {
            return List.of("the matrix, or its coefficient, is transposed");
        }
        return fault.quadrature(levels()).stream().toList();
    }

    /** The coordinates of the forms whose integrand has each degree, or nothing if the basis does not hold them. */
    private List<RationalMatrix> levels() {
        int top = basis.functions().stream()
                .mapToInt(u -> (stiffness ? u.d() : u).degree())
                .max()
                .orElseThrow();
        List<RationalMatrix> levels = new ArrayList<>();
        for (int degree = 0; degree < top; degree++) {
            Optional<RationalMatrix> level = Combinations.coordinates(
                    basis.functions(),
                    Space.full(cell.dimension(), basis.order(), stiffness ? degree + 1 : degree)
                            .basis());
            if (level.isEmpty()) {
                return List.of(RationalMatrix.identity(basis.size()));
            }
            levels.add(level.get());
        }
        levels.add(RationalMatrix.identity(basis.size()));
        return levels;
    }

    /** {@return the matrix that is expected} */
    @Override
    public String toString() {
        return "the " + (stiffness ? "stiffness" : "mass") + " matrix of " + basis;
    }
}
