package org.baryform.bench;

import static org.baryform.bench.Rows.header;
import static org.baryform.bench.Rows.number;
import static org.baryform.bench.Rows.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.baryform.blend.Blending;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.form.Simplex;
import org.baryform.io.FormDocument;
import org.baryform.space.Operators;
import org.baryform.space.Space;

/** Runs the named sections, or all of them, and prints a table for each. A result unlike a peer's stops the run. */
public final class Benchmarks {
    static final Path SCRATCH = Path.of("target", "bench", "output");
    private static final List<Size> ROWS = sizes("2,1,100 3,0,40 3,1,10 3,1,40 3,2,30 4,2,20 5,2,8 6,3,6");
    private static final int SAMPLED_COLUMNS = 60;

    private final Map<Size, FlintPeer.Result> flint = new HashMap<>();

    private interface Section {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Benchmarks all = new Benchmarks();
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("extension", all::extension);
        sections.put("rings", all::rings);
        sections.put("threads", all::threads);
        sections.put("matrix", all::matrix);
        sections.put("sparse", all::sparse);
        sections.put("growth", all::growth);
        sections.put("algebra", all::algebra);
        sections.put("process", all::process);
        sections.put("smooth", NumericSections::smooth);
        sections.put("numeric", NumericSections::numeric);
        sections.put("tables", NumericSections::tables);
        sections.put("linear", LinearSections::linear);
        sections.put("harmonic", MapSections::harmonic);
        sections.put("maps", MapSections::maps);
        sections.put("elements", MapSections::elements);
        sections.put("agreement", LinearSections::agreement);
        sections.put("mesh", () -> python("blend.py"));
        sections.put("python", () -> python("calls.py"));
        sections.put("causes", () -> python("causes.py"));
        if (!sections.keySet().containsAll(List.of(args))) {
            System.err.println("the sections are " + sections.keySet());
            System.exit(2);
        }
        for (String name : args.length == 0 ? sections.keySet() : List.of(args)) {
            System.out.println("\n## " + name + "\n");
            sections.get(name).run();
        }
    }

    /** Runs a script under Debian's Python, which has the peers. */
    private static void python(String name) throws IOException, InterruptedException {
        ProcessBuilder script = new ProcessBuilder("/usr/bin/python3", "src/bench/python/" + name).inheritIO();
        script.environment().put("PYTHONPATH", "examples");
        if (script.start().waitFor() != 0) {
            throw new IllegalStateException(name + " failed");
        }
    }

    static List<Size> sizes(String text) {
        return Arrays.stream(text.split(" ")).map(Size::parse).toList();
    }

    static void requireEqual(Object ours, Object theirs, String peer) {
        if (!ours.equals(theirs)) {
            throw new IllegalStateException("our result differs from that of " + peer);
        }
    }

    /** FLINT's best time in up to five runs, as many as start within three seconds. */
    private FlintPeer.Result flint(Size size) throws IOException, InterruptedException {
        if (!flint.containsKey(size)) {
            Form data = size.denseData().representative();
            FlintPeer.Result best = FlintPeer.extend(data, size.r());
            for (int run = 1; run < 5 && run * best.seconds() < 3; run++) {
                FlintPeer.Result next = FlintPeer.extend(data, size.r());
                best = next.seconds() < best.seconds() ? next : best;
            }
            requireEqual(Blending.extend(size.denseData()), best.extension(), "FLINT");
            flint.put(size, best);
        }
        return flint.get(size);
    }

    private final Map<Size, Double> ours = new HashMap<>();

    private double oneThread(Size size) throws Exception {
        if (!ours.containsKey(size)) {
            ours.put(size, Timing.jmh(ExtensionBenchmark.class, "oneThread", size, 256));
        }
        return ours.get(size);
    }

    private void extension() throws Exception {
        header("n,k,r", "boundary terms", "interior terms", "Baryform, ms", "FLINT, ms", "times faster");
        for (Size size : ROWS) {
            double theirs = flint(size).seconds();
            row(
                    size,
                    size.space().boundary().dimension(),
                    size.space().withZeroTrace().dimension(),
                    1e3 * oneThread(size),
                    1e3 * theirs,
                    theirs / oneThread(size));
        }
    }

    /** Rings is too slow for JMH's iterations: it gets its best of the runs that start within five seconds. */
    private void rings() throws Exception {
        header("n,k,r", "Rings, ms", "times faster");
        for (Size size : ROWS) {
            RingsPeer peer = new RingsPeer(size.denseData().representative(), size.r());
            double best = Double.POSITIVE_INFINITY;
            long begin = System.nanoTime();
            RingsForm result;
            do {
                long start = System.nanoTime();
                result = peer.extend();
                best = Math.min(best, (System.nanoTime() - start) * 1e-9);
            } while (System.nanoTime() - begin < 5e9);
            Form theirs = result.toForm(Simplex.of(size.n()), size.k(), Monomials.BARYCENTRIC, peer.denominator());
            requireEqual(Blending.extend(size.denseData()), theirs, "Rings");
            row(size, 1e3 * best, best / oneThread(size));
        }
    }

    private void threads() throws Exception {
        header("work", "one thread, ms", Runtime.getRuntime().availableProcessors() + " threads, ms", "times faster");
        for (Size size : sizes("3,1,90 4,2,20 6,3,6")) {
            requireEqual(
                    Blending.extend(size.denseData(), Runnable::run), Blending.extend(size.denseData()), "all threads");
            threadsRow("extension " + size, "oneThread", "allThreads", size);
        }
        for (Size size : sizes("3,1,20 4,2,12")) {
            threadsRow("matrix " + size, "matrixOneThread", "matrixAllThreads", size);
        }
    }

    /** Both sides have the parallel collector, so the garbage is collected on all cores in both. */
    private static void threadsRow(String name, String serial, String parallel, Size size) throws Exception {
        double[] times = Timing.inTurns(
                () -> Timing.jmh(ExtensionBenchmark.class, serial, size, 2048, "-XX:+UseParallelGC"),
                () -> Timing.jmh(ExtensionBenchmark.class, parallel, size, 2048, "-XX:+UseParallelGC"));
        row(name, 1e3 * times[0], 1e3 * times[1], times[0] / times[1]);
    }

    private void matrix() throws Exception {
        header(
                "n,k,r",
                "columns",
                "nonzeros",
                "Baryform, ms",
                "FLINT from " + SAMPLED_COLUMNS + " random columns, ms",
                "times faster");
        for (Size size : sizes("3,1,20 5,2,6")) {
            Space<Form> space = size.space();
            RationalMatrix matrix = Operators.extension(space.boundary(), space);
            double[] times = Timing.inTurns(
                    () -> Timing.jmh(ExtensionBenchmark.class, "matrixOneThread", size, 1024),
                    () -> flintByColumns(size, matrix));
            row(size, matrix.columnCount(), matrix.nonzeroCount(), 1e3 * times[0], 1e3 * times[1], times[1] / times[0]);
        }
    }

    /** FLINT's time for all columns, estimated from a sample of them. */
    private static double flintByColumns(Size size, RationalMatrix matrix) throws IOException, InterruptedException {
        Space<Form> space = size.space();
        double sampled = 0;
        for (int j : new Random(1)
                .ints(0, matrix.columnCount())
                .distinct()
                .limit(SAMPLED_COLUMNS)
                .toArray()) {
            FlintPeer.Result result = FlintPeer.extend(space.basis().get(j), size.r());
            requireEqual(space.form(matrix.column(j)), result.extension(), "FLINT");
            sampled += result.seconds();
        }
        return sampled / SAMPLED_COLUMNS * matrix.columnCount();
    }

    private void sparse() throws Exception {
        header("n,k,r", "terms out", "Baryform, ms", "FLINT, ms", "times faster");
        for (Size size : sizes("8,4,6 10,3,12")) {
            BoundaryForm data = SparseBenchmark.monomial(size);
            FlintPeer.Result theirs = FlintPeer.extend(data.representative(), size.r());
            requireEqual(Blending.extend(data), theirs.extension(), "FLINT");
            double time = Timing.jmh(SparseBenchmark.class, "extend", size, 256);
            row(
                    size,
                    theirs.extension().terms(Monomials.BARYCENTRIC).size(),
                    1e3 * time,
                    1e3 * theirs.seconds(),
                    theirs.seconds() / time);
        }
    }

    private void growth() throws Exception {
        header("n,k,r", "terms in and out", "ns a term", "against the first");
        double first = 0;
        for (Size size : sizes("3,1,40 3,1,90")) {
            int terms = size.space().boundary().dimension() + size.space().dimension();
            double each = 1e9 * Timing.jmh(ExtensionBenchmark.class, "oneThread", size, 1024) / terms;
            first = first == 0 ? each : first;
            row(size, terms, each, each / first);
        }
    }

    private void algebra() throws Exception {
        header("operation", "n,k,r", "Baryform, ms", "Rings, ms", "times faster");
        for (Size size : sizes("3,1,12 5,2,4")) {
            for (String operation : List.of("wedge", "d", "cartesian")) {
                double time = Timing.jmh(AlgebraBenchmark.class, operation, size, 1024);
                double theirs = Timing.jmh(AlgebraBenchmark.class, operation + "Rings", size, 1024);
                row(operation, size, 1e3 * time, 1e3 * theirs, theirs / time);
            }
        }
    }

    private void process() throws Exception {
        header("whole process", "Baryform, ms", "peer", "peer, ms", "peer over Baryform");
        for (Size size : sizes("3,1,40 4,2,20 6,3,6")) {
            Path input = Files.writeString(
                    SCRATCH.resolveSibling("input.json"),
                    FormDocument.of(size.denseData().representative()).toJson());
            double time = Timing.process(
                    5, SCRATCH, "bin/baryform", "extend", "--input", input.toString(), "--format", "json");
            requireEqual(
                    FormDocument.parse(Files.readString(SCRATCH)).form(),
                    flint(size).extension(),
                    "FLINT");
            row(
                    "JSON to JSON, " + size,
                    1e3 * time,
                    "FLINT, compute only",
                    1e3 * flint(size).seconds(),
                    flint(size).seconds() / time);
        }
        double start = Timing.process(
                21,
                SCRATCH,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-version");
        double small = Timing.process(21, SCRATCH, "bin/baryform", "extend", "-n", "2", "x^2*dy");
        row("`extend -n 2 'x^2*dy'`", 1e3 * small, "`java -version`", 1e3 * start, "1/" + number(small / start));
        for (String r : List.of("4", "8")) {
            double time = Timing.process(3, SCRATCH, "bin/baryform", "basis", "--family", "N1curl", "-n", "3", "-r", r);
            row("`basis --family N1curl -n 3 -r " + r + "`", 1e3 * time, "", "", "");
        }
    }
}
