package org.baryform.bench;

import static org.baryform.bench.Benchmarks.SCRATCH;
import static org.baryform.bench.Rows.header;
import static org.baryform.bench.Rows.row;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;

/** The sections on exact linear algebra. */
final class LinearSections {
    private static final int HEAP_STEP = 8;

    private LinearSections() {}

    /** Solves the system that the peer was last given. It is a process of its own, so that its heap can be set. */
    public static void main(String[] args) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(LinearPeer.INPUT)) {
            LinearPeer.read(in).solve(LinearPeer.read(in)).orElseThrow();
        }
    }

    static void linear() throws Exception {
        header("work", "rows", "Baryform, ms", "FLINT, ms", "Baryform over FLINT", "least heap, MB");
        for (String work :
                List.of("solve 10", "solve 14", "rank 10", "rank 14", "determinant 8", "determinant 10", "inverse 8")) {
            String[] words = work.split(" ", -1);
            String operation = words[0];
            LinearBenchmark data = data("3,1," + words[1]);
            double ours = Timing.jmh(LinearBenchmark.class, operation, Size.parse(data.size), 2048);
            double theirs = compare(operation, 3, data);
            Object heap = operation.equals("solve") ? leastHeap() : "";
            row(operation, data.sum.rowCount(), 1e3 * ours, 1e3 * theirs, ours / theirs, heap);
        }
        System.out.println();
        header("dual basis of N1curl, n = 3", "Baryform, ms", "Basix, ms", "Baryform over Basix");
        for (int r : new int[] {12, 15}) {
            String command = "bin/baryform basis --family N1curl -n 3 -r " + r;
            double ours = Timing.process(3, "-Xmx2g", SCRATCH, command.split(" "));
            Timing.process(0, SCRATCH, "/usr/bin/python3", "src/bench/python/element.py", "" + r);
            double theirs = Double.parseDouble(Files.readString(SCRATCH).strip());
            row("r = " + r + ", whole process", 1e3 * ours, 1e3 * theirs, ours / theirs);
        }
    }

    private static LinearBenchmark data(String size) {
        LinearBenchmark data = new LinearBenchmark();
        data.size = size;
        data.setUp();
        return data;
    }

    private static double compare(String operation, int runs, LinearBenchmark data) throws Exception {
        return operation.equals("solve")
                ? LinearPeer.compare(operation, runs, data.sum, data.right)
                : LinearPeer.compare(operation, runs, operation.equals("rank") ? data.stiffness : data.sum);
    }

    /** The least heap in which {@link #main} succeeds, by bisection. */
    private static int leastHeap() throws IOException, InterruptedException {
        int fails = 0;
        int works = 32 * HEAP_STEP;
        if (!solvesIn(works)) {
            throw new IllegalStateException("the solve failed: " + Files.readString(SCRATCH));
        }
        while (works - fails > HEAP_STEP) {
            int middle = (fails + works) / 2;
            if (solvesIn(middle)) {
                works = middle;
            } else {
                fails = middle;
            }
        }
        return works;
    }

    private static boolean solvesIn(int megabytes) throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx" + megabytes + "m",
                "-cp",
                System.getProperty("java.class.path"),
                LinearSections.class.getName());
        return java.redirectErrorStream(true)
                        .redirectOutput(SCRATCH.toFile())
                        .start()
                        .waitFor()
                == 0;
    }

    /** Holds our results against FLINT's, on matrices that take a few seconds in all. */
    static void agreement() throws Exception {
        LinearBenchmark data = data("3,1,6");
        for (String operation : List.of("solve", "rank", "determinant", "inverse")) {
            compare(operation, 1, data);
        }
        Random random = new Random(1);
        for (int[] shape : new int[][] {{5, 9}, {12, 2}, {33, 70}, {70, 8}, {13, 1000}}) {
            int n = shape[0];
            int bits = shape[1];
            RationalMatrix A = random(random, n, n, bits);
            LinearPeer.compare("solve", 1, A, random(random, n, 3, bits));
            LinearPeer.compare("determinant", 1, A);
            LinearPeer.compare("inverse", 1, A);
            RationalMatrix wide = random(random, n, n - 2, bits).multiply(random(random, n - 2, n + 5, bits));
            LinearPeer.compare("rank", 1, wide);
            LinearPeer.compare("rank", 1, wide.transpose());
        }
        System.out.println("Every solution, inverse, determinant and rank equals FLINT's.");
    }

    private static RationalMatrix random(Random random, int rows, int columns, int bits) {
        return RationalMatrix.ofColumns(Stream.generate(() -> Stream.generate(() -> new BigFraction(
                                new BigInteger(bits, random).subtract(new BigInteger(bits, random)),
                                BigInteger.valueOf(1 + random.nextInt(6))))
                        .limit(rows)
                        .toList())
                .limit(columns)
                .toList());
    }
}
