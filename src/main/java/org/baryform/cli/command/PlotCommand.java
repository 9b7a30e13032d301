package org.baryform.cli.command;

import java.util.List;
import org.baryform.cli.input.GivenForm;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.InputOptions;
import org.baryform.cli.option.PictureOptions;
import org.baryform.cli.plot.ColourRange;
import org.baryform.cli.plot.Panels;
import org.baryform.cli.plot.Pictures;
import org.baryform.cli.process.Console;
import org.baryform.exact.internal.Checks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plot",
        description =
                "Draw a form beside its boundary data: SVG for n = 1 and 2, and .vtu for n = 3. Data on facets or faces is extended first.",
        footer = {
            "",
            "Examples:",
            "  baryform plot -n 2 'E(x^2*dy)' -o picture.svg",
            "  baryform plot -n 2 'E(x^2 - y)' --panel form --range -1,1 --title '' -o figure.svg",
            "  baryform plot -n 3 --as div 'E((sin(y), 0, z))' -o field.vtu"
        })
public final class PlotCommand extends Action {
    private static final int[] RESOLUTIONS = {120, 40, 12};

    @Mixin
    InputOptions inputs = new InputOptions();

    @Option(
            names = "--resolution",
            paramLabel = "M",
            description = "Steps along an edge (default 120, 40 and 12 for n = 1, 2 and 3).")
    @Nullable
    Integer resolution;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The relative tolerance for E of smooth data (default 1e-6).")
    double tolerance = 1e-6;

    @Mixin
    PictureOptions picture = new PictureOptions();

    @Option(
            names = "--panel",
            paramLabel = "both|form|trace",
            description = "What an SVG picture shows. The default is both.")
    @Nullable
    String panel;

    @Override
    int run(Console console) {
        ColourRange range = picture.range();
        Panels panels = panel == null ? Panels.BOTH : Choices.of("«--panel»", panel, List.of(Panels.values()));
        GivenForm given = inputs.single(console, tolerance);
        int n = given.scope().n();
        Checks.range("the dimension of a picture", n, 1, RESOLUTIONS.length);
        FileFormat.Content content = n == 3 ? FileFormat.Content.SOLID_PICTURE : FileFormat.Content.PLANE_PICTURE;
        FileFormat format =
                FileFormat.choose(content, null, output, content.formats().get(0));
        if (n == 3) {
            picture.refuseFor(format);
            Checks.refuseIf(panel != null, "«--panel» is for an SVG picture, but the output is " + format);
        }
        GivenForm drawn = given.isBoundary() ? given.extended() : given;
        int steps = resolution == null ? RESOLUTIONS[n - 1] : resolution;
        String text = n == 3
                ? Pictures.solid(drawn, steps)
                : Pictures.plane(drawn, given::isGivenOn, steps, panels, picture.title, range);
        console.write(output, out -> out.write(text));
        return 0;
    }
}
