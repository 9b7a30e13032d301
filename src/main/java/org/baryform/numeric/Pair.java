package org.baryform.numeric;

import java.math.BigInteger;
import org.baryform.exact.internal.Numbers;

/**
 * A number as the sum of two doubles, where |low| ≤ u |high| and u = 2^−53.
 *
 * @param high the double nearest to it
 * @param low the double nearest to the rest
 */
record Pair(double high, double low) {
    /** It is off by at most u² of the quotient, unless that is out of range. */
    static Pair of(BigInteger numerator, BigInteger denominator) {
        if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
            // Both are doubles, and so is the remainder of a rounded quotient.
            double a = numerator.doubleValue();
            double b = denominator.doubleValue();
            return new Pair(a / b, Math.fma(-(a / b), b, a) / b);
        }
        double high = Numbers.round(numerator, denominator);
        if (high == 0 || Double.isInfinite(high)) {
            // What is too small to hold must not pass for zero.
            return new Pair(high == 0 ? numerator.signum() * Double.MIN_VALUE : high, 0);
        }
        int shift = 52 - Math.getExponent(high);
        BigInteger digits = BigInteger.valueOf((long) Math.scalb(high, shift)).multiply(denominator);
        return new Pair(
                high,
                shift >= 0
                        ? Numbers.round(numerator.shiftLeft(shift).subtract(digits), denominator.shiftLeft(shift))
                        : Numbers.round(numerator.subtract(digits.shiftLeft(-shift)), denominator));
    }

    /** Whether its powers up to a degree are 0, or between 2^−range and 2^range in size. */
    boolean staysWithin(int range, int degree) {
        int exponent = Math.getExponent(high);
        return high == 0 || (long) Math.max(-exponent, exponent + 1) * Math.max(1, degree) <= range;
    }
}
