package org.baryform.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.form.Simplex;
import org.baryform.form.Term;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.internal.Nodes;

/**
 * The determinant of the derivative of a cell's map, which is that of the straight cell on its vertices plus the interpolant
 * of the nodes' offsets.
 *
 * <p>A polynomial is held as its coefficients of the monomials λ^α of one degree, at the places Σ α_i base^(i−1). So the
 * place of a product of monomials is the sum of their places.
 */
final class Jacobian {
    private final int n;
    private final int base;
    /** The places of the monomials of degree m (r − 1), for m from 0 to n. */
    private final int[][] places;
    /** For each direction and node, the derivative of the node's function, in the order of places[1]. */
    private final double[][][] derivatives;
    /** The constant 1 in that order. */
    private final double[] one;
    /** The constant 1 in the order of places[n]. Dividing by it gives Bernstein coefficients. */
    private final double[] multinomials;

    /** For coefficients in the order in which they are given here. */
    final Bisection bisection;

    Jacobian(int n, int r, List<int[]> nodes) {
        this.n = n;
        base = n * (r - 1) + 1;
        places = new int[n + 1][];
        Arrays.setAll(
                places, m -> indices(m * (r - 1)).stream().mapToInt(this::place).toArray());
        KeyTable monomials = new KeyTable(n + 1, places[1].length);
        indices(r - 1).forEach(alpha -> monomials.intern(alpha, 0));
        Function<int[], Form> functions = Nodes.nodalFunctions();
        derivatives = new double[n][nodes.size()][];
        for (int node = 0; node < nodes.size(); node++) {
            Form u = functions.apply(nodes.get(node));
            for (int i = 0; i < n; i++) {
                derivatives[i][node] = derivative(u, i + 1, r - 1, monomials);
            }
        }
        one = one(r - 1);
        multinomials = one(n * (r - 1));
        bisection = new Bisection(indices(n * (r - 1)));
    }

    private List<int[]> indices(int degree) {
        List<int[]> indices = new ArrayList<>();
        MultiIndices.forEach(n + 1, degree, alpha -> indices.add(alpha.clone()));
        return indices;
    }

    private int place(int[] alpha) {
        return alpha[1] + base * (alpha[2] + (n == 3 ? base * alpha[3] : 0));
    }

    private double[] one(int degree) {
        return indices(degree).stream()
                .mapToDouble(alpha -> MultiIndices.multinomial(alpha).doubleValue())
                .toArray();
    }

    /** Along the edge from vertex 0 to another, computed exactly and rounded once. */
    private static double[] derivative(Form u, int vertex, int degree, KeyTable monomials) {
        Simplex simplex = u.simplex();
        double[] coefficients = new double[monomials.size()];
        for (Term term : u.d().contract(simplex.vertex(vertex).subtract(simplex.vertex(0)))
                .terms(Monomials.BARYCENTRIC, degree)) {
            coefficients[monomials.find(term.powers(), 0)] = Rationals.toDouble(term.coefficient());
        }
        return coefficients;
    }

    /** Its Bernstein coefficients in a frame, given the straight cell's derivative there and the offsets from that cell. */
    double[] coefficients(Frame frame, double[][] linear, double[] offsets) {
        double[][][] J = new double[n][n][];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double constant = linear[i][j];
                J[i][j] = new double[one.length];
                Arrays.setAll(J[i][j], k -> constant * one[k]);
            }
            for (int node = n + 1; 3 * node < offsets.length; node++) {
                double offset = frame.coordinate(i, Arrays.copyOfRange(offsets, 3 * node, 3 * node + 3));
                for (int j = 0; j < n; j++) {
                    double[] entry = J[i][j];
                    double[] derivative = derivatives[j][node];
                    for (int k = 0; k < entry.length; k++) {
                        entry[k] += offset * derivative[k];
                    }
                }
            }
        }
        double[] determinant = n == 2 ? minor(J, 0, 1) : determinant(J);
        Arrays.setAll(determinant, k -> determinant[k] / multinomials[k]);
        return determinant;
    }

    /** Of the first two rows, and two columns. */
    private double[] minor(double[][][] J, int a, int b) {
        double[] sum = new double[base * base * (n == 3 ? base : 1)];
        addProduct(sum, 1, J[0][a], J[1][b], 1);
        addProduct(sum, -1, J[0][b], J[1][a], 1);
        return gather(sum, 2);
    }

    private double[] determinant(double[][][] J) {
        double[] sum = new double[base * base * base];
        for (int j = 0; j < 3; j++) {
            addProduct(sum, 1, J[2][j], minor(J, (j + 1) % 3, (j + 2) % 3), 2);
        }
        return gather(sum, 3);
    }

    /** Adds ± u v, where u has the degree r − 1, and v m times that. */
    private void addProduct(double[] sum, int sign, double[] u, double[] v, int m) {
        int[] at = places[m];
        for (int i = 0; i < u.length; i++) {
            double factor = sign * u[i];
            int shift = places[1][i];
            for (int j = 0; j < v.length; j++) {
                sum[shift + at[j]] += factor * v[j];
            }
        }
    }

    private double[] gather(double[] sum, int m) {
        double[] coefficients = new double[places[m].length];
        Arrays.setAll(coefficients, k -> sum[places[m][k]]);
        return coefficients;
    }
}
