package org.baryform.exact.internal;

import java.math.BigInteger;

/**
 * Divides entries of integer vectors by one positive number, where it divides them.
 *
 * <p>The quotient is found from its low digit up, by multiplying with the divisor's inverse modulo 2^60 (Hensel's
 * division), so no machine division is needed. Not thread-safe.
 */
public final class ExactDivisor {
    private final IntegerVector odd;
    private final long inverse;
    private final int zeroDigits;
    private final long alignment;
    private final int twos;
    /** The divisor, or 0 if it needs more than one digit. */
    private final long small;

    private final IntegerVector rest = new IntegerVector(1);

    public ExactDivisor(BigInteger divisor) {
        twos = divisor.getLowestSetBit();
        small = divisor.bitLength() < IntegerVector.BITS ? divisor.longValue() : 0;
        odd = IntegerVector.of(divisor.shiftRight(twos));
        // Dividing by 2^twos is multiplying by the alignment and then dropping whole digits.
        zeroDigits = (twos + IntegerVector.BITS - 1) / IntegerVector.BITS;
        alignment = 1L << (zeroDigits * IntegerVector.BITS - twos);
        long lowest = odd.digit(0, 0);
        long guess = lowest;
        for (int correctBits = 3; correctBits < Long.SIZE; correctBits *= 2) {
            guess *= 2 - lowest * guess;
        }
        inverse = guess;
    }

    /** Sets target[i] to source[j] / divisor, or returns false if that is not a whole number. */
    public boolean divide(IntegerVector target, int i, IntegerVector source, int j) {
        return (small != 0 && source.width() == 2 && target.width() == 1 && divideShort(target, i, source, j))
                || divideLong(target, i, source, j);
    }

    /** The usual case, of two digits with a quotient of one: finds that digit, and multiplies back to be sure. */
    private boolean divideShort(IntegerVector target, int i, IntegerVector source, int j) {
        long low = source.digit(j, 0);
        long high = source.digit(j, 1);
        long quotient = IntegerVector.low(((low >> twos) + (high << (IntegerVector.BITS - twos))) * inverse);
        long product = quotient * small;
        long carry = (Math.multiplyHigh(quotient, small) << IntegerVector.SPARE) | (product >>> IntegerVector.BITS);
        target.setDigit(i, 0, quotient);
        // A negative low digit has borrowed one from the high digit.
        return IntegerVector.low(product) == low && carry + (low >>> 63) == high;
    }

    private boolean divideLong(IntegerVector target, int i, IntegerVector source, int j) {
        rest.clear(0, 1);
        rest.add(0, source, j, alignment);
        target.clear(i, 1);
        int last = rest.used(0) - odd.used(0) + 1;
        for (int place = zeroDigits; place <= last && place < rest.width(); place++) {
            long digit = IntegerVector.low(rest.digit(0, place) * inverse);
            if (digit != 0) {
                target.setDigit(i, place - zeroDigits, digit);
                rest.addShifted(0, place, odd, 0, -digit);
            }
        }
        return rest.isZero(0);
    }
}
