package org.baryform.verify.internal.check;

import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * An exact matrix M, as another code has it in its own bases. With the change C for the columns and R for the rows, a matrix of
 * integrals becomes Rᵀ M C, and the matrix of a map becomes R⁻¹ M C.
 *
 * @param columns the change of the columns' basis, or null
 * @param rows that of the rows' basis, or null
 * @param map whether the rows are coefficients in their basis, and not integrals against it
 */
public record InOtherBases(
        @Nullable ChangeOfBasis columns, @Nullable ChangeOfBasis rows, boolean map) {
    /** So many disturbed tables are tried, and the largest effect counts so many times. */
    private static final int TRIALS = 3;

    private static final int MARGIN = 4;

    /** If the tables leave more of the matrix than this share in doubt, beyond the tolerance, a pass would mean too little. */
    private static final double MOST_DOUBT = 1e-4;

    /** A verdict, and the tolerance that it was reached with. */
    public record Outcome(Verdict verdict, double tolerance) {}

    private double[][] changed(double[][] exact, Function<ChangeOfBasis, RealMatrix> change) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(exact);
        if (columns != null) {
            matrix = matrix.multiply(change.apply(columns));
        }
        if (rows != null) {
            RealMatrix R = change.apply(rows);
            matrix = map
                    ? new LUDecomposition(R, 0).getSolver().solve(matrix)
                    : R.transpose().multiply(matrix);
        }
        return matrix.getData();
    }

    /** Compares their matrix with the changed one, to a tolerance that is widened by what the tables leave in doubt. */
    public Outcome check(ExpectedMatrix expected, double[][] theirs, double tolerance) {
        double[][] exact = expected.exact.get();
        double[][] changed = changed(exact, ChangeOfBasis::matrix);
        double[] flat = Doubles.flat(changed);
        double doubt = 0;
        Random random = new Random(0);
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] other = Doubles.flat(changed(exact, change -> change.disturbed(random)));
            doubt = Math.max(
                    doubt,
                    MARGIN * MathArrays.distanceInf(flat, other) / Math.max(Double.MIN_NORMAL, Doubles.largest(flat)));
        }
        double condition = Math.max(condition(columns), condition(rows));
        if (!(doubt <= Math.max(MOST_DOUBT, tolerance))) {
            throw new Verdict.Undecided(
                    "the change to your basis has the condition number " + Verdict.number(condition)
                            + ", and the rounding in its table leaves the matrix in doubt by " + Verdict.number(doubt)
                            + " of its largest entry. Give a table with more digits, or at points that are spread over the cell");
        }
        double allowed = Math.min(tolerance + doubt, Math.nextDown(1.0));
        Verdict verdict = ExpectedMatrix.ofDoubles(changed)
                .check(theirs, allowed)
                .ifPassed(", in your basis. The change to that basis has the condition number "
                        + Verdict.number(condition)
                        + ", and the rounding in its table adds " + Verdict.number(doubt)
                        + " to the tolerance. In the exact basis, an error of up to about "
                        + Verdict.number(allowed * condition(columns) * condition(rows))
                        + " of the largest entry could go unseen");
        return new Outcome(verdict, allowed);
    }

    private static double condition(@Nullable ChangeOfBasis change) {
        return change == null ? 1 : new SingularValueDecomposition(change.matrix()).getConditionNumber();
    }
}
