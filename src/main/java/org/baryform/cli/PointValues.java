package org.baryform.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.Layout;
import org.baryform.io.internal.Exports;
import org.baryform.io.internal.Fields;
import org.baryform.io.internal.Scope;
import org.baryform.io.internal.Table;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;

/** Tables of one form's values at points: each row is a point's coordinates and then the components there. */
final class PointValues {
    private PointValues() {}

    static List<String> coordinates(int n) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(i -> Layout.coordinate(n, i))
                .toList();
    }

    static List<String> columns(Layout layout) {
        return Stream.concat(coordinates(layout.n()).stream(), layout.names().stream())
                .toList();
    }

    static List<List<BigFraction>> points(Console console, String file, int n) {
        return console.read(file, bytes -> Table.read(bytes, coordinates(n)).rows(n, "the coordinates of a point"));
    }

    /** Everything is computed here, before anything is written. */
    static Console.Text of(Input result, List<List<BigFraction>> points, String format) {
        Scope scope = result.scope();
        Layout layout = scope.layout(result.fields().get(0).order());
        String header = String.join(",", columns(layout));
        if (format.equals("json")) {
            if (!result.polynomial()) {
                throw new IllegalArgumentException("--format json gives exact values, which smooth data does not have");
            }
            BigFraction[][][] exact = tabulator(result, layout).exact(points)[0];
            Stream<BigFraction> values = IntStream.range(0, points.size())
                    .boxed()
                    .flatMap(p -> Stream.concat(points.get(p).stream(), Arrays.stream(exact[p][0])));
            int[] shape = {points.size(), scope.n() + layout.size()};
            return out -> Exports.tableJson(out, shape, values.iterator(), List.of("columns: " + header));
        }
        List<double[]> values = result.polynomial()
                ? Arrays.stream(tabulator(result, layout).rounded(points)[0])
                        .map(row -> row[0])
                        .toList()
                : Fields.sample(
                        scope,
                        result.fields().get(0),
                        points.stream()
                                .map(x -> DoubleCell.round(scope.cell().point(x).lambda()))
                                .toList());
        List<double[]> rows = new ArrayList<>();
        for (int p = 0; p < points.size(); p++) {
            double[] row = Arrays.copyOf(DoubleCell.round(points.get(p)), scope.n() + layout.size());
            System.arraycopy(values.get(p), 0, row, scope.n(), layout.size());
            Arrays.stream(row).forEach(Exports::finite);
            rows.add(row);
        }
        return out -> Exports.csv(out, List.of(header), rows.iterator());
    }

    private static Tabulator tabulator(Input result, Layout layout) {
        Tabulator tabulator =
                Tabulator.of(result.scope().cell(), List.of(result.form().get()));
        Proxy proxy = layout.proxy();
        return proxy == null ? tabulator : tabulator.withProxy(proxy);
    }
}
