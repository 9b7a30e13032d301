package org.baryform.cli.option;

import org.baryform.exact.internal.Checks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give the user's own bases by tables of their values. */
public final class BasisTableOptions {
    @Option(
            names = "--basis-points",
            paramLabel = "FILE",
            description = "Cartesian points, one a row, at which your basis is tabulated.")
    @Nullable
    public String points;

    @Option(
            names = "--basis-values",
            paramLabel = "FILE",
            description =
                    "The table of your basis there, as for 'check element'. The matrix is then judged in that basis.")
    @Nullable
    public String values;

    @Option(
            names = "--target-basis-points",
            paramLabel = "FILE",
            description = "The same for the target. The default is --basis-points.")
    @Nullable
    public String targetPoints;

    @Option(
            names = "--target-basis-values",
            paramLabel = "FILE",
            description = "The table of your basis of the target.")
    @Nullable
    public String targetValues;

    @Option(
            names = "--reference-tables",
            description = "Those points and tables are on the reference cell, whatever the cell of the matrix is.")
    public boolean onReference;

    /** Whether there is a table. One without its points, or points without one, are refused. */
    public boolean isGiven() {
        Checks.refuseIf(values != null && points == null, "«--basis-values» needs «--basis-points»");
        Checks.refuseIf(
                targetValues != null && points == null && targetPoints == null,
                "«--target-basis-values» needs «--target-basis-points»");
        Checks.refuseIf(
                targetPoints != null && targetValues == null, "«--target-basis-points» needs «--target-basis-values»");
        boolean given = values != null || targetValues != null;
        Checks.refuseIf(
                !given && (points != null || onReference),
                (onReference ? "«--reference-tables»" : "«--basis-points»") + " needs «--basis-values»");
        return given;
    }
}
