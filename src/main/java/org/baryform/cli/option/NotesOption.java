package org.baryform.cli.option;

import java.util.List;
import picocli.CommandLine.Option;

/** The option that leaves out what a file says about its numbers. */
public final class NotesOption {
    @Option(
            names = "--no-notes",
            description = "Leave out the notes on bases and axes, which some readers of npy refuse.")
    boolean omitted;

    public List<String> of(List<String> notes) {
        return omitted ? List.of() : notes;
    }
}
