package org.baryform.exact;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.Fixtures;
import org.baryform.exact.internal.Numbers;
import org.junit.jupiter.api.Test;

class SurdMatrixTest {
    private static SurdMatrix of(BigFraction a, BigFraction b, BigFraction s) {
        return SurdMatrix.of(
                RationalMatrix.identity(1).multiply(a),
                ScaledMatrix.of(RationalMatrix.identity(1).multiply(b), s));
    }

    private static BigDecimal decimal(BigFraction value, MathContext digits) {
        return new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()), digits);
    }

    /** Half of the sums cancel to 40 digits, where rounding each term would leave no digit right. */
    @Test
    void eachEntryIsRoundedOnce() {
        MathContext digits = new MathContext(200);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            BigFraction b = Fixtures.randomFraction(random);
            BigFraction s = Fixtures.randomFraction(random).abs();
            BigDecimal term = decimal(s, digits).sqrt(digits).multiply(decimal(b, digits));
            BigFraction a = trial % 2 == 0 || Numbers.root(s).isPresent()
                    ? Fixtures.randomFraction(random).add(100)
                    : Rationals.parse(term.negate().round(new MathContext(40)).toString());
            assertEquals(
                    Double.parseDouble(term.add(decimal(a, digits)).toString()),
                    of(a, b, s).toDoubles()[0][0]);
        }
    }

    @Test
    void equalEntriesMakeEqualMatrices() {
        assertEquals(of(q(1), q(2), q(2)), of(q(1), q(1), q(8)));
        assertEquals(of(q(1), q(2), q(9)), of(q(7), q(0), q(5)));
        assertEquals(of(q(1), q(2), q(9)).hashCode(), of(q(7), q(0), q(5)).hashCode());
        assertNotEquals(of(q(1), q(2), q(2)), of(q(1), q(2), q(3)));
        assertNotEquals(of(q(1), q(2), q(2)), "");
        assertRefused(
                () -> SurdMatrix.of(RationalMatrix.identity(2), ScaledMatrix.of(RationalMatrix.identity(1), q(2))),
                "rows");
    }
}
