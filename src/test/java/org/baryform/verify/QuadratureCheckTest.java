package org.baryform.verify;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.Parallelism;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Context;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.simplex.internal.MultiIndices;
import org.junit.jupiter.api.Test;

/** The rules are those of Gauss, of Grundmann and Möller, and conical products, whose degrees are theorems. */
class QuadratureCheckTest {
    private static final Cell INTERVAL = Cell.reference(1);
    private static final Cell TRIANGLE = Cell.reference(2);

    private record Given(List<List<BigFraction>> points, List<BigFraction> weights) {
        QuadratureResult by(QuadratureCheck check) {
            return check.check(points, weights);
        }

        CheckResult claim(Cell cell, int degree) {
            return by(QuadratureCheck.on(cell).withDegree(degree)).verdict().orElseThrow();
        }

        /** This rule of the reference cell, moved to another. */
        Given on(Cell cell) {
            return new Given(
                            points.stream()
                                    .map(x -> cell.coordinates(Point.cartesian(x)))
                                    .toList(),
                            weights)
                    .times(cell.volume().multiply(Numbers.factorial(cell.dimension())));
        }

        Given times(BigFraction factor) {
            return new Given(points, weights.stream().map(factor::multiply).toList());
        }

        Given typed(int digits) {
            return rounded(x -> x.round(new MathContext(digits)));
        }

        Given withDecimals(int decimals) {
            return rounded(x -> x.setScale(decimals, java.math.RoundingMode.HALF_EVEN));
        }

        private Given rounded(UnaryOperator<BigDecimal> format) {
            UnaryOperator<BigFraction> round = x -> Rationals.parse(format.apply(new BigDecimal(x.getNumerator())
                            .divide(new BigDecimal(x.getDenominator()), MathContext.DECIMAL128))
                    .toString());
            return new Given(
                    points.stream().map(x -> x.stream().map(round).toList()).toList(),
                    weights.stream().map(round).toList());
        }
    }

    /** It is rational, and has the degree 2s + 1. */
    private static Given grundmannMoeller(int n, int s) {
        Given rule = new Given(new ArrayList<>(), new ArrayList<>());
        int d = 2 * s + 1;
        for (int i = 0; i <= s; i++) {
            int scale = d + n - 2 * i;
            BigFraction weight = q(scale).pow(d)
                    .multiply(Numbers.sign(i))
                    .divide(Numbers.factorial(i)
                            .multiply(Numbers.factorial(d + n - i))
                            .shiftLeft(2 * s));
            MultiIndices.forEach(n + 1, s - i, beta -> {
                rule.points.add(Arrays.stream(beta)
                        .skip(1)
                        .mapToObj(b -> q(2L * b + 1, scale))
                        .toList());
                rule.weights.add(weight);
            });
        }
        return rule;
    }

    /** Gauss's rule on a cube, collapsed. The Jacobian takes n − 1 of its degrees, which leaves 2m − n. */
    private static Given conical(int n, int m) {
        GaussIntegrator line = new GaussIntegratorFactory().legendreHighPrecision(m, 0, 1);
        double[][] points = new double[(int) Math.pow(m, n)][n];
        double[] weights = new double[points.length];
        for (int p = 0; p < points.length; p++) {
            double left = 1;
            weights[p] = 1;
            for (int axis = 0, rest = p; axis < n; axis++, rest /= m) {
                points[p][axis] = left * line.getPoint(rest % m);
                weights[p] *= left * line.getWeight(rest % m);
                left *= 1 - line.getPoint(rest % m);
            }
        }
        return new Given(
                Numbers.exactly(points),
                Numbers.exactly(new double[][] {weights}).get(0));
    }

    private static Given composite(Given rule, int pieces) {
        Given all = new Given(new ArrayList<>(), new ArrayList<>());
        for (int piece = 0; piece < pieces; piece++) {
            Given part = rule.on(Cell.of(List.of(List.of(q(piece, pieces)), List.of(q(piece + 1, pieces)))));
            all.points.addAll(part.points);
            all.weights.addAll(part.weights);
        }
        return all;
    }

    private static List<List<String>> kinds(CheckResult result) {
        return result.explanations().stream()
                .map(causes -> causes.stream().map(Cause::kind).toList())
                .toList();
    }

    @Property(tries = 30, seed = "1")
    void aRationalRuleIsExactOnAnyCell(
            @ForAll @IntRange(min = 1, max = 5) int n, @ForAll @IntRange(max = 3) int s, @ForAll long seed) {
        Random random = new Random(seed);
        long[][] vertices = new long[n + 1][];
        // The diagonal is dominant, so the cell is not flat.
        Arrays.setAll(
                vertices,
                i -> IntStream.range(0, n)
                        .mapToLong(j -> random.nextInt(3) + (i == j + 1 ? -20 : 0))
                        .toArray());
        Cell cell = Cell.of(vertices);
        Given rule = grundmannMoeller(n, s).on(cell);
        QuadratureResult found = rule.by(QuadratureCheck.on(cell));
        assertEquals(2 * s + 1, found.degree());
        assertEquals(OptionalInt.empty(), found.digits());
        assertEquals(Optional.empty(), found.verdict());
        assertEquals(0, found.pointsOutside());
        assertEquals(
                IntStream.rangeClosed(0, s)
                        .mapToLong(i -> i % 2 * MultiIndices.count(n + 1, s - i))
                        .sum(),
                found.negativeWeights());
        assertTrue(rule.claim(cell, 2 * s + 1).passed());
        assertEquals(List.of(), kinds(rule.claim(cell, 2 * s + 2)));
        assertFalse(rule.claim(cell, 2 * s + 2).passed());
    }

    @Property(tries = 40, seed = "2")
    void aTypedRuleKeepsItsDegree(
            @ForAll @IntRange(min = 1, max = 3) int n,
            @ForAll @IntRange(min = 2, max = 5) int m,
            @ForAll boolean rational) {
        Cell cell = Cell.reference(n);
        int degree = rational ? 2 * m - 1 : 2 * m - n;
        for (int digits : new int[] {6, 8, 16}) {
            Given rule = (rational ? grundmannMoeller(n, m - 1) : conical(n, m)).typed(digits);
            QuadratureResult found = rule.by(QuadratureCheck.on(cell));
            assertEquals(degree, found.degree(), found::toString);
            assertTrue(Math.abs(found.digits().orElseThrow() - (digits - 1)) <= 2, found::toString);
            CheckResult right = rule.claim(cell, degree);
            assertTrue(digits == 16 ? right.passed() : right.isRoundingFailure(), right::toString);
            CheckResult wrong = rule.claim(cell, degree + 1);
            assertFalse(wrong.passed() || wrong.isRoundingFailure(), wrong::toString);
        }
    }

    @Test
    void twentyPointsOfGaussHaveDegree39() {
        for (int digits : new int[] {6, 8, 17}) {
            assertEquals(
                    39,
                    conical(1, 20)
                            .typed(digits)
                            .by(QuadratureCheck.on(INTERVAL))
                            .degree());
        }
        assertTrue(conical(1, 20).claim(INTERVAL, 39).passed());
        assertTrue(conical(1, 20).claim(INTERVAL, 40).error() > 1);
        assertTrue(conical(1, 20).claim(INTERVAL, Integer.MAX_VALUE).summary().contains("at least"));
    }

    /** By the addition theorem the squares of the orthonormal linear polynomials sum to n (n + 2) at a vertex. */
    @Test
    void theErrorIsThatOfOrthonormalPolynomials() {
        // Legendre's polynomial of degree 2 is −1/2 in the middle, and its mean square is 1/5.
        assertEquals(Math.sqrt(5) / 2, grundmannMoeller(1, 0).claim(INTERVAL, 2).error(), 1e-15);
        for (int n = 1; n <= 4; n++) {
            Cell cell = Cell.reference(n);
            for (List<BigFraction> vertex : cell.vertices()) {
                assertEquals(
                        Math.sqrt(n * (n + 2)),
                        new Given(List.of(vertex), List.of(cell.volume()))
                                .claim(cell, 1)
                                .error(),
                        1e-15);
            }
        }
    }

    @Property(tries = 40, seed = "3")
    void theSmallMissOfACompositeRuleIsNoRounding(
            @ForAll @IntRange(min = 1, max = 6) int m, @ForAll @IntRange(min = 2, max = 200) int wanted) {
        // The miss is about pieces^(−2m), and is kept above the tolerance.
        int pieces = Math.min(wanted, (int) Math.pow(1e11, 0.5 / m));
        Given rule = composite(conical(1, m), pieces);
        assertEquals(2 * m - 1, rule.by(QuadratureCheck.on(INTERVAL)).degree());
        CheckResult result = rule.claim(INTERVAL, 2 * m);
        assertFalse(result.passed() || result.isRoundingFailure(), result::toString);
    }

    @Test
    void aWrongDigitIsNoRounding() {
        Given rule = conical(2, 3);
        List<BigFraction> weights = new ArrayList<>(rule.weights);
        weights.set(4, weights.get(4).add(q(1, 1_000_000)));
        CheckResult result = new Given(rule.points, weights).claim(TRIANGLE, 4);
        assertFalse(result.passed() || result.isRoundingFailure(), result::toString);
        assertTrue(result.summary().contains("degree 4, with 5 digits right, which is fewer"), result::toString);
    }

    /** A rule with a fixed number of decimals has its true degree, or the report says that the digits cannot tell. */
    @Property(tries = 300, seed = "4")
    void aCompositeRuleWithFewDecimalsGetsNoWrongDegreeInSilence(
            @ForAll @IntRange(min = 2, max = 5) int m,
            @ForAll @IntRange(min = 1, max = 8) int pieces,
            @ForAll @IntRange(min = 4, max = 10) int decimals) {
        QuadratureResult found =
                composite(conical(1, m), pieces).withDecimals(decimals).by(QuadratureCheck.on(INTERVAL));
        // The miss is about pieces^(−2m).
        boolean plain = Math.pow(pieces, -2.0 * m) > 300.0 * m * pieces * Math.pow(10, -decimals);
        assertTrue(
                found.degree() == 2 * m - 1 || (!plain && found.summary().matches("(?s).*(too few digits|by steps).*")),
                found::toString);
    }

    @Test
    void fourDecimalsAreEnoughForTwoPointsOnFourPieces() {
        Given rule = composite(conical(1, 2), 4).withDecimals(4);
        assertEquals(3, rule.by(QuadratureCheck.on(INTERVAL)).degree());
        assertTrue(rule.claim(INTERVAL, 3).isRoundingFailure());
    }

    @Test
    void noCauseIsInventedForARuleOfLowDegree() {
        QuadratureCheck check = QuadratureCheck.on(INTERVAL);
        assertEquals(
                Optional.empty(),
                check.check(new double[][] {{0}}, new double[] {1}).verdict());
        assertEquals(
                Optional.empty(),
                check.check(new double[][] {{0}, {0.5}}, new double[] {0.5, 0.5})
                        .verdict());
        CheckResult wrongWeight = check.check(new double[][] {{0}, {0.5}, {1}}, new double[] {0.2, 0.3, 0.2})
                .verdict()
                .orElseThrow();
        assertEquals(List.of(), kinds(wrongWeight));
        assertTrue(wrongWeight.summary().contains("the weights sum to 0.7"), wrongWeight::toString);
    }

    @Test
    void pointsOutsideAreCountedAndAreNoFailure() {
        QuadratureCheck linear = QuadratureCheck.on(INTERVAL).withDegree(1);
        QuadratureResult result = linear.check(new double[][] {{-1}, {2}}, new double[] {0.5, 0.5});
        assertEquals(2, result.pointsOutside());
        assertTrue(result.toString().startsWith("PASS"), result::toString);
        assertEquals(
                0,
                linear.check(new double[][] {{0}, {Math.nextUp(1.0)}}, new double[] {0.5, 0.5})
                        .pointsOutside());
        assertEquals("a rule of degree 1 on " + INTERVAL, linear.toString());
    }

    @Test
    void aCauseIsNamedOnlyIfUndoingItGivesTheDegree() {
        Given rule = grundmannMoeller(2, 2);
        Cell wide = Cell.of(new long[][] {{-1, -1}, {1, -1}, {-1, 1}});
        Map<Given, List<String>> mistakes = Map.of(
                rule.times(q(2)), List.of("factor"),
                rule.times(q(-7)), List.of("factor"),
                rule.times(q(2)).typed(6), List.of("factor", "rounding"),
                rule.on(wide), List.of("cell"),
                rule.on(wide).times(q(1, 2)), List.of("cell", "factor"));
        mistakes.forEach((wrong, causes) -> {
            assertEquals(List.of(causes), kinds(wrong.claim(TRIANGLE, 5)));
            assertEquals(
                    List.of(causes),
                    kinds(wrong.by(QuadratureCheck.on(TRIANGLE)).verdict().orElseThrow()));
            assertEquals(List.of(), kinds(wrong.claim(TRIANGLE, 6)));
        });
        assertEquals(
                Map.of("vertices", "0,0; 1,0; 0,1"),
                rule.claim(wide, 5).explanations().get(0).get(0).settings());
        assertTrue(rule.times(q(4))
                .claim(TRIANGLE, 5)
                .toString()
                .contains("sum to 2, the volume of the cell from -1 to 1"));
        assertEquals(List.of(), kinds(rule.times(q(0)).claim(TRIANGLE, 0)));
    }

    @Test
    void badRulesAndLongWorkAreRefused() {
        QuadratureCheck check = QuadratureCheck.on(TRIANGLE);
        assertRefused(() -> check.check(new double[0][], new double[0]), "points must be at least 1");
        assertRefused(() -> check.check(new double[1][2], new double[2]), "expected 1 weights");
        assertRefused(() -> check.check(new double[1][3], new double[1]), "expected 2 coordinates");
        assertRefused(() -> check.check(new double[1][2], new double[] {Double.NaN}), "NaN");
        assertRefused(() -> check.withDegree(-1), "degree must be at least 0");
        assertRefused(() -> check.withTolerance(0), "tolerance");
        // The rule has 16 points, and there are 36 monomials up to the degree 7 that it misses.
        Given rule = conical(2, 4);
        assertEquals(6, Limit.ENTRIES.with(16 * 36, () -> rule.by(check)).degree());
        assertRefused(() -> Limit.ENTRIES.with(16 * 36 - 1, () -> rule.by(check)), "test the rule at degree 7");
        assertRefused(() -> Limit.DEGREE.with(6, () -> rule.by(check)), "past the degree limit");
        assertRefused(() -> Limit.DIGITS.with(60, () -> rule.by(check)), "past the digits limit");
    }

    @Test
    void workStopsAtTheNextPointAfterAnInterrupt() {
        Given rule = conical(2, 15);
        List<Double> shares = new ArrayList<>();
        Context interrupting = Context.current().withProgress((stage, done) -> {
            shares.add(done);
            Thread.currentThread().interrupt();
        });
        assertThrows(
                CancellationException.class,
                () -> interrupting.run(
                        () -> Parallelism.with(Runnable::run, () -> rule.by(QuadratureCheck.on(TRIANGLE)))));
        assertTrue(Thread.interrupted());
        assertEquals(1, shares.size());
    }
}
