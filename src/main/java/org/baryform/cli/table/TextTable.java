package org.baryform.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Place;
import org.baryform.exact.internal.Remedy;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.numeric.internal.DoubleCell;
import org.jspecify.annotations.Nullable;

/** Reads the expected columns of a text table as numbers. */
final class TextTable {
    /** Barycentric coordinates that were printed with six digits sum to 1 within this. */
    private static final BigFraction SLACK = new BigFraction(1, 100_000);

    private TextTable() {}

    static Table read(String text, Columns columns, ReadOptions options) {
        TextRows found = new TextRows(text, columns, options, false);
        Body body = found.body();
        Header header = found.header();
        List<Row> rows = columns.isRule() && !body.isLiteral()
                ? withoutCounts(body.rows(), header, Objects.requireNonNull(columns.cell()), options)
                : body.rows();
        int expected = columns.names().size();
        Row model = rows.stream()
                .filter(row -> row.width() == expected)
                .findFirst()
                .or(() ->
                        rows.stream().filter(row -> row.width() == body.width()).findFirst())
                .orElse(rows.get(0));
        List<Integer> sources = header != null
                ? header.sources()
                : IntStream.range(0, model.width()).boxed().toList();
        int[] shape = Stream.concat(
                        body.isLiteral() ? body.outer().stream() : Stream.of(rows.size()), Stream.of(sources.size()))
                .mapToInt(Integer::intValue)
                .toArray();
        String[] cells = new String[Table.entries(shape)];
        double[] doubles = new double[cells.length];
        boolean commas = rows.stream()
                .anyMatch(row -> sources.stream()
                        .anyMatch(c -> c < row.width() && row.fields().get(c).contains(",")));
        int needed = Collections.max(sources) + 1;
        int numbers = body.separator().isSpace() ? numbersEnd(rows, needed) : needed;
        int cell = 0;
        for (Row row : rows) {
            if (header == null ? row.width() != needed : row.width() > header.width() || row.width() < numbers) {
                throw misfit(row, model, rows, header);
            }
            for (int source : sources) {
                try {
                    cells[cell] = NumberFields.plain(row.fields().get(source), commas);
                    doubles[cell] = NumberFields.round(cells[cell++]);
                } catch (BadInput e) {
                    throw withSkip(
                            e.at(Place.named("line " + row.line() + ", field " + (source + 1))), row, rows, header);
                }
            }
        }
        if (header != null && header.barycentric()) {
            return fromBarycentric(cells, rows, Objects.requireNonNull(columns.cell()), body.singlePrecision());
        }
        String origin = ", from line " + rows.get(0).line()
                + (expected > 0 && sources.size() > expected
                        ? ". Further columns, and barycentric ones, need a header with the columns' names"
                        : "");
        return new Table(shape, doubles, i -> Rationals.parse(cells[i]), body.singlePrecision(), origin);
    }

    /**
     * Published rules often start with a line of whole numbers, one of which counts the points. It is skipped if the rows have
     * another width. Otherwise it could be a point, and is read as one.
     */
    private static List<Row> withoutCounts(List<Row> rows, @Nullable Header header, Cell cell, ReadOptions options) {
        Row first = rows.get(0);
        List<Row> rest = rows.subList(1, rows.size());
        if (rest.isEmpty()
                || rest.get(0).line() == first.line()
                || !isWhole(first)
                || !first.fields().contains(Integer.toString(rest.size()))) {
            return rows;
        }
        String line = "line " + first.line();
        if (rest.stream().allMatch(row -> row.width() != first.width())) {
            options.notes().accept(line + " is skipped, since it counts the points");
            return rest;
        }
        if (header == null && !isUsualPoint(first, cell)) {
            options.notes()
                    .accept(line
                            + " is read as a point and its weight, but looks like a line of counts. If it is one, give «--skip-rows "
                            + first.line() + "»");
        }
        return rows;
    }

    /** Whether whole numbers are a point of the cell, and a weight that is at most its volume. */
    private static boolean isUsualPoint(Row row, Cell cell) {
        int n = cell.dimension();
        List<BigFraction> numbers = row.fields().stream().map(Rationals::parse).toList();
        return numbers.size() == n + 1
                && numbers.get(n).compareTo(cell.volume()) <= 0
                && cell.point(numbers.subList(0, n)).lambda().stream()
                        .allMatch(lambda -> lambda.getNumerator().signum() >= 0);
    }

    private static boolean isWhole(Row row) {
        return row.fields().stream().allMatch(field -> field.matches("[0-9]++"));
    }

    /** Between spaces an empty field does not show, so a row may lack only those last columns that hold no numbers. */
    private static int numbersEnd(List<Row> rows, int least) {
        int end = least;
        for (Row row : rows) {
            for (int c = end; c < row.width(); c++) {
                end = NumberFields.isNumber(row.fields().get(c)) ? c + 1 : end;
            }
        }
        return end;
    }

    private static BadInput misfit(Row row, Row model, List<Row> rows, @Nullable Header header) {
        String wanted = header != null
                ? "the header on line " + header.line().number() + " asks for " + header.width()
                : (model.line() == row.line() ? "another row" : "line " + model.line()) + " has " + model.width();
        try {
            row.fields().forEach(NumberFields::checkComplete);
        } catch (BadInput e) {
            return e.at(Place.line(row.line()));
        }
        String found = "line " + row.line() + " has " + row.width() + (row.width() == 1 ? " field" : " fields");
        return withSkip(new BadInput(found + ", but " + wanted), row, rows, header);
    }

    /** A first row that has words may be a title, which the user can skip. */
    private static BadInput withSkip(BadInput refusal, Row row, List<Row> rows, @Nullable Header header) {
        boolean title = header == null
                && row.equals(rows.get(0))
                && rows.size() > 1
                && rows.get(1).line() > row.line()
                && new Words(String.join(" ", row.fields())).names() > 0;
        return title && refusal.remedy().isEmpty()
                ? refusal.with(
                        ". If the line is no data, skip it",
                        new Remedy(Remedy.Kind.SKIP_LINES, Integer.toString(row.line())))
                : refusal;
    }

    /** The point is that of λ_1, …, λ_n, and λ_0 must agree with them. */
    private static Table fromBarycentric(String[] cells, List<Row> rows, Cell cell, boolean singlePrecision) {
        int n = cell.dimension();
        int width = cells.length / rows.size();
        List<BigFraction> values = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            List<BigFraction> row = Arrays.stream(cells, r * width, (r + 1) * width)
                    .map(Rationals::parse)
                    .toList();
            Point point = Point.onReferenceCell(row.subList(1, n + 1));
            BigFraction excess = row.get(0).subtract(point.lambda().get(0));
            if (excess.abs().compareTo(SLACK) > 0) {
                throw new BadInput("the barycentric coordinates sum to " + Rationals.toDouble(excess.add(1))
                                + ", not to 1")
                        .at(Place.line(rows.get(r).line()));
            }
            values.addAll(cell.isReference() ? row.subList(1, n + 1) : cell.coordinates(point));
            values.addAll(row.subList(n + 1, width));
        }
        return new Table(
                new int[] {rows.size(), width - 1}, DoubleCell.round(values), values::get, singlePrecision, "");
    }
}
