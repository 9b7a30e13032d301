package org.baryform.verify.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Tasks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * The degree that the errors of a rule show.
 *
 * <p>Rounded numbers leave errors of much the same size at every degree, and the first true miss stands above them. So the
 * rule has a degree if its errors up to there are within the tolerance, or are followed by a jump. A large jump speaks for
 * itself. A small one counts only if the last digit of the numbers accounts for the errors before it, and then only the
 * greatest does. The errors of a composite rule grow by steps after its first miss, so that miss is not taken for rounding.
 *
 * @param errors at each degree from 0, up to the first that is large or to the end of the search
 * @param degree the rule's degree, or −1 if it does not integrate constants
 * @param doubt what makes the degree uncertain, as the end of a sentence; or nothing
 */
public record RuleDegree(List<Double> errors, int degree, String doubt) {
    /** No error above this is put down to rounding. */
    static final double LARGE = 1e-2;

    /** A large jump is an error of so many times all those before it. A tenth of that will do for an error of ten times {@link #LARGE}. */
    private static final double JUMP = 1000;

    private static final double SMALL_JUMP = 10;

    /** Symmetry can cancel the rounding at low degrees. It is then taken to be this part of its bound. */
    private static final double USUAL_ROUNDING = 0.03;

    /** Beyond the degree that a verdict needs, the search goes on while the points times the polynomials times their degree are fewer. */
    private static final double WORK = 5e8;

    /** The search goes at least to the degree after the needed one, unless it meets a large error before. */
    public static RuleDegree of(Rule rule, double tolerance, int needed) {
        BigFraction volume = rule.cell().volume();
        RuleErrors exact = new RuleErrors(
                Tasks.map(rule.points(), rule.cell()::point),
                Tasks.map(rule.weights(), weight -> weight.divide(volume)));
        List<Double> errors = new ArrayList<>();
        IntToDoubleFunction rounding = rule.rounding();
        int degree = -1;
        double greatest = SMALL_JUMP;
        boolean bySmallJump = false;
        // This ends, since no rule integrates the square of a polynomial that is zero at its points.
        for (double worst = 0; worst <= Math.max(LARGE, tolerance); ) {
            int before = errors.size() - 1;
            if (before > needed && isTooFar(rule, before + 1)) {
                return new RuleDegree(
                        List.copyOf(errors),
                        worst <= tolerance ? before : degree,
                        ", but the search stopped at degree " + before + ", before any error was large");
            }
            double error = exact.at(before + 1);
            double allowed = rounding.applyAsDouble(Math.max(0, before));
            double noise = worst > tolerance ? worst : Math.max(tolerance, USUAL_ROUNDING * allowed);
            double jump = worst <= allowed ? error / noise : 0;
            boolean plain = worst <= tolerance || error > worst * (error > 10 * LARGE ? JUMP / 10 : JUMP);
            if (plain || jump > greatest) {
                degree = before;
                bySmallJump = !plain;
            }
            greatest = Math.max(greatest, jump);
            errors.add(error);
            worst = Math.max(worst, error);
        }
        String doubt = "";
        if (bySmallJump || errors.get(degree + 1) <= Math.min(LARGE, rounding.applyAsDouble(degree + 1))) {
            doubt = ", but its numbers have too few digits to be sure which errors are rounding";
        } else if (degree + 2 < errors.size()) {
            doubt = ", and the errors grow by steps, so the degree depends on the tolerance";
        }
        return new RuleDegree(List.copyOf(errors), degree, doubt);
    }

    private static boolean isTooFar(Rule rule, int degree) {
        double polynomials = MultiIndices.count(rule.cell().dimension() + 1, degree);
        return degree > Limit.DEGREE.get() || polynomials * rule.points().size() * degree > WORK;
    }

    /** Whether the search stopped before any miss, so that the degree is only a lower bound. */
    public boolean isLowerBound() {
        return degree + 1 == errors.size();
    }

    /** The largest error that was found up to a degree. */
    public double errorUpTo(int highest) {
        return errors.stream().limit(highest + 1L).reduce(0.0, Math::max);
    }

    /** The first miss, in words. */
    public String miss() {
        if (isLowerBound()) {
            return "higher degrees were not tested";
        }
        return String.format(Locale.ROOT, "at degree %d it misses by %.3g", degree + 1, errors.get(degree + 1)) + doubt;
    }
}
