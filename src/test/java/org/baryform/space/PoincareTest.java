package org.baryform.space;

import static org.baryform.Draws.both;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.randomPoint;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.baryform.Vectors;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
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

    /** A cell, some but not all of its facets, and a 1-form with zero trace on those. */
    @Provide
    Arbitrary<Tuple2<Cell, Tuple2<List<IndexSet>, Form>>> mixedConditions() {
        return both(
                FormArbitraries.cells(3),
                Arbitraries.of(Simplex.of(3).faces(2))
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(3)
                        .flatMap(facets -> both(
                                Arbitraries.just(facets),
                                FormArbitraries.elements(Space.full(3, 1, 3).withZeroTraceOn(facets)))));
    }

    @Property(seed = "2", tries = 15)
    void curlIsSolvedWithZeroTraceOnSomeFacets(
            @ForAll("mixedConditions") Tuple2<Cell, Tuple2<List<IndexSet>, Form>> given) {
        Cell cell = given.get1();
        List<IndexSet> facets = given.get2().get1();
        Form w = given.get2().get2().d();
        Form v = cell.form(Proxy.CURL, Poincare.solveCurlWithZeroTrace(cell, cell.vector(Proxy.DIV, w), facets));
        assertEquals(w, v.d());
        facets.forEach(facet -> assertTrue(v.trace(facet).isZero()));
    }

    @Property(seed = "2", tries = 15)
    void divNeedsNoZeroMeanIfAFacetIsFree(@ForAll("mixedConditions") Tuple2<Cell, Tuple2<List<IndexSet>, Form>> given) {
        Cell cell = given.get1();
        Form f = cell.components(given.get2().get2())
                .get(0)
                .pow(2)
                .add(cell.simplex().constant(1));
        Form v = cell.form(
                Proxy.DIV, Poincare.solveDivWithZeroTrace(cell, f, given.get2().get1()));
        assertEquals(List.of(f), cell.components(v.d()));
        given.get2().get1().forEach(facet -> assertTrue(v.trace(facet).isZero()));
    }

    @Test
    void twoPinnedVerticesAllowAPotentialJustIfItsEndsAgree() {
        List<IndexSet> ends = List.of(IndexSet.of(0), IndexSet.of(1));
        assertEquals(Expressions.parse(2, "y"), Poincare.solveWithZeroTrace(Expressions.parse(2, "dy"), ends));
        assertRefused(
                () -> Poincare.solveWithZeroTrace(Expressions.parse(2, "dx"), ends),
                "boundary lies in the faces [0], [1]");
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
