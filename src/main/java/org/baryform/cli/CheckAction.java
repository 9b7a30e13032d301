package org.baryform.cli;

import java.util.Arrays;
import java.util.Optional;
import org.baryform.io.internal.table.Table;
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
            order = 70,
            description =
                    "Relative to the largest value. The default is 1e-10 for an element, 1e-12 otherwise, and 1e-5 for float32.")
    @Nullable
    Double tolerance;

    @Mixin
    TableOptions tables = new TableOptions();

    abstract CheckResult check(Console console);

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
        CheckResult result = check(console);
        String advice = result.isRoundingFailure()
                ? "\nto allow for it, give --tolerance 1e" + (int) Math.ceil(Math.log10(2 * result.error()))
                : "";
        console.write(output, out -> out.write(result + advice + "\n"));
        return result.passed() ? 0 : Main.FAILED;
    }
}
