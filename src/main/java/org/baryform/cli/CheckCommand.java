package org.baryform.cli;

import org.baryform.verify.CheckResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Check another code's values: of an element's basis, or of an extension.",
        subcommands = {CheckElementCommand.class, CheckExtensionCommand.class})
final class CheckCommand {
    /** The default tolerance for float32: about a hundred times its rounding. */
    static final double SINGLE_PRECISION = 1e-5;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Writes a verdict, and returns the exit status. */
    static int report(Console console, @Nullable String file, CheckResult result) {
        String advice = result.isRoundingFailure()
                ? "\nto allow for it, give --tolerance 1e" + (int) Math.ceil(Math.log10(2 * result.error()))
                : "";
        console.write(file, out -> out.write(result + advice + "\n"));
        return result.passed() ? 0 : Main.FAILED;
    }
}
