package org.baryform.blend.internal;

import org.baryform.exact.internal.IntegerVector;
import org.baryform.simplex.internal.Masks;

/**
 * The subsets L of one size in a set I, and how each sits in the subsets (j, L) of the next size. A cochain is a run
 * of entries in an {@link IntegerVector}, one for each subset in lexicographic order.
 */
final class Cochains {
    private final long[] subsets;
    private final int links;
    private final int[] vertex;
    private final int[] larger;
    private final int[] sign;

    Cochains(long I, int size) {
        subsets = Masks.subsets(I, size);
        links = Long.bitCount(I) - size;
        vertex = new int[subsets.length * links];
        larger = new int[vertex.length];
        sign = new int[vertex.length];
        int link = 0;
        for (long L : subsets) {
            for (long rest = I ^ L; rest != 0; rest &= rest - 1) {
                vertex[link] = Masks.first(rest);
                larger[link] = Masks.rank(L | Long.lowestOneBit(rest), I);
                sign[link] = Masks.sign(L, vertex[link]);
                link++;
            }
        }
    }

    int count() {
        return subsets.length;
    }

    long subset(int rank) {
        return subsets[rank];
    }

    /** The cochain at upper += factor · δ of the cochain at lower. */
    void addCoboundary(IntegerVector values, int upper, int lower, int factor) {
        for (int l = 0; l < subsets.length; l++) {
            if (!values.isZero(lower + l)) {
                for (int link = l * links; link < (l + 1) * links; link++) {
                    values.add(upper + larger[link], values, lower + l, (long) factor * sign[link]);
                }
            }
        }
    }

    /** The cochain at lower, at each L, += Σ_j of the cochain at upper, at (j, L). */
    void addBoundary(IntegerVector values, int lower, int upper) {
        for (int l = 0; l < subsets.length; l++) {
            for (int link = l * links; link < (l + 1) * links; link++) {
                values.add(lower + l, values, upper + larger[link], sign[link]);
            }
        }
    }

    /** target[i] += factor · Σ_j α_j times the cochain at upper, at (j, L), for the L of one rank. */
    void addContraction(
            IntegerVector target, int i, IntegerVector values, int upper, int rank, int[] alpha, int factor) {
        for (int link = rank * links; link < (rank + 1) * links; link++) {
            target.add(i, values, upper + larger[link], (long) factor * sign[link] * alpha[vertex[link]]);
        }
    }
}
