package org.baryform.cli.process;

import org.baryform.exact.internal.BadInput;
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
            console.listener().misuse(e);
            return REFUSED;
        }
        if (failure instanceof BadInput e) {
            return refuse(console, e);
        }
        if (failure instanceof OutOfMemoryError) {
            return refuse(
                    console,
                    new BadInput("out of memory. Ask for less, or give Java a larger heap, as with JAVA_OPTS=-Xmx8g"));
        }
        if (failure instanceof StackOverflowError) {
            return refuse(console, new BadInput("the input is nested too deeply"));
        }
        console.errors()
                .println("baryform: internal error. This is a bug in Baryform, and no fault of the input."
                        + " Please report it, with the command and the lines below.");
        failure.printStackTrace(console.errors());
        return BUG;
    }

    private static int refuse(Console console, BadInput refusal) {
        console.listener().refusal(refusal);
        return REFUSED;
    }
}
