package org.baryform.cli.table;

import java.util.function.Consumer;

/**
 * What the user has said about a text table.
 *
 * @param header whether it has a header
 * @param skippedLines how many lines at its top are not to be looked at
 * @param notes takes one line for each thing that is skipped or in doubt
 */
public record ReadOptions(HasHeader header, int skippedLines, Consumer<String> notes) {
    /** Whether a table has a header. */
    public enum HasHeader {
        UNKNOWN,
        YES,
        /** Said of several files at once, of which some may have none: a row of data is never taken for it. */
        WHERE_POSSIBLE,
        NO
    }

    /** Nothing has been said. */
    public static ReadOptions of(Consumer<String> notes) {
        return new ReadOptions(HasHeader.UNKNOWN, 0, notes);
    }
}
