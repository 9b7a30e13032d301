package org.baryform.cli.command;

import java.util.List;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.Table;
import org.baryform.verify.MatrixCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "matrix",
        description = "Compare another code's matrix with the exact one that 'matrix' writes for the same options.",
        footer = {
            "",
            "Example:",
            "  baryform check matrix stiffness --family Lagrange --variant equispaced -r 2 --vertices '0,0; 2,0; 1,3' --values mine.csv"
        })
final class CheckMatrixCommand extends CheckAction {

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
        return MatrixOperator.help(matrix.operator, spec);
    }

    @Override
    Findings check(Console console) {
        MatrixOperator operator = MatrixOperator.choose(matrix.operator, spec);
        MatrixCheck check = operator.check(operator.request(console, matrix));
        Table table = tables.read(console, values, Columns.UNKNOWN);
        double[][] given = console.about(values, table::matrix);

        return Findings.of(
                List.of(tolerance(table).map(check::withTolerance).orElse(check).check(given)));
    }
}
