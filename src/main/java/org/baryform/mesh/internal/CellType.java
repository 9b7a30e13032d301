package org.baryform.mesh.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.baryform.blend.internal.NodalBlend;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Lazy;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.NodeNumbering;
import org.baryform.space.internal.Nodes;

/** The triangle or tetrahedron of one order, with its nodes in one numbering, which starts with the vertices. */
public final class CellType {
    /** Rounding, relative to the largest coordinate: a few units in the last of the 16 digits that Gmsh prints. */
    private static final double ROUNDING = 4e-15;
    /** How far a node of a straight cell may be off beyond that, relative to the size of the cell. */
    private static final double STRAIGHT = 1e-11;

    private static final Map<List<Object>, CellType> KNOWN = new ConcurrentHashMap<>();

    final int n;
    final int r;
    /** For each node, its multi-index α. */
    final int[][] nodes;
    /** The number of the first inner node. They come last. */
    final int firstInner;

    final Supplier<Jacobian> jacobian;
    /** The type of a face. */
    final Supplier<CellType> triangle;

    /** For each inner node, its weights on the nodes before {@link #firstInner}. */
    private final double[][] weights;
    /** The number of the node α is at Σ α_i stride_i. */
    private final int[] numbers;

    private final int[] stride;

    private CellType(int n, int r, NodeNumbering numbering) {
        this.n = n;
        this.r = r;
        List<int[]> order = Nodes.of(n, r, numbering);
        nodes = order.toArray(int[][]::new);
        firstInner = nodes.length - (int) MultiIndices.countFillings(n + 1, r, 0);
        weights = NodalBlend.weights(order).stream()
                .skip(firstInner)
                .map(row -> row.toList(firstInner).stream()
                        .mapToDouble(Rationals::toDouble)
                        .toArray())
                .toArray(double[][]::new);
        stride = new int[] {0, 1, r + 1, (r + 1) * (r + 1)};
        numbers = new int[(r + 1) * stride[n]];
        for (int i = 0; i < nodes.length; i++) {
            int[] alpha = nodes[i];
            numbers[IntStream.rangeClosed(0, n).map(v -> alpha[v] * stride[v]).sum()] = i;
        }
        triangle = new Lazy<>(() -> of(2, r, NodeNumbering.GMSH));
        jacobian = new Lazy<>(() -> new Jacobian(n, r, order));
    }

    public static CellType of(int n, int r, NodeNumbering numbering) {
        return KNOWN.computeIfAbsent(List.of(n, r, numbering), key -> new CellType(n, r, numbering));
    }

    public int dimension() {
        return n;
    }

    public int size() {
        return nodes.length;
    }

    /** The nodes of a tetrahedron's face as a triangle whose vertices rise, so that both of its cells see the same. */
    int[] face(int[] cell, int opposite, CellType triangle) {
        int[] v = {(opposite + 1) % 4, (opposite + 2) % 4, (opposite + 3) % 4};
        for (int i : new int[] {0, 1, 0}) {
            if (cell[v[i]] > cell[v[i + 1]]) {
                int first = v[i];
                v[i] = v[i + 1];
                v[i + 1] = first;
            }
        }
        int[] face = new int[triangle.size()];
        for (int i = 0; i < face.length; i++) {
            int[] beta = triangle.nodes[i];
            face[i] = cell[numbers[beta[0] * stride[v[0]] + beta[1] * stride[v[1]] + beta[2] * stride[v[2]]]];
        }
        return face;
    }

    /** How far each node is from its place in the straight cell, flat as the nodes are. */
    double[] offsets(double[] xyz, int[] cell) {
        double[] offsets = new double[3 * nodes.length];
        for (int c = 0; c < 3; c++) {
            double origin = xyz[3 * cell[0] + c];
            for (int i = n + 1; i < nodes.length; i++) {
                double straight = 0;
                for (int v = 1; v <= n; v++) {
                    straight += nodes[i][v] * (xyz[3 * cell[v] + c] - origin);
                }
                offsets[3 * i + c] = (xyz[3 * cell[i] + c] - origin) - straight / r;
            }
        }
        return offsets;
    }

    boolean isStraight(double[] xyz, int[] cell) {
        double size = 0;
        for (int v = 1; v <= n; v++) {
            size = Math.max(size, Triples.size(Triples.between(xyz, cell[0], cell[v])));
        }
        double tolerance = STRAIGHT * size + ROUNDING * Triples.largest(xyz, cell, n + 1);
        for (double offset : offsets(xyz, cell)) {
            if (Math.abs(offset) > tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Puts the inner nodes where E does. One that is there but for rounding stays. */
    void place(double[] xyz, int[] cell) {
        double rounding = ROUNDING * Triples.largest(xyz, cell, n + 1);
        for (int i = firstInner; i < nodes.length; i++) {
            double[] row = weights[i - firstInner];
            double[] place = new double[3];
            boolean moves = false;
            for (int c = 0; c < 3; c++) {
                // The weights sum to 1. Differences keep a constant coordinate exactly, and lose no digits far from 0.
                double origin = xyz[3 * cell[0] + c];
                for (int j = 1; j < firstInner; j++) {
                    place[c] += row[j] * (xyz[3 * cell[j] + c] - origin);
                }
                place[c] += origin;
                moves |= Math.abs(place[c] - xyz[3 * cell[i] + c]) > rounding;
            }
            if (moves) {
                System.arraycopy(place, 0, xyz, 3 * cell[i], 3);
            }
        }
    }
}
