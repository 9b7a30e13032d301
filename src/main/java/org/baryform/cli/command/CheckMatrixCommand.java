package org.baryform.cli.command;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.CoefficientOption;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.Table;
import org.baryform.exact.internal.Checks;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.space.Variant;
import org.baryform.verify.CheckResult;
import org.baryform.verify.MatrixCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "matrix",
        description = "Compare another code's mass or stiffness matrix with the exact one.",
        footer = {
            "",
            "Example:",
            "  baryform check matrix stiffness --family Lagrange --variant equispaced -r 2 --vertices '0,0; 2,0; 1,3' --values mine.csv"
        })
final class CheckMatrixCommand extends CheckAction {
    @Parameters(index = "0", paramLabel = "OPERATOR", description = "mass or stiffness.")
    String operator = "";

    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Mixin
    CoefficientOption coefficient = new CoefficientOption();

    @Option(
            names = "--values",
            required = true,
            paramLabel = "FILE",
            order = 21,
            description = "The matrix: text, npy, Matrix Market or our JSON.")
    String values = "";

    @Override
    List<CheckResult> check(Console console) {
        boolean mass = Choices.of("the operator", operator, "mass", "stiffness").equals("mass");
        SpaceOptions.Chosen chosen = options.choose(console);
        if (!mass) {
            options.noteZeroStiffness(console, chosen);
        }
        Table table = tables.read(console, values, Columns.UNKNOWN);
        double[][] matrix = console.about(values, table::matrix);
        Checks.refuseIf(
                matrix.length > 0 && matrix[0].length != matrix.length,
                Console.name(values) + ": expected a square matrix, but it has the shape " + table);
        Function<Basis, CheckResult> against = basis -> {
            MatrixCheck check = (mass
                            ? MatrixCheck.mass(chosen.cell(), basis)
                            : MatrixCheck.stiffness(chosen.cell(), basis))
                    .withCoefficient(coefficient.onComponents(options, chosen, mass));
            return tolerance(table).map(check::withTolerance).orElse(check).check(matrix);
        };
        CheckResult result = against.apply(chosen.basis());
        if (!result.passed()
                && !isExplained(result)
                && options.family != null
                && Family.parse(options.family).proxy().isEmpty()) {
            for (Variant other : EnumSet.complementOf(EnumSet.of(options.variant()))) {
                CheckResult again =
                        against.apply(Basis.of(chosen.cell(), options.space(), other, options.faceNumbering()));
                if (again.passed() || isExplained(again)) {
                    hints.add("likely cause: the basis is another: try --variant " + other);
                }
            }
        }
        return List.of(result);
    }

    /** Too low a quadrature degree is no explanation yet, since another basis can look the same. */
    private static boolean isExplained(CheckResult result) {
        return result.causes().stream().anyMatch(cause -> !cause.contains("quadrature"));
    }
}
