package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.internal.MultiIndices;

/** An element's values as they were stored. Neighbouring axes may have been merged, as in the rows of a text file. */
public final class RawTable {
    static final List<String> AXES = List.of("derivative", "point", "function", "component");
    static final List<Integer> IN_ORDER = List.of(0, 1, 2, 3);

    final List<List<BigFraction>> points;
    final int[] shape;
    private final double[] values;
    private final Supplier<Rounding> digits;

    /** The values are flat, with the last axis running fastest. */
    public RawTable(List<List<BigFraction>> points, int[] shape, double[] values) {
        this(points, shape, values, Rounding.of(values, points));
    }

    RawTable(List<List<BigFraction>> points, int[] shape, double[] values, Supplier<Rounding> digits) {
        this.points = points;
        this.shape = shape.clone();
        this.values = Doubles.flat(values);
        this.digits = digits;
        Checks.refuseIf(
                points.isEmpty() || values.length == 0, "too few points to decide: there are no points, or no values");
        Checks.count(
                "values for the shape " + this,
                values.length,
                Arrays.stream(shape).asLongStream().reduce(1, Numbers::times));
    }

    /** From the layout of {@link Tabulator}, which must not be ragged. */
    public static RawTable of(List<List<BigFraction>> points, double[][][][] table) {
        List<double[]> rows = new ArrayList<>();
        for (double[][][] slice : table) {
            Checks.count("points in each derivative of the table", slice.length, table[0].length);
            for (double[][] row : slice) {
                Checks.count("functions at each point", row.length, table[0][0].length);
                rows.addAll(Arrays.asList(row));
            }
        }
        int[] shape = rows.isEmpty()
                ? new int[1]
                : new int[] {table.length, table[0].length, table[0][0].length, rows.get(0).length};
        return new RawTable(points, shape, Doubles.flat(rows.toArray(double[][]::new)));
    }

    /** The table with its axes stored in some order, if it has as many values as some order of derivatives needs. */
    Optional<Samples> read(int functions, int components, List<Integer> stored) {
        long slice = Numbers.times(points.size(), (long) functions * components);
        int order = 0;
        while (Numbers.times(slices(order), slice) < values.length) {
            order++;
        }
        if (Numbers.times(slices(order), slice) != values.length) {
            return Optional.empty();
        }
        int[] lengths = {(int) slices(order), points.size(), functions, components};
        int[] steps = new int[4];
        for (int place = 3, step = 1; place >= 0; place--) {
            steps[stored.get(place)] = step;
            step *= lengths[stored.get(place)];
        }
        return Optional.of(new Samples(
                points,
                order,
                functions,
                components,
                (d, p, f, c) -> values[d * steps[0] + p * steps[1] + f * steps[2] + c * steps[3]],
                digits));
    }

    private long slices(int order) {
        return MultiIndices.count(points.get(0).size() + 1, order);
    }

    /** The table with its axes in our order, if its shape says so. */
    Optional<Samples> read(int functions, int components) {
        return read(functions, components, IN_ORDER)
                .filter(table -> stands(shape, table.slices(), points.size(), functions, components));
    }

    /** Whether a shape stands for four axes. Merging two takes away one of the products of the first few lengths. */
    private static boolean stands(int[] shape, int... lengths) {
        int[] ours = lengths.clone();
        int[] theirs = shape.clone();
        Arrays.parallelPrefix(ours, (a, b) -> a * b);
        Arrays.parallelPrefix(theirs, (a, b) -> a * b);
        return shape.length == 4
                ? Arrays.equals(ours, theirs)
                : Arrays.stream(theirs).allMatch(size -> size == 1 || Arrays.binarySearch(ours, size) >= 0);
    }

    /** The numbers of functions that a shape allows in n dimensions, those with the fewest derivatives first. */
    public static IntStream functionCounts(int[] shape, int n, int points, int components) {
        long size = Arrays.stream(shape).asLongStream().reduce(1, Numbers::times);
        Checks.limit(Limit.ENTRIES, size, "the number of entries in the table");
        long slice = Math.max(1, (long) points * components);
        return IntStream.iterate(0, order -> order + 1)
                .mapToLong(order -> MultiIndices.count(n + 1, order))
                .takeWhile(slices -> slices * slice <= size)
                .filter(slices -> size % (slices * slice) == 0
                        && stands(shape, (int) slices, points, (int) (size / slices / slice), components))
                .mapToInt(slices -> (int) (size / slices / slice));
    }

    /** The shape, as NumPy prints it. */
    @Override
    public String toString() {
        return Arrays.toString(shape).replace('[', '(').replace(']', ')');
    }
}
