package org.baryform.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.Table;
import org.baryform.exact.internal.Checks;
import org.baryform.verify.CheckResult;
import org.baryform.verify.MatrixCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "matrix",
        description = "Compare another code's mass or stiffness matrix with the exact one.",
        footer = {
            "",
            "Example:",
            "  baryform check matrix stiffness --family Lagrange --variant equispaced -r 2 --vertices '0,0; 2,0; 1,3' --values mine.csv"
        })
final class CheckMatrixCommand extends CheckAction {
    private static final List<MatrixOperator> OPERATORS = Arrays.stream(MatrixOperator.values())
            .filter(each -> each.check != null)
            .toList();

    @Mixin
    OperatorOptions matrix = new OperatorOptions();

    @Option(
            names = "--values",
            required = true,
            paramLabel = "FILE",
            description = "The matrix: text, npy, Matrix Market or our JSON.")
    String values = "";

    @Override
    public List<String> moreHelp() {
        return MatrixOperator.help(OPERATORS, matrix.operator, spec);
    }

    @Override
    List<CheckResult> check(Console console) {
        MatrixOperator operator = MatrixOperator.choose(OPERATORS, matrix.operator, spec);
        MatrixCheck check = Objects.requireNonNull(operator.check)
                .apply(new MatrixRequest(console, matrix, matrix.space.choose(console), null, null));
        Table table = tables.read(console, values, Columns.UNKNOWN);
        double[][] given = console.about(values, table::matrix);
        Checks.refuseIf(
                given.length > 0 && given[0].length != given.length,
                Console.name(values) + ": expected a square matrix, but it has the shape " + table);
        return List.of(tolerance(table).map(check::withTolerance).orElse(check).check(given));
    }
}
