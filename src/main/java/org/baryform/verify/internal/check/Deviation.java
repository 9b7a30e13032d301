package org.baryform.verify.internal.check;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** How far some values are from the exact ones, relative to the largest of those. */
public final class Deviation {
    private final double[] values;
    private final double[] exact;
    private final double largest;
    private final int worst;

    private Deviation(double[] values, double[] exact, double largest, int worst) {
        this.values = values;
        this.exact = exact;
        this.largest = largest;
        this.worst = worst;
    }

    public static Deviation of(double[] values, double[] exact) {
        int worst = 0;
        double largest = 0;
        for (int i = 0; i < exact.length; i++) {
            largest = Math.max(largest, Math.abs(exact[i]));
            worst = Math.abs(values[i] - exact[i]) > Math.abs(values[worst] - exact[worst]) ? i : worst;
        }
        return new Deviation(values, exact, largest, worst);
    }

    public int worst() {
        return worst;
    }

    public double error() {
        return error(worst);
    }

    private double error(int i) {
        return Math.abs(values[i] - exact[i]) / (largest == 0 ? 1 : largest);
    }

    /** For values in rows of a width, at some points or none. */
    public Verdict.Kind kind(double tolerance, int width, List<List<BigFraction>> points) {
        long off = IntStream.range(0, exact.length)
                .filter(i -> error(i) > tolerance)
                .map(i -> i / width)
                .distinct()
                .count();
        if (off == 0) {
            return Verdict.Kind.PASS;
        }
        // Without points to round, an error in every row of a matrix is more likely that of a quadrature rule.
        double share = off > 1 && !points.isEmpty() ? (double) off * width / exact.length : 0;
        return Rounding.explains(error(), share, values, points) ? Verdict.Kind.ROUNDING : Verdict.Kind.FAIL;
    }

    public String describe(double tolerance, String place, String noun) {
        return "the largest " + (largest == 0 ? "absolute" : "relative") + " error is " + Verdict.number(error())
                + " (tolerance " + Verdict.number(tolerance) + "), at " + place + ": the " + noun + " has "
                + values[worst] + " and the exact value is " + exact[worst];
    }
}
