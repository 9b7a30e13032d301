package org.baryform.verify;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
import org.baryform.verify.internal.check.Verdict;
import org.baryform.verify.internal.quadrature.Rule;
import org.baryform.verify.internal.quadrature.RuleDegree;

/**
 * Finds the degree of another code's quadrature rule, from its exact errors on the orthogonal polynomials of a cell.
 * docs/checking.md has the method. Immutable.
 *
 * @since 1.2
 */
public final class QuadratureCheck {
    private final Cell cell;
    private final OptionalInt claimed;
    private final double tolerance;

    private QuadratureCheck(Cell cell, OptionalInt claimed, double tolerance) {
        this.cell = cell;
        this.claimed = claimed;
        this.tolerance = tolerance;
    }

    /**
     * {@return a check that claims no degree, with a tolerance of 1e-12}
     *
     * @param cell the cell, to whose volume the weights should sum
     */
    public static QuadratureCheck on(Cell cell) {
        return new QuadratureCheck(cell, OptionalInt.empty(), 1e-12);
    }

    /**
     * {@return a check that passes only if the rule has at least a degree} The search beyond that degree is bounded, so for
     * a rule with very many points the degree that is found may be too low. The summary then says so.
     *
     * @param degree from 0
     * @throws IllegalArgumentException if it is negative
     */
    public QuadratureCheck withDegree(int degree) {
        Checks.atLeast("the degree", degree, 0);
        return new QuadratureCheck(cell, OptionalInt.of(degree), tolerance);
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative the largest error in the mean of an orthogonal polynomial whose mean square is 1
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public QuadratureCheck withTolerance(double relative) {
        Checks.tolerance(relative);
        return new QuadratureCheck(cell, claimed, relative);
    }

    /**
     * {@return what is found about a rule}
     *
     * @param points Cartesian points, each coordinate of which means exactly the number that it holds
     * @param weights one for each point
     * @throws IllegalArgumentException if there is no point, the shapes are wrong, or a number is not finite
     */
    public QuadratureResult check(double[][] points, double[] weights) {
        return check(
                Numbers.exactly(points),
                Numbers.exactly(new double[][] {weights}).get(0));
    }

    /**
     * {@return what is found about a rule}
     *
     * @param points Cartesian points
     * @param weights one for each point
     * @throws IllegalArgumentException if there is no point, or the shapes are wrong
     */
    public QuadratureResult check(List<List<BigFraction>> points, List<BigFraction> weights) {
        Checks.atLeast("the number of points", points.size(), 1);
        Checks.count("weights", weights.size(), points.size());
        Rule rule = new Rule(cell, points, weights);
        RuleDegree found = RuleDegree.of(rule, tolerance, claimed.orElse(Integer.MAX_VALUE));
        int degree = found.degree();
        double error = found.errorUpTo(degree);
        // Rounding may put a point of the boundary just outside.
        double slack = Math.max(tolerance, error);
        long outside = points.stream()
                .filter(x -> cell.point(x).lambda().stream().anyMatch(lambda -> Rationals.toDouble(lambda) < -slack))
                .count();
        long negative = weights.stream()
                .filter(weight -> weight.getNumerator().signum() < 0)
                .count();
        String accuracy = error == 0 ? "exactly" : "with " + QuadratureResult.digits(error) + " digits right";
        accuracy += rule.isRounding(error, Math.max(0, degree)) ? "" : ", which is fewer than its numbers show";
        String summary = (degree < 0
                        ? "the rule has no degree, since " + rule.sum()
                        : "the rule has degree " + (found.isLowerBound() ? "at least " : "") + degree + ", " + accuracy)
                + "; " + found.miss() + "\npoints: " + points.size() + "; outside the cell: " + outside
                + "; negative weights: " + negative;
        return new QuadratureResult(
                degree,
                error,
                (int) negative,
                (int) outside,
                summary,
                verdict(rule, found, summary).map(verdict -> new CheckResult(verdict, tolerance)));
    }

    /** Without a claim a rule fails only if it has no degree, or if a known mistake has lowered that. */
    private Optional<Verdict> verdict(Rule rule, RuleDegree found, String summary) {
        int degree = claimed.orElse(found.degree() + 1);
        String lead = claimed.isEmpty()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "up to degree %d the error is %s%.3g (tolerance %.3g)\n",
                        degree,
                        degree < found.errors().size() ? "" : "at least ",
                        found.errorUpTo(degree),
                        tolerance);
        // Many mistakes would mend the lowest degrees by chance, so a cause has to mend more. Unless the user has
        // claimed it, one that only takes a rule to degree 1 is no reason to call that rule wrong.
        int needed = Math.max(claimed.isEmpty() && degree > 0 ? 2 : 1, degree);
        Verdict verdict = rule.judge(found, degree, tolerance, lead + summary)
                .explainedBy(() -> rule.explanations(needed, tolerance));
        return Optional.of(verdict)
                .filter(it ->
                        claimed.isPresent() || degree == 0 || !it.explanations().isEmpty());
    }

    /** {@return the cell, and the degree if one is claimed} */
    @Override
    public String toString() {
        return "a rule" + (claimed.isPresent() ? " of degree " + claimed.getAsInt() : "") + " on " + cell;
    }
}
