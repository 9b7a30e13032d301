package org.baryform.exact.internal.modular;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Euclid;
import org.baryform.exact.internal.SparseVector;
import org.junit.jupiter.api.Test;

/** The model is arithmetic in long and BigInteger. */
class ModulusTest {
    @Property(tries = 200, seed = "1")
    void theLargestSumsAreExactAndAreReducedToDigits(@ForAll @IntRange(max = 45_000) int products, @ForAll long seed) {
        Modulus modulus = Modulus.forSumsOf(products);
        long p = modulus.p();
        long largest = p / 2 + 2;
        assertTrue(modulus.big().isProbablePrime(50));
        assertTrue(products * largest * largest <= 1L << 52);
        Random random = new Random(seed);
        for (int i = 0; i < 100; i++) {
            // Halfway between two multiples, a quotient is most easily rounded the wrong way.
            long x = (random.nextLong() % (3L << 51)) / p * p + p / 2 + random.nextInt(5) - 2;
            double[] low = {(double) x};
            double[] high = {0};
            modulus.carry(low, high);
            assertEquals(x, (long) low[0] + p * (long) high[0]);
            assertTrue(Math.abs(low[0]) <= (double) largest);
            assertEquals(low[0], modulus.reduce((double) x));
        }
    }

    @Property(tries = 200, seed = "2")
    void aNumberIsTheSumOfItsDigits(@ForAll @IntRange(max = 700) int bits, @ForAll long seed) {
        Modulus modulus = Modulus.forSumsOf(1 + (int) (seed >>> 50));
        BigInteger edge = BigInteger.ONE.shiftLeft(bits);
        List<BigInteger> values = List.of(
                edge,
                edge.negate(),
                BigInteger.ZERO,
                edge.subtract(BigInteger.ONE),
                new BigInteger(bits, new Random(seed)));
        Expansion expansion = new Expansion(modulus, values.size());
        for (double[] digit : modulus.digits(
                SparseVector.of(values.stream().map(BigFraction::new).toList()), values.size())) {
            expansion.append(digit);
        }
        assertEquals(
                values,
                IntStream.range(0, values.size())
                        .mapToObj(expansion.wholeNumbers()::get)
                        .toList());
    }

    @Property(tries = 200, seed = "3")
    void euclidFindsTheDenominatorOfAShortFraction(
            @ForAll @IntRange(max = 500) int top, @ForAll @IntRange(max = 500) int bottom, @ForAll long seed) {
        Random random = new Random(seed);
        BigFraction x = new BigFraction(new BigInteger(top, random), new BigInteger(bottom, random).setBit(bottom));
        BigInteger power = Modulus.forSumsOf(1).big().pow((top + bottom + 70) / 22 + 1);
        BigInteger residue =
                x.getNumerator().multiply(x.getDenominator().modInverse(power)).mod(power);
        assertEquals(x.getDenominator(), Euclid.denominator(residue, power, 64));
    }

    @Test
    void thePrimesDoNotRunOutSilently() {
        assertEquals(11, new Modulus(13).next().p());
        assertRefused(() -> new Modulus(11).next(), "too large for the primes");
    }
}
