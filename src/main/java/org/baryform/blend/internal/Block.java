package org.baryform.blend.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Shape;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.jspecify.annotations.Nullable;

/**
 * What one set I gives to the interior terms, as a table by the buckets of {@link BlockSums}.
 *
 * <p>For α = γ + α_I and L in I, the Bernstein coefficient of dλ_L ∧ dλ_ρ is (−1)^|I| W times U(L) + Σ_j α_j V(j, L). Read-only, and
 * so safe to share, once it has been filled.
 */
final class Block {
    /** The cochains U and V of one ρ start at {@code start}; {@code next} has the same γ. */
    private record Bucket(
            long rho,
            Cochains cochains,
            int start,
            @Nullable Bucket next) {}

    private final Shape shape;
    private final long I;
    private final int[] outside;
    private final @Nullable Cochains[] cochains;
    private final KeyTable gammas;
    /** The highest entries of any γ, which rule most α out quickly when the data is sparse. */
    private final int[] highest;

    private final List<Bucket> buckets = new ArrayList<>();
    private final IntegerVector table;

    Block(Shape shape, long I, @Nullable Cochains[] cochains, int width) {
        this.shape = shape;
        this.I = I;
        this.cochains = cochains;
        outside = Masks.toArray(Masks.all(shape.variables()) ^ I);
        gammas = new KeyTable(outside.length, 16);
        highest = new int[outside.length];
        table = new IntegerVector(0, width);
    }

    /** Takes a bucket's U and V, unless they are zero, and multiplies them by its weight and by (−1)^|I|. */
    void add(int[] gamma, long rho, int e, IntegerVector sums, int from, Weights weights) {
        int size = Long.bitCount(I);
        int t = shape.order() - Long.bitCount(rho);
        int length = Masks.choose(size, t) + Masks.choose(size, t + 1);
        int first = 0;
        while (first < length && sums.isZero(from + first)) {
            first++;
        }
        if (first == length) {
            return;
        }
        int start = table.append(length);
        for (int i = first; i < length; i++) {
            table.addProduct(start + i, sums, from + i, weights.numerators(), weights.index(e, t), Numbers.sign(size));
        }
        Cochains subsets = Objects.requireNonNull(cochains[t]);
        Arrays.setAll(highest, i -> Math.max(highest[i], gamma[i]));
        int key = gammas.intern(gamma, 0);
        if (key == buckets.size()) {
            buckets.add(new Bucket(rho, subsets, start, null));
        } else {
            buckets.set(key, new Bucket(rho, subsets, start, buckets.get(key)));
        }
    }

    boolean isEmpty() {
        return buckets.isEmpty();
    }

    /**
     * Adds this block's part of the raw interior terms at α. Each of their σ holds all the zeros of α, so they are
     * numbered by the rank of the rest of σ in the support of α.
     */
    void addTerms(IntegerVector raw, int[] alpha, long support, int[] scratch) {
        for (int i = 0; i < outside.length; i++) {
            scratch[i] = alpha[outside[i]];
            if (scratch[i] > highest[i]) {
                return;
            }
        }
        int key = gammas.find(scratch, 0);
        long zeros = I & ~support;
        for (Bucket bucket = key < 0 ? null : buckets.get(key); bucket != null; bucket = bucket.next) {
            int count = bucket.cochains.count();
            for (int l = 0; l < count; l++) {
                long L = bucket.cochains.subset(l);
                if ((zeros & ~L) == 0) {
                    int target = Masks.rank((L | bucket.rho) & support, support);
                    int sign = Masks.shuffle(L, bucket.rho);
                    raw.addSigned(target, table, bucket.start + l, sign);
                    bucket.cochains.addContraction(raw, target, table, bucket.start + count, l, alpha, sign);
                }
            }
        }
    }

    /** The number of multi-indices that {@link #forEachReached} visits. */
    long reach() {
        long[][] known = new long[shape.order() + 1][shape.degree() + 1];
        long total = 0;
        int[] alpha = new int[shape.variables()];
        for (int key = 0; key < buckets.size(); key++) {
            int e = place(key, alpha);
            int zeros = mostZeros(key);
            if (known[zeros][e] == 0) {
                known[zeros][e] = MultiIndices.countFillings(Long.bitCount(I), e, zeros);
            }
            total = Numbers.plus(total, known[zeros][e]);
        }
        return total;
    }

    /** Visits every α at which this block may give an interior term. */
    void forEachReached(Consumer<int[]> action) {
        int[] alpha = new int[shape.variables()];
        for (int key = 0; key < buckets.size(); key++) {
            MultiIndices.forEachFilling(alpha, I, place(key, alpha), mostZeros(key), action);
        }
    }

    /** Writes a γ into alpha, and returns the degree that it leaves to I. */
    private int place(int key, int[] alpha) {
        int e = shape.degree();
        for (int i = 0; i < outside.length; i++) {
            alpha[outside[i]] = gammas.entry(key, i);
            e -= gammas.entry(key, i);
        }
        return e;
    }

    private int mostZeros(int key) {
        int most = 0;
        for (Bucket bucket = buckets.get(key); bucket != null; bucket = bucket.next) {
            most = Math.max(most, shape.order() - Long.bitCount(bucket.rho));
        }
        return most;
    }
}
