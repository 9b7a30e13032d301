package org.baryform.cli;

import java.util.List;
import picocli.CommandLine.Option;

/** The option that leaves out what a file says about its numbers. */
final class NotesOption {
    @Option(
            names = "--no-notes",
            order = 85,
            description = "Leave out the notes on bases and axes, which some readers of npy refuse.")
    boolean omitted;

    List<String> of(List<String> notes) {
        return omitted ? List.of() : notes;
    }
}
