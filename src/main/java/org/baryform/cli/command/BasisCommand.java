package org.baryform.cli.command;

import java.util.stream.IntStream;
import org.baryform.cli.input.BasisJson;
import org.baryform.cli.input.DescribedElement;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.PictureOptions;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.plot.ColourRange;
import org.baryform.cli.plot.Sheet;
import org.baryform.cli.process.Console;
import org.baryform.cli.report.BasisList;
import org.baryform.element.FiniteElement;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.io.internal.notation.FormulaWriter;
import org.baryform.space.Basis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "basis",
        description = "List or draw a basis, with the face of each function, and its node if it has one.",
        footer = {
            "",
            "Examples:",
            "  baryform basis -n 3 -k 1 -r 2 --space trimmed",
            "  baryform basis --family Lagrange -n 3 -r 3 --variant equispaced --numbering gmsh",
            "  baryform basis --family RT -n 2 -r 1 --coords cartesian",
            "  baryform basis --family N1curl -n 2 -r 2 -o sheet.svg"
        })
public final class BasisCommand extends Action {
    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Option(names = "--boundary", description = "Only the functions whose traces are the basis on the boundary.")
    boolean boundary;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of ${formats.BASIS}. The default is the ending of -o, or else text.")
    @Nullable
    String format;

    @Option(
            names = "--coords",
            paramLabel = "KIND",
            description = "barycentric, or cartesian, which is the default for vectors.")
    @Nullable
    String coordinates;

    @Mixin
    PictureOptions picture = new PictureOptions();

    @Override
    int run(Console console) {
        FileFormat chosen = FileFormat.choose(FileFormat.Content.BASIS, format, output, FileFormat.TEXT);
        if (chosen == FileFormat.SVG) {
            Checks.refuseIf(coordinates != null, "«--coords» is for formulas, but the output is svg");
        } else {
            picture.refuseFor(chosen);
        }
        ColourRange range = picture.range();
        ElementDescription description = options.read();
        DescribedElement source = description.makeToShow(console);
        FiniteElement element = source.element();
        boolean cartesian = Choices.isCartesian(coordinates, !element.shape().isEmpty());
        int[] numbers = boundary
                ? boundaryFunctions(description, element)
                : IntStream.range(0, element.size()).toArray();
        if (chosen == FileFormat.SVG) {
            Basis basis = element.basis()
                    .orElseThrow(
                            () -> new BadInput(
                                    "a picture shows scalars, forms and the vectors that stand for forms. For an element with a shape, draw its scalar functions"));
            String name = description.title(element) + (boundary ? ": the functions of the boundary" : "");
            String sheet = new Sheet(
                            element.cell(),
                            basis,
                            numbers.length,
                            element.mapping().proxy().orElse(null))
                    .draw(picture.title == null ? name : picture.title, range);
            console.write(output, out -> out.write(sheet));
            return 0;
        }
        if (chosen == FileFormat.JSON) {
            console.write(output, out -> BasisJson.write(out, source, numbers, cartesian));
            return 0;
        }
        BasisList list = new BasisList(element, numbers, FormulaWriter.of(chosen.notation()), cartesian);
        ElementRequest.tell(console, description, element);
        if (!console.listener().fact("functions", list::toData)) {
            console.write(output, list::write);
        }
        return 0;
    }

    /** Those of a scalar element or of forms come first. With a shape they are found by their faces. */
    private static int[] boundaryFunctions(ElementDescription description, FiniteElement element) {
        int n = element.cell().dimension();
        int count = description.space().space(n).boundary().dimension();
        return element.basis().isPresent()
                ? IntStream.range(0, count).toArray()
                : IntStream.range(0, element.size())
                        .filter(i -> element.face(i).orElseThrow().size() <= n)
                        .toArray();
    }
}
