package org.baryform.exact.internal;

import java.math.BigInteger;

/**
 * The greatest common divisor of some integers, and what is left of them.
 *
 * @param divisor the common divisor, which is positive
 * @param quotients the integers divided by it
 */
public record Content(BigInteger divisor, IntegerVector quotients) {
    /** The content of the values alone; 1 if they are all zero. */
    public static Content of(IntegerVector values) {
        for (int i = 0; i < values.size(); i++) {
            if (!values.isZero(i)) {
                return of(values, values.get(i).abs());
            }
        }
        return new Content(BigInteger.ONE, values);
    }

    /** The content of the values together with a positive number. */
    public static Content of(IntegerVector values, BigInteger bound) {
        if (values.width() == 1 && bound.bitLength() < Long.SIZE) {
            return ofSmall(values, bound.longValue());
        }
        // A gcd with each value in turn would be slow. The content divides any whole combination of the values, so it
        // divides the gcd of the bound with one that has pseudo-random weights (from Knuth's MMIX generator). That gcd
        // is nearly always the content itself. The divisions below prove it, or else meet a value that shrinks
        // the guess.
        IntegerVector mixture = new IntegerVector(1, values.width() + 1);
        long weight = 1;
        for (int i = 0; i < values.size(); i++) {
            weight = weight * 6364136223846793005L + 1442695040888963407L;
            mixture.add(0, values, i, weight >> 40);
        }
        BigInteger divisor = Numbers.gcd(bound, mixture.get(0));
        while (!divisor.equals(BigInteger.ONE)) {
            ExactDivisor by = new ExactDivisor(divisor);
            int width = Math.max(1, values.width() - divisor.bitLength() / IntegerVector.BITS - 1);
            IntegerVector quotients = new IntegerVector(values.size(), width);
            int i = 0;
            while (i < values.size() && by.divide(quotients, i, values, i)) {
                i++;
            }
            if (i == values.size()) {
                return new Content(divisor, quotients);
            }
            divisor = Numbers.gcd(divisor, values.get(i));
        }
        return new Content(divisor, values);
    }

    private static Content ofSmall(IntegerVector values, long bound) {
        long divisor = bound;
        for (int i = 0; i < values.size() && divisor != 1; i++) {
            divisor = Numbers.gcd(Math.abs(values.digit(i, 0)), divisor);
        }
        if (divisor == 1) {
            return new Content(BigInteger.ONE, values);
        }
        IntegerVector quotients = new IntegerVector(values.size());
        for (int i = 0; i < values.size(); i++) {
            quotients.setDigit(i, 0, values.digit(i, 0) / divisor);
        }
        return new Content(BigInteger.valueOf(divisor), quotients);
    }
}
