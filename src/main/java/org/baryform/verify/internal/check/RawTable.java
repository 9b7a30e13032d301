package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.internal.MultiIndices;

/** An element's values as they were stored. Neighbouring axes may have been merged, as in the rows of a text file. */
public final class RawTable {
    private static final List<String> AXES = List.of("derivative", "point", "function", "component");
    private static final List<Integer> IN_ORDER = List.of(0, 1, 2, 3);

    final List<List<BigFraction>> points;
    final int[] shape;
    private final double[] values;
    public final Tolerance tolerance;

    /** The values are flat, with the last axis running fastest. */
    public RawTable(List<List<BigFraction>> points, int[] shape, double[] values, double tolerance) {
        this(points, shape, values, Tolerance.of(tolerance, values, points));
    }

    RawTable(List<List<BigFraction>> points, int[] shape, double[] values, Tolerance tolerance) {
        this.points = points;
        this.shape = shape.clone();
        this.values = Doubles.checked(values);
        this.tolerance = tolerance;
        Checks.refuseIf(
                points.isEmpty() || values.length == 0, "too few points to decide: there are no points, or no values");
        Checks.count(
                "values for the shape " + this,
                values.length,
                Arrays.stream(shape).asLongStream().reduce(1, Numbers::times));
    }

    public RawTable withTolerance(double relative) {
        return new RawTable(points, shape, values, relative);
    }

    /** If matrices are expected, each may have two axes of its own. They become the one axis of the components. */
    RawTable readAs(Expectation expected) {
        int n = expected.cell.dimension();
        int last = shape.length - 1;
        if (n < 2 || !expected.hasMatrices() || last < 3 || shape[last] != n || shape[last - 1] != n) {
            return this;
        }
        int[] merged = Arrays.copyOf(shape, last);
        merged[last - 1] = n * n;
        return new RawTable(points, merged, values, tolerance);
    }

    /** From the layout of {@link Tabulator}, which must not be ragged. */
    public static RawTable of(List<List<BigFraction>> points, double[][][][] table, double tolerance) {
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
        return new RawTable(points, shape, Doubles.checked(rows.toArray(double[][]::new)), tolerance);
    }

    /**
     * The ways to read it as so many functions, if it has as many values as some order of derivatives needs: as it stands, if
     * its shape says so, and with its axes in each other order. An axis of length 1 stays in its place.
     */
    public Stream<Hypothesis<Samples>> readings(int functions, Components layout) {
        long slice = Numbers.times(points.size(), (long) functions * layout.size());
        int order = IntStream.iterate(0, more -> more + 1)
                .filter(enough -> Numbers.times(slices(enough), slice) >= values.length)
                .findFirst()
                .orElseThrow();
        int[] lengths = {(int) slices(order), points.size(), functions, layout.size()};
        Function<List<Integer>, List<String>> names = stored ->
                stored.stream().filter(axis -> lengths[axis] > 1).map(AXES::get).toList();
        return IntStream.range(0, Numbers.times(slices(order), slice) == values.length ? 256 : 0)
                .mapToObj(code -> List.of(code >> 6, (code >> 4) & 3, (code >> 2) & 3, code & 3))
                .filter(stored -> stored.containsAll(IN_ORDER) && (!stored.equals(IN_ORDER) || stands(shape, lengths)))
                .filter(stored -> stored.stream().allMatch(axis -> lengths[axis] > 1 || stored.indexOf(axis) == axis))
                .map(stored -> {
                    Samples table = new Samples(this, layout, order, entries(stored, lengths));
                    String axes = "its axes are " + names.apply(stored) + ", not " + names.apply(IN_ORDER);
                    return stored.equals(IN_ORDER)
                            ? Hypothesis.none(table)
                            : Hypothesis.of(table, "axes", "the table is transposed: " + axes);
                });
    }

    /** The reading that takes no mistake. */
    public Optional<Samples> read(int functions, Components layout) {
        return readings(functions, layout)
                .findFirst()
                .filter(first -> first.cost() == 0)
                .map(Hypothesis::state);
    }

    private Samples.Entries entries(List<Integer> stored, int[] lengths) {
        int[] steps = new int[4];
        for (int place = 3, step = 1; place >= 0; place--) {
            steps[stored.get(place)] = step;
            step *= lengths[stored.get(place)];
        }
        return (d, p, f, c) -> values[d * steps[0] + p * steps[1] + f * steps[2] + c * steps[3]];
    }

    long slices(int order) {
        return MultiIndices.count(points.get(0).size() + 1, order);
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
