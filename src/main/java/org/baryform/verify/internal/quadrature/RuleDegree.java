package org.baryform.verify.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Tasks;

/**
 * The degree that the errors of a rule show.
 *
 * <p>Rounded numbers leave errors of much the same size at every degree, and the first true miss stands far above them. So
 * the rule ends before the last jump in its errors, or where they pass the tolerance if that is later. A small true miss, as of a
 * composite rule, is not mistaken for rounding: the errors after it grow by steps, and no jump follows.
 *
 * @param errors at each degree from 0, up to the first that is large
 * @param degree the rule's degree, or −1 if it does not integrate constants
 */
public record RuleDegree(List<Double> errors, int degree) {
    /** No error above this is put down to rounding. */
    static final double LARGE = 1e-2;

    /** A jump is an error of so many times all those before it. A tenth of that will do for an error of ten times {@link #LARGE}. */
    private static final double JUMP = 1000;

    public static RuleDegree of(Rule rule, double tolerance) {
        BigFraction volume = rule.cell().volume();
        RuleErrors exact = new RuleErrors(
                Tasks.map(rule.points(), rule.cell()::point),
                Tasks.map(rule.weights(), weight -> weight.divide(volume)));
        List<Double> errors = new ArrayList<>();
        int degree = -1;
        // This ends, since no rule integrates the square of a polynomial that is zero at its points.
        for (double worst = 0; worst <= Math.max(LARGE, tolerance); ) {
            double error = exact.at(errors.size());
            if (worst <= tolerance || error > worst * (error > 10 * LARGE ? JUMP / 10 : JUMP)) {
                degree = errors.size() - 1;
            }
            errors.add(error);
            worst = Math.max(worst, error);
        }
        return new RuleDegree(List.copyOf(errors), degree);
    }

    /** The largest error that was found up to a degree. */
    public double errorUpTo(int highest) {
        return errors.stream().limit(highest + 1L).reduce(0.0, Math::max);
    }

    /** The first miss, in words. */
    public String miss() {
        return String.format(Locale.ROOT, "at degree %d it misses by %.3g", degree + 1, errors.get(degree + 1))
                + (degree + 2 < errors.size()
                        ? ", and the errors grow by steps, so the degree depends on the tolerance"
                        : "");
    }
}
