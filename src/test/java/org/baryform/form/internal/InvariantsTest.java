package org.baryform.form.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.SparseVector;
import org.junit.jupiter.api.Test;

/** Every other test relies on these assertions, so they must be switched on, and able to fail. */
class InvariantsTest {
    private static Fractions over(int denominator, long a, long b) {
        return new Fractions(
                IntegerVector.of(BigInteger.valueOf(a), BigInteger.valueOf(b)), BigInteger.valueOf(denominator));
    }

    private static Terms linear(Fractions values, int... powers) {
        return new Terms(new Shape(2, 0, 1), powers, new long[2], values);
    }

    @Test
    void brokenTermsAreCaught() {
        assertEquals(2, linear(over(2, 1, 4), 1, 0, 0, 1).size());
        assertThrows(AssertionError.class, () -> linear(over(2, 1, 4), 0, 1, 1, 0), "order");
        assertThrows(AssertionError.class, () -> linear(over(2, 1, 4), 2, 0, 0, 1), "degree");
        assertThrows(AssertionError.class, () -> linear(over(2, 1, 0), 1, 0, 0, 1), "zero");
        assertThrows(AssertionError.class, () -> linear(over(2, 2, 4), 1, 0, 0, 1), "lowest terms");
    }

    @Test
    void brokenVectorsAreCaught() {
        assertEquals(2, new SparseVector(new int[] {0, 3}, over(2, 1, 4)).size());
        assertThrows(AssertionError.class, () -> new SparseVector(new int[] {3, 3}, over(2, 1, 4)), "order");
        assertThrows(AssertionError.class, () -> new SparseVector(new int[] {0, 3}, over(2, 2, 4)), "lowest terms");
    }
}
