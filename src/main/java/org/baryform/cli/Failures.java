package org.baryform.cli;

import org.baryform.exact.LimitExceededException;
import org.baryform.exact.internal.Remediable;
import picocli.CommandLine;

/** Turns whatever ends a run into a short message and an exit status. */
final class Failures {
    private Failures() {}

    /** Thrown when the reader of the output has gone, as head does. */
    static final class ClosedPipe extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    static int report(Console console, Throwable failure) {
        if (failure instanceof ClosedPipe) {
            return Main.CLOSED_PIPE;
        }
        if (failure instanceof CommandLine.ParameterException e) {
            return refuse(
                    console,
                    e.getMessage() + "\nSee '"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        if (failure instanceof IllegalArgumentException e && !isBug(e)) {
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
        return Main.BUG;
    }

    /** The library's message, with the flag that helps. */
    static String message(IllegalArgumentException failure) {
        String message = String.valueOf(failure.getMessage());
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof LimitExceededException e) {
                return message.replace(
                        "raise it with Limit.",
                        "raise it with --limit " + e.limit().label() + "=N, or Limit.");
            }
            if (cause instanceof Remediable e) {
                return message
                        + switch (e.remedy()) {
                            case VALUES -> ". Ask for its values with --at FILE, or for a picture with plot";
                            case PROXY -> " with --as curl or --as div";
                            case FACES -> ". For data on only some faces, use --face, or the key 'faces' in JSON";
                            case TOLERANCE -> " (--tolerance)";
                        };
            }
        }
        return message;
    }

    /** Bad input is refused by our own code. The same exception from a library means that we have misused that. */
    static boolean isBug(IllegalArgumentException failure) {
        Throwable first = failure;
        while (first.getCause() instanceof IllegalArgumentException cause) {
            first = cause;
        }
        StackTraceElement[] stack = first.getStackTrace();
        return stack.length > 0 && !stack[0].getClassName().startsWith("org.baryform.");
    }

    static int refuse(Console console, String message) {
        console.errors().println("baryform: " + message);
        return Main.REFUSED;
    }
}
