package org.baryform.io.internal.table;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The fields of one row of a text table, without trailing empty ones.
 *
 * @param line the number of the line where it starts
 * @param fields as they were written
 * @param aligned whether an empty field before the last would have shown, as it does between commas but not spaces
 */
record Row(int line, List<String> fields, boolean aligned) {
    int width() {
        return fields.size();
    }

    /** Whether its fields, from one of them on, are first, first + 1, and so on. */
    boolean counts(int from, int first) {
        return width() > from
                && IntStream.range(from, width())
                        .allMatch(i -> fields.get(i).equals(Integer.toString(i - from + first)));
    }
}
