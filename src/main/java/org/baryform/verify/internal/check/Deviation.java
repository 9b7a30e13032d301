package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;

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
        double largest = largest(exact);
        double[] errors = new double[exact.length];
        Arrays.setAll(errors, i -> (values[i] - exact[i]) / (largest == 0 ? 1 : largest));
        double[] byRow = new double[exact.length / width];
        Arrays.setAll(byRow, row -> largest(Arrays.copyOfRange(errors, row * width, (row + 1) * width)));
        int worst = worst(errors);
        double error = Math.abs(errors[worst]);
        return new Verdict(
                Rounding.judge(byRow, tolerance, digits),
                error,
                "the largest " + (largest == 0 ? "absolute" : "relative") + " error is "
                        + Verdict.error(error, tolerance) + ", at " + place.apply(worst) + " has " + values[worst]
                        + " and the exact value is " + exact[worst]);
    }

    /** The first place of the largest size. NaN counts as larger than any number. */
    static int worst(double[] values) {
        int worst = 0;
        for (int i = 1; i < values.length; i++) {
            worst = Double.compare(Math.abs(values[i]), Math.abs(values[worst])) > 0 ? i : worst;
        }
        return worst;
    }

    static double largest(double[] values) {
        return values.length == 0 ? 0 : Math.abs(values[worst(values)]);
    }

    /** The rows one after the other. They must have one length and be finite. */
    public static double[] flat(List<double[]> rows) {
        int length = rows.isEmpty() ? 0 : rows.get(0).length;
        double[] flat = new double[Math.multiplyExact(rows.size(), length)];
        for (int i = 0; i < rows.size(); i++) {
            Checks.count("entries in row " + i + " of the values", rows.get(i).length, length);
            for (int j = 0; j < length; j++) {
                flat[i * length + j] = rows.get(i)[j];
                if (!Double.isFinite(rows.get(i)[j])) {
                    throw new BadInput("entry " + j + " in row " + i + " of the values is " + rows.get(i)[j]);
                }
            }
        }
        return flat;
    }
}
