package org.baryform.numeric;

import java.util.Arrays;
import org.baryform.simplex.internal.KeyTable;

/**
 * Sums Σ c m over monomials m, at a block of points, in pairs of doubles and with a rigorous bound on the error. Each loop
 * runs over the points, so that HotSpot vectorises it.
 *
 * <p><b>The bound.</b> Let u = 2^−53, let a sum have N ≤ 2^20 terms of degree r, and let b be the computed Σ |c_high m_high|.
 *
 * <ol>
 *   <li>Each c and λ_i is off by u² of itself. A product of pairs drops low · low and rounds twice, which is below 7u². So a
 *       monomial is off by 8r u², and with the dropped c_low m_low all the terms are off by (8r + 3) u² b.
 *   <li>The high sum s starts at 4b, and so stays between 2.9b and 5.1b. By Sterbenz's lemma the difference of any two of its
 *       values is exact. What a step rounds away is at most 5.1u b, and a second fma finds it to 5.1u² b.
 *   <li>The low sum collects that, c_high m_low and c_low m_high, so it stays below (5.1N + 2.1) u b. It is rounded three times
 *       for each term, and once more in the last step.
 *   <li>In all that is below E = (16 (N + 1)² + 8r) u² b. Rounding is monotonic, so if high + (low − E) and high + (low + E)
 *       are one double, it is the nearest to the sum.
 * </ol>
 *
 * <p>The callers keep c within 2^±180 and the powers of λ within 2^±780. Then nothing overflows, b is zero only if every
 * term is, and an underflow loses less than u² b/500, for which the constants above have room.
 */
final class PairSums {
    static final int COEFFICIENT_RANGE = 180;
    static final int POWER_RANGE = 780;
    static final int MOST_TERMS = 1 << 20;

    /** For each monomial, its values at the points. */
    private final double[][] high;

    private final double[][] low;
    private final double[] size;
    private final double[] sum;
    private final double[] rest;

    /** The coefficients of a polynomial, and the numbers of their monomials. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Terms(int[] monomials, double[] high, double[] low, int degree) {}

    /** Takes the barycentric coordinates of each point. */
    PairSums(KeyTable monomials, int degree, Pair[][] points) {
        int count = points.length;
        size = new double[count];
        sum = new double[count];
        rest = new double[count];
        high = new double[monomials.size()][count];
        low = new double[monomials.size()][count];
        for (double[] values : high) {
            Arrays.fill(values, 1);
        }
        double[][] powerHigh = new double[degree + 2][count];
        double[][] powerLow = new double[degree + 2][count];
        for (int i = 0; i < points[0].length; i++) {
            for (int p = 0; p < count; p++) {
                powerHigh[1][p] = points[p][i].high();
                powerLow[1][p] = points[p][i].low();
            }
            for (int power = 2; power <= degree; power++) {
                System.arraycopy(powerHigh[1], 0, powerHigh[power], 0, count);
                System.arraycopy(powerLow[1], 0, powerLow[power], 0, count);
                multiply(powerHigh[power], powerLow[power], powerHigh[power - 1], powerLow[power - 1]);
            }
            for (int m = 0; m < high.length; m++) {
                int power = monomials.entry(m, i);
                if (power > 0) {
                    multiply(high[m], low[m], powerHigh[power], powerLow[power]);
                }
            }
        }
    }

    private static void multiply(double[] high, double[] low, double[] byHigh, double[] byLow) {
        for (int p = 0; p < high.length; p++) {
            double product = high[p] * byHigh[p];
            double error =
                    Math.fma(low[p], byHigh[p], Math.fma(high[p], byLow[p], Math.fma(high[p], byHigh[p], -product)));
            double rounded = product + error;
            high[p] = rounded;
            low[p] = error - (rounded - product);
        }
    }

    /**
     * The nearest doubles at the points, with NaN where the bound cannot decide. The next call overwrites them.
     *
     * @param unit u², which only a test makes smaller
     */
    double[] round(Terms terms, double unit) {
        int[] monomials = terms.monomials();
        Arrays.fill(size, 0);
        Arrays.fill(rest, 0);
        for (int t = 0; t < monomials.length; t += 2) {
            int next = Math.min(t + 1, monomials.length - 1);
            double second = next == t ? 0 : Math.abs(terms.high()[next]);
            addSizes(size, Math.abs(terms.high()[t]), high[monomials[t]], second, high[monomials[next]]);
        }
        for (int p = 0; p < sum.length; p++) {
            sum[p] = 4 * size[p];
        }
        for (int t = 0; t < monomials.length; t++) {
            addTerm(sum, rest, terms.high()[t], terms.low()[t], high[monomials[t]], low[monomials[t]]);
        }
        double factor = (16.0 * (monomials.length + 1) * (monomials.length + 1) + 8.0 * terms.degree()) * unit;
        for (int p = 0; p < sum.length; p++) {
            double leading = sum[p] - 4 * size[p];
            double error = factor * size[p];
            double above = leading + (rest[p] + error);
            sum[p] = above == leading + (rest[p] - error) ? above : Double.NaN;
        }
        return sum;
    }

    private static void addSizes(double[] size, double c, double[] m, double d, double[] n) {
        for (int p = 0; p < size.length; p++) {
            size[p] = Math.fma(d, Math.abs(n[p]), Math.fma(c, Math.abs(m[p]), size[p]));
        }
    }

    private static void addTerm(double[] sum, double[] rest, double cHigh, double cLow, double[] mHigh, double[] mLow) {
        for (int p = 0; p < sum.length; p++) {
            double m = mHigh[p];
            double before = sum[p];
            double after = Math.fma(cHigh, m, before);
            sum[p] = after;
            rest[p] = Math.fma(cLow, m, Math.fma(cHigh, mLow[p], rest[p] + Math.fma(cHigh, m, before - after)));
        }
    }
}
