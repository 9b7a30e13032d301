package org.baryform.cli.command;

import java.util.Locale;
import org.baryform.cli.input.BasisJson;
import org.baryform.cli.input.Chosen;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.PictureOptions;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.plot.ColourRange;
import org.baryform.cli.plot.Sheet;
import org.baryform.cli.process.Console;
import org.baryform.cli.report.BasisList;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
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
        Chosen source = options.choose(console);
        Cell cell = source.cell();
        Basis basis = source.basis();
        Proxy proxy = options.proxy(source);
        boolean cartesian = Choices.isCartesian(coordinates, proxy != null);
        int count = boundary ? options.space().boundary().dimension() : basis.size();
        if (chosen == FileFormat.SVG) {
            String name = options.title(basis) + (boundary ? ": the functions of the boundary" : "");
            String sheet =
                    new Sheet(cell, basis, count, proxy).draw(picture.title == null ? name : picture.title, range);
            console.write(output, out -> out.write(sheet));
            return 0;
        }
        if (chosen == FileFormat.JSON) {
            console.write(output, out -> BasisJson.write(out, basis, count, source.description(), cell, cartesian));
            return 0;
        }
        FormulaWriter style = FormulaWriter.of(chosen.notation());
        BasisList list = new BasisList(cell, basis, count, u -> style.format(cell, cartesian, proxy, u));
        console.listener().fact("dimension", cell::dimension);
        console.listener().fact("proxy", () -> proxy == null ? "" : proxy.name().toLowerCase(Locale.ROOT));
        if (!console.listener().fact("functions", list::toData)) {
            console.write(output, list::write);
        }
        return 0;
    }
}
