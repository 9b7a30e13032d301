package org.baryform.cli.command;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Progress;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command, with the options that all commands have. */
@Command(sortOptions = false, usageHelpWidth = 100, abbreviateSynopsis = true)
public abstract class Action {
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

    @Spec
    CommandSpec spec;

    /** Lines of help that follow the description, and are made from the entries of a list. */
    public List<String> moreHelp() {
        return List.of();
    }

    /** Does the work, and returns the exit status. Bad input throws {@link BadInput}. */
    abstract int run(Console console);

    public final int runWithLimits(Console console) {
        // A malformed system property is refused even if its limit would not have been needed.
        Arrays.stream(Limit.values()).forEach(Limit::get);
        Supplier<Integer> work = () -> run(console);
        for (Map.Entry<Limit, Long> limit : limits.entrySet()) {
            Supplier<Integer> inner = work;
            work = () -> limit.getKey().with(limit.getValue(), inner);
        }
        Supplier<Integer> limited = work;
        return Context.current().withNotes(console::note).run(() -> Progress.ofStages(console, limited));
    }
}
