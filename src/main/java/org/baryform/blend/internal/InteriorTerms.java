package org.baryform.blend.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/** The second stage of the kernel, step 7 of docs/kernel.md: the normal interior terms at a run of multi-indices. For one use, on one thread. */
final class InteriorTerms {
    private final Shape shape;
    private final List<Block> blocks;
    private final int[] alpha;
    private final int[] previous;
    private final int[] scratch;
    private final IntegerVector raw = new IntegerVector(0);
    /** Entry 0 is r!/α!; entry 1 is scratch. */
    private final IntegerVector multinomial = new IntegerVector(2);

    private final IntegerVector numerators;
    private int[] powers;
    private long[] masks;

    /** With room for the expected number of terms. */
    InteriorTerms(Shape shape, List<Block> blocks, int expected) {
        numerators = IntegerVector.withRoom(expected);
        masks = new long[expected];
        powers = new int[expected * shape.variables()];
        this.shape = shape;
        this.blocks = blocks;
        alpha = new int[shape.variables()];
        previous = new int[shape.variables()];
        scratch = new int[shape.variables()];
    }

    /** The terms at the multi-indices numbered from..to-1 in a flat array. */
    Terms compute(int[] indices, int from, int to, BigInteger denominator) {
        multinomial.set(0, BigInteger.ONE);
        previous[0] = shape.degree();
        long support = 0;
        long[] choices = {};
        for (int index = from; index < to; index++) {
            if (index % 256 == 0) {
                Tasks.checkInterrupt();
            }
            System.arraycopy(indices, index * alpha.length, alpha, 0, alpha.length);
            if (MultiIndices.support(alpha) != support) {
                support = MultiIndices.support(alpha);
                choices = Masks.subsets(support, shape.order() - (alpha.length - Long.bitCount(support)));
                raw.append(Math.max(0, choices.length - raw.size()));
            }
            raw.clear(0, choices.length);
            for (Block block : blocks) {
                block.addTerms(raw, alpha, support, scratch);
            }
            normalizeAndEmit(support, choices);
        }
        int size = numerators.size();
        return new Terms(
                shape,
                Arrays.copyOf(powers, size * alpha.length),
                Arrays.copyOf(masks, size),
                new Fractions(numerators, denominator).reduced());
    }

    /** The choices with the first vertex of the support come first, so they are spread before the rest is read. */
    private void normalizeAndEmit(long support, long[] choices) {
        long zeros = Masks.all(alpha.length) ^ support;
        int m = Masks.first(support);
        boolean first = true;
        for (int c = 0; c < choices.length; c++) {
            if (raw.isZero(c)) {
                continue;
            }
            if (!Masks.has(choices[c], m)) {
                if (first) {
                    updateMultinomial();
                    first = false;
                }
                emit(choices[c] | zeros, c);
                continue;
            }
            long others = choices[c] ^ (1L << m);
            for (long rest = support & ~choices[c]; rest != 0; rest &= rest - 1) {
                int sign = Masks.sign(others | zeros, m) * Masks.sign(others | zeros, Masks.first(rest));
                raw.add(Masks.rank(others | Long.lowestOneBit(rest), support), raw, c, -sign);
            }
        }
    }

    private void emit(long sigma, int c) {
        int term = numerators.append(1);
        if (term == masks.length) {
            Checks.limit(Limit.TERMS, term + 1L, "the number of terms in the extension");
            masks = Arrays.copyOf(masks, 2 * term + 16);
            powers = Arrays.copyOf(powers, masks.length * alpha.length);
        }
        masks[term] = sigma;
        System.arraycopy(alpha, 0, powers, term * alpha.length, alpha.length);
        numerators.addProduct(term, raw, c, multinomial, 0, 1);
    }

    /** Moves the multinomial from the last α to this one, a unit at a time; most steps are a single unit. */
    private void updateMultinomial() {
        int to = 0;
        for (int from = 0; from < alpha.length; from++) {
            while (previous[from] > alpha[from]) {
                while (previous[to] >= alpha[to]) {
                    to++;
                }
                multinomial.clear(1, 1);
                multinomial.add(1, multinomial, 0, previous[from]--);
                multinomial.setQuotient(0, 1, ++previous[to]);
            }
        }
    }
}
