package org.baryform.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Monomials;
import org.baryform.form.Term;
import org.baryform.simplex.IndexSet;

/** Runs src/bench/c/flint_extend.c, which bin/benchmark has compiled. */
final class FlintPeer {
    private static final Path FOLDER = Path.of("target", "bench");

    /** The extension, and the compute time that the peer reports, which leaves out its reading and writing. */
    record Result(Form extension, double seconds) {}

    private FlintPeer() {}

    static Result extend(Form u, int degree) throws IOException, InterruptedException {
        int n = u.dimension();
        StringBuilder input = new StringBuilder(n + " " + u.order() + "\n");
        for (Term term : u.terms(Monomials.BARYCENTRIC, degree)) {
            input.append(Rationals.format(term.coefficient()));
            IntStream.concat(
                            Arrays.stream(term.powers()),
                            Arrays.stream(term.differentials().toArray()))
                    .forEach(number -> input.append(' ').append(number));
            input.append('\n');
        }
        Path in = Files.writeString(FOLDER.resolve("flint.in"), input);
        Path out = FOLDER.resolve("flint.out");
        Process process = new ProcessBuilder(FOLDER.resolve("flint_extend").toString())
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .start();
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("the FLINT peer failed: " + errors);
        }
        FormBuilder sum = u.simplex().builder(u.order());
        try (Stream<String> lines = Files.lines(out)) {
            lines.skip(1).map(line -> line.split(" ")).forEach(words -> {
                int[] numbers =
                        Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
                IndexSet sigma = IndexSet.of(Arrays.copyOfRange(numbers, n + 1, numbers.length));
                sum.add(
                        Monomials.BARYCENTRIC,
                        Term.of(Rationals.parse(words[0]), Arrays.copyOf(numbers, n + 1), sigma));
            });
        }
        return new Result(sum.build(), Double.parseDouble(errors.strip()));
    }
}
