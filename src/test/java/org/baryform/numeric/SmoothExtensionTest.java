package org.baryform.numeric;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.denseForm;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmoothExtensionTest {
    @Test
    void oneCurvedEdgeIsLiftedWithItsGradient() {
        Cell cell = Cell.reference(2);
        IndexSet edge = IndexSet.of(0, 1);
        SmoothExtension lifting = SmoothExtension.of(SmoothBoundaryForm.fromFaces(cell, 0, Map.of(edge, x ->
                new double[] {x[0] * x[0]})));
        SmoothExtension gradient = lifting.d(SmoothBoundaryForm.fromFaces(cell, Proxy.CURL, Map.of(edge, x ->
                new double[] {2 * x[0], 0})));
        // The lifting is x^2 + x y + y/2.
        assertArrayEquals(new double[] {0.4375}, lifting.evaluate(0.25, 0.5).components(), 1e-14);
        assertArrayEquals(new double[] {1, 0.75}, gradient.evaluate(0.25, 0.5).components(), 1e-14);
    }

    private static final Cell TRIANGLE = Cell.reference(2);

    /** Inner points; and the vertices, edge points and face centres, each also 1e-15 further in. */
    private static double[][] hardPoints(Cell cell, Random random) {
        int n = cell.dimension();
        List<double[]> points = new ArrayList<>();
        for (long face = 1; face <= Masks.all(n + 1); face++) {
            for (double offset : new double[] {0, 1e-15}) {
                double[] lambda = new double[n + 1];
                for (int i = 0; i <= n; i++) {
                    lambda[i] = Masks.has(face, i) ? 0.1 + random.nextDouble() : offset;
                }
                double total = Arrays.stream(lambda).sum();
                points.add(new DoubleCell(cell)
                        .position(Arrays.stream(lambda)
                                .map(value -> value / total)
                                .toArray()));
            }
        }
        return points.toArray(double[][]::new);
    }

    private static SmoothBoundaryForm smooth(Cell cell, Form u) {
        return SmoothBoundaryForm.of(cell, u.order(), FormEvaluator.of(cell, u)::evaluate);
    }

    private static void assertMatches(Cell cell, Form exact, SmoothExtension extension, double tolerance) {
        double[][] points = hardPoints(cell, new Random(1));
        double[][][] expected = Tabulator.of(cell, List.of(exact)).rounded(points)[0];
        List<Estimate> values = extension.evaluateAll(points);
        for (int p = 0; p < points.length; p++) {
            assertArrayEquals(expected[p][0], values.get(p).components(), tolerance, Arrays.toString(points[p]));
        }
    }

    /** The largest component at the points of the boundary among the hard ones. */
    private static double size(Cell cell, Form u) {
        double[][] points = hardPoints(cell, new Random(1));
        return Arrays.stream(points, 0, points.length - 2)
                .map(FormEvaluator.of(cell, u)::evaluate)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1,0", "2,0", "2,1", "3,0", "3,1", "3,2", "4,0", "4,1", "4,2", "4,3"})
    void polynomialDataMatchesTheExactPath(int n, int k) {
        Cell cell = Cell.reference(n);
        Form u = denseForm(new Random(n + 5 * k), n, k, 4);
        SmoothExtension extension = SmoothExtension.of(smooth(cell, u));
        Form exact = Blending.extend(u.boundaryTrace());
        assertMatches(cell, exact, extension, 1e-13 * size(cell, u));
        assertMatches(
                cell, exact.d(), extension.d(smooth(cell, u.d())), 1e-13 * Math.max(size(cell, u), size(cell, u.d())));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void alsoOnASkewCellOfNegativeOrientation(int k) {
        Cell cell = Cell.of(new long[][] {{1, 0, 0}, {1, 3, 1}, {3, 1, 0}, {0, 1, 2}});
        assertEquals(-1, cell.orientation());
        Form u = denseForm(new Random(k), 3, k, 3);
        SmoothExtension extension = SmoothExtension.of(smooth(cell, u));
        assertMatches(cell, Blending.extend(u.boundaryTrace()), extension, 1e-13 * size(cell, u));
        assertMatches(
                cell,
                Blending.extend(u.boundaryTrace()).d(),
                extension.d(smooth(cell, u.d())),
                1e-13 * size(cell, u.d()));
    }

    @ParameterizedTest
    @CsvSource({"2,0", "2,1", "3,0", "3,1", "3,2"})
    void expAndSinMatchTheirTaylorPolynomials(int n, int k) {
        Cell cell = Cell.reference(n);
        Simplex s = cell.simplex();
        FormBuilder exp = s.builder(0);
        FormBuilder sin = s.builder(0);
        for (int i = 0; i <= 22; i++) {
            BigFraction term = new BigFraction(BigInteger.ONE, Numbers.factorial(i));
            exp.add(term, cell.x(1).subtract(cell.x(n)).pow(i));
            sin.add(term.multiply(i % 2 * (2 - i % 4)), cell.x(2).multiply(2).pow(i));
        }
        int count = Masks.choose(n, k);
        Form taylor = cell.form(
                k,
                IntStream.range(0, count)
                        .mapToObj(c -> exp.build().multiply(c + 1).add(sin.build()))
                        .toList());
        SmoothBoundaryForm data = SmoothBoundaryForm.of(
                cell,
                k,
                x -> IntStream.range(0, count)
                        .mapToDouble(c -> (c + 1) * Math.exp(x[0] - x[n - 1]) + Math.sin(2 * x[1]))
                        .toArray());
        assertMatches(cell, Blending.extend(taylor.boundaryTrace()), SmoothExtension.of(data), 1e-11);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void dataIsCalledOnlyOnItsFacetAndOnlyItsTangentialPartMatters(int k) {
        Cell cell = Cell.reference(3);
        Simplex s = cell.simplex();
        Random random = new Random(k);
        Form u = denseForm(random, 3, k, 3);
        Map<IndexSet, UnaryOperator<double[]>> facets = new HashMap<>();
        for (int v = 0; v <= 3; v++) {
            int opposite = v;
            Form normal = k == 0 ? s.zero(0) : s.dLambda(v).wedge(denseForm(random, 3, k - 1, 2));
            FormEvaluator evaluator = FormEvaluator.of(cell, u.add(normal));
            facets.put(s.vertices().omit(v), x -> {
                double[] lambda = {1 - x[0] - x[1] - x[2], x[0], x[1], x[2]};
                assertEquals(0, lambda[opposite]);
                assertTrue(Arrays.stream(lambda).allMatch(value -> value >= -1e-15));
                return evaluator.evaluate(x);
            });
        }
        assertMatches(
                cell,
                Blending.extend(u.boundaryTrace()),
                SmoothExtension.of(SmoothBoundaryForm.glue(cell, k, facets)),
                1e-12);
    }

    @Test
    void vectorsGoInAndComeOut() {
        SmoothExtension extension = SmoothExtension.of(SmoothBoundaryForm.of(
                Cell.reference(3), Proxy.DIV, x -> new double[] {x[0] + 1, x[1] + 2, x[2] + 3}));
        assertArrayEquals(
                new double[] {1.1, 2.2, 3.3}, extension.evaluate(0.1, 0.2, 0.3).vector(Proxy.DIV), 1e-14);
        assertEquals(3, extension.d().evaluate(0, 0, 1).components()[0], 1e-13);
    }

    @Test
    void aToleranceThatIsNotMetIsSaidSo() {
        SmoothBoundaryForm kink = SmoothBoundaryForm.of(TRIANGLE, 1, x -> new double[] {Math.abs(x[0] - 1 / 3.0), 0});
        Estimate rough = SmoothExtension.of(kink).evaluate(0.25, 0.25);
        assertFalse(rough.meetsTolerance());
        assertTrue(rough.error() > 1e-12 && rough.error() < 1e-3);
        assertTrue(assertThrows(ArithmeticException.class, rough::components)
                .getMessage()
                .contains("(0.25, 0.25)"));
        assertArrayEquals(
                rough.approximation(),
                SmoothExtension.of(kink, 1e-2).evaluate(0.25, 0.25).components(),
                1e-2);
    }

    @Test
    void aNarrowBumpIsNotMissedByTheCoarseRules() {
        SmoothBoundaryForm bump = SmoothBoundaryForm.of(TRIANGLE, 1, x ->
                new double[] {1 + (1 - x[1]) * Math.exp(-Math.pow((x[0] - 0.365) / 0.02, 2)), 0});
        // The bump has the integral 0.02 √π on the bottom edge, and −0.365 times that on the slanted one.
        assertEquals(
                2 * 0.635 * 0.02 * Math.sqrt(Math.PI),
                SmoothExtension.of(bump, 1e-9).d().evaluate(0.3, 0.3).components()[0],
                1e-9);
    }

    @Test
    void aDerivativeThatIsRightOnlyOnAverageIsRefused() {
        SmoothExtension extension =
                SmoothExtension.of(SmoothBoundaryForm.of(TRIANGLE, 0, x -> new double[] {x[0] * (1 - x[0])}));
        assertRefused(
                () -> extension.d(SmoothBoundaryForm.of(TRIANGLE, 1, x -> new double[2])), "a part of face [0,1]");
    }

    @Test
    void badDataAndPointsNameThePlace() {
        UnaryOperator<double[]> zero = x -> new double[] {0};
        SmoothBoundaryForm torn = SmoothBoundaryForm.glue(
                TRIANGLE,
                0,
                Map.of(IndexSet.of(0, 1), x -> new double[] {x[0]}, IndexSet.of(0, 2), zero, IndexSet.of(1, 2), zero));
        assertRefused(() -> SmoothExtension.of(torn), "[0,1] and [1,2]", "face [1]", "(1.0, 0.0)");
        assertRefused(
                () -> SmoothBoundaryForm.of(TRIANGLE, 0, x -> new double[] {Math.log(x[0])}),
                "facet [1,2]",
                "(0.0, 1.0)",
                "-Infinity");
        assertRefused(() -> SmoothBoundaryForm.of(TRIANGLE, 1, zero), "must be 2 finite numbers");
        SmoothExtension extension =
                SmoothExtension.of(SmoothBoundaryForm.of(TRIANGLE, 0, x -> new double[] {Math.sin(x[0])}));
        assertRefused(() -> extension.evaluate(0.5, -1e-9), "outside the simplex", "facet [0,1]");
        assertRefused(() -> extension.evaluate(Double.NaN, 0), "not finite");
        assertEquals(Math.sin(0.5), extension.evaluate(0.5, -1e-16).components()[0], 1e-15);
        assertRefused(
                () -> extension.d(SmoothBoundaryForm.of(TRIANGLE, 1, x -> new double[] {-Math.cos(x[0]), 0})),
                "not the derivative");
        assertThrows(IllegalStateException.class, extension::d);
        assertRefused(() -> SmoothExtension.of(SmoothBoundaryForm.of(TRIANGLE, 2, zero)), "order k below");
    }

    @Test
    void missingFacesAreFilledInToTheToleranceOfTheExtension() {
        // The kink keeps the edge's integral from reaching 1e-12. That integral is 5/18.
        SmoothBoundaryForm u = SmoothBoundaryForm.fromFaces(TRIANGLE, 1, Map.of(IndexSet.of(0, 1), x ->
                new double[] {Math.abs(x[0] - 1.0 / 3), 0}));
        assertRefused(() -> SmoothExtension.of(u), "did not meet the tolerance on face [0,1]");
        SmoothExtension lifting = SmoothExtension.of(u, 1e-3);
        assertEquals(1.0 / 6, lifting.evaluate(0.5, 0).approximation()[0], 1e-3);
        // The lifting is closed, so the other two edges take half of the integral each.
        assertEquals(5.0 / 36, lifting.evaluate(0, 0.5).approximation()[1], 1e-3);
    }
}
