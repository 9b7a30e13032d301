package org.baryform.simplex.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import org.baryform.exact.internal.Numbers;

/** Multi-indices as int arrays. Their standard order is lexicographic, with the largest first. */
public final class MultiIndices {
    private MultiIndices() {}

    /** The number of multi-indices with this many entries and this sum, saturating. */
    public static long count(int entries, long sum) {
        return entries == 0 ? (sum == 0 ? 1 : 0) : Numbers.binomial(sum + entries - 1, entries - 1L);
    }

    /** Visits every multi-index with this many entries and this sum, in order, in one reused array. */
    public static void forEach(int entries, int sum, Consumer<int[]> action) {
        forEachFilling(new int[entries], Masks.all(entries), sum, entries, action);
    }

    /**
     * Visits, in order, every way to give the free entries of alpha this sum with at most this many zeros among them.
     * The other entries stay as they are.
     */
    public static void forEachFilling(int[] alpha, long free, int sum, int zeros, Consumer<int[]> action) {
        if (zeros < 0 || sum < Math.max(0, Long.bitCount(free) - zeros)) {
            return;
        }
        if (free == 0) {
            if (sum == 0) {
                action.accept(alpha);
            }
            return;
        }
        long rest = free & (free - 1);
        for (int value = sum; value >= (rest == 0 ? sum : 0); value--) {
            alpha[Masks.first(free)] = value;
            forEachFilling(alpha, rest, sum - value, value == 0 ? zeros - 1 : zeros, action);
        }
    }

    /** The number of multi-indices with this many entries, this sum and at most this many zeros, saturating. */
    public static long countFillings(int entries, int sum, int zeros) {
        long count = sum == 0 && zeros >= entries ? 1 : 0;
        for (int z = 0; z <= Math.min(zeros, entries - 1); z++) {
            long ways = Numbers.times(Numbers.binomial(entries, z), Numbers.binomial(sum - 1L, entries - z - 1L));
            count = Numbers.plus(count, ways);
        }
        return count;
    }

    public static long support(int[] alpha) {
        long set = 0;
        for (int i = 0; i < alpha.length; i++) {
            set |= (alpha[i] == 0 ? 0L : 1L) << i;
        }
        return set;
    }

    /** α!, the product of the entries' factorials. */
    public static BigInteger factorial(int[] alpha) {
        BigInteger product = BigInteger.ONE;
        for (int entry : alpha) {
            if (entry > 1) {
                product = product.multiply(Numbers.factorial(entry));
            }
        }
        return product;
    }

    /** |α|! / α!. */
    public static BigInteger multinomial(int[] alpha) {
        return Numbers.factorial(Arrays.stream(alpha).sum()).divide(factorial(alpha));
    }
}
