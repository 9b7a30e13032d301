package org.baryform.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.process.TextInput;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.io.internal.export.NpyWriter;
import org.baryform.io.internal.json.Json;

/**
 * An array of finite numbers from a file, flat with the last axis running fastest.
 *
 * @param shape the lengths of its axes
 * @param values the double nearest to each entry
 * @param exact each entry itself
 * @param isSinglePrecision whether the numbers were stored as float32
 * @param origin what to add to a complaint about the shape
 */
@SuppressWarnings("ArrayRecordComponent") // Tables are never compared, and the arrays are not to be changed.
public record Table(
        int[] shape, double[] values, IntFunction<BigFraction> exact, boolean isSinglePrecision, String origin) {
    /** Rows between semicolons, with no bracket inside another. */
    private static final Pattern PLAIN_ROWS =
            Pattern.compile("(?s)(?=.*;)(?!.*[(\\[]\\s*+[(\\[])[^={}<]*+(?<!\\.\\.\\.)");

    /** Reads npy, Matrix Market, our exact JSON, or text, whichever the bytes are. Only text has columns that may be in any order. */
    public static Table read(byte[] bytes, Columns columns, ReadOptions options) {
        if (NpyReader.isNpy(bytes)) {
            return NpyReader.read(bytes);
        }
        String text = TextInput.decode(bytes);
        if (text.regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
            return MatrixMarketReader.read(text);
        }
        return Json.isObject(text) ? JsonTableReader.read(text) : TextTable.read(text, columns, options);
    }

    /** A small matrix on one line, as in 1,0; 0,1/2, or in the brackets of a programming language. */
    public static List<List<BigFraction>> inline(String text) {
        List<Line> lines =
                Line.of(text, 0).stream().filter(line -> !line.isComment()).toList();
        String joined = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
        List<List<String>> rows;
        if (!lines.isEmpty() && !PLAIN_ROWS.matcher(joined).matches() && Literal.opens(lines, 0)) {
            Body body = Literal.read(lines, 0, note -> {});
            Checks.count("axes in the array", body.outer().size() + 1L, 2);
            rows = body.rows().stream().map(Row::fields).toList();
        } else {
            rows = Arrays.stream(joined.replaceAll(";\\s*+$", "").split(joined.contains(";") ? ";" : "\n", -1))
                    .map(row -> row.strip().replaceAll("^[(\\[]|[)\\]]$", "").strip())
                    .map(row -> List.of(row.split(row.contains(",") ? "," : "\\s++", -1)))
                    .toList();
        }
        return rows.stream()
                .map(row -> row.stream()
                        .map(field -> Rationals.parse(NumberFields.plain(field.strip(), false)))
                        .toList())
                .toList();
    }

    /** The product of some lengths, within the limit. An empty table is refused. */
    static int entries(int[] shape) {
        long entries = 1;
        for (int length : shape) {
            entries = Numbers.times(entries, length);
        }
        Checks.limit(Limit.ENTRIES, entries, "the number of entries in the table");
        if (entries == 0) {
            throw new BadInput("the table has no numbers");
        }
        return (int) entries;
    }

    public int size() {
        return values.length;
    }

    /** The doubles of a table with two axes. */
    public double[][] matrix() {
        if (shape.length != 2) {
            throw new BadInput("expected a matrix, but the table has the shape " + this);
        }
        return IntStream.range(0, shape[0])
                .mapToObj(i -> Arrays.copyOfRange(values, i * shape[1], (i + 1) * shape[1]))
                .toArray(double[][]::new);
    }

    /** The doubles of a vector, as a matrix with one column. It may be stored as a column, a row, or a list. */
    public double[][] column() {
        if (shape.length == 2 && shape[0] > 1) {
            return matrix();
        }
        Checks.refuseIf(shape.length > 2, "expected a vector, but the table has the shape " + this);
        return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }

    /** The exact rows of a table with two axes, or with one if there is one column or one row. */
    public List<List<BigFraction>> rows(int columns, String what) {
        boolean fits =
                shape.length == 2 ? shape[1] == columns : shape.length == 1 && (columns == 1 || shape[0] == columns);
        if (!fits) {
            throw new BadInput("expected " + columns + " numbers in each row, " + what
                    + ", but the table has the shape " + this + origin);
        }
        List<List<BigFraction>> rows = new ArrayList<>();
        for (int start = 0; start < size(); start += columns) {
            rows.add(IntStream.range(start, start + columns).mapToObj(exact).toList());
        }
        return rows;
    }

    /** The shape, as NumPy prints it. */
    @Override
    public String toString() {
        return NpyWriter.tuple(shape);
    }
}
