package org.baryform.space;

import static org.baryform.Draws.both;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.randomPoint;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.baryform.Vectors;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoincareTest {
    @Test
    void vectors() {
        assertEquals(5, Vectors.rows("poincare").size());
        Vectors.rows("poincare")
                .forEach(row -> assertEquals(
                        row.form("expected"), Poincare.Q(Point.cartesian(row.numbers("a")), row.form("input"))));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,2", "2,0", "2,1", "2,3", "3,0", "3,1", "3,2", "3,4", "4,2"})
    void everyComplexIsExactByRanksAndByItsHomotopy(int n, int r) {
        assertEquals(1 << (n - 1), Set.copyOf(PolynomialComplex.all(n, r)).size());
        Point a = randomPoint(new Random(n), n);
        for (PolynomialComplex whole : PolynomialComplex.all(n, r)) {
            for (PolynomialComplex complex : List.of(whole, whole.withZeroTrace())) {
                assertTrue(complex.isExact(), complex::toString);
                for (int k = 1; k < n; k++) {
                    assertEquals(
                            RationalMatrix.identity(complex.spaces().get(k).dimension()),
                            complex.d(k - 1)
                                    .multiply(complex.homotopy(k, a))
                                    .add(complex.homotopy(k + 1, a).multiply(complex.d(k))));
                }
            }
            long fullSteps = whole.spaces().stream()
                    .skip(1)
                    .filter(space -> !space.isTrimmed())
                    .count();
            assertEquals(
                    r >= fullSteps ? 1 : 0, whole.withZeroTrace().cohomology().get(n));
            assertTrue(r >= fullSteps
                    || whole.withZeroTrace().spaces().stream().allMatch(space -> space.dimension() == 0));
        }
    }

    private static Arbitrary<Tuple2<Cell, Form>> exactForms(int k) {
        return both(
                FormArbitraries.cells(3),
                FormArbitraries.elements(Space.full(3, k - 1, 3).withZeroTrace())
                        .map(Form::d));
    }

    @Provide
    Arbitrary<Tuple2<Cell, Form>> curls() {
        return exactForms(2);
    }

    @Provide
    Arbitrary<Tuple2<Cell, Form>> divergences() {
        return exactForms(3);
    }

    @Property(seed = "1", tries = 10)
    void curlIsSolvedWithZeroTrace(@ForAll("curls") Tuple2<Cell, Form> given) {
        Cell cell = given.get1();
        Form v = cell.form(Proxy.CURL, Poincare.solveCurlWithZeroTrace(cell, cell.vector(Proxy.DIV, given.get2())));
        assertEquals(given.get2(), v.d());
        assertTrue(v.boundaryTrace().isZero());
    }

    @Property(seed = "1", tries = 10)
    void divIsSolvedWithZeroTrace(@ForAll("divergences") Tuple2<Cell, Form> given) {
        Cell cell = given.get1();
        Form v = cell.form(
                Proxy.DIV,
                Poincare.solveDivWithZeroTrace(
                        cell, cell.components(given.get2()).get(0)));
        assertEquals(given.get2(), v.d());
        assertTrue(v.boundaryTrace().isZero());
    }

    @Test
    void anUnsolvableRightSideIsRefusedWithTheReason() {
        assertRefused(() -> Poincare.solveWithZeroTrace(Expressions.parse(2, "x*dy")), "not closed");
        assertRefused(() -> Poincare.solveWithZeroTrace(Expressions.parse(2, "dy")), "trace on facet [0,2]");
        assertRefused(
                () -> Poincare.solveDivWithZeroTrace(Cell.reference(2), Expressions.parse(2, "x")),
                "nonzero mean",
                "1/6");
        assertRefused(
                () -> Poincare.solveCurlWithZeroTrace(Cell.reference(2), List.of(Expressions.parse(2, "x"))),
                "nonzero mean");
    }
}
