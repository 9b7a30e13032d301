package org.baryform.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Exit;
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
                    "Relative to the largest value. The default is 1e-10 for an element, 1e-12 otherwise, and 1e-5 for float32.")
    @Nullable
    Double tolerance;

    @Mixin
    TableOptions tables = new TableOptions();

    /** One verdict, or one for each of several things that the input may be. It passes if any does. */
    abstract List<CheckResult> check(Console console);

    /** What to say after a failure, beside its own causes. */
    final List<String> hints = new ArrayList<>();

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
        FileFormat.choose(FileFormat.Content.VERDICT, null, output, FileFormat.TEXT);
        List<CheckResult> results = check(console);
        List<CheckResult> passes = results.stream().filter(CheckResult::passed).toList();
        List<String> lines = new ArrayList<>();
        for (CheckResult result : passes.isEmpty() ? results : passes) {
            lines.add(result.toString());
            if (result.isRoundingFailure()) {
                lines.add("to allow for it, give --tolerance 1e" + (int) Math.ceil(Math.log10(2 * result.error())));
            }
        }
        lines.addAll(hints);
        console.write(output, out -> out.write(String.join("\n", lines) + "\n"));
        return passes.isEmpty() ? Exit.FAILED : 0;
    }
}
