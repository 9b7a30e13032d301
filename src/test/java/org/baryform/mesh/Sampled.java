package org.baryform.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baryform.space.NodeNumbering;
import org.baryform.space.internal.Nodes;

/** The quality of a cell from values of det J, by the product formula of the Lagrange functions and a local search. */
final class Sampled {
    private static final int STEPS = 10;

    private final int n;
    private final int r;
    private final List<int[]> alphas;
    private final List<double[]> lattice = new ArrayList<>();

    Sampled(int n, int r) {
        this.n = n;
        this.r = r;
        alphas = Nodes.of(n, r, NodeNumbering.GMSH);
        for (int[] point : Nodes.of(n, STEPS, NodeNumbering.GMSH)) {
            lattice.add(
                    Arrays.stream(point).mapToDouble(a -> (double) a / STEPS).toArray());
        }
    }

    /** It is negative if the sign changes. */
    double quality(double[] xyz, int[] cell) {
        double[] values =
                lattice.stream().mapToDouble(p -> determinant(xyz, cell, p)).toArray();
        double least = extreme(xyz, cell, values, 1);
        double greatest = extreme(xyz, cell, values, -1);
        return greatest > 0 ? least / greatest : greatest / least;
    }

    /** Walks downhill, or uphill for the sign −1, from each of the three best points of the lattice. */
    private double extreme(double[] xyz, int[] cell, double[] values, int sign) {
        double third = Arrays.stream(values).map(value -> sign * value).sorted().toArray()[2];
        double best = Double.POSITIVE_INFINITY;
        for (int start = 0; start < values.length; start++) {
            if (sign * values[start] <= third) {
                best = Math.min(best, descend(xyz, cell, lattice.get(start), sign));
            }
        }
        return sign * best;
    }

    private double descend(double[] xyz, int[] cell, double[] start, int sign) {
        double[] at = start;
        double best = sign * determinant(xyz, cell, at);
        double step = 0.5 / STEPS;
        while (step > 1e-4) {
            double had = best;
            for (int pair = 0; pair < (n + 1) * (n + 1); pair++) {
                double[] next = at.clone();
                double length = Math.min(step, at[pair % (n + 1)]);
                next[pair % (n + 1)] -= length;
                next[pair / (n + 1)] += length;
                double value = sign * determinant(xyz, cell, next);
                if (value < best - 1e-12) {
                    best = value;
                    at = next;
                }
            }
            step /= best < had ? 1 : 2;
        }
        return best;
    }

    private double determinant(double[] xyz, int[] cell, double[] lambda) {
        // The function of the node α is Π_v factor[v][α_v].
        double[][] factor = new double[n + 1][r + 1];
        double[][] slope = new double[n + 1][r + 1];
        for (int v = 0; v <= n; v++) {
            factor[v][0] = 1;
            for (int a = 0; a < r; a++) {
                factor[v][a + 1] = factor[v][a] * (r * lambda[v] - a) / (a + 1);
                slope[v][a + 1] = (slope[v][a] * (r * lambda[v] - a) + factor[v][a] * r) / (a + 1);
            }
        }
        double[][] J = {{0, 0, 0}, {0, 0, 0}, {0, 0, n == 2 ? 1 : 0}};
        double[] partial = new double[n + 1];
        for (int node = 0; node < cell.length; node++) {
            int[] alpha = alphas.get(node);
            for (int v = 0; v <= n; v++) {
                partial[v] = 1;
                for (int w = 0; w <= n; w++) {
                    partial[v] *= (w == v ? slope : factor)[w][alpha[w]];
                }
            }
            for (int k = 0; k < n * n; k++) {
                J[k / n][k % n] += xyz[3 * cell[node] + k / n] * (partial[k % n + 1] - partial[0]);
            }
        }
        return J[0][0] * (J[1][1] * J[2][2] - J[1][2] * J[2][1])
                - J[0][1] * (J[1][0] * J[2][2] - J[1][2] * J[2][0])
                + J[0][2] * (J[1][0] * J[2][1] - J[1][1] * J[2][0]);
    }
}
