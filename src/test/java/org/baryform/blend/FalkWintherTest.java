package org.baryform.blend;

import static org.baryform.Draws.both;
import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.with;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.RationalForm;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Space;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;

/** The paper's theorems and identities on its own formula, with the corrections at top degree. */
class FalkWintherTest {
    private final Simplex s = Simplex.of(2);
    private final Form x = s.lambda(1);
    private final Form y = s.lambda(2);

    @Provide
    Arbitrary<BoundaryForm> data() {
        return inDimensions(1, 4, n -> forms(n, 0, n - 1, 3)).map(Form::boundaryTrace);
    }

    @Property(seed = "1", tries = 20)
    void eHasTheTrace(@ForAll("data") BoundaryForm u) {
        assertEquals(u, FalkWinther.E(u).boundaryTrace());
    }

    @Property(seed = "1", tries = 20)
    void eCommutesWithD(@ForAll("data") BoundaryForm u) {
        assertEquals(
                u.order() < u.dimension() - 1
                        ? FalkWinther.E(u.d())
                        : u.simplex().volumeForm().multiply(u.integral()),
                FalkWinther.E(u).d());
    }

    @Property(seed = "1", tries = 20)
    void eKeepsTheDegree(@ForAll("data") BoundaryForm u) {
        assertTrue(FalkWinther.E(u).degree() <= Math.max(1, u.degree()));
    }

    @Provide
    Arbitrary<Form> trimmed() {
        return inDimensions(
                2,
                4,
                n -> Arbitraries.integers()
                        .between(1, n - 1)
                        .flatMap(k -> FormArbitraries.elements(Space.trimmed(n, k, 3))));
    }

    @Property(seed = "2", tries = 15)
    void eKeepsTrimmedFormsTrimmed(@ForAll("trimmed") Form u) {
        assertTrue(
                FalkWinther.E(u.boundaryTrace()).koszul(u.simplex().vertex(0)).degree() <= 3);
    }

    @Provide
    Arbitrary<Tuple2<Form, IndexSet>> blocks() {
        return with(
                inDimensions(1, 3, n -> forms(n, 0, n - 1, 2)),
                u -> FormArbitraries.indexSets(u.dimension(), 2, u.dimension() + 1));
    }

    @Property(seed = "3", tries = 40)
    void aBlockIsTheSumOfItsTerms(@ForAll("blocks") Tuple2<Form, IndexSet> given) {
        BoundaryForm u = given.get1().boundaryTrace();
        IndexSet I = given.get2();
        RationalForm sum = RationalForm.of(u.simplex().zero(u.order()));
        for (int size = 1; size <= u.order() + 1; size++) {
            for (IndexSet J : I.subsets(size)) {
                sum = sum.add(FalkWinther.term(I, J, u));
            }
        }
        assertEquals(sum.cancel(), FalkWinther.E(I, u));
    }

    @Property(seed = "3", tries = 60)
    void aBlockEqualsItsAlternativeRepresentation(@ForAll("blocks") Tuple2<Form, IndexSet> given) {
        BoundaryForm u = given.get1().boundaryTrace();
        assertEquals(FalkWinther.E(given.get2(), u), FalkWinther.alternative(given.get2(), u));
    }

    record Fibred(Form u, IndexSet I, IndexSet J) {
        int s() {
            return J.size() - 1;
        }
    }

    @Provide
    Arbitrary<Fibred> fibres() {
        return inDimensions(2, 3, n -> both(forms(n, 1, n - 1, 2), FormArbitraries.indexSets(n, n, n + 1)))
                .flatMap(given -> Arbitraries.integers()
                        .between(2, given.get1().order() + 1)
                        .map(size -> new Fibred(
                                given.get1(),
                                given.get2(),
                                given.get2().subsets(size).get(0))));
    }

    @Property(seed = "4", tries = 40)
    void theDerivativeOfR(@ForAll("fibres") Fibred t) {
        assertEquals(
                FalkWinther.R(t.I, t.J, t.u.d())
                        .add(FalkWinther.deltaR(t.I, t.J, t.u).multiply((t.u.order() - t.s()) % 2 == 0 ? 1 : -1)),
                FalkWinther.R(t.I, t.J, t.u).d());
    }

    @Property(seed = "4", tries = 40)
    void theDerivativeOfA(@ForAll("fibres") Fibred t) {
        BoundaryForm data = t.u.boundaryTrace();
        assertEquals(
                FalkWinther.A(t.I, t.J, data)
                        .d()
                        .multiply(t.s() % 2 == 0 ? 1 : -1)
                        .add(FalkWinther.deltaA(t.I, t.J, data).multiply(t.s())),
                FalkWinther.A(t.I, t.J, data.d()));
    }

    @Test
    void theTopDegreeCounterexample() {
        Form u = x.wedge(y.d()).subtract(y.wedge(x.d()));
        assertEquals(u, FalkWinther.E(u.boundaryTrace()));
        assertEquals(
                x.d().wedge(y.d()).multiply(2),
                Blending.extend(u.boundaryTrace()).d());
        assertEquals(s.constant(-2), FalkWinther.deltaA(s.vertices(), s.vertices(), u.boundaryTrace()));
    }

    @Test
    void aPolynomialIsNotItsOwnExtension() {
        Form u = x.pow(2).wedge(y);
        assertEquals(u.subtract(x.wedge(y.pow(2))).add(x.wedge(y)).divide(2), Blending.extend(u.boundaryTrace()));
    }

    @Test
    void constantsAreTheirOwnExtension() {
        assertEquals(s.constant(5), Blending.extend(s.constant(5).boundaryTrace()));
        assertEquals(s.zero(1), Blending.extend(s.zero(1).boundaryTrace()));
    }

    @Test
    void pullbacksWorkedOutByHand() {
        IndexSet edge = IndexSet.of(0, 1);
        assertEquals(s.lambda(edge).pow(2), FalkWinther.P(edge, 1, x.pow(2)));
        assertEquals(s.lambda(edge).pow(2), FalkWinther.P(edge, 1, x.pow(2).boundaryTrace()));
        assertEquals(s.lambda(edge).negate(), FalkWinther.R(edge, IndexSet.of(1, 2), x.d().boundaryTrace()));
    }

    @Test
    void constantsWorkedOutByHand() {
        assertEquals(
                List.of(q(-1), q(1, 3), q(-2, 3), q(6), q(-1, 3)),
                List.of(
                        FalkWinther.c(0, 4, 1),
                        FalkWinther.c(1, 4, 1),
                        FalkWinther.c(2, 4, 1),
                        FalkWinther.c(3, 4, 3),
                        FalkWinther.c(1, 4, 2)));
    }

    @Test
    void thePrimalOperatorExtendsButIsRational() {
        Form u = x.pow(2).wedge(y.d());
        RationalForm primal = FalkWinther.primal(u.boundaryTrace());
        s.faces(1)
                .forEach(facet ->
                        assertEquals(u.trace(facet), primal.trace(facet).cancel()));
        assertFalse(primal.isPolynomial());
        assertEquals(
                FalkWinther.E(x.pow(3).boundaryTrace()),
                FalkWinther.primal(x.pow(3).boundaryTrace()).cancel());
    }

    @Test
    void badArgumentsAreNamed() {
        IndexSet edge = IndexSet.of(0, 1);
        BoundaryForm top = s.volumeForm().boundaryTrace();
        BoundaryForm u = x.d().boundaryTrace();
        String order = "a 2-form cannot be extended from the boundary of a 2-simplex";
        assertRefused(() -> Blending.extend(top), order);
        assertRefused(() -> FalkWinther.primal(top), order);
        assertRefused(() -> FalkWinther.E(edge, top), order);
        assertRefused(() -> FalkWinther.alternative(edge, top), order);
        assertRefused(() -> FalkWinther.R(edge, edge, u), "I = [0,1] needs a vertex outside J = [0,1]");
        assertRefused(
                () -> FalkWinther.R(edge, s.vertices(), x.d()),
                "J = [0,1,2] has too many vertices for a 1-form: the result would have order -1");
        assertRefused(() -> FalkWinther.A(edge, IndexSet.of(2), u), "J = [2] must be a subset of I = [0,1]");
        assertRefused(() -> FalkWinther.E(IndexSet.of(0), u), "vertices in I");
        assertRefused(() -> FalkWinther.Q(IndexSet.of(0), u), "vertices in I");
        assertRefused(() -> FalkWinther.deltaA(edge, IndexSet.of(0), u), "vertices in J");
        assertRefused(() -> FalkWinther.Q(edge, x.boundaryTrace()), "given to Q");
        assertRefused(() -> FalkWinther.c(2, 2, 1), "between 0 and 1");
        assertRefused(() -> FalkWinther.c(0, 0, 1), "dimension");
        assertRefused(() -> FalkWinther.c(0, 2, -1), "order");
    }

    @Test
    void sizesAreRefusedBeforeTheWork() {
        assertRefused(() -> FalkWinther.E(Simplex.of(30).zero(0).boundaryTrace()), "vertex sets");
        assertRefused(
                () -> Blending.extend(Simplex.of(6).lambda(0).pow(200).boundaryTrace()), "terms in the extension");
    }
}
