package org.baryform.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.MatrixBuilder;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;

/** Runs src/bench/c/flint_linear.c, which bin/benchmark has compiled. */
final class LinearPeer {
    static final Path INPUT = Path.of("target", "bench", "linear.in");

    private LinearPeer() {}

    /** Stops the run unless FLINT has our result, and gives its least compute time in so many runs. */
    static double compare(String operation, int runs, RationalMatrix... operands)
            throws IOException, InterruptedException {
        try (Writer out = Files.newBufferedWriter(INPUT)) {
            for (RationalMatrix operand : operands) {
                write(out, operand);
            }
        }
        Path output = INPUT.resolveSibling("linear.out");
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            Process process = new ProcessBuilder(
                            INPUT.resolveSibling("flint_linear").toString(), operation)
                    .redirectInput(INPUT.toFile())
                    .redirectOutput(output.toFile())
                    .start();
            String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException("the FLINT peer failed: " + errors);
            }
            best = Math.min(best, Double.parseDouble(errors.strip()));
        }
        try (BufferedReader in = Files.newBufferedReader(output)) {
            Benchmarks.requireEqual(ours(operation, operands), read(in), "FLINT");
        }
        return best;
    }

    private static RationalMatrix ours(String operation, RationalMatrix... operands) {
        RationalMatrix A = operands[0];
        return switch (operation) {
            case "solve" -> A.solve(operands[1]).orElseThrow();
            case "inverse" -> A.inverse();
            case "determinant" -> RationalMatrix.identity(1).multiply(A.determinant());
            default -> RationalMatrix.identity(1).multiply(new BigFraction(A.rank()));
        };
    }

    private static void write(Writer out, RationalMatrix matrix) throws IOException {
        out.write(matrix.rowCount() + " " + matrix.columnCount() + "\n");
        RationalMatrix rows = matrix.transpose();
        for (int i = 0; i < matrix.rowCount(); i++) {
            out.write(rows.column(i).stream().map(Rationals::format).collect(Collectors.joining(" ", "", "\n")));
        }
    }

    /** Reads a row at a time, so that it needs little more memory than the matrix. */
    static RationalMatrix read(BufferedReader in) throws IOException {
        int[] shape = Arrays.stream(in.readLine().split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        MatrixBuilder transpose = RationalMatrix.builder(shape[1], shape[0]);
        int[] all = IntStream.range(0, shape[1]).toArray();
        for (int i = 0; i < shape[0]; i++) {
            List<BigFraction> row = Arrays.stream(in.readLine().split(" ", -1))
                    .map(Rationals::parse)
                    .toList();
            transpose.add(all, new int[] {i}, RationalMatrix.ofColumns(List.of(row)));
        }
        return transpose.build().transpose();
    }
}
