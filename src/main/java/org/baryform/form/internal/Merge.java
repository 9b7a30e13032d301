package org.baryform.form.internal;

import java.math.BigInteger;
import java.util.List;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;

/** Joins sums that have no term in common, without sorting them again. */
public final class Merge {
    private Merge() {}

    /** The union of some terms and a list of runs of one shape, where each run sorts wholly before the next. */
    public static Terms of(Terms first, List<Terms> runs) {
        if (runs.isEmpty()) {
            return first;
        }
        if (first.isZero() && runs.size() == 1) {
            return runs.get(0);
        }
        BigInteger denominator = first.denominator();
        long total = first.size();
        for (Terms run : runs) {
            denominator = Numbers.lcm(denominator, run.denominator());
            total += run.size();
        }
        Checks.limit(Limit.TERMS, total, "the number of terms");
        int width = 1;
        for (Terms run : runs) {
            width = Math.max(width, run.numerators().width());
        }
        Output output = new Output(first.shape(), (int) total, width);
        IntegerVector firstScale = IntegerVector.of(denominator.divide(first.denominator()));
        int next = 0;
        for (Terms run : runs) {
            IntegerVector scale = IntegerVector.of(denominator.divide(run.denominator()));
            for (int t = 0; t < run.size(); t++) {
                while (next < first.size() && first.compare(next, run, t) < 0) {
                    output.put(first, next++, firstScale);
                }
                output.put(run, t, scale);
            }
        }
        while (next < first.size()) {
            output.put(first, next++, firstScale);
        }
        // Each part is in lowest terms, and so the whole is over the least common denominator.
        return new Terms(first.shape(), output.powers, output.masks, new Fractions(output.numerators, denominator));
    }

    private static final class Output {
        private final int[] powers;
        private final long[] masks;
        private final IntegerVector numerators;
        private int size;

        Output(Shape shape, int total, int width) {
            powers = new int[Math.multiplyExact(total, shape.variables())];
            masks = new long[total];
            numerators = new IntegerVector(total, width);
        }

        void put(Terms source, int t, IntegerVector scale) {
            int variables = source.variables();
            for (int i = 0; i < variables; i++) {
                powers[size * variables + i] = source.power(t, i);
            }
            masks[size] = source.mask(t);
            numerators.addProduct(size++, source.numerators(), t, scale, 0, 1);
        }
    }
}
