package org.baryform.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Exit;
import org.baryform.cli.report.Verdicts;
import org.baryform.cli.table.Table;
import org.baryform.verify.CheckResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the checks share: a table of values, a tolerance, and a verdict. */
abstract class CheckAction extends Action {
    /** The default tolerance for float32: about a hundred times its rounding. */
    private static final double SINGLE_PRECISION = 1e-5;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description =
                    "The largest relative error that passes. The default is 1e-10 for an element, 1e-12 otherwise, and 1e-5 for float32.")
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

    /**
     * What a check has found.
     *
     * @param verdicts one for each thing that the input may be. They all pass, or none does
     * @param hint what to try next, or nothing
     */
    record Findings(List<CheckResult> verdicts, String hint, Supplier<String> text, Supplier<String> json) {
        static Findings of(List<CheckResult> verdicts) {
            return of(verdicts, "");
        }

        static Findings of(List<CheckResult> verdicts, String hint) {
            return new Findings(verdicts, hint, () -> Verdicts.toText(verdicts, hint), () -> Verdicts.toJson(verdicts));
        }
    }

    abstract Findings check(Console console);

    /** The tolerance, unless it is the check's own. */
    final Optional<Double> tolerance(Table... read) {
        return Optional.ofNullable(tolerance)
                .or(() -> Arrays.stream(read)
                        .filter(Table::isSinglePrecision)
                        .findAny()
                        .map(table -> SINGLE_PRECISION));
    }

    @Override
    final int run(Console console) {
        boolean json = FileFormat.choose(FileFormat.Content.REPORT, format, output, FileFormat.TEXT) == FileFormat.JSON;
        Findings found = check(console);
        console.listener().fact("verdicts", () -> Verdicts.toData(found.verdicts, found.hint));
        console.write(output, out -> out.write((json ? found.json : found.text).get() + "\n"));
        return found.verdicts.stream().allMatch(CheckResult::passed) ? 0 : Exit.FAILED;
    }
}
