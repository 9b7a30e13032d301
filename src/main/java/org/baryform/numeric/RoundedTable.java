package org.baryform.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.internal.Context;
import org.baryform.exact.internal.Tasks;

/** The work for one correctly rounded table, cut into parts that each have one derivative and a block of points. */
final class RoundedTable {
    /** Below so many terms at all the points, the exact path is done before the other has been set up. */
    private static final long LEAST_WORK = 2_000;
    /** A stream holds about so many values at a time, in each part. */
    private static final int MOST_VALUES = 1 << 19;

    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    private final List<RoundedPolynomials> derivatives;
    private final List<Site> points;
    private final DoubleConsumer progress;
    private final List<Part> parts = new ArrayList<>();
    private final AtomicInteger done = new AtomicInteger();
    private final boolean inPairs;
    /** The values at one point, for one derivative. */
    private final int width;

    /** The points from one place to before another. */
    record Part(int derivative, int from, int to) {}

    RoundedTable(List<RoundedPolynomials> derivatives, List<Site> points, DoubleConsumer progress) {
        this.derivatives = derivatives;
        this.points = points;
        this.progress = progress;
        width = derivatives.get(0).exact.size();
        inPairs = derivatives.get(0).exact.termCount() * points.size() >= LEAST_WORK && RoundedPolynomials.hasFma();
        for (int d = 0; d < derivatives.size(); d++) {
            int most = Math.max(1, Math.min(derivatives.get(d).blockSize(), MOST_VALUES / Math.max(1, width)));
            // Equal blocks, and as many for each thread.
            long blocks = Math.min(
                    points.size(), (points.size() + (long) most * THREADS - 1) / ((long) most * THREADS) * THREADS);
            for (long b = 0; b < blocks; b++) {
                parts.add(new Part(d, (int) (points.size() * b / blocks), (int) (points.size() * (b + 1) / blocks)));
            }
        }
    }

    private double[] compute(Part part, double[] out, int start) {
        derivatives.get(part.derivative).evaluate(points.subList(part.from, part.to), inPairs, out, start);
        progress.accept((double) done.incrementAndGet() / parts.size());
        return out;
    }

    private double[] compute(Part part) {
        return compute(part, new double[(part.to - part.from) * width], 0);
    }

    double[] flat() {
        double[] table = new double[derivatives.size() * points.size() * width];
        Tasks.map(parts, part -> compute(part, table, (part.derivative * points.size() + part.from) * width));
        return table;
    }

    double[][][][] nested(int functions) {
        double[][][][] table = new double[derivatives.size()][points.size()][][];
        int components = width / functions;
        Tasks.map(parts, part -> {
            double[] values = compute(part);
            for (int p = part.from, at = 0; p < part.to; p++) {
                double[][] row = new double[functions][];
                for (int f = 0; f < functions; f++) {
                    row[f] = new double[components];
                    for (int c = 0; c < components; c++) {
                        row[f][c] = values[at++];
                    }
                }
                table[part.derivative][p] = row;
            }
            return part;
        });
        return table;
    }

    /** A few parts are computed together whenever the rows before them have been taken, in the context of this call. */
    Stream<double[]> rows() {
        int batch = 2 * THREADS;
        Context context = Context.current();
        return IntStream.range(0, (parts.size() + batch - 1) / batch)
                .mapToObj(b -> parts.subList(b * batch, Math.min(parts.size(), (b + 1) * batch)))
                .flatMap(some ->
                        context.run(() -> Tasks.map(some, this::rows)).stream().flatMap(List::stream));
    }

    private List<double[]> rows(Part part) {
        double[] values = compute(part);
        return IntStream.range(0, part.to - part.from)
                .mapToObj(p -> Arrays.copyOfRange(values, p * width, (p + 1) * width))
                .toList();
    }
}
