package org.baryform.exact;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RationalsTest {
    private static BigFraction two(int exponent) {
        return q(2).pow(exponent);
    }

    @Property(seed = "1", tries = 2000)
    void noDoubleIsNearer(@ForAll long seed) {
        Random random = new Random(seed);
        BigFraction value = new BigFraction(
                        new BigInteger(1 + random.nextInt(200), random),
                        new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE))
                .multiply(two(random.nextBoolean() ? 0 : random.nextInt(1900) - 1150))
                .multiply(random.nextBoolean() ? 1 : -1);
        double rounded = Rationals.toDouble(value);
        BigDecimal numerator = new BigDecimal(value.getNumerator());
        BigDecimal denominator = new BigDecimal(value.getDenominator());
        Function<Double, BigDecimal> distance =
                x -> new BigDecimal(x).multiply(denominator).subtract(numerator).abs();
        assertTrue(distance.apply(rounded).compareTo(distance.apply(Math.nextUp(rounded))) <= 0);
        assertTrue(distance.apply(rounded).compareTo(distance.apply(Math.nextDown(rounded))) <= 0);
    }

    @Test
    void tiesGoToEvenAndTheEndsOfTheRange() {
        assertEquals(0x1p53, Rationals.toDouble(two(53).add(1)));
        assertEquals(0x1p53 + 4, Rationals.toDouble(two(53).add(3)));
        assertEquals(0x1p53 + 2, Rationals.toDouble(two(53).add(1).add(two(-900))));
        assertEquals(2.0, Rationals.toDouble(two(1024).add(1).divide(two(1023))));
        assertEquals(0.0, Rationals.toDouble(two(-1075)));
        assertEquals(-0.0, Rationals.toDouble(two(-3000).negate()));
        assertEquals(Double.MIN_VALUE, Rationals.toDouble(two(-1075).add(two(-2000))));
        assertEquals(
                Double.MAX_VALUE,
                Rationals.toDouble(two(1024).subtract(two(970)).subtract(1)));
        assertEquals(Double.POSITIVE_INFINITY, Rationals.toDouble(two(1024).subtract(two(970))));
    }

    @Property(seed = "2", tries = 1000)
    void doublesAreHeldExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        if (Double.isFinite(value)) {
            assertEquals(Rationals.parse(new BigDecimal(value).toString()), Rationals.fromDouble(value));
        } else {
            assertRefused(() -> Rationals.fromDouble(value), "not a finite number");
        }
    }

    @Test
    void textIsExact() {
        assertEquals(q(1, 10), Rationals.parse("0.1"));
        assertEquals(q(-1, 1000), Rationals.parse("−1.0D-3"));
        assertEquals(q(2, 5), Rationals.parse(" 1 / 2.5 "));
        assertEquals(q(-120), Rationals.parse("-120"));
        assertEquals("-3/4", Rationals.format(q(6, -8)));
        for (String bad : List.of("", "-", ".", "1e", "1/2/3", "0x10", "1,5", "NaN", "١")) {
            assertRefused(() -> Rationals.parse(bad), "not a number");
        }
        assertRefused(() -> Rationals.parse("1/0.0"), "zero");
        assertRefused(() -> Rationals.parse("1e999999999"), "digits limit");
    }
}
