package org.baryform.mesh.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the valid cells that lie on the same side of a facet as another one that has it. */
final class Tangles {
    /** Two triangles are in one plane if the cosine between their normals is above this. */
    private static final double PARALLEL = 1 - 1e-12;

    /** Its rising vertices, and the sum of the numbers of all its nodes, which tells an arc from its chord. */
    private record Facet(int first, int second, int third, long sum) {}

    /** A cell at a facet, the sign of its vertices when the opposite one is put first, and the cells seen there before. */
    private record Side(int cell, int sign, @Nullable Side next) {}

    private Tangles() {}

    static BitSet find(List<MeshCell> cells, Shape[] shapes) {
        BitSet tangled = new BitSet();
        Map<Facet, Side> sides = new HashMap<>(3 * cells.size());
        for (int i = 0; i < cells.size(); i++) {
            CellType type = cells.get(i).type();
            int[] nodes = cells.get(i).nodes();
            for (int opposite = 0; opposite <= type.n && shapes[i].isValid(); opposite++) {
                int[] v = new int[3];
                int sign = type.sortFacet(nodes, opposite, v);
                long sum = 0;
                for (int j = 0; j < nodes.length; j++) {
                    sum += type.nodes[j][opposite] == 0 ? nodes[j] : 0;
                }
                Facet facet = new Facet(nodes[v[0]], nodes[v[1]], type.n == 3 ? nodes[v[2]] : 0, sum);
                Side earlier = sides.get(facet);
                sides.put(facet, new Side(i, sign, earlier));
                for (Side other = earlier; other != null; other = other.next()) {
                    if (sign * other.sign() * Triples.dot(shapes[i].normal(), shapes[other.cell()].normal())
                            > PARALLEL) {
                        tangled.set(i);
                        tangled.set(other.cell());
                        break;
                    }
                }
            }
        }
        return tangled;
    }
}
