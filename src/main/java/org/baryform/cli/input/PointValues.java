package org.baryform.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.cli.table.Columns;
import org.baryform.exact.internal.BadInput;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.io.internal.TextOutput;
import org.baryform.io.internal.export.ArrayData;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;

/**
 * A table of one form's values at points: each row is a point's coordinates and then the components there.
 *
 * @param result the form
 * @param points Cartesian points
 * @param singlePrecision whether those were stored as float32
 */
public record PointValues(GivenForm result, List<List<BigFraction>> points, boolean singlePrecision) {
    /** How far outside the cell the rounding of a float32 point can put it. */
    private static final double SINGLE_ROUNDING = 1e-6;

    public ArrayData table() {
        Columns columns = new Columns(result.scope().cell(), layout().names());
        List<Integer> shape = List.of(points.size(), columns.names().size());
        return new ArrayData(shape, this::exact, () -> rows().stream(), columns.toString());
    }

    private ComponentLayout layout() {
        return result.scope().layout(result.smooth().order());
    }

    private Stream<BigFraction> exact() {
        if (!result.polynomial()) {
            throw new BadInput("JSON gives exact values, which smooth data does not have");
        }
        BigFraction[][][] exact = tabulator().exact(points)[0];
        return IntStream.range(0, points.size())
                .boxed()
                .flatMap(p -> Stream.concat(points.get(p).stream(), Arrays.stream(exact[p][0])));
    }

    private List<double[]> rows() {
        List<double[]> values = result.polynomial()
                ? Arrays.stream(tabulator().rounded(points)[0])
                        .map(row -> row[0])
                        .toList()
                : result.scope()
                        .sample(
                                result.smooth(),
                                points.stream().map(this::lambda).toList());
        List<double[]> rows = new ArrayList<>();
        for (int p = 0; p < points.size(); p++) {
            double[] row = MathArrays.concatenate(DoubleCell.round(points.get(p)), values.get(p));
            Arrays.stream(row).forEach(TextOutput::finite);
            rows.add(row);
        }
        return rows;
    }

    private double[] lambda(List<BigFraction> x) {
        double[] lambda = DoubleCell.round(result.scope().cell().point(x).lambda());
        double least = Arrays.stream(lambda).min().orElse(0);
        if (!singlePrecision || least >= 0 || least < -SINGLE_ROUNDING) {
            return lambda;
        }
        double total = Arrays.stream(lambda).filter(value -> value > 0).sum();
        return Arrays.stream(lambda).map(value -> Math.max(0, value) / total).toArray();
    }

    private Tabulator tabulator() {
        Tabulator tabulator =
                Tabulator.of(result.scope().cell(), List.of(result.form().get()));
        Proxy proxy = layout().proxy();
        return proxy == null ? tabulator : tabulator.withProxy(proxy);
    }
}
