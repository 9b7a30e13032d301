package org.baryform.mesh.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Lazy;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.NodeNumbering;
import org.baryform.space.internal.Nodes;

/** The triangle or tetrahedron of one order, with its nodes in one numbering, which starts with the vertices. */
public final class CellType {
    /** How far a node may be from its place beyond rounding, relative to the size of the cell. */
    private static final double IN_PLACE = 1e-11;
    /** Short coordinates explain no more than this share of the size of a cell, since they may well be exact. */
    private static final double MOST_ROUNDED = 0.01;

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

    private final Rule blending;
    /** The rules that put inner nodes somewhere with no purpose of their own. */
    private final List<Rule> usual;
    /** The number of the node α is at Σ α_i stride_i. */
    private final int[] numbers;

    private final int[] stride;

    private CellType(int n, int r, NodeNumbering numbering) {
        this.n = n;
        this.r = r;
        List<int[]> order = Nodes.of(n, r, numbering);
        nodes = order.toArray(int[][]::new);
        firstInner = nodes.length - (int) MultiIndices.countFillings(n + 1, r, 0);
        stride = new int[] {0, 1, r + 1, (r + 1) * (r + 1)};
        numbers = new int[(r + 1) * stride[n]];
        for (int i = 0; i < nodes.length; i++) {
            numbers[slot(nodes[i])] = i;
        }
        blending = Rule.blending(order, firstInner);
        List<int[]> inner = order.subList(firstInner, nodes.length);
        usual = List.of(
                Rule.gmsh(inner, r, firstInner, alpha -> numbers[slot(alpha)]), Rule.straight(inner, r), blending);
        triangle = new Lazy<>(() -> of(2, r, NodeNumbering.GMSH));
        jacobian = new Lazy<>(() -> new Jacobian(n, r, order));
    }

    public static CellType of(int n, int r, NodeNumbering numbering) {
        return KNOWN.computeIfAbsent(List.of(n, r, numbering), key -> new CellType(n, r, numbering));
    }

    private int slot(int[] alpha) {
        return IntStream.rangeClosed(0, n).map(v -> alpha[v] * stride[v]).sum();
    }

    public int dimension() {
        return n;
    }

    public int size() {
        return nodes.length;
    }

    /**
     * Lists the vertices of a facet, from 0 to n, so that the numbers of their nodes rise.
     *
     * @return the sign of the permutation that has the opposite vertex first, and then those
     */
    int sortFacet(int[] cell, int opposite, int[] v) {
        int swaps = opposite;
        for (int i = 0; i < n; i++) {
            int vertex = i < opposite ? i : i + 1;
            int at = i;
            for (; at > 0 && cell[v[at - 1]] > cell[vertex]; at--, swaps++) {
                v[at] = v[at - 1];
            }
            v[at] = vertex;
        }
        return swaps % 2 == 0 ? 1 : -1;
    }

    /** The nodes of a tetrahedron's face as a triangle whose vertices rise, so that both of its cells see the same. */
    int[] face(int[] cell, int opposite, CellType triangle) {
        int[] v = new int[3];
        sortFacet(cell, opposite, v);
        int[] face = new int[triangle.size()];
        for (int i = 0; i < face.length; i++) {
            int[] beta = triangle.nodes[i];
            face[i] = cell[numbers[beta[0] * stride[v[0]] + beta[1] * stride[v[1]] + beta[2] * stride[v[2]]]];
        }
        return face;
    }

    /** The nodes at the slots that they have once the vertices rise, so that every listing of a cell gives the same. */
    int[] layOut(int[] cell) {
        List<Integer> rising = IntStream.rangeClosed(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(v -> cell[v]))
                .toList();
        int[] slots = new int[numbers.length];
        for (int i = 0; i < nodes.length; i++) {
            int slot = 0;
            for (int v = 1; v <= n; v++) {
                slot += nodes[i][rising.get(v)] * stride[v];
            }
            slots[slot] = cell[i];
        }
        return slots;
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
        double tolerance = IN_PLACE * extent(xyz, cell) + rounding(xyz, cell);
        for (double offset : offsets(xyz, cell)) {
            if (Math.abs(offset) > tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Whether no usual rule explains the inner nodes, even with the digits that the coordinates have lost. */
    boolean isPlaced(double[] xyz, int[] cell) {
        double extent = extent(xyz, cell);
        double gap = Double.POSITIVE_INFINITY;
        for (Rule rule : usual) {
            gap = Math.min(gap, rule.gap(xyz, cell));
            if (gap <= IN_PLACE * extent + rounding(xyz, cell)) {
                return false;
            }
        }
        // The sizes of a rule's weights sum to less than 2^n, and rounding moves each node by at most half a unit.
        return gap > MOST_ROUNDED * extent || !Triples.areRoundedTo(gap / (1 << (n - 1)), xyz, cell);
    }

    /** Puts the inner nodes where E does. */
    void place(double[] xyz, int[] cell) {
        blending.place(xyz, cell, rounding(xyz, cell));
    }

    private double extent(double[] xyz, int[] cell) {
        double extent = 0;
        for (int v = 1; v <= n; v++) {
            extent = Math.max(extent, Triples.size(Triples.between(xyz, cell[0], cell[v])));
        }
        return extent;
    }

    private double rounding(double[] xyz, int[] cell) {
        return Triples.ROUNDING * Triples.largest(xyz, cell, n + 1);
    }
}
