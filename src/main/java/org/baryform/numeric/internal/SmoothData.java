package org.baryform.numeric.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.internal.Boundary;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.internal.Masks;

/**
 * Smooth data on the boundary of a cell. This class is the only caller of the user's functions: it calls each only on
 * its own facet, checks what comes back, and passes on only the tangential part.
 */
public final class SmoothData {
    private static final int SAMPLES = 24;
    private static final int CHORDS = 4;
    private static final double ROUNDING = 0x1p-47;
    /** The finest rules differ by this much from rounding alone. */
    private static final double SURVEY_NOISE = 0x1p-44;

    private final Cell cell;
    private final DoubleCell doubles;
    private final int k;
    private final int components;
    private final long all;
    private final List<UnaryOperator<double[]>> facets;
    private final boolean piecewise;
    private final Map<Long, Frame> frames = new ConcurrentHashMap<>();
    private final double scale;

    /** The dλ_σ of a face, without its first vertex, and the values of the dx_τ on the edge vectors of each. */
    @SuppressWarnings("ArrayRecordComponent") // A private carrier, never compared.
    record Frame(long[] sets, double[][] minors) {}

    /**
     * @param facets for each vertex, the data on the opposite facet: barycentric coordinates to Cartesian components
     * @param piecewise whether the functions may disagree where facets meet
     */
    public SmoothData(Cell cell, int k, List<UnaryOperator<double[]>> facets, boolean piecewise) {
        this.cell = cell;
        this.doubles = new DoubleCell(cell);
        this.k = k;
        this.components = Masks.choose(cell.dimension(), k);
        this.all = Masks.all(cell.dimension() + 1);
        this.facets = List.copyOf(facets);
        this.piecewise = piecewise;
        double largest = 0;
        for (int v = 0; v < facets.size(); v++) {
            for (double[] lambda : samples(all ^ (1L << v))) {
                double[] values = call(v, lambda);
                for (double[] minors : frame(all ^ (1L << v)).minors) {
                    double size = 0;
                    for (int c = 0; c < components; c++) {
                        size += Math.abs(minors[c] * values[c]);
                    }
                    largest = Math.max(largest, size);
                }
            }
        }
        scale = largest;
    }

    public Cell cell() {
        return cell;
    }

    public DoubleCell doubles() {
        return doubles;
    }

    public int order() {
        return k;
    }

    /** The size of the data on edge vectors, from samples. Tolerances are relative to it. */
    double scale() {
        return scale;
    }

    Frame frame(long face) {
        return frames.computeIfAbsent(face, key -> {
            long[] sets = Masks.subsets(face & (face - 1), k);
            double[][] minors = new double[sets.length][components];
            long[] differentials = ComponentLayout.differentials(cell.dimension(), k);
            for (int c = 0; c < components; c++) {
                Form dx = cell.fromCartesian(
                        TermAccess.form(Terms.single(BigFraction.ONE, new int[facets.size()], differentials[c])));
                for (int i = 0; i < sets.length; i++) {
                    BigFraction integral = dx.integral(Masks.toSet(sets[i] | Long.lowestOneBit(face)));
                    minors[i][c] = Rationals.toDouble(integral.multiply(Numbers.factorial(k)));
                }
            }
            return new Frame(sets, minors);
        });
    }

    /** The vertices of a face, and fixed points scattered over it. */
    private List<double[]> samples(long face) {
        List<double[]> points = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(face);
        int[] vertices = Masks.toArray(face);
        for (int i = 0; i < vertices.length + (vertices.length > 1 ? SAMPLES : 0); i++) {
            double[] lambda = new double[facets.size()];
            for (int v : vertices) {
                lambda[v] = i >= vertices.length ? -Math.log(1 - random.nextDouble()) : v == vertices[i] ? 1 : 0;
            }
            double total = Arrays.stream(lambda).sum();
            points.add(Arrays.stream(lambda).map(value -> value / total).toArray());
        }
        return points;
    }

    /** The Cartesian components on the facet opposite v. */
    double[] call(int v, double[] lambda) {
        double[] values = facets.get(v).apply(lambda);
        boolean good = values.length == components;
        for (double value : values) {
            good &= Double.isFinite(value);
        }
        if (!good) {
            throw new IllegalArgumentException(
                    "the data on facet " + Boundary.facet(facets.size(), v) + " at the point "
                            + doubles.place(lambda) + " is " + DoubleCell.text(values) + ", but must be " + components
                            + (components == 1 ? " finite number" : " finite numbers"));
        }
        return values;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Compares the facets at sample points of every face that two of them share. */
    void checkAgreement(double tolerance) {
        for (long pair : piecewise && k <= facets.size() - 3 ? Masks.subsets(all, 2) : new long[0]) {
            for (double[] lambda : samples(all ^ pair)) {
                checkAgreement(pair, lambda, tolerance);
            }
        }
    }

    /** Compares the facets opposite some vertices, at a point that lies on all of them. */
    void checkAgreement(long vertices, double[] lambda, double tolerance) {
        int v = Masks.first(vertices);
        for (long rest = vertices & (vertices - 1); piecewise && rest != 0; rest &= rest - 1) {
            int w = Masks.first(rest);
            long shared = all ^ (1L << v) ^ (1L << w);
            double[] first = call(v, lambda).clone();
            double[] second = call(w, lambda);
            for (double[] minors : frame(shared).minors) {
                double difference = Math.abs(dot(minors, first) - dot(minors, second));
                if (difference > Math.max(tolerance, ROUNDING) * scale) {
                    throw new IllegalArgumentException("the data on facets " + Boundary.facet(facets.size(), w)
                            + " and "
                            + Boundary.facet(facets.size(), v) + " disagree on their shared face " + Masks.toSet(shared)
                            + ": at the point " + doubles.place(lambda) + " they differ by " + difference
                            + (scale < 1e-12 ? ". If all the data is meant to be zero, write it as 0" : ""));
                }
            }
        }
    }

    /**
     * The level at which the Gauss rules should start. Two coarse rules can agree because both miss a narrow feature,
     * so the data is first surveyed with the finest rule, along the edges and some chords of each facet.
     */
    int firstLevel(double tolerance) {
        int level = 0;
        double[] lambda = new double[facets.size()];
        for (int v = 0; v < facets.size() && k > 0; v++) {
            int facet = v;
            double[][] minors = frame(all ^ (1L << v)).minors;
            List<double[]> ends = samples(all ^ (1L << v));
            int vertices = facets.size() - 1;
            for (int a = 0; a < vertices; a++) {
                for (int b = a + 1; b < (vertices > 2 ? vertices + CHORDS : vertices); b++) {
                    double[] from = ends.get(a);
                    double[] to = ends.get(b);
                    SimplexRule.Integrand alongLine = (mu, weight, sums) -> {
                        Arrays.setAll(lambda, i -> mu[0] * from[i] + mu[1] * to[i]);
                        double[] values = call(facet, lambda);
                        for (int row = 0; row < minors.length; row++) {
                            double tangential = dot(minors[row], values);
                            sums[2 * row] += weight * mu[0] * tangential;
                            sums[2 * row + 1] += weight * mu[1] * tangential;
                        }
                    };
                    level = Math.max(
                            level,
                            SimplexRule.resolvingLevel(
                                    2 * minors.length, Math.max(tolerance, SURVEY_NOISE) * scale, alongLine));
                }
            }
        }
        return level;
    }

    /**
     * The integral over a k-face, oriented by its increasing vertices, after it is shrunk towards the first vertex of a
     * larger face of the boundary, or of itself.
     */
    SimplexRule.Result integral(long face, long within, double shrink, int firstLevel, double tolerance) {
        int[] vertices = Masks.toArray(face);
        double[] minors = frame(face).minors[0];
        double[] lambda = new double[facets.size()];
        double volume = Math.pow(shrink, k);
        return SimplexRule.integrate(k, firstLevel, 1, tolerance * scale, (mu, weight, sums) -> {
            Arrays.fill(lambda, 0);
            lambda[Masks.first(within)] = 1 - shrink;
            for (int i = 0; i <= k; i++) {
                lambda[vertices[i]] += shrink * mu[i];
            }
            sums[0] += volume * weight * dot(minors, call(Masks.first(~within), lambda));
        });
    }

    /** The integral over the boundary of a (k+1)-face, shrunk towards its first vertex unless it is the whole cell. */
    SimplexRule.Result boundaryIntegral(long face, double shrink, int firstLevel, double tolerance) {
        double sum = 0;
        double error = 0;
        for (int v : Masks.toArray(face)) {
            long side = face ^ (1L << v);
            SimplexRule.Result part =
                    integral(side, face == all ? side : face, shrink, firstLevel, tolerance / (k + 2));
            sum += Masks.sign(face, v) * part.values()[0];
            error += part.error();
        }
        return new SimplexRule.Result(new double[] {sum}, error);
    }
}
