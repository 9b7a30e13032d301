package org.baryform.mesh.internal;

/**
 * Bounds on a number, such as the least value of a polynomial.
 *
 * @param lower the number is no smaller
 * @param upper it is no larger. For a least value, this is a value that the polynomial takes
 */
record Range(double lower, double upper) {
    static final Range ZERO = new Range(0, 0);
    static final Range ONE = new Range(1, 1);

    /** Well above the rounding of the coefficients of a determinant, relative to its greatest value. */
    static final double MARGIN = 1e-9;

    boolean isPositive() {
        return lower > MARGIN;
    }

    Range negate() {
        return new Range(-upper, -lower);
    }

    /** The quotient of two positive numbers. */
    Range over(Range divisor) {
        return new Range(lower / divisor.upper, upper / divisor.lower);
    }
}
