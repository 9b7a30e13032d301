package org.baryform.blend;

import static org.baryform.Draws.both;
import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.baryform.Vectors;
import org.baryform.form.Form;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Space;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;

@net.jqwik.api.PropertyDefaults(tries = 60)
class LiftingTest {
    private static Form lift(Form u, List<IndexSet> faces) {
        return Blending.extend(u.traceOn(faces));
    }

    @Test
    void agreesWithTheReferenceVectors() {
        assertEquals(22, Vectors.rows("L").size());
        Vectors.rows("L")
                .forEach(row -> assertEquals(row.form("expected"), lift(row.form("input"), row.sets("faces"))));
    }

    private static Arbitrary<List<IndexSet>> faces(int n) {
        return FormArbitraries.indexSets(n, 1, n).list().ofMinSize(1).ofMaxSize(4);
    }

    @Provide
    Arbitrary<Tuple2<Form, List<IndexSet>>> anyFaces() {
        return with(inDimensions(1, 4, n -> forms(n, 0, n, 3)), u -> faces(u.dimension()));
    }

    @Property(seed = "1")
    void hasTheTraces(@ForAll("anyFaces") Tuple2<Form, List<IndexSet>> given) {
        Form lifted = lift(given.get1(), given.get2());
        given.get2().forEach(face -> assertEquals(given.get1().trace(face), lifted.trace(face)));
    }

    @Property(seed = "2")
    void keepsTheDegree(@ForAll("anyFaces") Tuple2<Form, List<IndexSet>> given) {
        assertTrue(lift(given.get1(), given.get2()).degree()
                <= Math.max(1, given.get1().degree()));
    }

    @Provide
    Arbitrary<Tuple2<Form, List<IndexSet>>> trimmed() {
        return with(
                inDimensions(
                        2,
                        4,
                        n -> Arbitraries.integers()
                                .between(1, n - 1)
                                .flatMap(k -> FormArbitraries.elements(Space.trimmed(n, k, 3)))),
                u -> faces(u.dimension()));
    }

    @Property(seed = "3")
    void keepsTrimmedFormsTrimmed(@ForAll("trimmed") Tuple2<Form, List<IndexSet>> given) {
        assertTrue(lift(given.get1(), given.get2())
                        .koszul(given.get1().simplex().vertex(0))
                        .degree()
                <= 3);
    }

    @Provide
    Arbitrary<Tuple2<Tuple2<Form, List<IndexSet>>, IndexSet>> permuted() {
        return anyFaces()
                .flatMap(given -> both(
                        Arbitraries.just(given),
                        FormArbitraries.indexSets(
                                given.get1().dimension(),
                                given.get1().dimension() + 1,
                                given.get1().dimension() + 1)));
    }

    @Property(seed = "4")
    void commutesWithRelabelling(@ForAll("permuted") Tuple2<Tuple2<Form, List<IndexSet>>, IndexSet> given) {
        Form u = given.get1().get1();
        List<IndexSet> faces = given.get1().get2();
        IndexSet permutation = given.get2();
        List<IndexSet> moved = faces.stream()
                .map(face -> IndexSet.of(
                        Arrays.stream(face.toArray()).map(permutation::get).toArray()))
                .toList();
        assertEquals(lift(u, faces).relabel(permutation), lift(u.relabel(permutation), moved));
    }

    @Provide
    Arbitrary<Form> belowTopOrder() {
        return inDimensions(1, 3, n -> forms(n, 0, n - 1, 3));
    }

    @Property(seed = "5", tries = 30)
    void isThePapersOperatorOnTheWholeBoundary(@ForAll("belowTopOrder") Form u) {
        assertEquals(FalkWinther.E(u.boundaryTrace()), lift(u, u.simplex().faces(u.dimension() - 1)));
    }

    /** Faces that all hold one vertex are a cone, and so acyclic. Any facets but all of them are such. */
    @Property(seed = "6", tries = 150)
    void commutesWithDFromAcyclicFaces(@ForAll("anyFaces") Tuple2<Form, List<IndexSet>> given) {
        int apex = given.get2().get(0).get(0);
        PartialBoundaryForm u = given.get1()
                .traceOn(given.get2().stream()
                        .map(face -> face.contains(apex) ? face : face.omit(0).prepend(apex))
                        .toList());
        assertEquals(Blending.extend(u.d()), Blending.extend(u).d());
    }

    @Property(seed = "7")
    void otherwiseTheDifferenceIsAWhitneyForm(@ForAll("anyFaces") Tuple2<Form, List<IndexSet>> given) {
        PartialBoundaryForm u = given.get1().traceOn(given.get2());
        assertTrue(Space.trimmed(u.dimension(), u.order() + 1, 1)
                .contains(Blending.extend(u).d().subtract(Blending.extend(u.d()))));
    }

    @Test
    void twoEndsWithDifferentValuesForceADerivative() {
        Simplex s = Simplex.of(3);
        PartialBoundaryForm u =
                PartialBoundaryForm.glue(s, Map.of(IndexSet.of(0, 1), s.constant(0), IndexSet.of(2, 3), s.constant(1)));
        assertTrue(u.d().isZero());
        assertEquals(s.lambda(IndexSet.of(2, 3)), Blending.extend(u));
    }

    @Test
    void aMonomialOnOneEdgeOfALargeSimplexIsLifted() {
        Simplex s = Simplex.of(12);
        PartialBoundaryForm u =
                s.lambda(1).wedge(s.dLambda(0)).traceOn(List.of(IndexSet.of(0, 1), IndexSet.of(1, 5, 7)));
        assertEquals(Blending.extend(u.d()), Blending.extend(u).d());
    }
}
