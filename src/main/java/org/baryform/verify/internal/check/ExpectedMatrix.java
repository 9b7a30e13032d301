package org.baryform.verify.internal.check;

/** What a matrix should be, and to which tolerance. */
public interface ExpectedMatrix {
    double tolerance();

    ExpectedMatrix withTolerance(double relative);

    Verdict check(double[][] matrix);

    /**
     * A matrix of which only the entries are known.
     *
     * @param exact those entries, correctly rounded
     * @param tolerance relative to the largest
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Plain(double[][] exact, double tolerance) implements ExpectedMatrix {
        @Override
        public Plain withTolerance(double relative) {
            return new Plain(exact, relative);
        }

        @Override
        public Verdict check(double[][] matrix) {
            return MatrixDiagnosis.of(exact, tolerance, matrix);
        }

        @Override
        public String toString() {
            return "a matrix with " + exact.length + " rows and " + exact[0].length + " columns";
        }
    }
}
