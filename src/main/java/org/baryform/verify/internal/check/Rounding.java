package org.baryform.verify.internal.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.numeric.internal.DoubleCell;

/** Tells the error that rounding leaves in a table from a mistake. */
public final class Rounding {
    public static final String CAUSE =
            "the error is at the level of rounding: the values or points have too few digits for"
                    + " the tolerance, or lost some in their computation";
    /** No error above this is put down to rounding. Four decimals, as MATLAB shows, stay below it. */
    private static final double LARGEST = 1e-3;
    /** Half the digits of a double, which an ill-conditioned basis loses easily. */
    private static final double COMPUTED = 1e-8;
    /** Rounded points or float32 leave up to this, but then in much of the table. */
    private static final double WIDESPREAD = 1e-4;

    private Rounding() {}

    /**
     * Whether rounding explains a relative error.
     *
     * @param share the part of the functions or points that miss the tolerance, or 0 if only one does
     * @param values the table, whose digits show how it was printed
     * @param points likewise
     */
    public static boolean explains(double error, double share, double[] values, List<List<BigFraction>> points) {
        return error <= COMPUTED
                || (3 * share > 1
                        && (error <= WIDESPREAD
                                || (error <= LARGEST
                                        && error
                                                <= lastPlace(DoubleCell.round(points.stream()
                                                        .flatMap(List::stream)
                                                        .toList())))))
                || (error <= LARGEST && error <= lastPlace(values));
    }

    /** The relative error that the printing of some values may have left in them. */
    public static double shown(double[] values) {
        return Math.min(LARGEST / 10, Math.max(1e-13, lastPlace(values)));
    }

    /** A few units in the last printed place, relative to the values. Exact short decimals show too few to tell. */
    private static double lastPlace(double[] values) {
        boolean single = Arrays.stream(values).allMatch(value -> (float) value == value);
        int digits = Arrays.stream(values)
                .mapToObj(value -> new BigDecimal(single ? Float.toString((float) value) : Double.toString(value)))
                .mapToInt(decimal -> decimal.stripTrailingZeros().precision())
                .max()
                .orElse(0);
        return digits < 4 ? 0 : 5 * Math.pow(10, 1 - (single ? Math.min(digits, 7) : digits));
    }
}
