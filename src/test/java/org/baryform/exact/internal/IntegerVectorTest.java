package org.baryform.exact.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The long paths against BigInteger, at the edges of digits and words. */
class IntegerVectorTest {
    private static BigInteger edgy(Random random) {
        int[] bits = {0, 1, 30, 58, 59, 60, 61, 62, 63, 64, 118, 119, 120, 121, 179, 180, 400};
        int size = bits[random.nextInt(bits.length)];
        BigInteger value = random.nextBoolean() ? BigInteger.ONE.shiftLeft(size) : new BigInteger(size, random);
        value = value.add(BigInteger.valueOf(random.nextInt(3) - 1));
        return random.nextBoolean() ? value : value.negate();
    }

    @Property(seed = "1", tries = 3000)
    void sumsAndProductsWidenWithoutLoss(@ForAll long seed, @ForAll long factor) {
        Random random = new Random(seed);
        BigInteger a = edgy(random);
        BigInteger b = edgy(random);
        BigInteger c = edgy(random);
        IntegerVector sum = new IntegerVector(2);
        sum.set(1, a);
        assertEquals(a, sum.get(1));
        assertEquals(a.mod(BigInteger.valueOf(Integer.MAX_VALUE)).longValue(), sum.residue(1));
        sum.addSigned(1, IntegerVector.of(c), 0, -1);
        sum.add(1, IntegerVector.of(b), 0, factor);
        sum.addProduct(1, IntegerVector.of(b), 0, IntegerVector.of(c), 0, -1);
        sum.scaleRange(1, 1, -7);
        BigInteger expected = a.subtract(c)
                .add(b.multiply(BigInteger.valueOf(factor)))
                .subtract(b.multiply(c))
                .multiply(BigInteger.valueOf(-7));
        assertEquals(expected, sum.get(1));
        assertTrue(sum.isZero(0));
        assertTrue(sum.same(1, IntegerVector.of(expected), 0), "the digits are unique");
    }

    @Property(seed = "4", tries = 2000)
    void signMatricesWidenWithoutLoss(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int length) {
        Random random = new Random(seed);
        BigInteger[] x = {edgy(random), BigInteger.valueOf((1L << 58) - 1), edgy(random)};
        IntegerVector source = new IntegerVector(4);
        for (int i = 0; i < x.length; i++) {
            source.set(1 + i, x[i]);
        }
        int[] repeated = new int[length];
        Arrays.fill(repeated, random.nextInt(6) - 3);
        List<int[]> rows = List.of(random.ints(length, -3, 3).toArray(), new int[] {1, ~1}, repeated, new int[] {~2});
        int sign = random.nextBoolean() ? 1 : -1;
        IntegerVector values =
                IntegerVector.of(Collections.nCopies(5, BigInteger.TEN).toArray(BigInteger[]::new));
        int[] indices = new int[5];
        int count = new SignMatrix(rows).apply(source, 1, sign, values, indices, 1, 100);
        IntegerVector kept = values.head(count);
        assertEquals(BigInteger.TEN, kept.get(0));
        int next = 1;
        for (int row = 0; row < rows.size(); row++) {
            BigInteger sum = Arrays.stream(rows.get(row))
                    .mapToObj(c -> c < 0 ? x[~c].negate() : x[c])
                    .reduce(BigInteger.ZERO, BigInteger::add);
            if (sum.signum() != 0) {
                assertEquals(100 + row, indices[next]);
                assertTrue(kept.same(next++, IntegerVector.of(sum.multiply(BigInteger.valueOf(sign))), 0));
            }
        }
        assertEquals(next, count);
    }

    @Property(seed = "2", tries = 3000)
    void exactDivision(@ForAll long seed, @ForAll @IntRange(min = 1) int small) {
        Random random = new Random(seed);
        BigInteger quotient = edgy(random);
        BigInteger divisor = edgy(random).abs().add(BigInteger.TWO);
        IntegerVector values = IntegerVector.of(
                quotient.multiply(divisor),
                quotient.multiply(divisor).add(BigInteger.ONE),
                quotient.multiply(BigInteger.valueOf(small)));
        IntegerVector result = new IntegerVector(1);
        assertFalse(new ExactDivisor(divisor).divide(result, 0, values, 1));
        assertTrue(new ExactDivisor(divisor).divide(result, 0, values, 0));
        assertEquals(quotient, result.get(0));
        values.setQuotient(0, 2, small);
        assertTrue(values.same(0, IntegerVector.of(quotient), 0));
    }

    @Property(seed = "3", tries = 2000)
    void gcdAndContent(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = edgy(random).abs().add(BigInteger.ONE);
        BigInteger a = edgy(random).multiply(common);
        BigInteger b = edgy(random).multiply(common);
        BigInteger bound = edgy(random).abs().add(BigInteger.ONE).multiply(common);
        assertEquals(a.gcd(b), Numbers.gcd(a, b));
        Content content = Content.of(IntegerVector.of(a, b), bound);
        assertEquals(a.gcd(b).gcd(bound), content.divisor());
        assertEquals(b, content.quotients().get(1).multiply(content.divisor()));
    }

    @Test
    void countsSaturate() {
        assertEquals(7219428434016265740L, Numbers.binomial(66, 33));
        assertEquals(Long.MAX_VALUE, Numbers.binomial(67, 33));
        assertEquals(Long.MAX_VALUE, Numbers.times(1L << 32, 1L << 31));
        assertEquals(Long.MAX_VALUE, Numbers.plus(Long.MAX_VALUE, 1));
    }
}
