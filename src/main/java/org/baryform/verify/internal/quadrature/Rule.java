package org.baryform.verify.internal.quadrature;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
import org.baryform.verify.Cause;
import org.baryform.verify.internal.check.Verdict;

/**
 * Another code's quadrature rule, and the usual ways to misread it.
 *
 * @param cell where it is meant to be
 * @param points Cartesian points
 * @param weights one for each point
 */
public record Rule(Cell cell, List<List<BigFraction>> points, List<BigFraction> weights) {
    /** Half the digits of a double, which the computation of a rule may lose. */
    private static final double COMPUTED = 1e-8;

    /** The verdict on the claim of a degree, without causes but for rounding. */
    public Verdict judge(RuleDegree found, int claimed, double tolerance, String summary) {
        double error = found.errorUpTo(claimed);
        boolean rounded = found.degree() >= claimed && error <= Math.max(COMPUTED, rounding(claimed));
        return new Verdict(
                error <= tolerance ? Verdict.Kind.PASS : rounded ? Verdict.Kind.ROUNDING : Verdict.Kind.FAIL,
                error,
                summary);
    }

    /** The error that the last digit of the numbers accounts for. It grows with the degree, and if weights cancel. */
    private double rounding(int degree) {
        int digits = Stream.concat(points.stream().flatMap(List::stream), weights.stream())
                .mapToDouble(Rationals::toDouble)
                .filter(Double::isFinite)
                .mapToInt(x -> Math.min(
                        (float) x == x ? 7 : 17,
                        BigDecimal.valueOf(x).stripTrailingZeros().precision()))
                .max()
                .orElse(0);
        double size = weights.stream()
                .mapToDouble(weight -> Math.abs(Rationals.toDouble(weight)))
                .sum();
        return 2 * (degree + 1.0) * Math.pow(10, 1 - digits) * size / Rationals.toDouble(cell.volume());
    }

    /** The shortest lists of mistakes without which the rule has a degree. One that is left with only rounding says so. */
    public List<List<Cause>> explanations(int claimed, double tolerance) {
        Map<Cell, List<Cause>> cells = new LinkedHashMap<>(Map.of(cell, List.of()));
        for (int low : new int[] {0, -1}) {
            Cell other = cellFrom(low);
            String vertices = other.vertices().stream()
                    .map(vertex -> vertex.stream().map(Rationals::format).collect(Collectors.joining(",")))
                    .collect(Collectors.joining("; "));
            String name = low == 0 ? "the reference cell" : "the cell from -1 to 1";
            cells.putIfAbsent(
                    other, List.of(new Cause("cell", "the rule is one for " + name, Map.of("vertices", vertices))));
        }
        List<List<Cause>> found = new ArrayList<>();
        for (boolean weightFirst : new boolean[] {false, true}) {
            cells.forEach((other, moved) -> {
                List<Cause> causes = new ArrayList<>(moved);
                Rule rule = new Rule(other, points, weights);
                rule = (weightFirst ? rule.withWeightFirst(causes) : rule).scaled(causes);
                if (!causes.isEmpty()) {
                    Verdict verdict = rule.judge(RuleDegree.of(rule, tolerance), claimed, tolerance, "");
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

    /** The cell whose first vertex has this in each coordinate, and whose others have a 1 in one. */
    private Cell cellFrom(int low) {
        int n = cell.dimension();
        long[][] vertices = new long[n + 1][n];
        for (int i = 0; i <= n; i++) {
            int axis = i - 1;
            Arrays.setAll(vertices[i], j -> j == axis ? 1 : low);
        }
        return Cell.of(vertices);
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
    private Rule scaled(List<Cause> causes) {
        BigFraction sum = weights.stream().reduce(BigFraction.ZERO, BigFraction::add);
        if (Numbers.isZero(sum) || isNear(sum, cell.volume())) {
            return this;
        }
        BigFraction meant = sum;
        String name = String.format(Locale.ROOT, "%.6g", Rationals.toDouble(sum));
        for (Map.Entry<String, BigFraction> usual : List.of(
                Map.entry(", the volume of the cell from -1 to 1", cellFrom(-1).volume()),
                Map.entry(", the volume of the reference cell", cellFrom(0).volume()),
                Map.entry("", BigFraction.ONE))) {
            if (isNear(sum, usual.getValue())) {
                meant = usual.getValue();
                name = Rationals.format(meant) + usual.getKey();
            }
        }
        causes.add(new Cause(
                "factor",
                "the weights sum to " + name + ", but the cell has the volume " + Rationals.format(cell.volume()),
                Map.of()));
        BigFraction factor = cell.volume().divide(meant);
        return new Rule(cell, points, weights.stream().map(factor::multiply).toList());
    }

    private static boolean isNear(BigFraction sum, BigFraction volume) {
        return Math.abs(Rationals.toDouble(sum.divide(volume)) - 1) <= RuleDegree.LARGE;
    }
}
