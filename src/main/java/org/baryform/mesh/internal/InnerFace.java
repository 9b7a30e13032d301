package org.baryform.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A face between two tetrahedra that carries no geometry, so that its inner nodes are free.
 *
 * @param first the place of one of its cells in their list
 * @param second that of the other
 * @param opposite the vertex of the first that is not on it
 */
record InnerFace(int first, int second, int opposite) {
    /** The face as a triangle. */
    MeshCell triangle(List<MeshCell> cells) {
        return triangle(cells.get(first), opposite);
    }

    private static MeshCell triangle(MeshCell cell, int opposite) {
        CellType type = cell.type().triangle.get();
        return new MeshCell(type, cell.region(), cell.type().face(cell.nodes(), opposite, type), cell.number());
    }

    /**
     * Finds them by their inner nodes.
     *
     * @param uses how often each node is in a cell; more than twice for a fixed one
     * @param fixed the faces that stay, by their rising vertices
     */
    static List<InnerFace> find(List<MeshCell> cells, byte[] uses, Set<List<Integer>> fixed) {
        List<InnerFace> faces = new ArrayList<>();
        // By the least inner node of a face, 1 more than 4 cell + opposite where it was first seen.
        int[] seen = new int[uses.length];
        for (int k = 0; k < 4 * cells.size(); k++) {
            MeshCell cell = cells.get(k / 4);
            if (cell.type().n < 3 || cell.type().r < 3) {
                continue;
            }
            MeshCell face = triangle(cell, k % 4);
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
            if (!Arrays.equals(nodes, triangle(other, before % 4).nodes())) {
                throw new Mismatch(other.number(), cell.number());
            }
            if (free && other.region() == cell.region() && !fixed.contains(List.of(nodes[0], nodes[1], nodes[2]))) {
                faces.add(new InnerFace(before / 4, k / 4, before % 4));
            }
        }
        return faces;
    }
}
