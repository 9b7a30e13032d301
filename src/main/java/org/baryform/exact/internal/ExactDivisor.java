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
    private final IntegerVector rest = new IntegerVector(1);

    public ExactDivisor(BigInteger divisor) {
        int twos = divisor.getLowestSetBit();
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
