package org.baryform.blend.internal;

import java.util.Arrays;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * The first stage of the kernel, for one set I: steps 2 to 6 of docs/kernel.md, whose words and letters this uses,
 * as far as U and V. {@link Block} then applies W.
 *
 * <p>A <em>bucket</em> is a multi-index γ and a set ρ of differentials, both outside I, that together touch every vertex
 * outside I. It leaves the degree e = r − |γ| and the order t = k − |ρ| to I. Its four cochains on I stand one after the
 * other in {@link #sums}, and a bucket is known by where they start.
 */
final class BlockSums {
    private final BernsteinData data;
    private final Shape shape;
    private final long I;
    private final int size;
    private final int[] outside;
    /** The γ in hand, with an entry for each vertex outside I. */
    private final int[] gamma;

    private final KeyTable buckets;
    private final IntegerVector sums;
    private final @Nullable Cochains[] cochains;
    /** Where each bucket starts, by its number in the table. */
    private int[] starts = new int[8];

    BlockSums(BernsteinData data, long I) {
        this.data = data;
        this.I = I;
        shape = data.terms().shape();
        size = Long.bitCount(I);
        outside = Masks.toArray(Masks.all(shape.variables()) ^ I);
        gamma = new int[outside.length];
        buckets = new KeyTable(outside.length, 16);
        sums = new IntegerVector(0, data.numerators().width());
        cochains = new Cochains[size + 1];
    }

    Block toBlock(Weights weights) {
        sumFibresInside();
        int sources = buckets.size();
        for (int p = 0; p < outside.length && shape.order() > 0; p++) {
            sumFibresLeaving(p, sources);
        }
        Block block = new Block(
                shape, I, cochains, sums.width() + weights.numerators().width() - 1);
        for (int number = 0; number < buckets.size(); number++) {
            buckets.read(number, gamma);
            int e = degreeLeft();
            int t = orderLeft(buckets.mask(number));
            if (reachesInterior(e, t)) {
                toUAndV(starts[number], e, t);
                block.add(gamma, buckets.mask(number), e, sums, starts[number], weights);
            }
        }
        return block;
    }

    /** The cochain withT, on t vertices. It ends as U. */
    private static int withT(int bucket) {
        return bucket;
    }

    /** The cochain withoutT, on t + 1 vertices. It ends as V. */
    private int withoutT(int bucket, int t) {
        return withT(bucket) + count(t);
    }

    /** The cochain withTOut, on t − 1 vertices. */
    private int withTOut(int bucket, int t) {
        return withoutT(bucket, t) + count(t + 1);
    }

    /** The cochain withoutTOut, on t vertices. */
    private int withoutTOut(int bucket, int t) {
        return withTOut(bucket, t) + count(t - 1);
    }

    /** The bucket of gamma and ρ, which is made if it is new. */
    private int bucket(long rho) {
        int known = buckets.size();
        int number = buckets.intern(gamma, rho);
        if (number == known) {
            int t = orderLeft(rho);
            starts = number < starts.length ? starts : Arrays.copyOf(starts, 2 * number);
            starts[number] = sums.append(withoutTOut(0, t) + count(t));
        }
        return starts[number];
    }

    private int degreeLeft() {
        int e = shape.degree();
        for (int power : gamma) {
            e -= power;
        }
        return e;
    }

    private int orderLeft(long rho) {
        return shape.order() - Long.bitCount(rho);
    }

    /** An interior term must touch each vertex of I with a power or a differential. */
    private boolean reachesInterior(int e, int t) {
        return e + t >= size;
    }

    /** The lowest power at the p-th outside vertex, which a bucket must touch. */
    private int bottom(int p, long rho) {
        return 1 - (int) (rho >>> outside[p] & 1);
    }

    /** The length of a cochain on so many vertices. */
    private int count(int vertices) {
        return Masks.choose(size, vertices);
    }

    private Cochains on(int vertices) {
        Cochains known = cochains[vertices];
        if (known == null) {
            known = new Cochains(I, vertices);
            cochains[vertices] = known;
        }
        return known;
    }

    /** Step 3. Each term that can reach the interior goes to one entry of its bucket, and then withoutT += δ withT. */
    private void sumFibresInside() {
        Terms terms = data.terms();
        long all = Masks.all(shape.variables());
        for (BernsteinData.Kind kind : data.kinds()) {
            long extra = kind.face() & ~kind.sigma() & I;
            if ((kind.face() | I) != all || Long.bitCount(extra) > 1) {
                continue;
            }
            long S = kind.sigma() & I;
            long rho = kind.sigma() ^ S;
            int t = Long.bitCount(S);
            int entry = (extra == 0 ? withT(0) : withoutT(0, t)) + Masks.rank(S | extra, I);
            int sign = Masks.shuffle(rho, S) * Masks.shuffle(extra, S);
            for (int term : kind.terms()) {
                int e = shape.degree();
                int freed = 0;
                for (int i = 0; i < outside.length; i++) {
                    gamma[i] = terms.power(term, outside[i]);
                    e -= gamma[i];
                    freed = Math.max(freed, gamma[i] - bottom(i, rho));
                }
                if (reachesInterior(e + freed, t)) {
                    sums.addSigned(bucket(rho) + entry, data.numerators(), term, sign);
                }
            }
        }
        for (int number = 0; number < buckets.size(); number++) {
            int t = orderLeft(buckets.mask(number));
            on(t).addCoboundary(sums, withoutT(starts[number], t), withT(starts[number]), 1);
        }
    }

    /**
     * Step 4, for the p-th outside vertex. A <em>line</em> is all the buckets that differ only in γ_p; its top is the
     * highest γ_p that feeds it. The sources are the buckets that step 3 has filled.
     */
    private void sumFibresLeaving(int p, int sources) {
        Tasks.checkInterrupt();
        long vertex = 1L << outside[p];
        KeyTable lines = new KeyTable(outside.length, sources / 2);
        // A source feeds its own line and, if it has dλ_p, the line without that.
        int[] tops = new int[2 * sources];
        for (int number = 0; number < sources; number++) {
            buckets.read(number, gamma);
            int power = gamma[p];
            gamma[p] = 0;
            long rho = buckets.mask(number);
            int t = orderLeft(rho);
            if (!reachesInterior(degreeLeft() - bottom(p, rho), t)) {
                continue;
            }
            if (t > 0) {
                int line = lines.intern(gamma, rho);
                tops[line] = Math.max(tops[line], power);
            }
            if ((rho & vertex) != 0 && power > 0 && t < size) {
                int line = lines.intern(gamma, rho ^ vertex);
                tops[line] = Math.max(tops[line], power);
            }
        }
        IntegerVector running = new IntegerVector(0, sums.width());
        for (int line = 0; line < lines.size(); line++) {
            lines.read(line, gamma);
            sumLine(p, lines.mask(line), tops[line], running);
        }
    }

    /** Goes down a line, with running sums of withTOut and then withoutTOut, and adds them to each bucket on it. */
    private void sumLine(int p, long rho, int top, IntegerVector running) {
        long vertex = 1L << outside[p];
        boolean hasVertex = (rho & vertex) != 0;
        int t = orderLeft(rho);
        int eAtZero = degreeLeft();
        int bottom = bottom(p, rho);
        int runningWithoutT = count(t - 1);
        int length = runningWithoutT + count(t);
        running.append(Math.max(0, length - running.size()));
        running.clear(0, length);
        for (int power = top; power >= bottom; power--) {
            gamma[p] = power;
            int same = buckets.find(gamma, rho);
            if (same >= 0) {
                running.addRange(runningWithoutT, sums, withT(starts[same]), count(t), 1);
            }
            // The bucket (γ, ρ ∪ p), which leaves the order t − 1.
            int primed = hasVertex ? -1 : buckets.find(gamma, rho | vertex);
            if (primed >= 0) {
                int epsilon = Masks.shuffle(rho, vertex);
                running.addRange(0, sums, withT(starts[primed]), count(t - 1), epsilon);
                running.addRange(runningWithoutT, sums, withoutT(starts[primed], t - 1), count(t), -epsilon);
            }
            if (reachesInterior(eAtZero - power, t)) {
                sums.addRange(withTOut(same >= 0 ? starts[same] : bucket(rho), t), running, 0, length, 1);
            }
        }
    }

    /** Steps 5 and 6, in place. For t = 0 nothing is to do: U is withT, and V is withoutT. */
    private void toUAndV(int bucket, int e, int t) {
        if (t == 0) {
            return;
        }
        int n = shape.variables() - 1;
        int k = shape.order();
        int U = withT(bucket);
        int V = withoutT(bucket, t);
        long factorOfY = Numbers.sign(k - 1) * (long) (n - t) * (e + t);
        // This is (n − t) κ_t / κ_(t−1).
        long factorOfV = t == 1 ? Numbers.sign(k + 1) : Numbers.sign(k) * (long) t * t;
        // U holds Y until the last line.
        bracket(U, withTOut(bucket, t), t, factorOfY);
        bracket(V, withoutTOut(bucket, t), t + 1, factorOfV);
        on(t).addCoboundary(sums, V, U, -1);
        sums.scaleRange(U, count(t), Math.max(e, 1));
    }

    /** Step 5: a cochain x on so many vertices becomes a multiple of [x] = δ(∂x + xOut) − |J| x. It spoils xOut. */
    private void bracket(int x, int xOut, int vertices, long factor) {
        if (vertices > 1) {
            on(vertices - 1).addBoundary(sums, xOut, x);
            sums.scaleRange(x, count(vertices), -vertices);
            on(vertices - 1).addCoboundary(sums, x, xOut, 1);
        }
        sums.scaleRange(x, count(vertices), factor);
    }
}
