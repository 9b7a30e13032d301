package org.baryform.cli;

import picocli.CommandLine.Option;

/** The option that gives the degree of a space or an element. */
final class DegreeOption {
    @Option(
            names = "-r",
            required = true,
            paramLabel = "R",
            order = 4,
            description = "The highest polynomial degree, as Basix and FIAT count it.")
    int r;
}
