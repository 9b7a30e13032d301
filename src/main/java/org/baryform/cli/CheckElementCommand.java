package org.baryform.cli;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.table.Columns;
import org.baryform.io.internal.table.ElementValues;
import org.baryform.io.internal.table.FaceList;
import org.baryform.io.internal.table.Table;
import org.baryform.space.Family;
import org.baryform.verify.CheckResult;
import org.baryform.verify.ElementCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "element",
        description = "Decide whether another code's table is a basis of a finite element space.",
        footer = {
            "",
            "Example:",
            "  baryform check element --family N1curl -n 3 -r 2 --points points.csv --values table.npy"
        })
final class CheckElementCommand extends CheckAction {
    @Mixin
    CellOptions cell = new CellOptions();

    @Option(
            names = "--family",
            required = true,
            paramLabel = "NAME",
            order = 3,
            description = "Lagrange, N1curl, N2curl, RT, BDM or DG, or another library's name for one.")
    String family = "";

    @Mixin
    DegreeOption degree = new DegreeOption();

    @Option(
            names = "--points",
            required = true,
            paramLabel = "FILE",
            order = 5,
            description = "The Cartesian points, one a row.")
    String points = "";

    @Option(
            names = "--values",
            required = true,
            paramLabel = "FILE",
            order = 6,
            description = "The table, with the axes ([derivative,] point, function, component).")
    String values = "";

    @Option(
            names = "--faces",
            paramLabel = "FILE",
            order = 7,
            description = "Each function's face, by its vertices, one a row. Adds the check of traces.")
    @Nullable
    String faces;

    @Override
    CheckResult check(Console console) {
        Cell chosen = cell.cell();
        int n = chosen.dimension();
        Family named = Family.parse(family);
        ElementCheck check = ElementCheck.of(chosen, named, degree.r);
        Table where = tables.readOneOfSeveral(console, points, Columns.of(chosen));
        List<List<BigFraction>> rows = TableOptions.points(where, points, n);
        Table table = tables.readOneOfSeveral(console, values, Columns.UNKNOWN);
        check = tolerance(where, table).map(check::withTolerance).orElse(check);
        if (faces != null) {
            ElementCheck plain = check;
            Consumer<String> notes = console.notesOn(faces);
            check = console.read(faces, bytes -> plain.withFaces(FaceList.read(bytes, notes)));
        }
        int components = named.proxy().isPresent() ? n : 1;
        return check.check(
                rows,
                ElementValues.of(table, rows.size(), named.space(n, degree.r).dimension(), components));
    }
}
