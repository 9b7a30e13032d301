package org.baryform.numeric;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.denseForm;
import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomCell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.numeric.internal.DoubleCell;
import org.junit.jupiter.api.Test;

class TabulatorTest {
    @Test
    void derivativesAreInBasixOrderAndInTheCellsCoordinates() {
        Cell cell = Cell.of(new long[][] {{1, 0}, {2, 2}, {4, 0}});
        Tabulator tabulator = Tabulator.of(cell, List.of(Expressions.parse(cell, Proxy.DIV, "(x^3*y^2, y)")))
                .withProxy(Proxy.DIV)
                .withDerivatives(2);
        assertEquals(
                "[[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2]]",
                tabulator.derivatives().toString());
        assertEquals(
                "[[[[72, 3]]], [[[108, 0]]], [[[48, 1]]], [[[108, 0]]], [[[72, 0]]], [[[16, 0]]]]",
                Arrays.deepToString(tabulator.exact(List.of(List.of(q(2), q(3))))));
    }

    @Test
    void cancellationAtHighDegreeCostsNoBit() {
        Tabulator tabulator = Tabulator.of(Cell.reference(1), List.of(Expressions.parse(1, "(3*x - 1)^80")));
        for (BigDecimal x : List.of(new BigDecimal("0.3"), new BigDecimal(0.3))) {
            double expected = Double.parseDouble(x.multiply(BigDecimal.valueOf(3))
                    .subtract(BigDecimal.ONE)
                    .pow(80)
                    .toString());
            assertEquals(expected, tabulator.rounded(List.of(List.of(Rationals.parse(x.toString()))))[0][0][0][0]);
        }
        assertEquals(1e-80, tabulator.rounded(List.of(List.of(q(3, 10))))[0][0][0][0]);
        assertNotEquals(1e-80, tabulator.rounded(new double[][] {{0.3}})[0][0][0][0]);
    }

    @Property(seed = "1", tries = 20)
    void theFastEvaluatorIsWithinItsBound(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int n) {
        Random random = new Random(seed);
        Cell cell = randomCell(random, n);
        Form u = denseForm(random, n, random.nextInt(n + 1), 6);
        Point x = Point.cartesian(
                Stream.generate(() -> q(random.nextInt(20), 64)).limit(n).toList());
        double[] values = FormEvaluator.of(cell, u).evaluateBarycentric(DoubleCell.round(x.lambda()));
        double[] cartesian = FormEvaluator.of(cell, u).evaluate(DoubleCell.round(cell.coordinates(x)));
        for (int c = 0; c < values.length; c++) {
            Form component = cell.components(u).get(c);
            double largest = component.terms(Monomials.BERNSTEIN).stream()
                    .mapToDouble(t -> Math.abs(Rationals.toDouble(t.coefficient())))
                    .max()
                    .orElse(0);
            assertEquals(Rationals.toDouble(component.value(x)), values[c], 10 * 0x1p-53 * largest);
            assertEquals(values[c], cartesian[c], 1e-12 * largest);
        }
    }

    @Test
    void badPointsAreRefused() {
        FormEvaluator evaluator = FormEvaluator.of(Cell.reference(2), Expressions.parse(2, "x"));
        assertRefused(() -> evaluator.evaluate(0.5), "expected 2 coordinates");
        assertRefused(() -> evaluator.evaluate(0.5, Double.NaN), "not finite");
        assertRefused(() -> evaluator.evaluateBarycentric(0.5, 0.5, 0.5), "sum to 1");
        assertRefused(() -> evaluator.evaluateBarycentric(Double.POSITIVE_INFINITY, 0.5, 0.5), "sum to 1");
        assertRefused(() -> FormEvaluator.of(Cell.reference(2), Expressions.parse(2, "1e400*x")), "too large");
    }
}
