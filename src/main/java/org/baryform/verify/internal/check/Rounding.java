package org.baryform.verify.internal.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Lazy;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.verify.Cause;

/**
 * The relative errors that rounding may have left in some numbers.
 *
 * @param anywhere in any one of them
 * @param widespread in more than a third of the functions, points or rows
 */
public record Rounding(double anywhere, double widespread) {
    static final Cause CAUSE = new Cause(
            "rounding",
            "the error is at the level of rounding: the values or points have too few digits for the tolerance, or lost some in their computation",
            Map.of());

    /** No error in a table above this is put down to rounding. Four decimals, as MATLAB shows, stay below it. */
    private static final double LARGEST = 1e-3;

    /** Half the digits of a double, which an ill-conditioned basis loses easily. */
    static final double COMPUTED = 1e-8;

    /** Rounded points or weights, or float32, leave up to this, but then in much of the table. */
    private static final double WIDESPREAD = 1e-4;

    /** From the digits that some values and their points show. It is worked out only if it is needed. */
    public static Supplier<Rounding> of(double[] values, List<List<BigFraction>> points) {
        return new Lazy<>(() -> {
            double[] coordinates =
                    DoubleCell.round(points.stream().flatMap(List::stream).toList());
            return new Rounding(
                    Math.max(COMPUTED, Math.min(LARGEST, lastPlace(values))),
                    Math.max(WIDESPREAD, Math.min(LARGEST, lastPlace(coordinates))));
        });
    }

    /** For the errors of several functions, points or rows. */
    static Verdict.Kind judge(double[] errors, double tolerance, Supplier<Rounding> digits) {
        long off = Arrays.stream(errors).filter(error -> !(error <= tolerance)).count();
        if (off == 0) {
            return Verdict.Kind.PASS;
        }
        double allowed = off > 1 && 3 * off > errors.length ? digits.get().largest() : digits.get().anywhere;
        return Arrays.stream(errors).allMatch(error -> error <= Math.max(allowed, tolerance))
                ? Verdict.Kind.ROUNDING
                : Verdict.Kind.FAIL;
    }

    double largest() {
        return Math.max(anywhere, widespread);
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
