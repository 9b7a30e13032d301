package org.baryform.exact.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baryform.exact.internal.Euclid;
import org.baryform.exact.internal.Tasks;

/** The lowest digits in base p of a vector of fractions, and the search for the fractions themselves. */
final class Expansion {
    private final Modulus modulus;
    private final int length;
    private final List<double[]> digits = new ArrayList<>();
    /** Entry t is p^(2^t). */
    private final List<BigInteger> powers = new ArrayList<>();

    /** Whole numbers over a positive denominator. */
    record Candidate(List<BigInteger> numerators, BigInteger denominator) {}

    Expansion(Modulus modulus, int length) {
        this.modulus = modulus;
        this.length = length;
        powers.add(modulus.big());
    }

    void append(double[] digit) {
        digits.add(digit);
        if (digits.size() > 1 << powers.size()) {
            powers.add(powers.get(powers.size() - 1).pow(2));
        }
    }

    /** The whole numbers that have just these digits. */
    List<BigInteger> wholeNumbers() {
        List<BigInteger> values = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            values.add(value(i, 0, digits.size()));
        }
        return values;
    }

    private BigInteger value(int i, int from, int count) {
        if (count <= 2) {
            long high = count == 2 ? (long) digits.get(from + 1)[i] : 0;
            return BigInteger.valueOf(high * modulus.p() + (long) digits.get(from)[i]);
        }
        int half = Integer.highestOneBit(count - 1);
        return value(i, from + half, count - half)
                .multiply(powers.get(Integer.numberOfTrailingZeros(half)))
                .add(value(i, from, half));
    }

    /**
     * Fractions that have these digits, and are much shorter than chance would have them. This is rational
     * reconstruction with one running denominator, so that Euclid's algorithm runs only for an entry that needs more.
     */
    Optional<Candidate> guess(BigInteger power) {
        // The gap grows with the digits, so that no shorter fraction can stand in the way of the right one for ever.
        int gap = Long.SIZE + power.bitLength() / 32;
        List<BigInteger> numerators = new ArrayList<>();
        BigInteger denominator = BigInteger.ONE;
        for (int i = 0; i < length; i++) {
            Tasks.checkInterrupt();
            BigInteger value = nearest(value(i, 0, digits.size()).multiply(denominator), power);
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
        return Optional.of(new Candidate(numerators, denominator));
    }

    /** The residue that is nearest to zero. */
    static BigInteger nearest(BigInteger value, BigInteger modulus) {
        BigInteger rest = value.mod(modulus);
        return rest.shiftLeft(1).compareTo(modulus) > 0 ? rest.subtract(modulus) : rest;
    }
}
