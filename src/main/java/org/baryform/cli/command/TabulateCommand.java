package org.baryform.cli.command;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.DescribedElement;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.NotesOption;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Progress;
import org.baryform.cli.table.Columns;
import org.baryform.element.FiniteElement;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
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
        ElementDescription description = options.read();
        DescribedElement basis = description.makeToShow(console);
        FiniteElement element = basis.element();
        Cell cell = element.cell();
        Tabulator kept = console.recent()
                .get(
                        Tabulator.class,
                        List.of(element, derivatives),
                        () -> element.tabulator().withDerivatives(derivatives),
                        made -> Numbers.times(
                                DescribedElement.bytes(element),
                                made.derivatives().size()));
        List<List<BigFraction>> points = TableOptions.points(
                console,
                tables.read(
                        console,
                        at,
                        Columns.of(cell).withVariables(description.cell().variables())),
                at,
                cell.dimension());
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
