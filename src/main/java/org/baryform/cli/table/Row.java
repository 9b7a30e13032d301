package org.baryform.cli.table;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fields of one row of a text table, without trailing empty ones.
 *
 * @param line the number of the line where it starts
 * @param fields as they were written
 * @param indent the spaces and tabs before its first field
 */
record Row(int line, List<String> fields, String indent) {
    Row(int line, List<String> fields) {
        this(line, fields, "");
    }

    /** Between tabs, a row that is too short and starts with tabs has empty first fields. */
    Row withTabsAsFields(int wanted) {
        int empty = (int) Math.min(indent.chars().filter(c -> c == '\t').count(), wanted - width());
        return empty <= 0
                ? this
                : new Row(
                        line,
                        Stream.concat(Collections.nCopies(empty, "").stream(), fields.stream())
                                .toList());
    }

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
