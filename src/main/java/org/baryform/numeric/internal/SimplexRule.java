package org.baryform.numeric.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;

/**
 * A Gauss rule on the reference s-simplex, whose volume is 1/s!: a product of Gauss–Jacobi rules on a cube, collapsed
 * onto the simplex. With q points a side it is exact to degree 2q − 1.
 */
final class SimplexRule {
    private static final int[] POINTS_A_SIDE = {3, 4, 5, 6, 7, 8, 10, 12, 18, 27, 40, 60, 90, 135, 200};
    private static final int MOST_POINTS = 250_000;

    private static final Map<Integer, SimplexRule> RULES = new ConcurrentHashMap<>();

    /** Barycentric coordinates. */
    final double[][] points;

    final double[] weights;

    private SimplexRule(int s, int q) {
        long count = (long) Math.pow(q, s);
        Checks.limit(Limit.TERMS, count, "the number of quadrature points");
        points = new double[(int) count][s + 1];
        weights = new double[(int) count];
        GaussRule[] lines = new GaussRule[s];
        Arrays.setAll(lines, axis -> new GaussRule(q, s - 1 - axis));
        for (int p = 0; p < count; p++) {
            double left = 1;
            weights[p] = 1;
            int digits = p;
            for (int axis = 0; axis < s; axis++) {
                double x = lines[axis].points[digits % q];
                weights[p] *= lines[axis].weights[digits % q];
                points[p][axis] = left * (1 + x) / 2;
                left *= (1 - x) / 2;
                digits /= q;
            }
            points[p][s] = left;
        }
    }

    /** The number of rules to try. A point needs one; anything else needs two, to estimate an error. */
    private static int levels(int s) {
        int levels = 2;
        while (levels < POINTS_A_SIDE.length && Math.pow(POINTS_A_SIDE[levels], s) <= MOST_POINTS) {
            levels++;
        }
        return s == 0 ? 1 : levels;
    }

    /** Adds weight times some functions of a point to their sums. */
    interface Integrand {
        void add(double[] mu, double weight, double[] sums);
    }

    /** Integrals, and the error that the last two rules show in any of them. */
    @SuppressWarnings("ArrayRecordComponent") // A private carrier, never compared.
    record Result(double[] values, double error) {}

    private static double[] apply(int s, int level, int count, Integrand integrand) {
        int q = POINTS_A_SIDE[level];
        return RULES.computeIfAbsent(s * POINTS_A_SIDE.length + level, key -> new SimplexRule(s, q))
                .apply(count, q, integrand);
    }

    /** Raises the order from a first level until two rules agree to the tolerance, or the rules run out. */
    static Result integrate(int s, int first, int count, double tolerance, Integrand integrand) {
        int last = levels(s) - 1;
        int level = Math.max(0, Math.min(first, last - 1));
        double[] sums = apply(s, level, count, integrand);
        double error = 0;
        while (level < last) {
            double[] finer = apply(s, ++level, count, integrand);
            error = stretch(level) * MathArrays.distanceInf(sums, finer);
            sums = finer;
            if (error <= tolerance) {
                break;
            }
        }
        return new Result(sums, error);
    }

    /**
     * Close rules are cheap, but differ little where convergence is slow. Their difference is scaled up to that of a rule with
     * half as many points again, which bounds the finer one's error if that falls at least as fast as 1/q².
     */
    private static double stretch(int level) {
        return Math.max(1, 0.5 * POINTS_A_SIDE[level - 1] / (POINTS_A_SIDE[level] - POINTS_A_SIDE[level - 1]));
    }

    /** The first level from which every rule on a line agrees with the finest one. */
    static int resolvingLevel(int count, double tolerance, Integrand integrand) {
        int level = POINTS_A_SIDE.length - 1;
        double[] finest = apply(1, level, count, integrand);
        while (level > 0 && MathArrays.distanceInf(finest, apply(1, level - 1, count, integrand)) <= tolerance) {
            level--;
        }
        return level;
    }

    /** Sums line by line, which keeps the rounding of a large rule small. */
    private double[] apply(int count, int q, Integrand integrand) {
        Tasks.checkInterrupt();
        double[] sums = new double[count];
        double[] line = new double[count];
        for (int p = 0; p < weights.length; p++) {
            integrand.add(points[p], weights[p], line);
            if (p % q == q - 1 || p == weights.length - 1) {
                for (int i = 0; i < count; i++) {
                    sums[i] += line[i];
                    line[i] = 0;
                }
            }
        }
        return sums;
    }
}
