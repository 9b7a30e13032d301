package org.baryform.numeric.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.baryform.exact.internal.BadInput;
import org.baryform.form.internal.Boundary;
import org.baryform.form.internal.Facets;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * Smooth data on the facets of a cell, or on some of its faces. This class is the only caller of the user's functions: it calls each only on
 * its own face, checks what comes back, and passes on only the tangential part.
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
    private final int variables;
    private final long[] faces;
    private final List<UnaryOperator<double[]>> functions;
    /** The data that this was filled in from, if it was. That is far cheaper to survey, and as rough. */
    private final @Nullable SmoothData source;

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
        this(cell, k, Boundary.facets(cell.dimension() + 1), facets, piecewise, null);
    }

    SmoothData(
            Cell cell,
            int k,
            List<IndexSet> faces,
            List<UnaryOperator<double[]>> functions,
            boolean piecewise,
            @Nullable SmoothData source) {
        this.cell = cell;
        this.doubles = new DoubleCell(cell);
        this.k = k;
        this.components = Masks.choose(cell.dimension(), k);
        this.variables = cell.dimension() + 1;
        this.all = Masks.all(variables);
        this.faces = faces.stream()
                .mapToLong(face -> FaceSet.properFace(face, cell.dimension()))
                .toArray();
        this.functions = List.copyOf(functions);
        this.piecewise = piecewise;
        this.source = source;
        double largest = 0;
        for (int v = 0; v < this.faces.length; v++) {
            for (double[] lambda : samples(this.faces[v])) {
                double[] values = call(v, lambda);
                for (double[] minors : frame(this.faces[v]).minors) {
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
        return frames.computeIfAbsent(
                face,
                key -> new Frame(
                        Masks.subsets(face & (face - 1), k),
                        ComponentLayout.onFace(cell, k, face).toDoubles()));
    }

    /** The vertices of a face, and fixed points scattered over it. */
    private List<double[]> samples(long face) {
        List<double[]> points = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(face);
        int[] vertices = Masks.toArray(face);
        for (int i = 0; i < vertices.length + (vertices.length > 1 ? SAMPLES : 0); i++) {
            double[] lambda = new double[variables];
            for (int v : vertices) {
                lambda[v] = i >= vertices.length ? -Math.log(1 - random.nextDouble()) : v == vertices[i] ? 1 : 0;
            }
            double total = Arrays.stream(lambda).sum();
            points.add(Arrays.stream(lambda).map(value -> value / total).toArray());
        }
        return points;
    }

    /** The number of a face with data that holds this one. */
    int holder(long face) {
        return IntStream.range(0, faces.length)
                .filter(i -> (face & ~faces[i]) == 0)
                .findFirst()
                .orElseThrow();
    }

    /** The Cartesian components on the v-th face, which for facets is the one opposite v. */
    double[] call(int v, double[] lambda) {
        double[] values = functions.get(v).apply(lambda);
        boolean good = values.length == components;
        for (double value : values) {
            good &= Double.isFinite(value);
        }
        if (!good) {
            throw new BadInput("the data on " + Facets.name(Masks.toSet(faces[v]), variables - 1) + " at the point "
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

    /** Compares the faces at sample points of every face that two of them share. */
    void checkAgreement(double tolerance) {
        for (int v = 0; piecewise && v < faces.length; v++) {
            for (int w = v + 1; w < faces.length; w++) {
                long shared = faces[v] & faces[w];
                for (double[] lambda : Long.bitCount(shared) > k ? samples(shared) : List.<double[]>of()) {
                    checkAgreement(v, w, lambda, tolerance);
                }
            }
        }
    }

    /** Compares the facets opposite some vertices, at a point that lies on all of them. */
    void checkAgreement(long vertices, double[] lambda, double tolerance) {
        for (long rest = vertices & (vertices - 1); piecewise && rest != 0; rest &= rest - 1) {
            checkAgreement(Masks.first(vertices), Masks.first(rest), lambda, tolerance);
        }
    }

    private void checkAgreement(int v, int w, double[] lambda, double tolerance) {
        double[] first = call(v, lambda).clone();
        double[] second = call(w, lambda);
        for (double[] minors : frame(faces[v] & faces[w]).minors) {
            double difference = Math.abs(dot(minors, first) - dot(minors, second));
            if (difference > Math.max(tolerance, ROUNDING) * scale) {
                throw new BadInput(Boundary.disagreement(variables, faces[w], faces[v])
                        + ": at the point " + doubles.place(lambda) + " they differ by " + difference
                        + (scale < 1e-12 ? ". If all the data is meant to be zero, write it as 0" : ""));
            }
        }
    }

    /**
     * The level at which the Gauss rules should start. Two coarse rules can agree because both miss a narrow feature,
     * so the data is first surveyed with the finest rule, along the edges and some chords of each facet.
     */
    int firstLevel(double tolerance) {
        if (source != null) {
            return source.firstLevel(tolerance);
        }
        int level = 0;
        double[] lambda = new double[variables];
        for (int v = 0; v < faces.length && k > 0; v++) {
            int facet = v;
            double[][] minors = frame(faces[v]).minors;
            List<double[]> ends = samples(faces[v]);
            int vertices = minors.length == 0 ? 0 : Long.bitCount(faces[v]);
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
        double[] lambda = new double[variables];
        double volume = Math.pow(shrink, k);
        int holder = holder(within);
        return SimplexRule.integrate(k, firstLevel, 1, tolerance * scale, (mu, weight, sums) -> {
            Arrays.fill(lambda, 0);
            lambda[Masks.first(within)] = 1 - shrink;
            for (int i = 0; i <= k; i++) {
                lambda[vertices[i]] += shrink * mu[i];
            }
            sums[0] += volume * weight * dot(minors, call(holder, lambda));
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
