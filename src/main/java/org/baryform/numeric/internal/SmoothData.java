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

    private final Cell cell;
    private final DoubleCell doubles;
    private final int k;
    private final int components;

    final int variables;
    final long[] faces;
    private final List<UnaryOperator<double[]>> functions;
    /** The data that this was filled in from, if it was. That is far cheaper to survey, and as rough. */
    final @Nullable SmoothData source;

    final boolean piecewise;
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
    List<double[]> samples(long face) {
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
}
