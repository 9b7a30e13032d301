package org.baryform.form;

import static org.baryform.Draws.both;
import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.numbers;
import static org.baryform.Draws.points;
import static org.baryform.Draws.with;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.testing.FormArbitraries;

/** The laws of the exterior algebra. */
@net.jqwik.api.PropertyDefaults(tries = 40)
class AlgebraLawsTest {
    private static int sign(int exponent) {
        return exponent % 2 == 0 ? 1 : -1;
    }

    @Provide
    Arbitrary<Form> anyForm() {
        return inDimensions(1, 4, n -> forms(n, 0, n, 3));
    }

    /** Two forms whose wedge need not vanish. */
    @Provide
    Arbitrary<Tuple2<Form, Form>> pairs() {
        return with(
                inDimensions(1, 5, n -> forms(n, 0, n - 1, 3)),
                u -> forms(u.dimension(), 0, u.dimension() - u.order(), 2));
    }

    @Property(seed = "1")
    void derivativeSquaresToZero(@ForAll("anyForm") Form u) {
        assertEquals(u.simplex().zero(u.order() + 2), u.d().d());
    }

    @Property(seed = "1")
    void derivativeObeysLeibniz(@ForAll("pairs") Tuple2<Form, Form> pair) {
        Form u = pair.get1();
        Form v = pair.get2();
        assertEquals(
                u.d().wedge(v).add(u.wedge(v.d()).multiply(sign(u.order()))),
                u.wedge(v).d());
    }

    @Property(seed = "2")
    void wedgeIsGradedCommutative(@ForAll("pairs") Tuple2<Form, Form> pair) {
        Form u = pair.get1();
        Form v = pair.get2();
        assertEquals(v.wedge(u).multiply(sign(u.order() * v.order())), u.wedge(v));
    }

    record Triple(Form u, Form v, Form w) {}

    /** The last two have one order. */
    @Provide
    Arbitrary<Triple> triples() {
        return pairs().flatMap(
                        pair -> forms(pair.get1().dimension(), pair.get2().order(), 1)
                                .map(w -> new Triple(pair.get1(), pair.get2(), w)));
    }

    @Property(seed = "2")
    void wedgeIsAssociative(@ForAll("triples") Triple t) {
        assertEquals(t.u.wedge(t.v).wedge(t.w), t.u.wedge(t.v.wedge(t.w)));
    }

    @Property(seed = "2")
    void wedgeIsBilinear(@ForAll("triples") Triple t) {
        assertEquals(
                t.u.wedge(t.v).subtract(t.u.wedge(t.w).multiply(q(2, 3))),
                t.u.wedge(t.v.subtract(t.w.multiply(2).divide(3))));
    }

    @Provide
    Arbitrary<Tuple2<Form, IndexSet>> formsAndFacesAbove() {
        return with(
                inDimensions(1, 5, n -> forms(n, 0, n - 1, 3)),
                u -> FormArbitraries.indexSets(u.dimension(), u.order() + 2, u.order() + 2));
    }

    @Property(seed = "3")
    void stokesHoldsOnEveryOrientedFace(@ForAll("formsAndFacesAbove") Tuple2<Form, IndexSet> given) {
        Form u = given.get1();
        IndexSet face = given.get2();
        BigFraction around = BigFraction.ZERO;
        for (int i = 0; i < face.size(); i++) {
            around = around.add(u.integral(face.omit(i)).multiply(sign(i)));
        }
        assertEquals(around, u.d().integral(face));
        assertEquals(around, u.trace(face).d().integral());
        assertEquals(around, u.trace(face).boundaryTrace().integral());
    }

    /** A map from an m-simplex, two forms on its target, and as many points of its domain as the first form needs. */
    record Mapped(AffineMap map, Form u, Form v, List<Point> points) {}

    @Provide
    Arbitrary<Mapped> maps() {
        return inDimensions(
                0,
                4,
                m -> inDimensions(
                        1,
                        4,
                        n -> Combinators.combine(
                                        points(n).list().ofSize(m + 1).map(AffineMap::of),
                                        forms(n, 0, Math.min(m, n), 2),
                                        forms(n, 0, 1, 1),
                                        points(m).list().ofSize(m + 1))
                                .as(Mapped::new)));
    }

    @Property(seed = "4")
    void pullbackCommutesWithDAndWedge(@ForAll("maps") Mapped t) {
        assertEquals(t.u.d().pullback(t.map), t.u.pullback(t.map).d());
        assertEquals(t.u.wedge(t.v).pullback(t.map), t.u.pullback(t.map).wedge(t.v.pullback(t.map)));
    }

    @Property(seed = "4")
    void pullbackIsComposition(@ForAll("maps") Mapped t) {
        Point x = t.points.get(0);
        List<Point> tips = t.points.subList(1, t.u.order() + 1);
        assertEquals(
                t.u.value(
                        t.map.apply(x),
                        tips.stream()
                                .map(tip -> t.map.apply(tip).subtract(t.map.apply(x)))
                                .toArray(Tangent[]::new)),
                t.u.pullback(t.map)
                        .value(x, tips.stream().map(tip -> tip.subtract(x)).toArray(Tangent[]::new)));
    }

    @Provide
    Arbitrary<Tuple2<Form, IndexSet>> formsAndFaces() {
        return with(anyForm(), u -> FormArbitraries.indexSets(u.dimension(), 1, u.dimension() + 1));
    }

    @Property(seed = "5")
    void traceIsAPullback(@ForAll("formsAndFaces") Tuple2<Form, IndexSet> given) {
        Form u = given.get1();
        assertEquals(
                u.pullback(AffineMap.of(Arrays.stream(given.get2().toArray())
                        .mapToObj(u.simplex()::vertex)
                        .toList())),
                u.trace(given.get2()));
    }

    @Provide
    Arbitrary<Tuple2<Form, IndexSet>> formsAndPermutations() {
        return with(anyForm(), u -> FormArbitraries.indexSets(u.dimension(), u.dimension() + 1, u.dimension() + 1));
    }

    @Property(seed = "5")
    void traceUndoesRelabelling(@ForAll("formsAndPermutations") Tuple2<Form, IndexSet> given) {
        assertEquals(given.get1(), given.get1().relabel(given.get2()).trace(given.get2()));
    }

    /** A point, and then the tips of as many vectors as the form takes. */
    @Provide
    Arbitrary<Tuple2<Form, List<List<BigFraction>>>> formsAndArguments() {
        return with(anyForm(), u -> numbers(u.dimension()).list().ofSize(u.order() + 1));
    }

    @Property(seed = "6")
    void valueIsASumOfDeterminantsTimesMonomials(
            @ForAll("formsAndArguments") Tuple2<Form, List<List<BigFraction>>> given) {
        Point x = Point.cartesian(given.get2().get(0));
        Tangent[] vectors =
                given.get2().stream().skip(1).map(Tangent::cartesian).toArray(Tangent[]::new);
        BigFraction sum = BigFraction.ZERO;
        for (Term term : given.get1().terms(Monomials.BARYCENTRIC)) {
            BigFraction value = RationalMatrix.ofRows(Arrays.stream(vectors)
                            .map(v -> Arrays.stream(term.differentials().toArray())
                                    .mapToObj(v.dLambda()::get)
                                    .toList())
                            .toList())
                    .determinant()
                    .multiply(term.coefficient());
            for (int i = 0; i <= x.dimension(); i++) {
                value = term.powers()[i] == 0
                        ? value
                        : value.multiply(x.lambda().get(i).pow(term.powers()[i]));
            }
            sum = sum.add(value);
        }
        assertEquals(sum.reduce(), given.get1().value(x, vectors));
    }

    record Contracted(Form u, Form v, List<Form> field, Point a) {}

    @Provide
    Arbitrary<Contracted> contractions() {
        return inDimensions(
                2,
                4,
                n -> Combinators.combine(
                                forms(n, 1, 2),
                                forms(n, 1, n - 1, 1),
                                forms(n, 0, 1).list().ofSize(n),
                                points(n))
                        .as(Contracted::new));
    }

    @Property(seed = "7")
    void contractionIsTheAntiderivationThatTakesComponents(@ForAll("contractions") Contracted t) {
        assertEquals(
                t.u.contract(t.field).wedge(t.v).subtract(t.u.wedge(t.v.contract(t.field))),
                t.u.wedge(t.v).contract(t.field));
        assertEquals(t.field.get(1), t.u.simplex().dLambda(2).contract(t.field));
    }

    @Property(seed = "7")
    void koszulContractsWithThePosition(@ForAll("contractions") Contracted t) {
        Simplex s = t.v.simplex();
        List<Form> position = IntStream.rangeClosed(1, s.dimension())
                .mapToObj(i -> s.lambda(i).subtract(s.constant(t.a.lambda().get(i))))
                .toList();
        assertEquals(t.v.contract(position), t.v.koszul(t.a));
    }

    @Property(seed = "8")
    void equalityDoesNotDependOnTheDegreeOfWriting(@ForAll("anyForm") Form u, @ForAll Monomials monomials) {
        for (List<Term> terms : List.of(u.terms(monomials), u.terms(monomials, 5))) {
            FormBuilder sum = u.simplex().builder(u.order());
            terms.forEach(term -> sum.add(monomials, term));
            assertEquals(u, sum.build());
            assertEquals(u.hashCode(), sum.build().hashCode());
        }
    }

    @Property(seed = "8")
    void raisedTermsAreNormal(@ForAll("anyForm") Form u) {
        for (Term term : u.terms(Monomials.BARYCENTRIC, 5)) {
            assertEquals(5, Arrays.stream(term.powers()).sum());
            assertFalse(term.differentials().contains(Masks.first(MultiIndices.support(term.powers()))));
        }
    }

    @Property(seed = "8")
    void degreeIsThatOfTheCartesianTerms(@ForAll("anyForm") Form u) {
        assertEquals(
                u.terms(Monomials.CARTESIAN).stream()
                        .mapToInt(term -> Arrays.stream(term.powers()).sum())
                        .max()
                        .orElse(-1),
                u.degree());
    }

    @Provide
    Arbitrary<Form> functions() {
        return FormArbitraries.forms(2, 0, 2);
    }

    @Property(seed = "9")
    void powersAreRepeatedProducts(@ForAll("functions") Form u) {
        Form product = u.simplex().constant(1);
        for (int exponent = 0; exponent <= 4; exponent++) {
            assertEquals(product, u.pow(exponent));
            product = product.wedge(u);
        }
    }

    /** A form, another of its order, and an order of the vertices. */
    @Provide
    Arbitrary<Tuple2<Form, Tuple2<Form, IndexSet>>> gluings() {
        return with(
                inDimensions(1, 4, n -> forms(n, 0, n - 1, 3)),
                u -> both(
                        forms(u.dimension(), u.order(), 3),
                        FormArbitraries.indexSets(u.dimension(), u.dimension() + 1, u.dimension() + 1)));
    }

    @Property(seed = "10")
    void facetsGlueBackToTheTrace(@ForAll("gluings") Tuple2<Form, Tuple2<Form, IndexSet>> given) {
        Form u = given.get1();
        IndexSet all = given.get2().get2();
        Map<IndexSet, Form> facets = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            IndexSet facet = all.omit(i);
            // Whatever vanishes on the facet makes no difference.
            Form whole = u.add(u.simplex().lambda(all.get(i)).wedge(given.get2().get1()));
            facets.put(facet, i % 2 == 0 ? whole : u.trace(facet));
            assertEquals(u.trace(facet), u.boundaryTrace().trace(facet));
        }
        assertEquals(u.boundaryTrace(), BoundaryForm.glue(facets));
        assertEquals(u.boundaryTrace().hashCode(), BoundaryForm.glue(facets).hashCode());
    }

    @Property(seed = "10")
    void traceCommutesWithD(@ForAll("anyForm") Form u) {
        assertEquals(u.d().boundaryTrace(), u.boundaryTrace().d());
    }
}
