package org.baryform.verify.internal.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Lazy;
import org.baryform.numeric.internal.DoubleCell;

/**
 * The relative errors that pass in some numbers, and the larger ones that rounding may have left in them.
 *
 * @param relative the largest that passes
 * @param anywhere what rounding may have left in any one of them
 * @param widespread what it may have left in more than a third of the functions, points or rows
 */
public record Tolerance(double relative, Supplier<Double> anywhere, Supplier<Double> widespread) {
    static final Hypothesis<String> ROUNDING = Hypothesis.of(
            "",
            "rounding",
            "the error is at the level of rounding: the values or points have too few digits for the tolerance, or lost some in their computation");

    /** No error in a table above this is put down to rounding. Four decimals, as MATLAB shows, stay below it. */
    private static final double LARGEST = 1e-3;

    /** Half the digits of a double, which an ill-conditioned basis loses easily. */
    static final double COMPUTED = 1e-8;

    /** Rounded points or weights, or float32, leave up to this, but then in much of the table. */
    private static final double WIDESPREAD = 1e-4;

    /** So many different numbers show how many digits a table has. */
    private static final int MOST_READ = 10_000;

    /** From the digits that some values and their points show. They are counted only if that is needed. */
    static Tolerance of(double relative, double[] values, List<List<BigFraction>> points) {
        return new Tolerance(
                relative,
                new Lazy<>(() -> Math.max(COMPUTED, lastPlace(values))),
                new Lazy<>(() -> Math.max(
                        WIDESPREAD,
                        lastPlace(DoubleCell.round(
                                points.stream().flatMap(List::stream).toList())))));
    }

    /** A few units in the last printed place, relative to the values. Exact short decimals show too few to tell. */
    private static double lastPlace(double[] values) {
        boolean single = Arrays.stream(values).allMatch(value -> (float) value == value);
        int digits = Arrays.stream(values)
                .distinct()
                .limit(MOST_READ)
                .mapToObj(value -> new BigDecimal(single ? Float.toString((float) value) : Double.toString(value)))
                .mapToInt(decimal -> decimal.stripTrailingZeros().precision())
                .max()
                .orElse(0);
        return digits < 4 ? 0 : Math.min(LARGEST, 5 * Math.pow(10, 1 - (single ? Math.min(digits, 7) : digits)));
    }

    /** The exponent of a power of ten that passes an error with room to spare. */
    public static int enough(double error) {
        return (int) Math.ceil(Math.log10(2 * error));
    }

    /** The largest error that is no real fault, if it is widespread or if it is not. */
    double slack(boolean spread) {
        return Math.max(relative, Math.max(anywhere.get(), spread ? widespread.get() : 0));
    }

    /** For the errors of several functions, points or rows. */
    Verdict.Kind judge(double[] errors) {
        long off = Arrays.stream(errors).filter(error -> !(error <= relative)).count();
        if (off == 0) {
            return Verdict.Kind.PASS;
        }
        return Doubles.largest(errors) <= slack(off > 1 && 3 * off > errors.length)
                ? Verdict.Kind.ROUNDING
                : Verdict.Kind.FAIL;
    }

    /**
     * Compares values in rows of a width with the exact ones, relative to the largest of those. The function words the
     * place of an entry, and what holds it.
     */
    public Verdict compare(double[] values, double[] exact, int width, IntFunction<String> place) {
        double largest = Doubles.largest(exact);
        double[] errors = Doubles.vector(exact.length, i -> (values[i] - exact[i]) / (largest == 0 ? 1 : largest));
        int worst = Doubles.worst(errors);
        double error = Math.abs(errors[worst]);
        return new Verdict(
                judge(Doubles.largestOfEach(errors, width)),
                error,
                "the largest " + (largest == 0 ? "absolute" : "relative") + " error is "
                        + Verdict.error(error, relative) + ", at " + place.apply(worst) + " has " + values[worst]
                        + " and the exact value is " + exact[worst]);
    }
}
