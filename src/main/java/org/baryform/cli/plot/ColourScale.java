package org.baryform.cli.plot;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Which value gets which colour. The range is cut into narrow bands, numbered from the palest, which is band 0.
 *
 * @param axis the range
 * @param diverging whether zero is inside the range, and has the neutral colour
 * @param bands how many bands fill the range
 * @param unit the value that counts as 1
 */
record ColourScale(Axis axis, boolean diverging, int bands, double unit) {
    /** A share of a range that is taken for rounding or quadrature noise. */
    static final double NOISE = 1e-6;

    private static final int STEPS = 8;

    /** The scale for some values: the given range, or else one that fits, which is symmetric if they have both signs. */
    static ColourScale of(DoubleSummaryStatistics values, boolean lengths, @Nullable ColourRange range, int bands) {
        Axis axis = range == null ? rounded(fit(values, lengths)) : Axis.of(range.low(), range.high(), STEPS);
        return new ColourScale(axis, !lengths && axis.low() < 0 && axis.high() > 0, bands, 1);
    }

    /** The ends move out to ticks, unless that would leave many of the colours unused. */
    private static Axis rounded(Axis tight) {
        Axis wide = tight.widened();
        return wide.share(tight.high()) - wide.share(tight.low()) >= 0.8 ? wide : tight;
    }

    private static Axis fit(DoubleSummaryStatistics values, boolean lengths) {
        double size = size(values);
        double least = lengths || Math.abs(values.getMin()) < NOISE * size ? 0 : values.getMin();
        double most = Math.abs(values.getMax()) < NOISE * size ? 0 : values.getMax();
        if (size == 0) {
            return Axis.of(lengths ? 0 : -1, 1, STEPS);
        }
        if (least < 0 && most > 0) {
            return Axis.of(-size, size, STEPS);
        }
        return isConstant(values) ? Axis.of(Math.min(0, least), Math.max(0, most), STEPS) : Axis.of(least, most, STEPS);
    }

    /** The largest absolute value. */
    static double size(DoubleSummaryStatistics values) {
        return Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    }

    /** A constant should not be drawn as its rounding noise. */
    static boolean isConstant(DoubleSummaryStatistics values) {
        return values.getMax() - values.getMin() <= 1e-11 * size(values);
    }

    /** The same colours, for values that are first divided by a number. */
    ColourScale per(double divisor) {
        return new ColourScale(axis, diverging, bands, divisor);
    }

    /** Where a value lies among the bands: band j reaches from j − 1/2 to j + 1/2. */
    double position(double value) {
        return positionOfShare(axis.share(value / unit));
    }

    double positionOfShare(double share) {
        return bands * (share - (diverging ? axis.share(0) : axis.high() > 0 ? 0 : 1));
    }

    /** The band at a position, or the one at the nearer end. */
    int band(double position) {
        return (int) Math.round(Math.max(positionOfShare(0), Math.min(positionOfShare(1), position)));
    }

    String colour(int band) {
        Palette palette = !diverging ? Palette.SEQUENTIAL : band < 0 ? Palette.NEGATIVE : Palette.POSITIVE;
        return palette.colour(Math.abs(band) / Math.max(-positionOfShare(0), positionOfShare(1)));
    }

    String colourOf(double value) {
        return colour(band(position(value)));
    }
}
