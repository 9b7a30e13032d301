package org.baryform.space;

import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.numbers;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomNumbers;
import static org.baryform.Fixtures.randomSet;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ElementTest {
    @ParameterizedTest
    @CsvSource({"1,0,3", "1,1,2", "2,0,3", "2,1,3", "2,2,1", "3,1,3", "3,2,2", "3,3,2", "4,2,2"})
    void theBasisIsDualToTheMoments(int n, int k, int r) {
        for (Element element :
                List.of(Element.of(Space.full(n, k, r), FaceNumbering.UFC), Element.of(Space.trimmed(n, k, r)))) {
            assertEquals(
                    RationalMatrix.identity(element.space().dimension()),
                    RationalMatrix.ofRows(element.basis().stream()
                            .map(element::degreesOfFreedom)
                            .toList()));
            element.basis().forEach(u -> assertTrue(element.space().contains(u)));
        }
    }

    @Test
    void aFormComesBackFromItsDegreesOfFreedom() {
        Element element = Element.of(Family.LAGRANGE.space(1, 2));
        // It is 0 at both ends, and has the integral 1.
        assertEquals(Expressions.parse(1, "6*x*(1 - x)"), element.form(List.of(q(0), q(0), q(1))));
        assertRefused(() -> element.form(List.of(q(1))), "expected 3 degrees of freedom");
    }

    @Test
    void aFaceKnowsItsFunctions() {
        Element element = Element.of(Family.LAGRANGE.space(2, 3), FaceNumbering.UFC);
        assertArrayEquals(new int[] {3, 4}, element.indices(IndexSet.of(2, 1)));
        assertArrayEquals(new int[] {7, 8}, element.space().indices(IndexSet.of(2, 1)));
        assertArrayEquals(new int[0], Element.of(Family.RT.space(2, 1)).indices(IndexSet.of(0)));
    }

    @Test
    void dBetweenElementsMakesAComplex() {
        Element scalars = Element.of(Family.LAGRANGE.space(3, 2), FaceNumbering.UFC);
        Element edges = scalars.derivativeElement();
        RationalMatrix gradient = Operators.d(scalars, edges);
        assertEquals(scalars.basis().get(5).d(), edges.form(gradient.column(5)));
        assertEquals(
                0,
                Operators.d(edges, edges.derivativeElement()).multiply(gradient).nonzeroCount());
        assertRefused(() -> Operators.d(scalars, Element.of(Family.N1CURL.space(3, 1))), "is not in");
    }

    @Test
    void theLowestElementsAreTheWhitneyForms() {
        Simplex s = Simplex.of(3);
        assertEquals(
                s.faces(2).stream().map(J -> s.phi(J).multiply(2)).toList(),
                Element.of(Family.RT.space(3, 1)).basis());
        assertEquals(List.of(s.volumeForm()), Element.of(Family.DG.space(3, 0)).basis());
        Element edges = Element.of(Family.N1CURL.space(3, 1), FaceNumbering.UFC);
        assertEquals(
                "[[2,3], [1,3], [1,2], [0,3], [0,2], [0,1]]",
                IntStream.range(0, 6).mapToObj(edges::face).toList().toString());
        assertEquals(s.phi(IndexSet.of(2, 3)), edges.basis().get(0));
    }

    @Provide
    Arbitrary<Form> quintics() {
        return inDimensions(1, 3, n -> forms(n, 0, n - 1, 5));
    }

    private static Element element(boolean trimmed, Form like, int r) {
        return Element.of(
                trimmed
                        ? Space.trimmed(like.dimension(), like.order(), r)
                        : Space.full(like.dimension(), like.order(), r));
    }

    @Property(seed = "1", tries = 20)
    void interpolationCommutesWithD(
            @ForAll("quintics") Form u,
            @ForAll @IntRange(min = 2, max = 3) int r,
            @ForAll boolean trimmed,
            @ForAll boolean nextTrimmed) {
        assertEquals(
                element(nextTrimmed, u.d(), nextTrimmed ? r : r - 1).interpolate(u.d()),
                element(trimmed, u, r).interpolate(u).d());
    }

    @Provide
    Arbitrary<Form> trimmedCubics() {
        return inDimensions(
                1, 3, n -> Arbitraries.integers().between(0, n).flatMap(k -> FormArbitraries.trimmedForms(n, k, 3)));
    }

    @Property(seed = "1", tries = 20)
    void interpolationIsAProjection(@ForAll("trimmedCubics") Form u, @ForAll boolean trimmed) {
        assertEquals(u, element(trimmed, u, 3).interpolate(u));
    }

    @ParameterizedTest
    @EnumSource(names = {"LAGRANGE", "N1CURL", "N2CURL", "RT", "BDM"})
    void twoCellsGetMatchingTracesInEveryVertexOrder(Family family) {
        Element element = Element.of(family.space(3, family == Family.LAGRANGE ? 4 : 3));
        Random random = new Random(1);
        List<BigFraction> ours = randomNumbers(random, element.space().dimension());
        Form u = element.form(ours);
        Set<IndexSet> orders = new HashSet<>();
        while (orders.size() < 24) {
            orders.add(randomSet(random, 3, 4));
        }
        // The neighbour calls our vertices 0, 1 and 2 by the first three numbers of the order.
        for (IndexSet order : orders) {
            IndexSet shared = order.omit(3);
            List<BigFraction> theirs = new ArrayList<>(randomNumbers(random, ours.size()));
            for (int i = 0; i < theirs.size(); i++) {
                IndexSet face = element.face(i);
                if (!face.contains(order.get(3))
                        && (i == 0 || !element.face(i - 1).equals(face))) {
                    IndexSet inOurs = IndexSet.of(
                            Arrays.stream(face.toArray()).map(shared::indexOf).toArray());
                    List<BigFraction> sorted = IntStream.range(0, ours.size())
                            .filter(j -> element.face(j).equals(inOurs.sorted()))
                            .mapToObj(ours::get)
                            .toList();
                    List<BigFraction> moved = element.reordering(inOurs).multiply(sorted);
                    Collections.copy(theirs.subList(i, i + moved.size()), moved);
                }
            }
            assertEquals(u.trace(IndexSet.of(0, 1, 2)), element.form(theirs).trace(shared));
        }
    }

    @Test
    void familiesHaveTheNamesOfOtherLibraries() {
        Map.of(
                        "P",
                        Family.LAGRANGE,
                        "N1E",
                        Family.N1CURL,
                        "Nédélec",
                        Family.N1CURL,
                        "NedelecSecondKind",
                        Family.N2CURL,
                        "Raviart–Thomas",
                        Family.RT,
                        "brezzi-douglas-marini",
                        Family.BDM,
                        "Discontinuous Lagrange",
                        Family.DG)
                .forEach((name, family) -> assertEquals(family, Family.parse(name)));
        assertRefused(() -> Family.parse("Argyris"), "N1curl");
    }

    @Test
    void aSpaceWithoutDegreesOfFreedomIsRefused() {
        assertRefused(() -> Element.of(Space.trimmed(0, 0, 0)), "no canonical degrees of freedom");
        assertRefused(() -> Family.RT.space(2, 0), "two ways to count", "Symfem");
        assertRefused(() -> Element.of(Space.full(2, 1, 0)), "no canonical degrees of freedom");
        assertRefused(() -> Element.of(Space.full(2, 1, 3).withZeroTrace()), "whole space");
    }

    @Test
    void textbookMassAndStiffnessMatrices() {
        List<Form> hats = Space.full(2, 0, 1).basis();
        assertEquals(
                "[(1/12, 1/24, 1/24), (1/24, 1/12, 1/24), (1/24, 1/24, 1/12)]",
                InnerProducts.mass(Cell.reference(2), hats).toString());
        assertEquals(
                "[(1, -1/2, -1/2), (-1/2, 1/2, 0), (-1/2, 0, 1/2)]",
                InnerProducts.stiffness(Cell.reference(2), hats).toString());
        assertEquals(
                0,
                InnerProducts.stiffness(Cell.reference(2), Space.full(2, 2, 1).basis())
                        .nonzeroCount());
    }

    record Weighted(Proxy proxy, Cell cell, RationalMatrix K, List<Form> forms) {}

    @Provide
    Arbitrary<Weighted> coefficients() {
        return inDimensions(
                2,
                3,
                n -> Arbitraries.of(Proxy.class)
                        .flatMap(proxy -> Combinators.combine(
                                        FormArbitraries.cells(n),
                                        numbers(n).list().ofSize(n).map(RationalMatrix::ofRows),
                                        forms(n, proxy.order(n), 2).list().ofSize(2))
                                .as((cell, K, forms) -> new Weighted(proxy, cell, K, forms))));
    }

    @Property(seed = "2", tries = 15)
    void aCoefficientActsOnTheVectorOfTheColumn(@ForAll("coefficients") Weighted given) {
        Cell cell = given.cell;
        Proxy proxy = given.proxy;
        RationalMatrix K = given.K;
        List<Form> forms = given.forms;
        int n = cell.dimension();
        BigFraction expected = q(0);
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                expected = expected.add(K.get(a, b)
                        .multiply(cell.innerProduct(
                                cell.vector(proxy, forms.get(0)).get(a),
                                cell.vector(proxy, forms.get(1)).get(b))));
            }
        }
        assertEquals(
                expected, InnerProducts.mass(cell, forms, proxy.onComponents(K)).get(0, 1));
    }
}
