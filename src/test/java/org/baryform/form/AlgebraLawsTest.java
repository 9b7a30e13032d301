package org.baryform.form;

import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomForm;
import static org.baryform.Fixtures.randomFraction;
import static org.baryform.Fixtures.randomNumbers;
import static org.baryform.Fixtures.randomPoint;
import static org.baryform.Fixtures.randomSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.Fixtures;
import org.baryform.exact.RationalMatrix;
import org.baryform.simplex.IndexSet;

/** The laws of the exterior algebra, on seeded random forms. */
class AlgebraLawsTest {
    private static Tangent randomTangent(Random random, int n) {
        return Tangent.cartesian(randomNumbers(random, n));
    }

    private static AffineMap randomMap(Random random, int m, int n) {
        // Vertices among the images make singular matrices and zero pivots likely.
        return AffineMap.of(Stream.generate(() -> random.nextBoolean()
                        ? randomPoint(random, n)
                        : Simplex.of(n).vertex(random.nextInt(n + 1)))
                .limit(m + 1)
                .toList());
    }

    @Property(seed = "1", tries = 40)
    void derivativeSquaresToZeroAndObeysLeibniz(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n) {
        Random random = new Random(seed);
        Form u = randomForm(random, n, random.nextInt(n), 3);
        Form v = randomForm(random, n, random.nextInt(n - u.order()), 2);
        assertEquals(Simplex.of(n).zero(u.order() + 2), u.d().d());
        assertEquals(
                u.d().wedge(v).add(u.wedge(v.d()).multiply(u.order() % 2 == 0 ? 1 : -1)),
                u.wedge(v).d());
    }

    @Property(seed = "2", tries = 40)
    void wedgeIsGradedCommutativeAssociativeAndBilinear(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n) {
        Random random = new Random(seed);
        Form u = randomForm(random, n, random.nextInt(n), 2);
        Form v = randomForm(random, n, random.nextInt(n + 1 - u.order()), 2);
        Form w = randomForm(random, n, v.order(), 1);
        assertEquals(v.wedge(u).multiply(u.order() * v.order() % 2 == 0 ? 1 : -1), u.wedge(v));
        assertEquals(u.wedge(v).wedge(w), u.wedge(v.wedge(w)));
        assertEquals(
                u.wedge(v).subtract(u.wedge(w).multiply(q(2, 3))),
                u.wedge(v.subtract(w.multiply(2).divide(3))));
    }

    @Property(seed = "3", tries = 40)
    void stokesHoldsOnEveryOrientedFace(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n) {
        Random random = new Random(seed);
        Form u = randomForm(random, n, random.nextInt(n), 3);
        IndexSet face = randomSet(random, n, u.order() + 2);
        BigFraction around = BigFraction.ZERO;
        for (int i = 0; i < face.size(); i++) {
            around = around.add(u.integral(face.omit(i)).multiply(i % 2 == 0 ? 1 : -1));
        }
        assertEquals(around, u.d().integral(face));
        assertEquals(around, u.trace(face).d().integral());
        assertEquals(around, u.trace(face).boundaryTrace().integral());
    }

    @Property(seed = "4", tries = 40)
    void pullbackIsCompositionAndCommutesWithDAndWedge(
            @ForAll long seed, @ForAll @IntRange(max = 4) int m, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        AffineMap map = randomMap(random, m, n);
        Form u = randomForm(random, n, random.nextInt(Math.min(m, n) + 1), 2);
        Form v = randomForm(random, n, random.nextInt(2), 1);
        assertEquals(u.d().pullback(map), u.pullback(map).d());
        assertEquals(u.wedge(v).pullback(map), u.pullback(map).wedge(v.pullback(map)));
        Point x = randomPoint(random, m);
        List<Point> tips =
                Stream.generate(() -> randomPoint(random, m)).limit(u.order()).toList();
        assertEquals(
                u.value(
                        map.apply(x),
                        tips.stream()
                                .map(tip -> map.apply(tip).subtract(map.apply(x)))
                                .toArray(Tangent[]::new)),
                u.pullback(map)
                        .value(x, tips.stream().map(tip -> tip.subtract(x)).toArray(Tangent[]::new)));
    }

    @Property(seed = "5", tries = 40)
    void traceAndRelabellingArePullbacks(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        Simplex s = Simplex.of(n);
        Form u = randomForm(random, n, random.nextInt(n + 1), 3);
        IndexSet face = randomSet(random, n, 1 + random.nextInt(n + 1));
        assertEquals(
                u.pullback(AffineMap.of(
                        Arrays.stream(face.toArray()).mapToObj(s::vertex).toList())),
                u.trace(face));
        IndexSet permutation = randomSet(random, n, n + 1);
        assertEquals(u, u.relabel(permutation).trace(permutation));
    }

    @Property(seed = "6", tries = 40)
    void valueIsADeterminantTimesAMonomial(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        Term term = Fixtures.randomTerm(random, n, random.nextInt(n + 1), 4, randomFraction(random));
        Point x = randomPoint(random, n);
        int[] sigma = term.differentials().toArray();
        Tangent[] vectors = Stream.generate(() -> randomTangent(random, n))
                .limit(sigma.length)
                .toArray(Tangent[]::new);
        BigFraction expected = RationalMatrix.ofRows(Arrays.stream(vectors)
                        .map(v ->
                                Arrays.stream(sigma).mapToObj(v.dLambda()::get).toList())
                        .toList())
                .determinant()
                .multiply(term.coefficient());
        for (int i = 0; i <= n; i++) {
            expected = term.powers()[i] == 0
                    ? expected
                    : expected.multiply(x.lambda().get(i).pow(term.powers()[i]));
        }
        assertEquals(
                expected,
                Simplex.of(n)
                        .builder(sigma.length)
                        .add(Monomials.BARYCENTRIC, term)
                        .build()
                        .value(x, vectors));
    }

    @Property(seed = "7", tries = 30)
    void contractionIsAnAntiderivationAndKoszulIsOne(@ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int n) {
        Random random = new Random(seed);
        Simplex s = Simplex.of(n);
        Form u = randomForm(random, n, 1, 2);
        Form v = randomForm(random, n, 1 + random.nextInt(n - 1), 1);
        List<Form> field =
                Stream.generate(() -> randomForm(random, n, 0, 1)).limit(n).toList();
        assertEquals(
                u.contract(field).wedge(v).subtract(u.wedge(v.contract(field))),
                u.wedge(v).contract(field));
        assertEquals(field.get(1), s.dLambda(2).contract(field));
        Point a = randomPoint(random, n);
        List<Form> position = IntStream.rangeClosed(1, n)
                .mapToObj(i -> s.lambda(i).subtract(s.constant(a.lambda().get(i))))
                .toList();
        assertEquals(v.contract(position), v.koszul(a));
    }

    @Property(seed = "8", tries = 40)
    void equalityAndTermsDoNotDependOnTheDegreeOfWriting(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        Form u = randomForm(random, n, random.nextInt(n + 1), 3);
        for (Monomials monomials : Monomials.values()) {
            for (List<Term> terms : List.of(u.terms(monomials), u.terms(monomials, 5))) {
                FormBuilder sum = u.simplex().builder(u.order());
                terms.forEach(term -> sum.add(monomials, term));
                assertEquals(u, sum.build());
                assertEquals(u.hashCode(), sum.build().hashCode());
            }
        }
        for (Term term : u.terms(Monomials.BARYCENTRIC, 5)) {
            assertEquals(5, Arrays.stream(term.powers()).sum());
            int first = IntStream.rangeClosed(0, n)
                    .filter(i -> term.powers()[i] > 0)
                    .findFirst()
                    .orElseThrow();
            assertFalse(term.differentials().contains(first), "normal form");
        }
        int cartesianDegree = u.terms(Monomials.CARTESIAN).stream()
                .mapToInt(term -> Arrays.stream(term.powers()).sum())
                .max()
                .orElse(-1);
        assertEquals(cartesianDegree, u.degree());
    }

    @Property(seed = "9", tries = 20)
    void powersAreRepeatedProducts(@ForAll long seed, @ForAll @IntRange(max = 2) int degree) {
        Form u = randomForm(new Random(seed), 2, 0, degree);
        Form product = u.simplex().constant(1);
        for (int exponent = 0; exponent <= 4; exponent++) {
            assertEquals(product, u.pow(exponent));
            product = product.wedge(u);
        }
    }

    @Property(seed = "10", tries = 30)
    void facetsGlueBackToTheTrace(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        Form u = randomForm(random, n, random.nextInt(n), 3);
        Map<IndexSet, Form> facets = new HashMap<>();
        for (int v = 0; v <= n; v++) {
            IndexSet all = randomSet(random, n, n + 1);
            IndexSet facet = all.omit(all.indexOf(v));
            // Whatever vanishes on the facet makes no difference.
            Form whole = u.add(u.simplex().lambda(v).wedge(randomForm(random, n, u.order(), 3)));
            facets.put(facet, random.nextBoolean() ? whole : u.trace(facet));
            assertEquals(u.trace(facet), u.boundaryTrace().trace(facet));
        }
        assertEquals(u.boundaryTrace(), BoundaryForm.glue(facets));
        assertEquals(u.boundaryTrace().hashCode(), BoundaryForm.glue(facets).hashCode());
        assertEquals(u.d().boundaryTrace(), u.boundaryTrace().d());
    }
}
