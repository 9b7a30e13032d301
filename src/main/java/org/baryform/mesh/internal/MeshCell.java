package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.HashSet;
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
    /** This cell, in the regions of another listing of it too. */
    public MeshCell merge(MeshCell again) {
        Set<Integer> both = new HashSet<>(regions);
        both.addAll(again.regions);
        return new MeshCell(type, Set.copyOf(both), nodes, number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeshCell cell && Arrays.equals(type.layOut(nodes), cell.type.layOut(cell.nodes));
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int v = 0; v <= type.n; v++) {
            hash *= Integer.reverse(nodes[v] * 0x9E3779B1) | 1;
        }
        return hash;
    }

    /** A face of a tetrahedron, as a triangle. */
    MeshCell face(int opposite) {
        CellType triangle = type.triangle.get();
        return new MeshCell(triangle, regions, type.face(nodes, opposite, triangle), number);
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

    boolean isStraight(double[] xyz) {
        return type.isStraight(xyz, nodes);
    }

    boolean isPlaced(double[] xyz) {
        return type.isPlaced(xyz, nodes);
    }

    void place(double[] xyz) {
        type.place(xyz, nodes);
    }
}
