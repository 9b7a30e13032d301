package org.baryform.cli;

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
            return refuse(console, String.valueOf(e.getMessage()));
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
