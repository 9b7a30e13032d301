package org.baryform.cli;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.BoundaryForm;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.io.internal.expression.GivenForm;
import org.baryform.io.internal.table.Columns;
import org.baryform.io.internal.table.Table;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.SmoothBlend;
import org.baryform.verify.CheckResult;
import org.baryform.verify.ExtensionCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "extension",
        description = "Compare another code's values of E u with the exact ones.",
        footer = {"", "Example:", "  baryform check extension -n 2 'x^2*dy' --values mine.csv"})
final class CheckExtensionCommand extends Action {
    @Mixin
    InputOptions inputs = new InputOptions();

    @Option(
            names = "--values",
            required = true,
            paramLabel = "FILE",
            order = 10,
            description = "Rows of a point's coordinates and its components, as 'extend --at' writes them.")
    String values = "";

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            order = 11,
            description = "Relative to the largest exact value (default 1e-12, or 1e-5 for float32).")
    @Nullable
    Double tolerance;

    @Mixin
    TableOptions tables = new TableOptions();

    @Override
    int run(Console console) {
        FileFormat.choose(FileFormat.Content.VERDICT, null, output, FileFormat.TEXT);
        GivenForm input = inputs.single(console, SmoothBlend.DEFAULT_TOLERANCE);
        if (!input.polynomial()) {
            throw new IllegalArgumentException(
                    "check extension needs polynomial data, whose extension is exact; for smooth data compare with 'extend --at'");
        }
        BoundaryForm data = input.data();
        int n = data.dimension();
        ExtensionCheck check = ExtensionCheck.of(input.scope().cell(), data);
        check = inputs.proxy == null ? check : check.withProxy(inputs.proxy);
        // A curl vector has the components of its 1-form, so a header may use either names.
        ComponentLayout layout = ComponentLayout.of(n, data.order(), inputs.proxy == Proxy.DIV ? Proxy.DIV : null);
        Columns expected = new Columns(input.scope().cell(), layout.names());
        List<String> columns = expected.names();
        Table table = tables.read(console, values, expected);
        if (tolerance != null || table.isSinglePrecision()) {
            check = check.withTolerance(tolerance != null ? tolerance : CheckCommand.SINGLE_PRECISION);
        }
        int[] shape = table.shape();
        boolean upright = shape.length == 2 && shape[0] == columns.size();
        if (upright && shape[1] != columns.size() && passes(check, Numbers.transpose(table.rows(shape[1], "")), n)) {
            console.write(
                    output,
                    out -> out.write("FAIL: the table has the shape " + table
                            + "\nlikely cause: the table is transposed: it has a column for each point, not a row\n"));
            return Main.FAILED;
        }
        CheckResult result = compare(check, table.rows(columns.size(), "namely " + String.join(",", columns)), n);
        return CheckCommand.report(console, output, result);
    }

    private static boolean passes(ExtensionCheck check, List<List<BigFraction>> rows, int n) {
        try {
            return compare(check, rows, n).passed();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static CheckResult compare(ExtensionCheck check, List<List<BigFraction>> rows, int n) {
        return check.check(
                rows.stream().map(row -> row.subList(0, n)).toList(),
                rows.stream()
                        .map(row -> DoubleCell.round(row.subList(n, row.size())))
                        .toArray(double[][]::new));
    }
}
