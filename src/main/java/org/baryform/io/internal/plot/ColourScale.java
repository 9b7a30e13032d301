package org.baryform.io.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Colours for a range of numbers, growing darker from low to high but staying light enough under black arrows. */
final class ColourScale {
    private static final int[][] STOPS = {
        {255, 250, 210}, {190, 230, 175}, {105, 195, 190}, {70, 145, 205}, {120, 90, 185}
    };
    private static final int BANDS = 50;

    private final double low;
    private final double high;

    ColourScale(double[] values) {
        double least = Arrays.stream(values).min().orElse(0);
        double most = Arrays.stream(values).max().orElse(0);
        // A constant should not be drawn as its rounding noise.
        double margin = most - least > 1e-9 * Math.abs(most) ? 0 : most == 0 ? 1 : Math.abs(most) / 2;
        low = least - margin;
        high = most + margin;
    }

    /** Where a value lies, from 0 to 1. */
    double share(double value) {
        return Math.max(0, Math.min(1, (value / 2 - low / 2) / (high / 2 - low / 2)));
    }

    String colour(double value) {
        double position = share(value) * (STOPS.length - 1);
        int stop = Math.min((int) position, STOPS.length - 2);
        int rgb = 1;
        for (int c = 0; c < 3; c++) {
            rgb = rgb << 8
                    | (int) Math.round(STOPS[stop][c] + (position - stop) * (STOPS[stop + 1][c] - STOPS[stop][c]));
        }
        return "#" + Integer.toHexString(rgb).substring(1);
    }

    static String label(double value) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
        return rounded.scale() < 0 && rounded.scale() > -4 ? rounded.toPlainString() : rounded.toString();
    }

    void draw(Svg svg, double x, double top, double bottom, String name) {
        svg.text(x + 9, top - 12, "middle", name);
        for (int band = 0; band < BANDS; band++) {
            double y = bottom + (top - bottom) * band / BANDS;
            double next = bottom + (top - bottom) * (band + 1) / BANDS;
            svg.polygon(
                    colour(at((band + 0.5) / BANDS)),
                    new double[] {x, y},
                    new double[] {x + 18, y},
                    new double[] {x + 18, next},
                    new double[] {x, next});
        }
        for (int tick = 0; tick <= 4; tick++) {
            double value = at(tick / 4.0);
            svg.text(
                    x + 24,
                    bottom + (top - bottom) * tick / 4 + 5,
                    "start",
                    label(Math.abs(value) < 1e-9 * (high - low) ? 0 : value));
        }
    }

    private double at(double share) {
        return low * (1 - share) + high * share;
    }
}
