package org.baryform.cli;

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
}
