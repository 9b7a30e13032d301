package org.baryform.cli.command;

import java.util.List;
import org.baryform.cli.input.GivenForm;
import org.baryform.cli.option.InputOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.Table;
import org.baryform.exact.internal.BadInput;
import org.baryform.form.BoundaryForm;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Scope;
import org.baryform.verify.ExtensionCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "extension",
        description = "Compare another code's values of E u with the exact ones.",
        footer = {"", "Example:", "  baryform check extension -n 2 'x^2*dy' --values mine.csv"})
final class CheckExtensionCommand extends CheckAction {
    @Mixin
    InputOptions inputs = new InputOptions();

    @Option(
            names = "--values",
            required = true,
            paramLabel = "FILE",
            description = "Rows of a point's coordinates and its components, as 'extend --at' writes them.")
    String values = "";

    @Override
    Findings check(Console console) {
        GivenForm input = inputs.single(console, Scope.DEFAULT_TOLERANCE);
        if (!input.polynomial()) {
            throw new BadInput(
                    "check extension needs polynomial data, whose extension is exact; for smooth data compare with 'extend «--at»'");
        }
        BoundaryForm data = input.data();
        ExtensionCheck check = ExtensionCheck.of(input.scope().cell(), data);
        check = inputs.proxy == null ? check : check.withProxy(inputs.proxy);
        // A curl vector has the components of its 1-form, so a header may use either names.
        Columns expected = Columns.of(input.scope().cell(), data.order(), inputs.proxy == Proxy.DIV ? Proxy.DIV : null)
                .withVariables(input.scope().variables());
        Table table = tables.read(console, values, expected);
        check = tolerance(table).map(check::withTolerance).orElse(check);
        int[] shape = table.shape();
        int width = expected.names().size();
        // A table with as many rows as there should be columns may be transposed, which the check finds out.
        int columns = shape.length == 2 && shape[0] == width ? shape[1] : width;
        return Findings.of(List.of(check.check(table.rows(columns, "namely " + expected))));
    }
}
