package org.baryform.blend.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;

/** Boundary terms with their Bernstein coefficients c β!/r!, as integers over one denominator. */
record BernsteinData(Terms terms, List<Kind> kinds, IntegerVector numerators, BigInteger denominator) {
    /** The numbers of the terms that have one σ and one face, and so go to the same place in a bucket. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Kind(long sigma, long face, int[] terms) {}

    static BernsteinData of(Terms terms) {
        // Terms are sorted by β, so those with the same powers are neighbours, and share one β!.
        IntegerVector factorials = IntegerVector.of(Numbers.factorials(terms.degree()));
        IntegerVector products = new IntegerVector(0, factorials.width());
        IntegerVector scratch = new IntegerVector(2, factorials.width() + 1);
        int[] productOf = new int[terms.size()];
        int[] beta = new int[terms.variables()];
        int[] previous = new int[terms.variables()];
        for (int t = 0; t < terms.size(); t++) {
            terms.read(t, beta);
            if (!Arrays.equals(beta, previous)) {
                products.set(products.append(1), scratch, multiply(factorials, beta, scratch));
                terms.read(t, previous);
            }
            productOf[t] = products.size() - 1;
        }
        // All the β! and r! have a large common factor. Taking it out before the coefficients come in keeps them short.
        Fractions ratios = new Fractions(products, factorials.get(terms.degree())).reduced();
        IntegerVector numerators =
                new IntegerVector(terms.size(), ratios.numerators().width());
        for (int t = 0; t < terms.size(); t++) {
            numerators.addProduct(t, ratios.numerators(), productOf[t], terms.numerators(), t, 1);
        }
        return new BernsteinData(
                terms, sortIntoKinds(terms), numerators, terms.denominator().multiply(ratios.denominator()));
    }

    private static List<Kind> sortIntoKinds(Terms terms) {
        // A key holds only one mask, so σ goes in as two ints.
        KeyTable seen = new KeyTable(2, 0);
        int[] halves = new int[2];
        int[] kindOf = new int[terms.size()];
        int[] left = new int[terms.size()];
        for (int t = 0; t < kindOf.length; t++) {
            halves[0] = (int) terms.mask(t);
            halves[1] = (int) (terms.mask(t) >>> 32);
            kindOf[t] = seen.intern(halves, terms.face(t));
            left[kindOf[t]]++;
        }
        List<Kind> kinds = new ArrayList<>();
        for (int t = 0; t < kindOf.length; t++) {
            if (kindOf[t] == kinds.size()) {
                kinds.add(new Kind(terms.mask(t), terms.face(t), new int[left[kindOf[t]]]));
            }
            int[] members = kinds.get(kindOf[t]).terms;
            members[members.length - left[kindOf[t]]--] = t;
        }
        return kinds;
    }

    /** Computes β!, with the running product going to and fro between two entries, and returns the one that has it. */
    private static int multiply(IntegerVector factorials, int[] beta, IntegerVector scratch) {
        int current = 0;
        scratch.set(current, factorials, beta[0]);
        for (int i = 1; i < beta.length; i++) {
            if (beta[i] > 1) {
                scratch.clear(1 - current, 1);
                scratch.addProduct(1 - current, scratch, current, factorials, beta[i], 1);
                current = 1 - current;
            }
        }
        return current;
    }

    /**
     * The sets I through which the data reaches interior terms. For one term, I holds every vertex outside its face,
     * any part of σ, and at most one other vertex.
     */
    long[] sets() {
        Checks.limit(Limit.TERMS, 1L << terms.order(), "the number of vertex sets");
        long all = Masks.all(terms.variables());
        KeyTable sets = new KeyTable(0, 0);
        int[] none = {};
        for (Kind kind : kinds) {
            long sigma = kind.sigma;
            long part = 0;
            do {
                long base = (all ^ kind.face) | part;
                sets.intern(none, base);
                for (long rest = kind.face & ~sigma; rest != 0; rest &= rest - 1) {
                    sets.intern(none, base | Long.lowestOneBit(rest));
                }
                // This counts upwards in the bits of σ, and so visits each of its subsets.
                part = (part - sigma) & sigma;
            } while (part != 0);
        }
        int[] keys = sets.sorted(key -> Long.bitCount(sets.mask(key)) >= 2);
        long[] result = new long[keys.length];
        Arrays.setAll(result, i -> sets.mask(keys[i]));
        return result;
    }
}
