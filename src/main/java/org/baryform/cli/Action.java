package org.baryform.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command, with the options that all commands have. */
@Command(sortOptions = false, usageHelpWidth = 100, abbreviateSynopsis = true)
abstract class Action {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 90,
            description = "Write to this file. Bad input leaves it as it was.")
    @Nullable
    String output;

    @Option(
            names = "--limit",
            paramLabel = "NAME=N",
            order = 91,
            description = "Change a limit: dimension, degree, terms, entries, digits, nesting or bytes.")
    Map<Limit, Long> limits = new LinkedHashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 92,
            description = "Show this help.")
    boolean help;

    /** Does the work, and returns the exit status. Bad input throws {@link IllegalArgumentException}. */
    abstract int run(Console console);

    final int runWithLimits(Console console) {
        Map<Limit, Long> before = new LinkedHashMap<>();
        try {
            limits.forEach((limit, value) -> {
                before.put(limit, limit.get());
                limit.set(value);
            });
            return run(console);
        } finally {
            before.forEach(Limit::set);
        }
    }

    /** The format that was asked for, or that the output file's name ends in, or else the first. */
    final String format(@Nullable String asked, String... known) {
        if (asked == null) {
            String name = output == null ? "" : output.toLowerCase(Locale.ROOT);
            Optional<String> ending = Arrays.stream(known)
                    .filter(format -> name.endsWith("." + format))
                    .findFirst();
            if (ending.isEmpty() && name.matches(".*\\.(npy|npz|mat|mtx|h5|xlsx)")) {
                throw new IllegalArgumentException("cannot write a file such as " + output
                        + " here: --format is one of " + String.join(", ", known));
            }
            return ending.orElse(known[0]);
        }
        return choice("--format", asked, known);
    }

    /** Whether --coords asks for Cartesian coordinates, or the default if it was not given. */
    static boolean isCartesian(@Nullable String coordinates, boolean byDefault) {
        return coordinates == null
                ? byDefault
                : choice("--coords", coordinates, "barycentric", "cartesian").equals("cartesian");
    }

    static String choice(String role, String asked, String... known) {
        for (String word : known) {
            if (word.equalsIgnoreCase(asked)) {
                return word;
            }
        }
        throw new IllegalArgumentException(
                role + " must be one of " + String.join(", ", known) + ", but is " + Checks.quote(asked));
    }
}
