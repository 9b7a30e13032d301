package org.baryform.verify.internal.quadrature;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.LastPlace;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
import org.baryform.verify.Cause;
import org.baryform.verify.internal.check.UsualCells;
import org.baryform.verify.internal.check.Verdict;

/**
 * Another code's quadrature rule, and the usual ways to misread it.
 *
 * @param cell where it is meant to be
 * @param points Cartesian points
 * @param weights one for each point
 */
public record Rule(Cell cell, List<List<BigFraction>> points, List<BigFraction> weights) {
    /** About half the digits of a double, which the computation of a rule may lose. */
    private static final double COMPUTED = 1e-7;

    /** The verdict on the claim of a degree, without causes but for rounding. */
    public Verdict judge(RuleDegree found, int claimed, double tolerance, String summary) {
        double error = found.errorUpTo(claimed);
        boolean rounded = found.degree() >= claimed && isRounding(error, claimed);
        return new Verdict(
                error <= tolerance ? Verdict.Kind.PASS : rounded ? Verdict.Kind.ROUNDING : Verdict.Kind.FAIL,
                error,
                summary);
    }

    /** Whether an error up to a degree is no more than the digits of the numbers account for. */
    public boolean isRounding(double error, int degree) {
        return error <= Math.max(COMPUTED, 2 * rounding().applyAsDouble(degree));
    }

    /** What the weights sum to, beside what they should. */
    public String sum() {
        return sum(String.format(
                Locale.ROOT, "%.6g", Rationals.toDouble(weights.stream().reduce(BigFraction.ZERO, BigFraction::add))));
    }

    private String sum(String name) {
        return "the weights sum to " + name + ", but the cell has the volume " + Rationals.format(cell.volume());
    }

    /**
     * About the most error that rounding to the last digit could cause, by the degree. An orthonormal polynomial has about
     * the size 1 inside the cell and more near its boundary, and its mean slope is about four times its degree.
     */
    IntToDoubleFunction rounding() {
        LastPlace place = LastPlace.of(Stream.concat(points.stream().flatMap(List::stream), weights.stream()));
        double volume = Rationals.toDouble(cell.volume());
        double inWeights = weights.stream().mapToDouble(place::unit).sum() / volume;
        double size = weights.stream()
                        .mapToDouble(weight -> Math.abs(Rationals.toDouble(weight)))
                        .sum()
                / volume;
        double side = Math.pow(Math.abs(Rationals.toDouble(cell.jacobian().determinant())), 1.0 / cell.dimension());
        double inPoints = size
                * points.stream()
                        .flatMap(List::stream)
                        .mapToDouble(place::unit)
                        .max()
                        .orElse(0)
                / side;
        return degree -> ((degree + 1) * inWeights + 4 * degree * cell.dimension() * inPoints) / 2;
    }

    /** The shortest lists of mistakes without which the rule has a degree. One that is left with only rounding says so. */
    public List<List<Cause>> explanations(int claimed, double tolerance) {
        Map<Cell, List<Cause>> cells = new LinkedHashMap<>(Map.of(cell, List.of()));
        for (Cell other : List.of(Cell.reference(cell.dimension()), UsualCells.wide(cell.dimension()))) {
            String name = other.isReference() ? "the reference cell" : "the cell from -1 to 1";
            cells.putIfAbsent(
                    other, List.of(new Cause("cell", "the rule is one for " + name, UsualCells.settings(other))));
        }
        List<List<Cause>> found = new ArrayList<>();
        for (boolean weightFirst : new boolean[] {false, true}) {
            cells.forEach((other, moved) -> {
                List<Cause> causes = new ArrayList<>(moved);
                Rule rule = new Rule(other, points, weights);
                rule = (weightFirst ? rule.withWeightFirst(causes) : rule).scaled(causes, claimed, tolerance);
                if (!causes.isEmpty()) {
                    Verdict verdict = rule.judge(RuleDegree.of(rule, tolerance, claimed), claimed, tolerance, "");
                    verdict.explanations().forEach(causes::addAll);
                    if (!verdict.failed()) {
                        found.add(List.copyOf(causes));
                    }
                }
            });
        }
        int fewest = found.stream().mapToInt(List::size).min().orElse(0);
        return found.stream().filter(causes -> causes.size() == fewest).toList();
    }

    private Rule withWeightFirst(List<Cause> causes) {
        causes.add(new Cause("columns", "each row has its weight first, and then its point", Map.of()));
        List<List<BigFraction>> shifted = IntStream.range(0, points.size())
                .mapToObj(p -> Stream.concat(points.get(p).stream().skip(1), Stream.of(weights.get(p)))
                        .toList())
                .toList();
        return new Rule(
                cell, shifted, points.stream().map(point -> point.get(0)).toList());
    }

    /** The rule with weights that sum to the volume, if they are far from that. */
    private Rule scaled(List<Cause> causes, int claimed, double tolerance) {
        BigFraction sum = weights.stream().reduce(BigFraction.ZERO, BigFraction::add);
        if (Numbers.isZero(sum) || isNear(sum, cell.volume())) {
            return this;
        }
        for (Map.Entry<String, BigFraction> usual : List.of(
                Map.entry("", BigFraction.ONE),
                Map.entry(
                        ", the volume of the reference cell",
                        Cell.reference(cell.dimension()).volume()),
                Map.entry(
                        ", the volume of the cell from -1 to 1",
                        UsualCells.wide(cell.dimension()).volume()))) {
            if (isNear(sum, usual.getValue())) {
                causes.add(new Cause("factor", sum(Rationals.format(usual.getValue()) + usual.getKey()), Map.of()));
                return scaledFrom(usual.getValue());
            }
        }
        // Some factor gives any symmetric set of points the degree 1, so one that is not usual must give more.
        if (claimed < 2 && RuleDegree.of(scaledFrom(sum), tolerance, 2).degree() < 2) {
            return this;
        }
        causes.add(new Cause("factor", sum(), Map.of()));
        return scaledFrom(sum);
    }

    private Rule scaledFrom(BigFraction sum) {
        return new Rule(
                cell,
                points,
                weights.stream().map(cell.volume().divide(sum)::multiply).toList());
    }

    private static boolean isNear(BigFraction sum, BigFraction volume) {
        return Math.abs(Rationals.toDouble(sum.divide(volume)) - 1) <= RuleDegree.LARGE;
    }
}
