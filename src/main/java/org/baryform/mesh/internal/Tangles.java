package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the valid cells that lie on the same side of a facet as another one that has it. */
final class Tangles {
    /** Two triangles are in one plane if the cosine between their normals is above this. */
    private static final double PARALLEL = 1 - 1e-12;

    private Tangles() {}

    /** The places of those cells. As in {@link InnerFaces}, a facet of a cell has the number 4 cell + opposite. */
    static BitSet find(List<MeshCell> cells, Shape[] shapes) {
        BitSet tangled = new BitSet();
        // A hash table of the facets by their vertices, with chains in which a facet is 1 more than its number.
        int[] heads = new int[4 * cells.size()];
        int[] links = new int[heads.length];
        int[] hashes = new int[heads.length];
        int[] signs = new int[heads.length];
        int[] v = new int[3];
        for (int k = 0; k < heads.length; k++) {
            MeshCell cell = cells.get(k / 4);
            if (k % 4 > cell.type().n || !shapes[k / 4].isValid()) {
                continue;
            }
            signs[k] = cell.sortFacet(k % 4, v);
            for (int i = 0; i < cell.type().n; i++) {
                hashes[k] = (hashes[k] + cell.nodes()[v[i]]) * 0x9E3779B1;
            }
            int slot = Math.floorMod(hashes[k], heads.length);
            links[k] = heads[slot];
            heads[slot] = k + 1;
            for (int other = links[k] - 1; other >= 0; other = links[other] - 1) {
                if (hashes[k] == hashes[other]
                        && signs[k] * signs[other] * Triples.dot(shapes[k / 4].normal(), shapes[other / 4].normal())
                                > PARALLEL
                        && Arrays.equals(
                                cell.facetNodes(k % 4), cells.get(other / 4).facetNodes(other % 4))) {
                    tangled.set(k / 4);
                    tangled.set(other / 4);
                    break;
                }
            }
        }
        return tangled;
    }
}
