package org.baryform.cli.process;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.Supplier;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.exact.internal.Remedy;
import picocli.CommandLine;

/**
 * Prints messages in the terms of the command line.
 *
 * @param errors standard error
 */
public record ShellListener(PrintStream errors) implements Listener {
    @Override
    public void note(Note note) {
        errors.println("baryform: note: " + Flags.plain(note.describe(ShellListener::place)));
    }

    @Override
    public void refusal(BadInput refusal) {
        errors.println("baryform: " + message(refusal));
    }

    @Override
    public void misuse(CommandLine.ParameterException problem) {
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        errors.println("baryform: " + problem.getMessage() + "\nSee '" + command + " --help'.");
    }

    @Override
    public boolean fact(String name, Supplier<Object> value) {
        return false;
    }

    /** Options are flags here, and so are remedies. */
    public static String message(BadInput refusal) {
        return Flags.plain(refusal.describe(ShellListener::place))
                + refusal.remedy().map(ShellListener::flag).orElse("");
    }

    private static String place(Place place) {
        return (place instanceof Place.Argument ? "--" : "") + place;
    }

    private static String flag(Remedy remedy) {
        return switch (remedy.kind()) {
            case VALUES -> ". Ask for its values with --at FILE, or for a picture with plot";
            case PROXY -> " with --as curl or --as div";
            case VARIABLES -> ". Declare other names for the coordinates with --variables";
            case FACES -> ". For data on only some faces, use --face, or the key 'faces' in JSON";
            case TOLERANCE -> " (--tolerance)";
            case RAISE_LIMIT ->
                "; raise it with --limit " + remedy.value() + "=N, or Limit."
                        + remedy.value().toUpperCase(Locale.ROOT) + ".set(N) in Java";
            case SKIP_LINES -> " with --skip-rows " + remedy.value();
        };
    }
}
