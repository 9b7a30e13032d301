package org.baryform.cli.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.LastPlace;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;

/** Finds the point and the weight in the rows of a quadrature rule. Columns beyond n + 1 must show what they are. */
public final class RuleRows {
    /** A sum of doubles may be this far from 1, even if they show more digits. */
    private static final double SLACK = 1e-12;

    private RuleRows() {}

    /** Rows of n Cartesian coordinates and a weight. */
    public static List<List<BigFraction>> of(Table table, Cell cell, Consumer<String> notes) {
        int n = cell.dimension();
        int[] shape = table.shape();
        int width = Math.max(n + 1, shape.length == 0 ? 0 : shape[shape.length - 1]);
        List<List<BigFraction>> rows =
                table.rows(width, "a point and its weight, or " + (n + 2) + " if the point is barycentric");
        if (width == n + 1) {
            return rows;
        }
        // Each reading that fits, with the note that it needs. Readings that give the same rule are one.
        Map<List<List<BigFraction>>, String> readings = new LinkedHashMap<>();
        add(readings, rows, width, cell, "");
        if (areNumbered(rows)) {
            add(
                    readings,
                    rows.stream().map(row -> row.subList(1, width)).toList(),
                    width - 1,
                    cell,
                    "; the first column numbers the rows");
        }
        if (readings.size() != 1) {
            throw new BadInput("a row has " + width + " numbers, "
                    + (readings.isEmpty()
                            ? "but a point and its weight are " + (n + 1) + ". They may be " + (n + 2)
                                    + " if the point is barycentric, and its coordinates sum to 1 in every row, to their last digit"
                            : "which can be read in more than one way")
                    + ". Name the coordinates and w in a header");
        }
        readings.values().stream().filter(note -> !note.isEmpty()).forEach(note -> notes.accept(note.substring(2)));
        return readings.keySet().iterator().next();
    }

    /** From 0 or from 1. */
    private static boolean areNumbered(List<List<BigFraction>> rows) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).get(0).equals(new BigFraction(first + i))));
    }

    private static void add(
            Map<List<List<BigFraction>>, String> readings,
            List<List<BigFraction>> rows,
            int width,
            Cell cell,
            String note) {
        int n = cell.dimension();
        if (width == n + 2 && sumToOne(rows, 0, n + 1)) {
            readings.putIfAbsent(
                    joined(rows, row -> cell.coordinates(Point.onReferenceCell(row.subList(1, n + 1))), n + 1), note);
        }
        if (width == n + 2 && sumToOne(rows, 1, n + 2)) {
            readings.putIfAbsent(
                    joined(rows, row -> cell.coordinates(Point.onReferenceCell(row.subList(2, n + 2))), 0),
                    note + "; each row is read as a weight and then a barycentric point");
        }
        if (rows.stream().allMatch(row -> row.subList(n, width - 1).stream().allMatch(Numbers::isZero))) {
            readings.putIfAbsent(
                    joined(rows, row -> row.subList(0, n), width - 1),
                    note + (width > n + 1 ? "; the zeros between each point and its weight are skipped" : ""));
        }
    }

    private static boolean sumToOne(List<List<BigFraction>> rows, int from, int to) {
        LastPlace place = LastPlace.of(rows.stream().flatMap(row -> row.subList(from, to).stream()));
        return rows.stream()
                .map(row -> row.subList(from, to))
                .allMatch(lambda -> Math.abs(
                                Rationals.toDouble(lambda.stream().reduce(BigFraction.MINUS_ONE, BigFraction::add)))
                        <= SLACK + lambda.stream().mapToDouble(place::unit).sum());
    }

    private static List<List<BigFraction>> joined(
            List<List<BigFraction>> rows, UnaryOperator<List<BigFraction>> point, int weight) {
        return rows.stream()
                .map(row -> Stream.concat(point.apply(row).stream(), Stream.of(row.get(weight)))
                        .toList())
                .toList();
    }
}
