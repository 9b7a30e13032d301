package org.baryform.numeric.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * All that one integral R_{I,K} gives to E u.
 *
 * <p>It needs the <em>moments</em> of the data's components u_σ over the fibre: ∫ u_σ, and ∫ u_σ μ_a for a in K. Each
 * B_j of the stable form E(I)u = Σ_j (λ_j/λ_I) B_j is a fixed combination of those, which is worked out here once.
 */
final class Fibre {
    private final SmoothData data;
    private final int n;
    private final long I;
    private final long K;
    private final int[] vertices;
    /** The fibre lies in the facet opposite this vertex. */
    private final int facet;
    /** The σ on that facet that the fibre can see, and their rows of minors. */
    private final List<Long> sets = new ArrayList<>();

    private final double[][] minors;
    /** The weights while they are collected. Their order is that of the sum, and so fixes its rounding. */
    private final Map<Place, Double> collected = new TreeMap<>(
            Comparator.comparingInt(Place::moment).thenComparingInt(Place::j).thenComparingInt(Place::component));

    private Entry[] entries = {};

    /** If I is every vertex, the fibre is a face of the cell whatever the point, and its moments are kept. */
    private volatile SimplexRule.@Nullable Result everywhere;

    /** What a weight belongs to. A row of minors has one moment for ∫ u_σ, and then one for each vertex of K. */
    private record Place(int moment, int j, int component) {}

    /** Component of dλ_1..dλ_n += weight · (λ_j/λ_I) · moment. */
    private record Entry(int moment, int j, int component, double weight) {}

    Fibre(SmoothData data, long I, long K) {
        this.data = data;
        this.n = data.cell().dimension();
        this.I = I;
        this.K = K;
        vertices = Masks.toArray(K);
        facet = Masks.first(I & ~K);
        SmoothData.Frame frame = data.frame(Masks.all(n + 1) ^ (1L << facet));
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < frame.sets().length; i++) {
            long sigma = frame.sets()[i];
            if ((sigma & I & ~K) == 0 && Long.bitCount(sigma & K) >= vertices.length - 1) {
                sets.add(sigma);
                rows.add(frame.minors()[i]);
            }
        }
        minors = rows.toArray(double[][]::new);
    }

    /** Takes in that this R, times a factor, is part of A_{I,J}. */
    void addUse(long J, double factor) {
        for (int row = 0; row < sets.size(); row++) {
            int moment = row * (vertices.length + 1);
            BlendFormula.forEachPart(sets.get(row), I, K, (rho, a, sign) -> {
                if (a < 0) {
                    addWedges(moment, J, rho, factor * sign);
                    return;
                }
                // dT is the sum of the differentials of I.
                for (int i : Masks.toArray(I)) {
                    addWedges(
                            moment + 1 + Masks.position(K, a), J, rho | (1L << i), factor * sign * Masks.sign(rho, i));
                }
            });
        }
    }

    /** B_j gets ± dλ_(J∖j) ∧ dλ_ρ, in which dλ_0 is minus the sum of the others. */
    private void addWedges(int moment, long J, long rho, double weight) {
        long components = Masks.all(n + 1) ^ 1;
        for (int j : Masks.toArray(J)) {
            long rest = J ^ (1L << j);
            if ((rest & rho) != 0) {
                continue;
            }
            long tau = rest | rho;
            double signed = weight * Masks.sign(J, j) * Masks.shuffle(rest, rho);

            if (!Masks.has(tau, 0)) {
                collected.merge(new Place(moment, j, Masks.rank(tau, components)), signed, Double::sum);
                continue;
            }
            for (int v : Masks.toArray(components & ~tau)) {
                int component = Masks.rank((tau ^ 1) | (1L << v), components);
                collected.merge(new Place(moment, j, component), -signed * Masks.sign(tau ^ 1, v), Double::sum);
            }
        }
    }

    /** Ends the collection, and returns the most by which an error of 1 in the moments can change each component. */
    double[] finish() {
        entries = collected.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .map(entry ->
                        new Entry(entry.getKey().moment, entry.getKey().j, entry.getKey().component, entry.getValue()))
                .toArray(Entry[]::new);
        collected.clear();
        double[][] sizes = new double[Masks.choose(n, data.order())][n + 1];
        for (Entry entry : entries) {
            sizes[entry.component][entry.j] += Math.abs(entry.weight);
        }
        return Arrays.stream(sizes).mapToDouble(StatUtils::max).toArray();
    }

    /** Adds this fibre's part of the components at a point, and of their error bounds. */
    void addTo(double[] values, double[] errors, double[] lambda, int firstLevel, double accuracy, double tolerance) {
        double T = 0;
        double[] base = lambda.clone();
        for (long rest = I; rest != 0; rest &= rest - 1) {
            T += lambda[Masks.first(rest)];
            base[Masks.first(rest)] = 0;
        }
        SimplexRule.Result moments = everywhere;
        if (moments == null) {
            boolean whole = I == Masks.all(n + 1);
            moments = moments(base, whole ? 1 : T, firstLevel, accuracy, tolerance);
            if (whole) {
                everywhere = moments;
            }
        }
        for (Entry entry : entries) {
            // Where λ_I = 0 all the B_j are equal, so any weights that sum to 1 give the limit.
            double weight = entry.weight * (T > 0 ? lambda[entry.j] / T : 1.0 / Long.bitCount(I));
            values[entry.component] += weight * moments.values()[entry.moment];
            errors[entry.component] += Math.abs(weight) * moments.error();
        }
    }

    /** The moments over the points base + T μ. */
    private SimplexRule.Result moments(double[] base, double T, int firstLevel, double accuracy, double tolerance) {
        double[] point = base.clone();
        int stride = vertices.length + 1;
        SimplexRule.Result moments = SimplexRule.integrate(
                vertices.length - 1, firstLevel, minors.length * stride, accuracy, (mu, weight, sums) -> {
                    for (int a = 0; a < vertices.length; a++) {
                        point[vertices[a]] = base[vertices[a]] + T * mu[a];
                    }
                    double[] components = data.call(facet, point);
                    for (int row = 0; row < minors.length; row++) {
                        double value = weight * SmoothData.dot(minors[row], components);
                        sums[row * stride] += value;
                        for (int a = 0; a < vertices.length; a++) {
                            sums[row * stride + 1 + a] += value * mu[a];
                        }
                    }
                });
        new Agreement(data, tolerance).check(I & ~K, point);
        return moments;
    }
}
