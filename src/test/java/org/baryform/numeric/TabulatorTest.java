package org.baryform.numeric;

import static org.baryform.Draws.both;
import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.with;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.testing.FormArbitraries;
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

    /** A form, a cell, and a point inside whose coordinates are doubles. */
    @Provide
    Arbitrary<Tuple2<Form, Tuple2<Cell, Point>>> sextics() {
        return with(
                inDimensions(1, 3, n -> forms(n, 0, n, 6)),
                u -> both(
                        FormArbitraries.cells(u.dimension()),
                        Arbitraries.integers()
                                .between(0, 19)
                                .map(i -> q(i, 64))
                                .list()
                                .ofSize(u.dimension())
                                .map(Point::cartesian)));
    }

    @Property(seed = "1", tries = 20)
    void theFastEvaluatorIsWithinItsBound(@ForAll("sextics") Tuple2<Form, Tuple2<Cell, Point>> given) {
        Form u = given.get1();
        Cell cell = given.get2().get1();
        Point x = given.get2().get2();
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
