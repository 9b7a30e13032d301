package org.baryform.cli.process;

import java.util.Locale;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Place;
import org.baryform.exact.internal.Remedy;
import picocli.CommandLine;

/** Turns whatever ends a run into a short message and an exit status. */
public final class Exit {
    public static final int FAILED = 1;
    public static final int REFUSED = 2;

    /** EX_SOFTWARE of sysexits.h. */
    public static final int BUG = 70;

    /** What a shell shows for a program that SIGPIPE has ended. */
    public static final int CLOSED_PIPE = 141;

    private Exit() {}

    /** Thrown when the reader of the output has gone, as head does. */
    static final class ClosedPipe extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public static int report(Console console, Throwable failure) {
        if (failure instanceof ClosedPipe) {
            return CLOSED_PIPE;
        }
        if (failure instanceof CommandLine.ParameterException e) {
            return refuse(
                    console,
                    e.getMessage() + "\nSee '"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        if (failure instanceof BadInput e) {
            return refuse(console, message(e));
        }
        if (failure instanceof OutOfMemoryError) {
            return refuse(console, "out of memory. Ask for less, or give Java a larger heap, as with JAVA_OPTS=-Xmx8g");
        }
        if (failure instanceof StackOverflowError) {
            return refuse(console, "the input is nested too deeply");
        }
        console.errors()
                .println("baryform: internal error. This is a bug in Baryform, and no fault of the input."
                        + " Please report it, with the command and the lines below.");
        failure.printStackTrace(console.errors());
        return BUG;
    }

    /** The refusal in the terms of the command line: options are flags, and so are remedies. */
    public static String message(BadInput refusal) {
        return refusal.describe(place -> (place instanceof Place.Argument ? "--" : "") + place)
                + refusal.remedy().map(Exit::flag).orElse("");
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

    public static int refuse(Console console, String message) {
        console.errors().println("baryform: " + message);
        return REFUSED;
    }
}
