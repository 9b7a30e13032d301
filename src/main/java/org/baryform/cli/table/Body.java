package org.baryform.cli.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baryform.exact.internal.BadInput;

/**
 * The rows of a text table, from the first that is certainly one.
 *
 * @param separator what splits a line into fields
 * @param rows at least one
 * @param outer the lengths of the axes above the rows, if brackets give them; otherwise empty
 * @param width the number of fields in the first row that holds only numbers
 * @param widest the largest number of fields in a row
 * @param singlePrecision whether the text says that the numbers are float32
 */
record Body(Separator separator, List<Row> rows, List<Integer> outer, int width, int widest, boolean singlePrecision) {
    private static final Pattern ZERO = Pattern.compile("[+-]?+(?:0++[.,]?+|[.,]0)0*+(?:[eEdD][+-]?+[0-9]++)?+");

    static Body of(Separator separator, List<Row> rows, List<Integer> outer, boolean singlePrecision) {
        Row model = rows.stream()
                .filter(row -> row.fields().stream().allMatch(NumberFields::isNumber))
                .findFirst()
                .orElse(rows.get(rows.size() - 1));
        int widest = rows.stream().mapToInt(Row::width).max().orElseThrow();
        return new Body(separator, rows, outer, model.width(), widest, singlePrecision);
    }

    boolean isLiteral() {
        return !outer.isEmpty();
    }

    Body withRows(List<Row> others) {
        if (others.isEmpty()) {
            throw new BadInput("the file has no row of numbers");
        }
        return of(separator, others, outer, singlePrecision);
    }

    /** Whether the first fields count the rows, from 0 or from 1. */
    boolean isNumbered() {
        Row column = new Row(0, firstFields().toList());
        return column.counts(0, 0) || column.counts(0, 1);
    }

    /** Whether the first fields could label the rows: they are whole numbers or words. */
    boolean hasIndex() {
        return firstFields()
                .allMatch(field -> field.chars().allMatch(Character::isDigit) || !NumberFields.isNumber(field));
    }

    /** Whether every row has a zero in a field. */
    boolean isZero(int field) {
        return rows.stream()
                .allMatch(row -> field < row.width()
                        && ZERO.matcher(row.fields().get(field)).matches());
    }

    private Stream<String> firstFields() {
        return rows.stream().map(row -> row.width() == 0 ? "" : row.fields().get(0));
    }
}
