package org.baryform.cli;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.table.Columns;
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
final class CheckElementCommand extends Action {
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

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            order = 8,
            description = "Relative to each function's largest value (default 1e-10, or 1e-5 for float32).")
    @Nullable
    Double tolerance;

    @Mixin
    TableOptions tables = new TableOptions();

    @Override
    int run(Console console) {
        FileFormat.choose(FileFormat.Content.VERDICT, null, output, FileFormat.TEXT);
        Cell chosen = cell.cell();
        int n = chosen.dimension();
        Family named = Family.parse(family);
        ElementCheck check = ElementCheck.of(chosen, named, degree.r);
        Table where = tables.readOneOfSeveral(console, points, Columns.of(chosen));
        List<List<BigFraction>> rows = PointValues.points(where, points, n);
        Table table = tables.readOneOfSeveral(console, values, Columns.UNKNOWN);
        if (tolerance != null || table.isSinglePrecision() || where.isSinglePrecision()) {
            check = check.withTolerance(tolerance != null ? tolerance : CheckCommand.SINGLE_PRECISION);
        }
        if (faces != null) {
            ElementCheck plain = check;
            Consumer<String> notes = console.notesOn(faces);
            check = console.read(faces, bytes -> plain.withFaces(FaceList.read(bytes, notes)));
        }
        int components = named.proxy().isPresent() ? n : 1;
        CheckResult result = check.check(
                rows,
                nested(table, axes(table, rows.size(), named.space(n, degree.r).dimension(), components)));
        return CheckCommand.report(console, output, result);
    }

    /** The four axes that a table of two to four stands for. One that fits nothing keeps its shape, for the message. */
    private static int[] axes(Table table, int points, int functions, int components) {
        int[] shape = table.shape();
        if (shape.length == 4) {
            return shape;
        }
        if (shape.length == 3) {
            boolean scalarWithDerivatives = components == 1 && shape[1] == points && shape[2] > 1;
            return scalarWithDerivatives
                    ? new int[] {shape[0], points, shape[2], 1}
                    : new int[] {1, shape[0], shape[1], shape[2]};
        }
        if (shape.length != 2 && !(shape.length == 1 && functions == 1)) {
            throw new IllegalArgumentException("the values have the shape " + table
                    + ", but need the axes ([derivative,] point, function, component)");
        }
        int columns = table.size() / shape[0];
        if (columns == components && shape[0] % ((long) points * functions) == 0) {
            return new int[] {shape[0] / points / functions, points, functions, components};
        }
        if (shape[0] % points == 0 && columns % components == 0) {
            return new int[] {shape[0] / points, points, columns / components, components};
        }
        return new int[] {1, shape[0], columns, 1};
    }

    private static double[][][][] nested(Table table, int[] shape) {
        double[][][][] nested = new double[shape[0]][shape[1]][shape[2]][shape[3]];
        for (int i = 0; i < table.size(); i++) {
            int row = i / shape[3];
            nested[row / shape[2] / shape[1]][row / shape[2] % shape[1]][row % shape[2]][i % shape[3]] = table.value(i);
        }
        return nested;
    }
}
