package org.baryform.exact.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baryform.exact.internal.Euclid;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Tasks;

/** The lowest digits in base p of a vector of fractions, and the search for the fractions themselves. */
final class Expansion {
    private static final IntegerVector ONE = IntegerVector.of(BigInteger.ONE);

    private final Modulus modulus;
    private final int length;
    private final List<double[]> digits = new ArrayList<>();

    Expansion(Modulus modulus, int length) {
        this.modulus = modulus;
        this.length = length;
    }

    void append(double[] digit) {
        digits.add(digit);
    }

    /** The whole numbers that have just these digits. */
    IntegerVector wholeNumbers() {
        return wholeNumbers(0, length);
    }

    /** Some of them, by Horner's rule on two digits at a time. */
    private IntegerVector wholeNumbers(int from, int count) {
        long p = modulus.p();
        IntegerVector values = new IntegerVector(count);
        for (int place = (digits.size() - 1) / 2 * 2; place >= 0; place -= 2) {
            double[] low = digits.get(place);
            double[] high = place + 1 < digits.size() ? digits.get(place + 1) : new double[length];
            values.scaleRange(0, count, p * p);
            for (int i = 0; i < count; i++) {
                values.add(i, ONE, 0, p * ((long) high[from + i]) + ((long) low[from + i]));
            }
        }
        return values;
    }

    /**
     * Fractions that have these digits, and are much shorter than chance would have them. This is rational
     * reconstruction with one running denominator, so that Euclid's algorithm runs only for an entry that needs more.
     */
    Optional<Fractions> guess(BigInteger power) {
        // The gap grows with the digits, so that no shorter fraction can stand in the way of the right one for ever.
        int gap = Long.SIZE + power.bitLength() / 32;
        List<BigInteger> numerators = new ArrayList<>();
        BigInteger denominator = BigInteger.ONE;
        for (int i = 0; i < length; i++) {
            Tasks.checkInterrupt();
            BigInteger value = nearest(wholeNumbers(i, 1).get(0).multiply(denominator), power);
            BigInteger more = Euclid.denominator(value.abs(), power, gap);
            denominator = denominator.multiply(more);
            if (denominator.bitLength() + gap > power.bitLength()) {
                return Optional.empty();
            }
            if (!more.equals(BigInteger.ONE)) {
                numerators.replaceAll(more::multiply);
                value = nearest(value.multiply(more), power);
            }
            numerators.add(value);
        }
        return Optional.of(new Fractions(IntegerVector.of(numerators.toArray(BigInteger[]::new)), denominator));
    }

    /** The residue that is nearest to zero. */
    static BigInteger nearest(BigInteger value, BigInteger modulus) {
        BigInteger rest = value.mod(modulus);
        return rest.shiftLeft(1).compareTo(modulus) > 0 ? rest.subtract(modulus) : rest;
    }
}
