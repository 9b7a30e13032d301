package org.baryform.cli.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * A range of numbers with ticks.
 *
 * @param low its start
 * @param high its end, which is greater
 * @param step 1, 2 or 5 times a power of ten. The ticks are its multiples
 */
record Axis(double low, double high, BigDecimal step) {
    /** Exactly this range, in at most so many steps. */
    static Axis of(double low, double high, int steps) {
        BigDecimal span = BigDecimal.valueOf(high).subtract(BigDecimal.valueOf(low));
        for (int power = Label.exponent(span) - 1; ; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(digit, -power);
                if (step.multiply(BigDecimal.valueOf(steps)).compareTo(span) >= 0) {
                    return new Axis(low, high, step);
                }
            }
        }
    }

    /** Widened to the next tick at each end, unless that end is past a tick by mere rounding. */
    Axis widened() {
        return new Axis(tick(low, RoundingMode.FLOOR), tick(high, RoundingMode.CEILING), step);
    }

    private double tick(double value, RoundingMode direction) {
        BigDecimal steps = BigDecimal.valueOf(value).divide(step, 5, RoundingMode.HALF_EVEN);
        double tick = steps.setScale(0, direction).multiply(step).doubleValue();
        return Double.isFinite(tick) ? tick : value;
    }

    /** Where a value lies: 0 at the start and 1 at the end. It is finite for every value. */
    double share(double value) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        return Math.max(-1e100, Math.min(1e100, (value / size - low / size) / (high / size - low / size)));
    }

    /** Ticks and their numbers, left (−1) or right (1) of an upright line. */
    void draw(Svg svg, Pixel start, Pixel end, int side, int size) {
        BigDecimal last = BigDecimal.valueOf(high);
        BigDecimal largest = BigDecimal.valueOf(Math.max(-low, high));
        BigDecimal first =
                BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
        Pixel outwards = new Pixel(side, 0);
        for (BigDecimal tick = first; tick.compareTo(last) <= 0; tick = tick.add(step)) {
            Pixel at = start.towards(end, share(tick.doubleValue()));
            svg.line(List.of(at, at.plus(4, outwards)), Svg.INK, 1);
            svg.text(new Label(Label.number(tick, largest), at.plus(8, outwards), side, size));
        }
    }
}
