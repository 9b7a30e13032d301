package org.baryform.blend;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.denseForm;
import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomForm;
import static org.baryform.Fixtures.randomSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.RationalForm;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;

/** The paper's theorems and identities on its own formula, with the corrections at top degree. */
class FalkWintherTest {
    private final Simplex s = Simplex.of(2);
    private final Form x = s.lambda(1);
    private final Form y = s.lambda(2);

    @Property(seed = "1", tries = 20)
    void extendsCommutesWithDAndKeepsTheDegree(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        int r = 1 + random.nextInt(3);
        BoundaryForm u = randomForm(random, n, random.nextInt(n), r).boundaryTrace();
        Form v = FalkWinther.E(u);
        assertEquals(u, v.boundaryTrace());
        assertEquals(
                u.order() < n - 1
                        ? FalkWinther.E(u.d())
                        : u.simplex().volumeForm().multiply(u.integral()),
                v.d());
        assertTrue(v.degree() <= r);
    }

    @Property(seed = "2", tries = 15)
    void keepsTrimmedFormsTrimmed(@ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int n) {
        Random random = new Random(seed);
        int k = 1 + random.nextInt(n - 1);
        Point origin = Simplex.of(n).vertex(0);
        Form trimmed = randomForm(random, n, k + 1, 2).koszul(origin).add(randomForm(random, n, k, 2));
        assertTrue(FalkWinther.E(trimmed.boundaryTrace()).koszul(origin).degree() <= 3);
    }

    @Property(seed = "3", tries = 20)
    void blocksAreTheirTermsAndTheirAlternativeRepresentation(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int n) {
        Random random = new Random(seed);
        BoundaryForm u = denseForm(random, n, random.nextInt(n), 2).boundaryTrace();
        IndexSet I = randomSet(random, n, 2 + random.nextInt(n));
        RationalForm sum = RationalForm.of(u.simplex().zero(u.order()));
        for (int size = 1; size <= u.order() + 1; size++) {
            for (IndexSet J : I.subsets(size)) {
                sum = sum.add(FalkWinther.term(I, J, u));
            }
        }
        assertEquals(sum.cancel(), FalkWinther.E(I, u));
        assertEquals(sum.cancel(), FalkWinther.alternative(I, u));
    }

    @Property(seed = "4", tries = 20)
    void derivativesOfRAndA(@ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int n) {
        Random random = new Random(seed);
        int k = 1 + random.nextInt(n - 1);
        Form u = denseForm(random, n, k, 2);
        IndexSet I = randomSet(random, n, n + random.nextInt(2));
        IndexSet J = I.subsets(2 + random.nextInt(k)).get(0);
        int order = J.size() - 1;
        assertEquals(
                FalkWinther.R(I, J, u.d()).add(FalkWinther.deltaR(I, J, u).multiply((k - order) % 2 == 0 ? 1 : -1)),
                FalkWinther.R(I, J, u).d());
        BoundaryForm data = u.boundaryTrace();
        assertEquals(
                FalkWinther.A(I, J, data)
                        .d()
                        .multiply(order % 2 == 0 ? 1 : -1)
                        .add(FalkWinther.deltaA(I, J, data).multiply(order)),
                FalkWinther.A(I, J, data.d()));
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
        assertEquals(s.constant(5), Blending.extend(s.constant(5).boundaryTrace()));
        assertEquals(s.zero(1), Blending.extend(s.zero(1).boundaryTrace()));
    }

    @Test
    void pullbacksAndConstants() {
        IndexSet edge = IndexSet.of(0, 1);
        assertEquals(s.lambda(edge).pow(2), FalkWinther.P(edge, 1, x.pow(2)));
        assertEquals(s.lambda(edge).pow(2), FalkWinther.P(edge, 1, x.pow(2).boundaryTrace()));
        assertEquals(s.lambda(edge).negate(), FalkWinther.R(edge, IndexSet.of(1, 2), x.d().boundaryTrace()));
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
        assertRefused(() -> FalkWinther.E(Simplex.of(30).zero(0).boundaryTrace()), "vertex sets");
        assertRefused(
                () -> Blending.extend(Simplex.of(6).lambda(0).pow(200).boundaryTrace()), "terms in the extension");
    }
}
