package org.baryform.simplex.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.simplex.IndexSet;

/** The multi-indices α with |α| = r, which name the nodes α/r of a simplex, in the orders of other programs. */
public final class NodeOrders {
    /** By the dimension of the simplex, its edges and then its triangles, each from the vertex where its nodes start. */
    private static final int[][][] GMSH = {
        {},
        {},
        {{0, 1}, {1, 2}, {2, 0}},
        {{0, 1}, {1, 2}, {2, 0}, {3, 0}, {3, 2}, {3, 1}, {0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {3, 1, 2}}
    };

    private static final int[][][] VTK = {
        {},
        {},
        {{0, 1}, {1, 2}, {2, 0}},
        {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}, {0, 1, 3}, {2, 3, 1}, {0, 3, 2}, {0, 2, 1}}
    };

    private NodeOrders() {}

    /** Face by face. Inside one the power of its second vertex runs fastest and that of its last slowest, as in Basix. */
    public static List<int[]> byFaces(int n, int r, List<IndexSet> faces) {
        if (r == 0) {
            return List.of(new int[n + 1]);
        }
        List<int[]> nodes = new ArrayList<>();
        for (IndexSet face : faces) {
            List<int[]> inside = new ArrayList<>();
            MultiIndices.forEachFilling(new int[n + 1], Masks.of(face, n), r, 0, alpha -> inside.add(alpha.clone()));
            inside.sort((a, b) -> {
                int i = n;
                while (i > 0 && a[i] == b[i]) {
                    i--;
                }
                return a[i] - b[i];
            });
            nodes.addAll(inside);
        }
        return nodes;
    }

    /** For n from 1 to 3. */
    public static List<int[]> gmsh(int n, int r) {
        return inShells(n, r, GMSH);
    }

    /** For n from 1 to 3, as in VTK's Lagrange cells. */
    public static List<int[]> vtk(int n, int r) {
        return inShells(n, r, VTK);
    }

    /** The vertices, and then the nodes inside each face and the simplex, which are those of a smaller one of its kind. */
    private static List<int[]> inShells(int n, int r, int[][][] faces) {
        if (r <= 0) {
            return r < 0 ? List.of() : List.of(new int[n + 1]);
        }
        List<int[]> nodes = new ArrayList<>();
        for (int v = 0; v <= n; v++) {
            nodes.add(new int[n + 1]);
            nodes.get(v)[v] = r;
        }
        for (int[] face : Stream.concat(Arrays.stream(faces[n]), Stream.of(Masks.toArray(Masks.all(n + 1))))
                .toList()) {
            List<int[]> inner = face.length == 2
                    ? IntStream.rangeClosed(0, r - 2)
                            .mapToObj(i -> new int[] {r - 2 - i, i})
                            .toList()
                    : inShells(face.length - 1, r - face.length, faces);
            for (int[] beta : inner) {
                int[] alpha = new int[n + 1];
                for (int i = 0; i < face.length; i++) {
                    alpha[face[i]] = beta[i] + 1;
                }
                nodes.add(alpha);
            }
        }
        return nodes;
    }
}
