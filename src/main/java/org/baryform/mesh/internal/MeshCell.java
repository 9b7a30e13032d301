package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One cell, or one face, of a mesh.
 *
 * @param type its shape, order and numbering
 * @param region the faces between two regions carry geometry
 * @param nodes the numbers of its nodes
 * @param number its place among the cells that were given
 */
@SuppressWarnings("ArrayRecordComponent") // Cells are never compared, and the array is never changed.
public record MeshCell(CellType type, int region, int[] nodes, int number) {
    IntStream innerNodes() {
        return Arrays.stream(nodes, type.firstInner, nodes.length);
    }

    boolean isStraight(double[] xyz) {
        return type.isStraight(xyz, nodes);
    }

    void place(double[] xyz) {
        type.place(xyz, nodes);
    }

    /** Bounds on the least scaled Jacobian, refined until they are enough. A degenerate cell has 0. */
    Range leastJacobian(double[] xyz, Predicate<Range> enough) {
        return Frame.of(type.n, xyz, nodes)
                .map(frame -> isStraight(xyz)
                        ? Range.ONE
                        : type.jacobian.get().least(frame, type.offsets(xyz, nodes), enough))
                .orElse(Range.ZERO);
    }
}
