package org.baryform.cli.command;

import org.baryform.cli.input.GivenForm;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.process.Console;
import org.baryform.exact.internal.BadInput;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.notation.Explanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "extend",
        description = "Extend boundary data into the simplex, by the operator E of Falk and Winther.",
        footer = {
            "",
            "Examples:",
            "  baryform extend -n 2 'x^2*dy'",
            "  baryform extend -n 2 --facet '0,1=x^2' --facet '0,2=y' --facet '1,2=1'",
            "  baryform extend -n 3 --as curl --face '0,1,2=(y, x^2, 0)'",
            "  baryform extend --vertices '0,0; 2,2; 4,0' --as div '(x^2, 0)' --format latex",
            "  baryform extend -n 2 'sin(x)*dy' --at points.csv",
            "  baryform extend --input batch.jsonl --format json -o results.jsonl"
        })
public final class ExtendCommand extends FormCommand {
    @Option(
            names = "--explain",
            description = "Show the paper's rational terms, block by block, and what they cancel to.")
    boolean explain;

    @Override
    int run(Console console) {
        if (explain && (at != null || formulaFormat() == FileFormat.JSON)) {
            throw new BadInput("«--explain» writes formulas, so it does not go with «--at» or JSON");
        }
        return super.run(console);
    }

    @Override
    GivenForm result(GivenForm input) {
        return input.extended();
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
