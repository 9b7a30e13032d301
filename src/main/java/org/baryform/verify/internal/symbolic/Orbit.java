package org.baryform.verify.internal.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * One case of each kind under relabelling: three sets of vertices, as masks.
 *
 * @param n the dimension
 * @param I the block
 * @param sigma the differentials of the data
 * @param J a set whose meaning depends on the claim
 */
public record Orbit(int n, long I, long sigma, long J) {
    /** The ways for a vertex to lie in the three sets or not. */
    private static final int KINDS = 8;

    /** There is one for each way to share the vertices among those kinds. */
    public static List<Orbit> all(int n) {
        checkCount(n);
        List<Orbit> orbits = new ArrayList<>();
        MultiIndices.forEach(KINDS, n + 1, counts -> {
            long[] sets = new long[3];
            int first = 0;
            for (int kind = 0; kind < KINDS; kind++) {
                for (int set : Masks.toArray(kind)) {
                    sets[set] |= Masks.all(counts[kind]) << first;
                }
                first += counts[kind];
            }
            orbits.add(new Orbit(n, sets[0], sets[1], sets[2]));
        });
        return orbits;
    }

    public static void checkCount(int n) {
        Checks.limit(Limit.TERMS, MultiIndices.count(KINDS, n + 1), "the number of orbits of vertex sets");
    }

    /** The order of the data. */
    public int k() {
        return Long.bitCount(sigma);
    }

    /** One less than the size of J. */
    int s() {
        return Long.bitCount(J) - 1;
    }

    /** One vertex of each kind. Those of one kind are neighbours. */
    IntStream vertices() {
        long changes = (I ^ (I << 1)) | (sigma ^ (sigma << 1)) | (J ^ (J << 1)) | 1;
        return Arrays.stream(Masks.toArray(changes & Masks.all(n + 1)));
    }
}
