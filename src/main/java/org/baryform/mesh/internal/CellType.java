package org.baryform.mesh.internal;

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

    final Rule blending;
    /** The rules that put inner nodes somewhere with no purpose of their own. */
    final List<Rule> usual;
    /** The number of the node α is at Σ α_i stride_i. */
    final int[] numbers;

    final int[] stride;

    private CellType(int n, int r, NodeNumbering numbering) {
        this.n = n;
        this.r = r;
        List<int[]> order = Nodes.of(n, r, numbering);
        nodes = order.toArray(int[][]::new);
        firstInner = nodes.length - (int) MultiIndices.countFillings(n + 1, r, 0);
        stride = new int[] {0, 1, r + 1, (r + 1) * (r + 1)};
        numbers = new int[(r + 1) * stride[n]];
        for (int i = 0; i < nodes.length; i++) {
            int[] alpha = nodes[i];
            numbers[IntStream.rangeClosed(0, n).map(v -> alpha[v] * stride[v]).sum()] = i;
        }
        blending = Rule.blending(order, firstInner);
        List<int[]> inner = order.subList(firstInner, nodes.length);
        usual = List.of(Rule.gmsh(order, r, firstInner), Rule.straight(inner, r), blending);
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
}
