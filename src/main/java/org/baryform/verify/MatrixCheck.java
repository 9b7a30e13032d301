package org.baryform.verify;

import org.baryform.exact.RationalMatrix;
import org.baryform.geometry.Cell;
import org.baryform.space.Basis;
import org.baryform.space.InnerProducts;
import org.baryform.verify.internal.check.ElementMatrix;
import org.baryform.verify.internal.check.Expectation;
import org.baryform.verify.internal.check.MatrixDiagnosis;

/**
 * Compares another code's mass or stiffness matrix with the exact one in a basis. A failure gives the worst entry, and
 * the usual mistakes that account for it, which docs/checking.md lists. Immutable.
 */
public final class MatrixCheck {
    private final ElementMatrix matrix;

    private MatrixCheck(Expectation expected, boolean stiffness, RationalMatrix coefficient) {
        matrix = new ElementMatrix(expected, stiffness, coefficient);
    }

    private MatrixCheck(Cell cell, Basis basis, boolean stiffness) {
        this(
                Expectation.of(cell, basis).withTolerance(1e-12).with(copy -> copy.ordered = true),
                stiffness,
                RationalMatrix.identity(1));
    }

    /**
     * {@return a check of ∫ ⟨u_i, u_j⟩, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param basis the u_i
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static MatrixCheck mass(Cell cell, Basis basis) {
        return new MatrixCheck(cell, basis, false);
    }

    /**
     * {@return a check of ∫ ⟨du_i, du_j⟩, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param basis the u_i
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static MatrixCheck stiffness(Cell cell, Basis basis) {
        return new MatrixCheck(cell, basis, true);
    }

    /**
     * {@return a check of the matrix with a coefficient}
     *
     * @param K as for {@link InnerProducts}
     */
    public MatrixCheck withCoefficient(RationalMatrix K) {
        return new MatrixCheck(matrix.expected, matrix.stiffness, K);
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative relative to the largest exact entry, or absolute if all are zero
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public MatrixCheck withTolerance(double relative) {
        return new MatrixCheck(matrix.expected.withTolerance(relative), matrix.stiffness, matrix.coefficient);
    }

    /**
     * {@return the verdict, with the worst entry}
     *
     * @param matrix its rows
     * @throws IllegalArgumentException if it is not square, an entry is not finite, or the coefficient has the wrong shape
     */
    public CheckResult check(double[][] matrix) {
        return new CheckResult(MatrixDiagnosis.of(this.matrix, matrix), this.matrix.expected.tolerance);
    }

    /** {@return the matrix that is expected} */
    @Override
    public String toString() {
        return matrix.toString();
    }
}
