package org.baryform.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.numeric.FormEvaluator;
import org.baryform.numeric.SmoothBoundaryForm;
import org.baryform.numeric.SmoothExtension;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.internal.Masks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One point of a smooth extension, and one point of a dense polynomial form by the fast and the exact evaluator. */
@State(Scope.Benchmark)
public class NumericBenchmark {
    @Param("3,1,10")
    public String size;

    private SmoothExtension extension;
    private FormEvaluator evaluator;
    private Tabulator tabulator;
    private double[][] points;
    private int next;

    /** Seeded, and uniform in the reference simplex. */
    static double[][] points(int n, int count) {
        Random random = new Random(1);
        return Stream.generate(() -> random.doubles(n).toArray())
                .filter(x -> Arrays.stream(x).sum() < 1)
                .limit(count)
                .toArray(double[][]::new);
    }

    /** E of data whose components are products of exp and sin, and which reports each call. */
    static SmoothExtension extension(Size at, Runnable called) {
        int components = Masks.choose(at.n(), at.k());
        return SmoothExtension.of(SmoothBoundaryForm.of(Cell.reference(at.n()), at.k(), x -> {
            called.run();
            double[] values = new double[components];
            Arrays.setAll(values, c -> Math.exp(x[c]) * Math.sin(1 + x[(c + 1) % x.length]));
            return values;
        }));
    }

    @Setup
    public void prepare() {
        Size at = Size.parse(size);
        Cell cell = Cell.reference(at.n());
        extension = extension(at, () -> {});
        Form u = Size.dense(at.space(), 1);
        evaluator = FormEvaluator.of(cell, u);
        tabulator = Tabulator.of(cell, List.of(u));
        points = points(at.n(), 256);
    }

    @Benchmark
    public double[] smooth() {
        return extension.evaluate(points[next++ & 255]).components();
    }

    @Benchmark
    public double[] fast() {
        return evaluator.evaluate(points[next++ & 255]);
    }

    @Benchmark
    public double[][][][] rounded() {
        return tabulator.rounded(new double[][] {points[next++ & 255]});
    }
}
