package org.baryform.cli.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The key to a colour scale. An end is pointed if some value lies beyond it. */
final class ColourBar {
    private static final int WIDTH = 16;
    private static final int POINT = 14;

    private ColourBar() {}

    static Svg draw(ColourScale scale, DoubleSummaryStatistics shown, String name, double top, double bottom) {
        Svg svg = new Svg();
        Pixel across = new Pixel(WIDTH, 0);
        List<Pixel> ends = List.of(new Pixel(0, bottom), new Pixel(0, top));
        double[] positions = {scale.positionOfShare(0), scale.positionOfShare(1)};
        boolean[] passed = {
            scale.axis().share(shown.getMin()) < -ColourScale.NOISE,
            scale.axis().share(shown.getMax()) > 1 + ColourScale.NOISE
        };
        List<Pixel> outline = new ArrayList<>();
        for (int end = 0; end < 2; end++) {
            Pixel left = ends.get(end);
            Pixel right = left.plus(1, across);
            Pixel middle = left.plus(0.5, across);
            Pixel outwards = new Pixel(0, 1 - 2 * end);
            Pixel tip = middle.plus(passed[end] ? POINT : 0, outwards);
            if (passed[end]) {
                // The fourth corner lies under the bar, so that there is no seam.
                List<Pixel> corners = List.of(left, tip, right, middle.plus(-POINT, outwards));
                svg.fill(List.of(corners), scale.colour(scale.band(positions[end])));
            }
            outline.addAll(end == 0 ? List.of(left, tip, right) : List.of(right, tip, left));
        }
        Bands.strip(svg, scale, positions, ends.get(0), ends.get(1), across);
        svg.outline(outline);
        scale.axis().draw(svg, ends.get(0).plus(1, across), ends.get(1).plus(1, across), 1, Label.NORMAL);
        svg.text(new Label(name, new Pixel(0, svg.box().top() - 14), 1, Label.NORMAL));
        return svg;
    }
}
