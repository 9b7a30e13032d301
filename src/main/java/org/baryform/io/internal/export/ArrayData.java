package org.baryform.io.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.numeric.Tabulator;

/**
 * A table on its way to a file. Only the kind of number that the format needs is computed.
 *
 * @param shape the lengths of its axes
 * @param exact its values, flat with the last axis running fastest
 * @param rows the same, each correctly rounded, in the rows of a CSV file
 * @param header the names of the columns with commas between, or nothing
 */
public record ArrayData(
        List<Integer> shape, Supplier<Stream<BigFraction>> exact, Supplier<Stream<double[]>> rows, String header) {
    /** A row for each derivative and point. */
    public static ArrayData of(Tabulator tabulator, List<List<BigFraction>> points) {
        int components = tabulator.componentNames().size();
        List<Integer> shape =
                List.of(tabulator.derivatives().size(), points.size(), tabulator.functionCount(), components);
        Supplier<Stream<BigFraction>> exact = () -> Arrays.stream(tabulator.exact(points))
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream);
        return new ArrayData(shape, exact, () -> tabulator.roundedRows(points), "");
    }

    /** The shape, as NumPy prints it. */
    @Override
    public String toString() {
        return NpyWriter.tuple(shape.stream().mapToInt(Integer::intValue).toArray());
    }
}
