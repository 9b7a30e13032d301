package org.baryform.cli.command;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.option.CellOptions;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Exit;
import org.baryform.cli.report.Verdicts;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.RuleRows;
import org.baryform.cli.table.Table;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.json.Json;
import org.baryform.verify.CheckResult;
import org.baryform.verify.QuadratureCheck;
import org.baryform.verify.QuadratureResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Unlike a {@link CheckAction}, it has findings beside its verdict, and may have no verdict. */
@Command(
        name = "quadrature",
        description = "Find the degree of another code's quadrature rule, and how many of its digits are right.",
        footer = {"", "Example:", "  baryform check quadrature -n 2 --values rule.txt --degree 5"})
final class CheckQuadratureCommand extends Action {

    @Mixin
    CellOptions cells = new CellOptions();

    @Option(
            names = "--values",
            required = true,
            paramLabel = "FILE",
            description = "Rows of a point, Cartesian or barycentric, and then its weight.")
    String values = "";

    @Option(names = "--degree", paramLabel = "D", description = "Pass only if the rule has at least this degree.")
    @Nullable
    Integer degree;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "For orthonormal polynomials. The default is 1e-12, and 1e-5 for float32.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of ${formats.REPORT}. The default is the ending of -o, or else text.")
    @Nullable
    String format;

    @Mixin
    TableOptions tables = new TableOptions();

    @Override
    int run(Console console) {
        boolean json = FileFormat.choose(FileFormat.Content.REPORT, format, output, FileFormat.TEXT) == FileFormat.JSON;
        Cell cell = cells.cell();
        int n = cell.dimension();
        Table table = tables.read(console, values, new Columns(cell, List.of("w"), cells.variables()));
        List<List<BigFraction>> rows = console.about(values, () -> RuleRows.of(table, cell, console.notesOn(values)));
        QuadratureCheck check = QuadratureCheck.on(cell);
        check = degree == null ? check : check.withDegree(degree);
        check = table.isSinglePrecision() ? check.withTolerance(CheckAction.SINGLE_PRECISION) : check;
        check = tolerance == null ? check : check.withTolerance(tolerance);
        QuadratureResult result = check.check(
                rows.stream().map(row -> row.subList(0, n)).toList(),
                rows.stream().map(row -> row.get(n)).toList());
        List<CheckResult> verdicts = result.verdict().stream().toList();
        console.listener().fact("verdicts", () -> Verdicts.toData(verdicts));
        console.listener().fact("rule", () -> toJson(result));
        String text = verdicts.isEmpty() ? result.summary() : Verdicts.toText(verdicts);
        console.write(output, out -> out.write((json ? toJson(result) : text) + "\n"));
        return verdicts.stream().allMatch(CheckResult::passed) ? 0 : Exit.FAILED;
    }

    private static String toJson(QuadratureResult result) {
        return Json.object(out -> {
            Json.writeKind(out, "quadrature");
            out.writeStringField(
                    "status",
                    result.verdict()
                            .map(verdict -> verdict.passed() ? "passed" : "failed")
                            .orElse("reported"));
            out.writeStringField("summary", result.summary());
            out.writeNumberField("degree", result.degree());
            out.writeNumberField("error", result.error());
            out.writeObjectField(
                    "digits",
                    result.digits().isPresent() ? (Object) result.digits().getAsInt() : null);
            out.writeNumberField("negativeWeights", result.negativeWeights());
            out.writeNumberField("pointsOutside", result.pointsOutside());
            out.writeFieldName("check");
            out.writeRawValue(
                    result.verdict().map(List::of).map(Verdicts::toJson).orElse("null"));
        });
    }
}
