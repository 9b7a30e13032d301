package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One cell, or one face, of a mesh. Two listings of a cell are equal, whatever the order of its vertices.
 *
 * @param type its shape, order and numbering
 * @param regions those that list it. A face carries geometry if its two cells differ in them
 * @param nodes the numbers of its nodes
 * @param number its place among the cells that were given
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, and equals compares its entries.
public record MeshCell(CellType type, Set<Integer> regions, int[] nodes, int number) {
    /** How far a node may be from its place beyond rounding, relative to the size of the cell. */
    private static final double IN_PLACE = 1e-11;
    /** Short coordinates explain no more than this share of the size of a cell, since they may well be exact. */
    private static final double MOST_ROUNDED = 0.01;

    /** This cell, in the regions of another listing of it too. */
    public MeshCell merge(MeshCell again) {
        Set<Integer> both = new HashSet<>(regions);
        both.addAll(again.regions);
        return new MeshCell(type, Set.copyOf(both), nodes, number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeshCell cell && Arrays.equals(layOut(), cell.layOut());
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int v = 0; v <= type.n; v++) {
            hash *= Integer.reverse(nodes[v] * 0x9E3779B1) | 1;
        }
        return hash;
    }

    /** All the nodes on a facet, in rising order. Its vertices alone would not tell an arc from its chord. */
    int[] facetNodes(int opposite) {
        return IntStream.range(0, nodes.length)
                .filter(i -> type.nodes[i][opposite] == 0)
                .map(i -> nodes[i])
                .sorted()
                .toArray();
    }

    IntStream innerNodes() {
        return Arrays.stream(nodes, type.firstInner, nodes.length);
    }

    /**
     * Lists the vertices of a facet, from 0 to n, so that the numbers of their nodes rise.
     *
     * @return the sign of the permutation that has the opposite vertex first, and then those
     */
    int sortFacet(int opposite, int[] v) {
        int swaps = opposite;
        for (int i = 0; i < type.n; i++) {
            int vertex = i < opposite ? i : i + 1;
            int at = i;
            for (; at > 0 && nodes[v[at - 1]] > nodes[vertex]; at--, swaps++) {
                v[at] = v[at - 1];
            }
            v[at] = vertex;
        }
        return swaps % 2 == 0 ? 1 : -1;
    }

    /** A tetrahedron's face as a triangle whose vertices rise, so that both of its cells see the same. */
    MeshCell face(int opposite) {
        CellType triangle = type.triangle.get();
        int[] v = new int[3];
        sortFacet(opposite, v);
        int[] face = new int[triangle.size()];
        for (int i = 0; i < face.length; i++) {
            int[] beta = triangle.nodes[i];
            face[i] = nodes[
                    type.numbers[
                            beta[0] * type.stride[v[0]] + beta[1] * type.stride[v[1]] + beta[2] * type.stride[v[2]]]];
        }
        return new MeshCell(triangle, regions, face, number);
    }

    /** The nodes at the slots that they have once the vertices rise, so that every listing of a cell gives the same. */
    private int[] layOut() {
        List<Integer> rising = IntStream.rangeClosed(0, type.n)
                .boxed()
                .sorted(Comparator.comparingInt(v -> nodes[v]))
                .toList();
        int[] slots = new int[type.numbers.length];
        for (int i = 0; i < type.nodes.length; i++) {
            int slot = 0;
            for (int v = 1; v <= type.n; v++) {
                slot += type.nodes[i][rising.get(v)] * type.stride[v];
            }
            slots[slot] = nodes[i];
        }
        return slots;
    }

    /** How far each node is from its place in the straight cell, flat as the nodes are. */
    double[] offsets(double[] xyz) {
        double[] offsets = new double[3 * type.nodes.length];
        for (int c = 0; c < 3; c++) {
            double origin = xyz[3 * nodes[0] + c];
            for (int i = type.n + 1; i < type.nodes.length; i++) {
                double straight = 0;
                for (int v = 1; v <= type.n; v++) {
                    straight += type.nodes[i][v] * (xyz[3 * nodes[v] + c] - origin);
                }
                offsets[3 * i + c] = (xyz[3 * nodes[i] + c] - origin) - straight / type.r;
            }
        }
        return offsets;
    }

    boolean isStraight(double[] xyz) {
        double tolerance = IN_PLACE * extent(xyz) + rounding(xyz);
        for (double offset : offsets(xyz)) {
            if (Math.abs(offset) > tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Whether no usual rule explains the inner nodes, even with the digits that the coordinates have lost. */
    boolean isPlaced(double[] xyz) {
        double extent = extent(xyz);
        double gap = Double.POSITIVE_INFINITY;
        for (Rule rule : type.usual) {
            gap = Math.min(gap, rule.gap(xyz, nodes));
            if (gap <= IN_PLACE * extent + rounding(xyz)) {
                return false;
            }
        }
        // The sizes of a rule's weights sum to less than 2^n, and rounding moves each node by at most half a unit.
        return gap > MOST_ROUNDED * extent || !Triples.areRoundedTo(gap / (1 << (type.n - 1)), xyz, nodes);
    }

    /** Puts the inner nodes where E does. */
    void place(double[] xyz) {
        type.blending.place(xyz, nodes, rounding(xyz));
    }

    private double extent(double[] xyz) {
        double extent = 0;
        for (int v = 1; v <= type.n; v++) {
            extent = Math.max(extent, Triples.size(Triples.between(xyz, nodes[0], nodes[v])));
        }
        return extent;
    }

    private double rounding(double[] xyz) {
        return Triples.ROUNDING * Triples.largest(xyz, nodes, type.n + 1);
    }
}
