package org.baryform.cli.option;

import org.baryform.exact.RationalMatrix;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that choose a matrix: an operator, its basis, and what only some operators take. */
public final class OperatorOptions {
    @Parameters(index = "0", paramLabel = "OPERATOR", description = "One of the operators above.")
    public String operator = "";

    @Mixin
    public SpaceOptions space = new SpaceOptions();

    @Option(
            names = "--coefficient",
            paramLabel = "ROWS",
            description = "A number, or a matrix as in '2,1; 1,3', which acts on vectors where the order is 1 or n-1.")
    public @Nullable String coefficient;

    @Option(
            names = "--face",
            paramLabel = "VERTICES",
            description =
                    "The face to integrate over, as in 1,2,3; or for reordering, a face's vertices in another order.")
    public @Nullable String face;

    @Option(
            names = "--integrand",
            paramLabel = "EXPRESSION",
            description =
                    "What to integrate, as in 'div(u)*v', with u from the first space and v from the target. For linear, only v. On a facet, n is the outward unit normal.")
    public @Nullable String integrand;

    @Mixin
    public HarmonicOptions harmonic = new HarmonicOptions();

    @Mixin
    public TargetOptions target = new TargetOptions();

    /** As it was written, or the number 1. */
    public RationalMatrix givenCoefficient() {
        return coefficient == null
                ? RationalMatrix.identity(1)
                : RationalMatrix.ofRows(CellOptions.rows("coefficient", coefficient));
    }
}
