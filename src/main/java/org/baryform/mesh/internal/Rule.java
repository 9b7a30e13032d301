package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.baryform.blend.internal.NodalBlend;
import org.baryform.exact.Rationals;

/** A way to put the inner nodes of a cell or face, which come last, at affine combinations of its other nodes. */
final class Rule {
    /** For each inner node, its weights on the first nodes. */
    private final double[][] weights;

    private Rule(Stream<double[]> rows) {
        weights = rows.toArray(double[][]::new);
    }

    /** That of E, computed exactly and rounded once. */
    static Rule blending(List<int[]> nodes, int firstInner) {
        return new Rule(NodalBlend.weights(nodes).stream()
                .skip(firstInner)
                .map(row -> row.toList(firstInner).stream()
                        .mapToDouble(Rationals::toDouble)
                        .toArray()));
    }

    /** That of the straight cell on the vertices. */
    static Rule straight(List<int[]> inner, int r) {
        return new Rule(inner.stream()
                .map(alpha ->
                        Arrays.stream(alpha).mapToDouble(a -> (double) a / r).toArray()));
    }

    /** That of Gmsh up to 4.15.2: Σ_i (α_i/r) Σ_S (−1)^(|S|+1) x(α, with α_S moved to i), for nonempty S without i. */
    static Rule gmsh(List<int[]> inner, int r, int firstInner, ToIntFunction<int[]> number) {
        return new Rule(inner.stream().map(alpha -> {
            double[] row = new double[firstInner];
            for (int i = 0; i < alpha.length; i++) {
                int others = (1 << alpha.length) - 1 - (1 << i);
                for (int S = others; S > 0; S = (S - 1) & others) {
                    int[] moved = new int[alpha.length];
                    for (int j = 0; j < alpha.length; j++) {
                        moved[(S >> j & 1) == 1 ? i : j] += alpha[j];
                    }
                    row[number.applyAsInt(moved)] += (Integer.bitCount(S) % 2 == 1 ? 1.0 : -1.0) * alpha[i] / r;
                }
            }
            return row;
        }));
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
