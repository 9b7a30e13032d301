package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Compares some values with the exact ones, relative to the largest of those. */
public final class Deviation {
    private Deviation() {}

    /** For values in rows of a width. The function words the place of an entry, and what holds it. */
    public static Verdict judge(
            double[] values,
            double[] exact,
            int width,
            double tolerance,
            Supplier<Rounding> digits,
            IntFunction<String> place) {
        double largest = Doubles.largest(exact);
        double[] errors = new double[exact.length];
        Arrays.setAll(errors, i -> (values[i] - exact[i]) / (largest == 0 ? 1 : largest));
        double[] byRow = new double[exact.length / width];
        Arrays.setAll(byRow, row -> Doubles.largest(Arrays.copyOfRange(errors, row * width, (row + 1) * width)));
        int worst = Doubles.worst(errors);
        double error = Math.abs(errors[worst]);
        return new Verdict(
                Rounding.judge(byRow, tolerance, digits),
                error,
                "the largest " + (largest == 0 ? "absolute" : "relative") + " error is "
                        + Verdict.error(error, tolerance) + ", at " + place.apply(worst) + " has " + values[worst]
                        + " and the exact value is " + exact[worst]);
    }
}
