package org.baryform.cli.command;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.Chosen;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.NotesOption;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Progress;
import org.baryform.cli.table.Columns;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.export.ArrayData;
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
public final class TabulateCommand extends Action {
    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Option(names = "--at", required = true, paramLabel = "FILE", description = "The Cartesian points, one a row.")
    String at = "";

    @Option(names = "--derivatives", paramLabel = "ORDER", description = "Also give the derivatives up to this order.")
    int derivatives;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of ${formats.TABLE}; json is exact. The default is the ending of -o, or else csv.")
    @Nullable
    String format;

    @Mixin
    TableOptions tables = new TableOptions();

    @Mixin
    NotesOption notesOption = new NotesOption();

    @Override
    int run(Console console) {
        FileFormat chosen = FileFormat.choose(FileFormat.Content.TABLE, format, output, FileFormat.CSV);
        Chosen basis = options.choose(console).notEmpty();
        Cell cell = basis.cell();
        Proxy proxy = options.proxy(basis);
        List<List<BigFraction>> points = TableOptions.points(
                console,
                tables.read(console, at, Columns.of(cell).withVariables(options.cell.variables())),
                at,
                cell.dimension());

        Tabulator plain = Tabulator.of(cell, basis.basis().functions()).withDerivatives(derivatives);
        Tabulator kept = console.recent()
                .get(
                        Tabulator.class,
                        Arrays.asList(basis.basis().functions(), cell, proxy, derivatives),
                        () -> proxy == null ? plain : plain.withProxy(proxy),
                        made -> Numbers.times(
                                SpaceOptions.bytes(basis.basis()),
                                4L * made.derivatives().size()));
        // The line would stand among the rows, if those go to the terminal too.
        Progress progress = new Progress(console);
        Tabulator tabulator = output == null ? kept : kept.withProgress(progress.percent("tabulating: "));
        ArrayData table = ArrayData.of(tabulator, points);
        List<String> notes = List.of(
                "functions: " + basis.description(),
                "cell: " + cell,
                "axes: (derivative, point, function, component) = " + table,
                "derivatives: " + tabulator.derivatives(),
                "components: " + String.join(" ", tabulator.componentNames()));
        try (progress) {
            console.writeBytes(output, out -> chosen.writer().table(out, table, notesOption.of(notes)));
        }
        return 0;
    }
}
