package org.baryform.bench;

import static org.baryform.bench.Benchmarks.SCRATCH;
import static org.baryform.bench.Benchmarks.sizes;
import static org.baryform.bench.Rows.header;
import static org.baryform.bench.Rows.number;
import static org.baryform.bench.Rows.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Monomials;
import org.baryform.geometry.Cell;
import org.baryform.numeric.FormEvaluator;
import org.baryform.numeric.SmoothExtension;
import org.baryform.numeric.Tabulator;

/** The sections on doubles. */
final class NumericSections {
    private NumericSections() {}

    static void tables() throws Exception {
        header("N1curl, n = 3, first derivatives", "points", "Baryform, ms", "Basix, ms", "Baryform over Basix");
        Path points = SCRATCH.resolveSibling("points.csv");
        for (Size size : sizes("3,1,4 3,1,8")) {
            for (String method : List.of("nested", "flat")) {
                double ours = Timing.jmh(TableBenchmark.class, method, size, 1024);
                double theirs = basix(size.r(), TableBenchmark.POINTS, points)[1];
                row(
                        "r = " + size.r() + ", warm, " + method,
                        TableBenchmark.POINTS,
                        1e3 * ours,
                        1e3 * theirs,
                        ours / theirs);
            }
        }
        double theirs = Arrays.stream(basix(8, 5000, points)).sum();
        double ours = Timing.process(
                3,
                SCRATCH,
                ("bin/baryform tabulate --family N1curl -n 3 -r 8 --derivatives 1 --at " + points + " -o "
                                + SCRATCH.resolveSibling("table.npy"))
                        .split(" "));
        row("r = 8, whole process", 5000, 1e3 * ours, 1e3 * theirs, ours / theirs);
    }

    /** Its times to create the element and to tabulate it, at so many of our points, which are left in a file. */
    private static double[] basix(int r, int count, Path points) throws IOException, InterruptedException {
        write(points, count);
        Timing.process(1, SCRATCH, "/usr/bin/python3", "src/bench/python/tables.py", "" + r, points.toString());
        return Arrays.stream(Files.readString(SCRATCH).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void write(Path points, int count) throws IOException {
        Files.write(
                points,
                Arrays.stream(NumericBenchmark.points(3, count))
                        .map(x -> x[0] + "," + x[1] + "," + x[2])
                        .toList());
    }

    static void smooth() throws Exception {
        header("n,k", "points a second", "calls of the data for a point");
        for (Size size : sizes("2,0,1 3,1,1 3,2,1")) {
            LongAdder calls = new LongAdder();
            SmoothExtension extension = NumericBenchmark.extension(size, calls::increment);
            calls.reset();
            extension.evaluateAll(NumericBenchmark.points(size.n(), 1000));
            row(
                    size.n() + "," + size.k(),
                    1 / Timing.jmh(NumericBenchmark.class, "smooth", size, 256),
                    calls.sum() / 1000.0);
        }
        Path points = SCRATCH.resolveSibling("points.csv");
        write(points, 10_000);
        String field = "(exp(x)*sin(1+y),exp(y)*sin(1+z),exp(z)*sin(1+x))";
        double time = Timing.process(
                5, SCRATCH, ("bin/baryform extend -n 3 --as div " + field + " --at " + points).split(" "));
        System.out.println("\n`extend --at` of the last row at 10,000 points: " + number(time) + " s");
    }

    static void numeric() throws Exception {
        header("n,k,r", "fast, µs a point", "correctly rounded, µs a point", "largest error over 2^-53 max b");
        for (Size size : sizes("3,1,4 3,1,20 2,0,100")) {
            double fast = Timing.jmh(NumericBenchmark.class, "fast", size, 256);
            row(size, 1e6 * fast, 1e6 * Timing.jmh(NumericBenchmark.class, "rounded", size, 256), evaluatorError(size));
        }
    }

    /** Over 256 points, for a form with Bernstein coefficients from ±1 to ±9. */
    private static double evaluatorError(Size size) {
        Cell cell = Cell.reference(size.n());
        FormBuilder builder = cell.simplex().builder(size.k());
        Size.dense(size.space(), 1)
                .terms(Monomials.BARYCENTRIC)
                .forEach(term -> builder.add(Monomials.BERNSTEIN, term));
        Form u = builder.build();
        double largest = cell.components(u).stream()
                .flatMap(component -> component.terms(Monomials.BERNSTEIN).stream())
                .mapToDouble(term -> Math.abs(Rationals.toDouble(term.coefficient())))
                .max()
                .orElseThrow();
        double[][] points = NumericBenchmark.points(size.n(), 256);
        double[][][] exact = Tabulator.of(cell, List.of(u)).rounded(points)[0];
        FormEvaluator evaluator = FormEvaluator.of(cell, u);
        double error = 0;
        for (int p = 0; p < points.length; p++) {
            error = Math.max(
                    error,
                    org.apache.commons.math3.util.MathArrays.distanceInf(evaluator.evaluate(points[p]), exact[p][0]));
        }
        return error / largest * 0x1p53;
    }
}
