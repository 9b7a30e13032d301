package org.baryform.exact;

import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ScaledMatrixTest {
    private static double rounded(BigFraction entry, BigFraction square) {
        return ScaledMatrix.of(RationalMatrix.ofRows(List.of(List.of(entry))), square)
                .toDoubles()[0][0];
    }

    /** IEEE 754 asks for a correctly rounded root of a double. */
    @Property(seed = "1", tries = 500)
    void rootsAgreeWithTheProcessors(
            @ForAll @DoubleRange(min = 1, max = 1e9) double value,
            @ForAll @IntRange(min = -400, max = 400) int exponent) {
        double square = Math.scalb(value / 3, exponent);
        assertEquals(
                -Math.sqrt(square),
                rounded(q(-1, 7), Rationals.fromDouble(square).multiply(49)));
    }

    @Test
    void aTieGoesToEvenAndANearTieDoesNot() {
        BigFraction tie = q((1L << 53) + 1);
        assertEquals(0x1p53, rounded(q(1), tie.pow(2)));
        assertEquals(0x1p53 + 2, rounded(q(1), tie.pow(2).add(q(2).pow(-300))));
    }
}
