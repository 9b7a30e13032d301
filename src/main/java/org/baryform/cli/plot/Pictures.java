package org.baryform.cli.plot;

import java.util.DoubleSummaryStatistics;
import java.util.function.Predicate;
import org.baryform.cli.input.GivenForm;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.simplex.IndexSet;
import org.jspecify.annotations.Nullable;

/** Draws one form. The resolution is the number of steps along an edge. */
public final class Pictures {
    private static final int BANDS = 128;
    private static final int LONGEST_DEFAULT_TITLE = 100;

    private Pictures() {}

    /**
     * SVG, on an interval or a triangle. The title is by default the input, and the range fits the whole form.
     *
     * @param given whether the trace on a facet is the user's data
     */
    public static String plane(
            GivenForm form,
            Predicate<IndexSet> given,
            int resolution,
            Panels panels,
            @Nullable String title,
            @Nullable ColourRange range) {
        int n = form.scope().n();
        Checks.range("the dimension of a picture in the plane", n, 1, 2);
        Subdivision lattice = lattice(form, resolution);
        if (panels == Panels.TRACE && form.smooth().order() == n) {
            throw new BadInput("a " + n + "-form in dimension " + n + " has no trace to draw");
        }
        Figure figure = Figure.of(form.scope(), form.smooth(), lattice, false);
        DoubleSummaryStatistics shown = figure.values(panels);
        ColourScale scale = ColourScale.of(figure.values(Panels.BOTH), figure.hasLengths(), range, BANDS);
        String constant = ColourScale.isConstant(shown) ? " = " + Label.number(shown.getMax()) : "";
        Svg svg = figure.draw(scale, panels, given);
        svg.beside(figure.bar(scale, shown, figure.quantity() + constant), 20);
        svg.paragraph(title == null ? shortened(form.title()) : title.strip(), Label.LARGE, -1);
        return svg.finish(title == null ? form.title() : title);
    }

    /** VTK's .vtu, on a tetrahedron. */
    public static String solid(GivenForm form, int resolution) {
        Checks.range("the dimension of a solid picture", form.scope().n(), 3, 3);
        return Vtu.write(form.scope(), form.smooth(), lattice(form, resolution));
    }

    private static Subdivision lattice(GivenForm form, int resolution) {
        int n = form.scope().n();
        Checks.range("the order of a form in a picture", form.smooth().order(), 0, n);
        Checks.atLeast("the resolution", resolution, 1);
        return new Subdivision(n, resolution);
    }

    private static String shortened(String input) {
        return input.codePointCount(0, input.length()) > LONGEST_DEFAULT_TITLE
                ? input.substring(0, input.offsetByCodePoints(0, LONGEST_DEFAULT_TITLE)) + "..."
                : input;
    }
}
