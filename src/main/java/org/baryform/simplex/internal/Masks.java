package org.baryform.simplex.internal;

import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.IndexSet;

/** Sets of vertices as bit masks. A mask also stands for the wedge of its differentials, in increasing order. */
public final class Masks {
    private static final long[][] PASCAL = new long[Long.SIZE][Long.SIZE + 1];

    static {
        for (int n = 0; n < Long.SIZE; n++) {
            PASCAL[n][0] = 1;
            for (int k = 1; k <= n; k++) {
                PASCAL[n][k] = PASCAL[n - 1][k - 1] + PASCAL[n - 1][k];
            }
        }
    }

    private Masks() {}

    /** The vertices 0..count-1. */
    public static long all(int count) {
        return (1L << count) - 1;
    }

    public static boolean has(long set, int vertex) {
        return (set >>> vertex & 1) != 0;
    }

    public static int first(long set) {
        return Long.numberOfTrailingZeros(set);
    }

    /** The number of members below a vertex. */
    public static int position(long set, int vertex) {
        return Long.bitCount(set & all(vertex));
    }

    /** The sign of moving a vertex from the front to its place in a set. */
    public static int sign(long set, int vertex) {
        return Numbers.sign(position(set, vertex));
    }

    /** The sign in dλ_a ∧ dλ_b = ± dλ_(a ∪ b), for disjoint sets. */
    public static int shuffle(long a, long b) {
        int swaps = 0;
        for (long rest = a; rest != 0; rest &= rest - 1) {
            swaps += position(b, first(rest));
        }
        return Numbers.sign(swaps);
    }

    /** The sign of the permutation that sorts the vertices, or 0 if one is repeated. */
    public static int sortingSign(int[] vertices) {
        return Long.bitCount(of(vertices)) < vertices.length ? 0 : mapSign(all(vertices.length), vertices);
    }

    public static long of(int[] vertices) {
        long set = 0;
        for (int vertex : vertices) {
            set |= 1L << vertex;
        }
        return set;
    }

    /** The mask of a set, which must be a face of the n-simplex. */
    public static long of(IndexSet face, int n) {
        if (face.size() == 0) {
            throw new BadInput("an index set needs at least one vertex");
        }
        long set = 0;
        for (int i = 0; i < face.size(); i++) {
            if (face.get(i) > n) {
                throw new BadInput("the index " + face.get(i) + " in " + face + " is out of range: the vertices of a "
                        + n + "-simplex are 0 to " + n);
            }
            set |= 1L << face.get(i);
        }
        return set;
    }

    public static int[] toArray(long set) {
        int[] vertices = new int[Long.bitCount(set)];
        int i = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            vertices[i++] = first(rest);
        }
        return vertices;
    }

    public static IndexSet toSet(long set) {
        return IndexSet.of(toArray(set));
    }

    /** The lexicographic order of sets of one size. */
    public static int compare(long a, long b) {
        if (a == b) {
            return 0;
        }
        return (Long.lowestOneBit(a ^ b) & a) != 0 ? -1 : 1;
    }

    /** The number of subsets with k members of a set with n. */
    public static int choose(int n, int k) {
        long number = k < 0 || k > n ? 0 : PASCAL[n][k];
        if (number > Long.SIZE) {
            Checks.limit(Limit.TERMS, number, "the number of vertex sets");
        }
        return (int) number;
    }

    /** The subsets of a given size, in lexicographic order. */
    public static long[] subsets(long set, int size) {
        long[] result = new long[choose(Long.bitCount(set), size)];
        if (result.length > 0) {
            fill(result, 0, 0, set, size);
        }
        return result;
    }

    private static int fill(long[] result, int start, long chosen, long available, int missing) {
        if (missing == 0) {
            result[start] = chosen;
            return start + 1;
        }
        int next = start;
        for (long rest = available; Long.bitCount(rest) >= missing; rest &= rest - 1) {
            next = fill(result, next, chosen | Long.lowestOneBit(rest), rest & (rest - 1), missing - 1);
        }
        return next;
    }

    /** The place of a subset in {@link #subsets} of the set and its size. */
    public static int rank(long subset, long set) {
        int missing = Long.bitCount(subset);
        long rank = PASCAL[Long.bitCount(set)][missing] - 1;
        for (long rest = subset; rest != 0; rest &= rest - 1) {
            rank -= PASCAL[Long.bitCount(set >>> first(rest)) - 1][missing--];
        }
        return (int) rank;
    }

    /** The image of a set under a map of the vertices. */
    public static long map(long set, int[] image) {
        long result = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            result |= 1L << image[first(rest)];
        }
        return result;
    }

    /** The sign of sorting the image of a set under a one-to-one map of the vertices. */
    public static int mapSign(long set, int[] image) {
        long seen = 0;
        int swaps = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            swaps += Long.bitCount(seen >>> image[first(rest)]);
            seen |= 1L << image[first(rest)];
        }
        return Numbers.sign(swaps);
    }
}
