package org.baryform.numeric.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.internal.Boundary;
import org.baryform.geometry.Cell;

/** A cell's change between Cartesian and barycentric coordinates, in doubles. */
public final class DoubleCell {
    /** Enough for a coordinate that was printed with 15 digits. */
    private static final double ROUNDING = 0x1p-46;

    private final int n;
    private final double[][] vertices;
    /** Row i is the gradient of λ_(i+1). */
    private final double[][] gradients;
    /** How far below zero rounding alone can take a barycentric coordinate. */
    private final double slack;

    public DoubleCell(Cell cell) {
        n = cell.dimension();
        vertices = cell.vertices().stream().map(DoubleCell::round).toArray(double[][]::new);
        gradients = cell.piolaMap(1).transpose().toDoubles();
        double spread = 1;
        for (int j = 0; j < n; j++) {
            double extent = 0;
            for (double[] vertex : vertices) {
                extent = Math.max(extent, Math.abs(vertex[j]));
            }
            for (double[] gradient : gradients) {
                spread += Math.abs(gradient[j]) * extent;
            }
        }
        if (!Double.isFinite(spread)) {
            throw new BadInput("the cell " + Checks.brief(cell) + " is out of the range of doubles");
        }
        // On a cell that is small beside its distance from the origin, allow only the last bit of a coordinate.
        slack = Math.min(ROUNDING * spread, Math.max(1e-9, 0x1p-52 * spread));
    }

    public static double[] round(List<BigFraction> values) {
        return values.stream().mapToDouble(Rationals::toDouble).toArray();
    }

    public double[] lambda(double[] x) {
        Checks.count("coordinates", x.length, n);
        double[] lambda = new double[n + 1];
        lambda[0] = 1;
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(x[i])) {
                throw new BadInput("the point " + text(x) + " is not finite");
            }
            for (int j = 0; j < n; j++) {
                lambda[i + 1] += gradients[i][j] * (x[j] - vertices[0][j]);
            }
            lambda[0] -= lambda[i + 1];
        }
        return lambda;
    }

    public double[] position(double[] lambda) {
        double[] x = new double[n];
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j < n; j++) {
                x[j] += lambda[i] * vertices[i][j];
            }
        }
        return x;
    }

    /** The coordinates of a point of the closed cell, moved onto it if only rounding has put it outside. */
    double[] inside(double[] lambda) {
        double[] clamped = new double[n + 1];
        double total = 0;
        for (int i = 0; i <= n; i++) {
            if (!(lambda[i] >= -slack)) {
                throw new BadInput("the point " + place(lambda) + " is outside the simplex, beyond facet "
                        + Boundary.facet(n + 1, i) + ": l" + i + " is " + lambda[i]);
            }
            clamped[i] = Math.max(0, lambda[i]);
            total += clamped[i];
        }
        for (int i = 0; i <= n; i++) {
            clamped[i] /= total;
        }
        return clamped;
    }

    /** The Cartesian coordinates, for a message. */
    public String place(double[] lambda) {
        return text(position(lambda));
    }

    public static String text(double[] x) {
        return Arrays.toString(x).replace('[', '(').replace(']', ')');
    }
}
