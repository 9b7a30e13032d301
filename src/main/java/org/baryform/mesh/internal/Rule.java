package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.baryform.blend.internal.NodalBlend;
import org.baryform.exact.internal.SparseVector;
import org.baryform.numeric.internal.DoubleCell;

/** A way to put the inner nodes of a cell or face, which come last, at affine combinations of its other nodes. */
final class Rule {
    /** For each inner node, its weights on the first nodes. */
    private final double[][] weights;

    private Rule(Stream<double[]> rows) {
        weights = rows.toArray(double[][]::new);
    }

    /** Weights that were computed exactly are rounded once. */
    private static Rule rounded(List<SparseVector> rows, int firstInner) {
        return new Rule(rows.stream().skip(firstInner).map(row -> DoubleCell.round(row.toList(firstInner))));
    }

    /** That of E. */
    static Rule blending(List<int[]> nodes, int firstInner) {
        return rounded(NodalBlend.weights(nodes), firstInner);
    }

    /** That of the straight cell on the vertices. */
    static Rule straight(List<int[]> inner, int r) {
        return new Rule(inner.stream()
                .map(alpha ->
                        Arrays.stream(alpha).mapToDouble(a -> (double) a / r).toArray()));
    }

    /** That of Gmsh up to 4.15.2. It is the sum of {@link NodalBlend} with α_j/r in place of α_j/(n α_I). */
    static Rule gmsh(List<int[]> nodes, int r, int firstInner) {
        return rounded(NodalBlend.weights(nodes, total -> r), firstInner);
    }

    /** Moves each inner node that has a coordinate off by more than a tolerance. Returns the most by which one was off. */
    double place(double[] xyz, int[] cell, double tolerance) {
        double most = 0;
        for (int i = 0; i < weights.length; i++) {
            int node = cell[cell.length - weights.length + i];
            double[] place = new double[3];
            double gap = 0;
            for (int c = 0; c < 3; c++) {
                // The weights sum to 1. Differences keep a constant coordinate exactly, and lose no digits far from 0.
                double origin = xyz[3 * cell[0] + c];
                for (int j = 1; j < weights[i].length; j++) {
                    place[c] += weights[i][j] * (xyz[3 * cell[j] + c] - origin);
                }
                place[c] += origin;
                gap = Math.max(gap, Math.abs(place[c] - xyz[3 * node + c]));
            }
            if (gap > tolerance) {
                System.arraycopy(place, 0, xyz, 3 * node, 3);
            }
            most = Math.max(most, gap);
        }
        return most;
    }

    /** The most by which a coordinate of an inner node is off. Nothing moves. */
    double gap(double[] xyz, int[] cell) {
        return place(xyz, cell, Double.POSITIVE_INFINITY);
    }
}
