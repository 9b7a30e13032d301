package org.baryform.cli.option;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.plot.ColourRange;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every SVG picture. */
public final class PictureOptions {
    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The title of an SVG picture. An empty text leaves it out.")
    @Nullable
    public String title;

    @Option(
            names = "--range",
            paramLabel = "LOW,HIGH",
            description = "The values at the ends of an SVG picture's colour bar. The default fits the data.")
    @Nullable
    String range;

    @Nullable
    public ColourRange range() {
        if (range == null) {
            return null;
        }
        List<List<BigFraction>> rows = CellOptions.rows("range", range);
        Checks.refuseIf(
                rows.size() != 1 || rows.get(0).size() != 2,
                "«--range» must be two numbers, as in -1,1, but is " + Checks.quote(range));
        double[] ends = rows.get(0).stream().mapToDouble(Rationals::toDouble).toArray();
        return new Place.Argument("range", "").around(() -> new ColourRange(ends[0], ends[1]));
    }

    /** Refuses these options, for an output of another format. */
    public void refuseFor(FileFormat format) {
        Checks.refuseIf(
                title != null || range != null,
                (title != null ? "«--title»" : "«--range»") + " is for an SVG picture, but the output is " + format);
    }
}
