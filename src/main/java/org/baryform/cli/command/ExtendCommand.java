package org.baryform.cli.command;

import java.util.List;
import org.baryform.cli.input.GivenForm;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.HarmonicOptions;
import org.baryform.cli.process.Console;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.notation.Explanation;
import org.baryform.simplex.IndexSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "extend",
        description =
                "Extend boundary data into the simplex, by the operator E of Falk and Winther, or by the harmonic extension H.",
        footer = {
            "",
            "Examples:",
            "  baryform extend -n 2 'x^2*dy'",
            "  baryform extend -n 2 --facet '0,1=x^2' --facet '0,2=y' --facet '1,2=1'",
            "  baryform extend -n 3 --as curl --face '0,1,2=(y, x^2, 0)'",
            "  baryform extend --vertices '0,0; 2,2; 4,0' --as div '(x^2, 0)' --format latex",
            "  baryform extend -n 2 'sin(x)*dy' --at points.csv",
            "  baryform extend --harmonic -n 3 -r 6 --space trimmed --as curl '(y^2, x*z, 0)'",
            "  baryform extend --input batch.jsonl --format json -o results.jsonl"
        })
public final class ExtendCommand extends FormCommand {
    @Option(
            names = "--explain",
            description = "Show the paper's rational terms, block by block, and what they cancel to.")
    boolean explain;

    @Mixin
    HarmonicOptions harmonic = new HarmonicOptions();

    @Option(
            names = "-r",
            paramLabel = "R",
            description = "For H: the degree of its space. The default is that of the data, and at least 1.")
    @Nullable
    Integer r;

    @Option(names = "--space", paramLabel = "KIND", description = "For H: full (the default) or trimmed.")
    @Nullable
    String kind;

    @Override
    int run(Console console) {
        if (explain && (at != null || formulaFormat() == FileFormat.JSON)) {
            throw new BadInput("«--explain» writes formulas, so it does not go with «--at» or JSON");
        }
        Checks.refuseIf(
                harmonic.isAsked() && explain, "«--explain» shows the terms of E, so it does not go with «--harmonic»");
        Checks.refuseIf(
                !harmonic.isAsked() && (r != null || kind != null),
                "«-r» and «--space» go only with «--harmonic»: E is the same in every space");
        return super.run(console);
    }

    @Override
    GivenForm result(Console console, GivenForm input) {
        if (!harmonic.isAsked()) {
            return input.extended();
        }
        return input.harmonic(u -> {
            int degree = r == null ? Math.max(1, u.degree()) : r;
            Checks.atLeast("the degree r", degree, 0);
            List<IndexSet> faces = input.extent() == GivenForm.Extent.FACES ? u.faces() : List.of();
            return harmonic.of(
                            console, input.scope().cell(), Choices.space(kind, u.dimension(), u.order(), degree), faces)
                    .extend(u);
        });
    }

    @Override
    String preface(GivenForm input) {
        if (!explain) {
            return "";
        }
        Cell cell = isCartesian(input) ? input.scope().cell() : null;
        return (input.extent() == GivenForm.Extent.FACES ? Explanation.ofFacets(input.data(), style(), cell) : "")
                + Explanation.of(input.data(), style(), cell);
    }
}
