package org.baryform.cli.command;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.CellDescription;
import org.baryform.cli.option.CellOptions;
import org.baryform.cli.process.Console;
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

/** It has findings beside its verdict, and may have no verdict. */
@Command(
        name = "quadrature",
        description = "Find the degree of another code's quadrature rule, and how many of its digits are right.",
        footer = {"", "Example:", "  baryform check quadrature -n 2 --values rule.txt --degree 5"})
final class CheckQuadratureCommand extends CheckAction {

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

    @Override
    Findings check(Console console) {
        CellDescription description = cells.read();
        Cell cell = description.cell();
        int n = cell.dimension();
        Table table = tables.read(console, values, new Columns(cell, List.of("w"), description.variables()));
        List<List<BigFraction>> rows = console.about(values, () -> RuleRows.of(table, cell, console.notesOn(values)));
        QuadratureCheck check = QuadratureCheck.on(cell);
        check = degree == null ? check : check.withDegree(degree);
        check = tolerance(table).map(check::withTolerance).orElse(check);
        QuadratureResult result = check.check(
                rows.stream().map(row -> row.subList(0, n)).toList(),
                rows.stream().map(row -> row.get(n)).toList());
        List<CheckResult> verdicts = result.verdict().stream().toList();

        console.listener().fact("rule", () -> toJson(result));
        return new Findings(
                verdicts,
                "",
                () -> verdicts.isEmpty() ? result.summary() : Verdicts.toText(verdicts, ""),
                () -> toJson(result));
    }

    private static String toJson(QuadratureResult result) {
        return Json.object(out -> {
            Json.writeKind(out, "quadrature");
            Json.put(
                    out,
                    "status",
                    result.verdict()
                            .map(verdict -> verdict.passed() ? "passed" : "failed")
                            .orElse("reported"));
            Json.put(out, "summary", result.summary());
            Json.put(out, "degree", result.degree());
            Json.put(out, "error", result.error());
            Json.put(
                    out,
                    "digits",
                    result.digits().isPresent() ? (Object) result.digits().getAsInt() : null);
            Json.put(out, "negativeWeights", result.negativeWeights());
            Json.put(out, "pointsOutside", result.pointsOutside());
            out.writeFieldName("check");
            out.writeRawValue(
                    result.verdict().map(List::of).map(Verdicts::toJson).orElse("null"));
        });
    }
}
