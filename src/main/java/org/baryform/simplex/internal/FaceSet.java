package org.baryform.simplex.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.baryform.exact.internal.BadInput;
import org.baryform.simplex.IndexSet;
import org.jspecify.annotations.Nullable;

/** Some faces on the boundary of a simplex, with all their subfaces: the Γ of docs/faces.md. Immutable. */
public final class FaceSet {
    private final int n;
    /** Those that lie in no other: by size, and then lexicographically. */
    private final long[] maximal;

    private final boolean boundary;

    private FaceSet(int n, long[] faces) {
        this.n = n;
        maximal = Arrays.stream(faces)
                .distinct()
                .filter(face -> Arrays.stream(faces).noneMatch(other -> other != face && (face & ~other) == 0))
                .boxed()
                .sorted(Comparator.comparingInt(Long::bitCount).thenComparing(Masks::compare))
                .mapToLong(Long::longValue)
                .toArray();
        boundary = maximal.length == n + 1 && Long.bitCount(maximal[0]) == n;
    }

    /** Refuses a set that is empty, out of range, or the whole simplex. */
    public static FaceSet of(int n, Collection<IndexSet> faces) {
        return new FaceSet(
                n, faces.stream().mapToLong(face -> properFace(face, n)).toArray());
    }

    /** The mask of a face of the boundary. */
    public static long properFace(IndexSet face, int n) {
        long mask = Masks.of(face, n);
        if (mask == Masks.all(n + 1)) {
            throw new BadInput(face + " is the whole simplex, not a face of its boundary");
        }
        return mask;
    }

    public int dimension() {
        return n;
    }

    public boolean contains(long face) {
        for (long other : maximal) {
            if ((face & ~other) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has every facet. */
    public boolean isBoundary() {
        return boundary;
    }

    /** The faces that lie in no other. */
    public List<IndexSet> faces() {
        return Arrays.stream(maximal).mapToObj(Masks::toSet).toList();
    }

    /** The faces of a dimension that it lacks, in lexicographic order. */
    public long[] missing(int m) {
        return Arrays.stream(Masks.subsets(Masks.all(n + 1), m + 1))
                .filter(face -> !contains(face))
                .toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FaceSet set && n == set.n && Arrays.equals(maximal, set.maximal);
    }

    @Override
    public int hashCode() {
        return 31 * n + Arrays.hashCode(maximal);
    }

    /** As in [0,1], [2]. */
    @Override
    public String toString() {
        return faces().stream().map(IndexSet::toString).collect(Collectors.joining(", "));
    }
}
