package org.baryform.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description =
                "Check another code's values: of an element's basis, an extension, an element matrix or a quadrature rule.",
        subcommands = {
            CheckElementCommand.class,
            CheckExtensionCommand.class,
            CheckMatrixCommand.class,
            CheckQuadratureCommand.class
        })
public final class CheckCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
