package org.baryform.numeric.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.internal.Masks;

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
            long sigma = sets.get(row);
            for (int place = 0; place < vertices.length; place++) {
                int a = vertices[place];
                long inFibre = K ^ (1L << a);
                if ((inFibre & ~sigma) != 0) {
                    continue;
                }
                long rho = sigma ^ inFibre;
                double weight = factor * Masks.shuffle(rho, inFibre) * Numbers.sign(place);
                int moment = row * (vertices.length + 1);
                if ((rho & I) == 0) {
                    addWedges(moment, J, rho, weight);
                }
                // dλ_a also brings μ_a times each differential of I.
                long others = rho ^ (1L << a);
                for (int i : Masks.has(rho, a) ? Masks.toArray(I) : new int[0]) {
                    addWedges(
                            moment + 1 + place,
                            J,
                            others | (1L << i),
                            weight * Masks.sign(others, a) * Masks.sign(others, i));
                }
            }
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

    /** Ends the collection, and returns the sum of the weights' sizes. */
    double finish() {
        entries = collected.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .map(entry ->
                        new Entry(entry.getKey().moment, entry.getKey().j, entry.getKey().component, entry.getValue()))
                .toArray(Entry[]::new);
        collected.clear();
        return Arrays.stream(entries)
                .mapToDouble(entry -> Math.abs(entry.weight))
                .sum();
    }

    /** Adds this fibre's part of the components at a point, and of their error bounds. */
    void addTo(double[] values, double[] errors, double[] lambda, int firstLevel, double accuracy, double tolerance) {
        double total = 0;
        double[] point = lambda.clone();
        for (long rest = I; rest != 0; rest &= rest - 1) {
            total += lambda[Masks.first(rest)];
            point[Masks.first(rest)] = 0;
        }
        double T = total;
        int stride = vertices.length + 1;
        SimplexRule.Result moments = SimplexRule.integrate(
                vertices.length - 1, firstLevel, minors.length * stride, accuracy, (mu, weight, sums) -> {
                    for (int a = 0; a < vertices.length; a++) {
                        point[vertices[a]] = (Masks.has(I, vertices[a]) ? 0 : lambda[vertices[a]]) + T * mu[a];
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
        data.checkAgreement(I & ~K, point, tolerance);
        for (Entry entry : entries) {
            // Where λ_I = 0 all the B_j are equal, so any weights that sum to 1 give the limit.
            double weight = entry.weight * (T > 0 ? lambda[entry.j] / T : 1.0 / Long.bitCount(I));
            values[entry.component] += weight * moments.values()[entry.moment];
            errors[entry.component] += Math.abs(weight) * moments.error();
        }
    }
}
