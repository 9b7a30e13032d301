package org.baryform.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.Layout;
import org.baryform.io.internal.table.Columns;
import org.baryform.io.internal.table.Exports;
import org.baryform.io.internal.table.Npy;
import org.baryform.numeric.Tabulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tabulate",
        description = "Tabulate a basis, correctly rounded, with the axes (derivative, point, function, component).",
        footer = {
            "",
            "Examples:",
            "  baryform tabulate --family N1curl -n 3 -r 2 --at points.csv --derivatives 1 -o table.npy",
            "  baryform tabulate -n 2 -k 1 -r 1 --at points.csv --format json"
        })
final class TabulateCommand extends Action {
    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Option(
            names = "--at",
            required = true,
            paramLabel = "FILE",
            order = 20,
            description = "The Cartesian points, one a row.")
    String at = "";

    @Option(
            names = "--derivatives",
            paramLabel = "ORDER",
            order = 21,
            description = "Also give the derivatives up to this order.")
    int derivatives;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 22,
            description = "csv, npy or json (exact). The default is the ending of -o, or else csv.")
    @Nullable
    String format;

    @Mixin
    TableOptions tables = new TableOptions();

    @Override
    int run(Console console) {
        String chosen = format(format, "csv", "npy", "json");
        Cell cell = options.cell.cell();
        Layout layout = options.layout();
        List<List<BigFraction>> points =
                PointValues.points(tables.read(console, at, Columns.of(cell)), at, cell.dimension());
        SpaceOptions.Chosen basis = options.basis();
        Tabulator plain = Tabulator.of(cell, basis.functions()).withDerivatives(derivatives);
        Tabulator tabulator =
                Optional.ofNullable(layout.proxy()).map(plain::withProxy).orElse(plain);
        int[] shape = {
            tabulator.derivatives().size(), points.size(), basis.functions().size(), layout.size()
        };
        List<String> notes = List.of(
                "functions: " + basis.description(),
                "cell: " + cell,
                "axes: (derivative, point, function, component) = " + Npy.tuple(shape),
                "derivatives: " + tabulator.derivatives(),
                "components: " + String.join(" ", layout.names()));
        if (chosen.equals("json")) {
            Stream<BigFraction> values = Arrays.stream(tabulator.exact(points))
                    .flatMap(Arrays::stream)
                    .flatMap(Arrays::stream)
                    .flatMap(Arrays::stream);
            console.write(output, out -> Exports.tableJson(out, shape, values.iterator(), notes));
        } else {
            Stream<double[]> rows = Arrays.stream(tabulator.rounded(points))
                    .flatMap(Arrays::stream)
                    .map(atPoint -> Arrays.stream(atPoint)
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
            writeDense(console, output, chosen, shape, rows.iterator(), notes);
        }
        return 0;
    }

    /** As npy, or as CSV under comment lines. */
    static void writeDense(
            Console console,
            @Nullable String file,
            String format,
            int[] shape,
            Iterator<double[]> rows,
            List<String> notes) {
        if (format.equals("npy")) {
            console.writeBytes(file, out -> Npy.write(out, shape, rows, notes));
        } else {
            console.write(
                    file,
                    out -> Exports.csv(
                            out, notes.stream().map(note -> "# " + note).toList(), rows));
        }
    }
}
