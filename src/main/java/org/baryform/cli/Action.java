package org.baryform.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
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
            description = "Write to this file, in the format of its ending. Bad input leaves it as it was.")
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

    /** Does the work, and returns the exit status. Bad input throws {@link BadInput}. */
    abstract int run(Console console);

    final int runWithLimits(Console console) {
        // A malformed system property is refused even if its limit would not have been needed.
        Arrays.stream(Limit.values()).forEach(Limit::get);
        Supplier<Integer> work = () -> run(console);
        for (Map.Entry<Limit, Long> limit : limits.entrySet()) {
            Supplier<Integer> inner = work;
            work = () -> limit.getKey().with(limit.getValue(), inner);
        }
        return work.get();
    }

    /** Whether --coords asks for Cartesian coordinates, or the default if it was not given. */
    static boolean isCartesian(@Nullable String coordinates, boolean byDefault) {
        return coordinates == null
                ? byDefault
                : choice("--coords", coordinates, "barycentric", "cartesian").equals("cartesian");
    }

    static String choice(String role, String asked, String... known) {
        return choice(role, asked, List.of(known));
    }

    /** The one whose text was asked for, in any case. */
    static <T> T choice(String role, String asked, List<T> known) {
        return known.stream()
                .filter(each -> each.toString().equalsIgnoreCase(asked))
                .findFirst()
                .orElseThrow(() -> new BadInput(role + " must be one of "
                        + known.stream().map(Object::toString).collect(Collectors.joining(", ")) + ", but is "
                        + Checks.quote(asked)));
    }

    static void refuseIf(boolean wrong, String problem) {
        if (wrong) {
            throw new BadInput(problem);
        }
    }
}
