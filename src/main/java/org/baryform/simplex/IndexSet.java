package org.baryform.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * An ordered set of distinct vertex numbers: the paper's I and J, and so also the oriented face [x_J].
 *
 * <p>Immutable. The order matters to {@link #equals}: [0,1] and [1,0] are the two orientations of one edge.
 */
public final class IndexSet {
    private static final int LAST_VERTEX = 62;

    private final int[] vertices;

    private IndexSet(int[] vertices) {
        this.vertices = vertices;
    }

    /**
     * {@return the set of these vertices, in this order}
     *
     * @param vertices distinct numbers from 0 to 62
     * @throws IllegalArgumentException if one is out of range or repeated
     */
    public static IndexSet of(int... vertices) {
        int[] copy = vertices.clone();
        long seen = 0;
        for (int vertex : copy) {
            Checks.range("a vertex index", vertex, 0, LAST_VERTEX);
            if (Masks.has(seen, vertex)) {
                throw new BadInput("vertex " + vertex + " is repeated in " + new IndexSet(copy));
            }
            seen |= 1L << vertex;
        }
        return new IndexSet(copy);
    }

    /** {@return the number of vertices, one more than the dimension of the face} */
    public int size() {
        return vertices.length;
    }

    /**
     * {@return the vertex at a position}
     *
     * @param position from 0 to size − 1
     * @throws IndexOutOfBoundsException if there is no such position
     */
    public int get(int position) {
        return vertices[position];
    }

    /**
     * {@return whether a vertex is in this set}
     *
     * @param vertex any number
     */
    public boolean contains(int vertex) {
        return indexOf(vertex) >= 0;
    }

    /**
     * {@return the position of a vertex, or −1 if it is not in this set}
     *
     * @param vertex any number
     */
    public int indexOf(int vertex) {
        for (int i = 0; i < vertices.length; i++) {
            if (vertices[i] == vertex) {
                return i;
            }
        }
        return -1;
    }

    /**
     * {@return this set without the vertex at a position: the paper's J(î)}
     *
     * @param position from 0 to size − 1
     * @throws IndexOutOfBoundsException if there is no such position
     */
    public IndexSet omit(int position) {
        Objects.checkIndex(position, vertices.length);
        int[] rest = Arrays.copyOf(vertices, vertices.length - 1);
        System.arraycopy(vertices, position + 1, rest, position, rest.length - position);
        return new IndexSet(rest);
    }

    /**
     * {@return this set with one more vertex in front: the paper's {p, J}}
     *
     * @param vertex the new vertex p
     * @throws IllegalArgumentException if it is out of range or already here
     */
    public IndexSet prepend(int vertex) {
        int[] longer = new int[vertices.length + 1];
        longer[0] = vertex;
        System.arraycopy(vertices, 0, longer, 1, vertices.length);
        return of(longer);
    }

    /** {@return the same vertices in increasing order} */
    public IndexSet sorted() {
        int[] copy = vertices.clone();
        Arrays.sort(copy);
        return new IndexSet(copy);
    }

    /** {@return the sign of the permutation that sorts this set, 1 or −1} */
    public int sign() {
        return Masks.sortingSign(vertices);
    }

    /**
     * {@return the subsets of a given size, each in this set's order, listed lexicographically by position}
     * For an increasing I these are the paper's Γ_s(I), with s = size − 1.
     *
     * @param size the number of vertices in each; the list is empty if there is no such subset
     * @throws org.baryform.exact.LimitExceededException if there are too many
     */
    public List<IndexSet> subsets(int size) {
        List<IndexSet> result = new ArrayList<>();
        for (long positions : Masks.subsets(Masks.all(vertices.length), size)) {
            int[] subset = Masks.toArray(positions);
            Arrays.setAll(subset, i -> vertices[subset[i]]);
            result.add(new IndexSet(subset));
        }
        return Collections.unmodifiableList(result);
    }

    /** {@return the vertices in order, in a new array} */
    public int[] toArray() {
        return vertices.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IndexSet set && Arrays.equals(vertices, set.vertices);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(vertices);
    }

    /** {@return the vertices as expressions spell them, as in [0,2,1]} */
    @Override
    public String toString() {
        return Arrays.toString(vertices).replace(" ", "");
    }
}
