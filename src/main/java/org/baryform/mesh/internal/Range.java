package org.baryform.mesh.internal;

/**
 * Bounds on the least value of a polynomial.
 *
 * @param lower no value is smaller
 * @param upper a value that it takes
 */
record Range(double lower, double upper) {
    static final Range ZERO = new Range(0, 0);
    static final Range ONE = new Range(1, 1);

    /** Well above the rounding of the coefficients of a scaled Jacobian. */
    private static final double MARGIN = 1e-9;

    boolean isPositive() {
        return lower > MARGIN;
    }

    boolean hasKnownSign() {
        return isPositive() || upper <= MARGIN;
    }
}
