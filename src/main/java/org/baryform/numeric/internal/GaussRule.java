package org.baryform.numeric.internal;

/** The Gauss–Jacobi rule with q points for the weight (1 − t)^α on [0, 1]. It is exact to degree 2q − 1. */
final class GaussRule {
    /** The points as x = 2t − 1, so that t and 1 − t are equally accurate. */
    final double[] points;

    final double[] weights;

    /** The orthonormal polynomials in x obey x p_k = b_(k+1) p_(k+1) + a_k p_k + b_k p_(k−1). */
    private final double[] a;

    private final double[] b;

    GaussRule(int q, int alpha) {
        a = new double[q];
        b = new double[q];
        a[0] = -alpha / (alpha + 2.0);
        for (int k = 1; k < q; k++) {
            double m = 2.0 * k + alpha;
            a[k] = -alpha * alpha / (m * (m + 2));
            b[k] = 2.0 * k * (k + alpha) / (m * Math.sqrt(m * m - 1));
        }
        points = new double[q];
        weights = new double[q];
        double total = 0;
        for (int i = 0; i < q; i++) {
            points[i] = alpha == 0 && 2 * i >= q ? -points[q - 1 - i] : root(i);
            weights[i] = christoffel(points[i]);
            total += weights[i];
        }
        for (int i = 0; i < q; i++) {
            weights[i] /= total * (alpha + 1);
        }
    }

    /** The i-th root of p_q, by bisection. The roots below x are as many as the negative pivots of the recurrence minus x. */
    private double root(int i) {
        double x = 0;
        for (double step = 0.5; step > 0x1p-58; step /= 2) {
            int below = 0;
            double pivot = 1;
            for (int k = 0; k < a.length; k++) {
                pivot = a[k] - x - b[k] * b[k] / pivot;
                below += pivot < 0 ? 1 : 0;
            }
            x += below > i ? -step : step;
        }
        return x;
    }

    /** One over the sum of the p_k², to which the weight at a root is proportional. */
    private double christoffel(double x) {
        double before = 0;
        double p = 1;
        double squares = 1;
        for (int k = 1; k < a.length; k++) {
            double next = ((x - a[k - 1]) * p - b[k - 1] * before) / b[k];
            before = p;
            p = next;
            squares += p * p;
        }
        return 1 / squares;
    }
}
