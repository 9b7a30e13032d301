package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Finds the faces between two tetrahedra that carry no geometry, so that their inner nodes are free. A face of a cell has
 * the number 4 cell + opposite, from the place of the cell in its list and that of the vertex that is not on the face.
 */
final class InnerFaces {
    private InnerFaces() {}

    /**
     * For each face of each cell, its number in the other cell if it is free, and otherwise −1.
     *
     * @param uses how often each node is in a cell; more than twice for a fixed one
     * @param fixed the faces that stay, by their rising vertices
     */
    static int[] find(List<MeshCell> cells, byte[] uses, Set<List<Integer>> fixed) {
        int[] twins = new int[4 * cells.size()];
        Arrays.fill(twins, -1);
        // By the least inner node of a face, 1 more than the number under which it was first seen.
        int[] seen = new int[uses.length];
        for (int k = 0; k < twins.length; k++) {
            MeshCell cell = cells.get(k / 4);
            if (cell.type().n < 3 || cell.type().r < 3) {
                continue;
            }
            MeshCell face = cell.face(k % 4);
            int[] nodes = face.nodes();
            int key = Integer.MAX_VALUE;
            boolean free = true;
            for (int i = face.type().firstInner; i < nodes.length; i++) {
                key = Math.min(key, nodes[i]);
                free &= uses[nodes[i]] == 2;
            }
            int before = seen[key] - 1;
            if (before < 0) {
                seen[key] = k + 1;
                continue;
            }
            MeshCell other = cells.get(before / 4);
            if (!Arrays.equals(nodes, other.face(before % 4).nodes())) {
                throw new Mismatch(other.number(), cell.number());
            }
            if (free
                    && other.regions().equals(cell.regions())
                    && !fixed.contains(List.of(nodes[0], nodes[1], nodes[2]))) {
                twins[k] = before;
                twins[before] = k;
            }
        }
        return twins;
    }
}
