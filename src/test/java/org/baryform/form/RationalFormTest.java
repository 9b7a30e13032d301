package org.baryform.form;

import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.with;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import net.jqwik.api.constraints.IntRange;
import org.baryform.simplex.IndexSet;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;

class RationalFormTest {
    private final Simplex s = Simplex.of(2);
    private final Form x = s.lambda(1);
    private final Form y = s.lambda(2);
    private final IndexSet edge = IndexSet.of(1, 2);
    private final RationalForm ratio = y.over(edge, 1);

    /** A form, a set I and a face. */
    @Provide
    Arbitrary<Tuple2<Form, List<IndexSet>>> formsAndSets() {
        return with(
                inDimensions(1, 4, n -> forms(n, 0, n, 2)),
                u -> FormArbitraries.indexSets(u.dimension(), 1, u.dimension() + 1)
                        .list()
                        .ofSize(2));
    }

    @Property(seed = "1", tries = 30)
    void multiplesOfTheDenominatorCancel(
            @ForAll("formsAndSets") Tuple2<Form, List<IndexSet>> given, @ForAll @IntRange(max = 3) int power) {
        Form u = given.get1();
        IndexSet I = given.get2().get(0);
        RationalForm quotient = u.wedge(u.simplex().lambda(I).pow(power)).over(I, power);
        assertTrue(quotient.isPolynomial());
        assertEquals(u, quotient.cancel());
        assertEquals(u.d(), quotient.d().cancel());
        assertEquals(RationalForm.of(u), quotient);
        assertEquals(RationalForm.of(u).hashCode(), quotient.hashCode());
        IndexSet face = given.get2().get(1);
        assertEquals(u.trace(face), quotient.trace(face).cancel());
    }

    @Test
    void termsCancelOnlyTogether() {
        RationalForm first = x.pow(2).over(edge, 2);
        RationalForm second = y.pow(2).over(edge, 2).subtract(y.multiply(2).over(edge, 1));
        assertFalse(first.isPolynomial());
        assertEquals(s.constant(1), first.subtract(second).cancel());
        assertEquals(s.zero(0), first.subtract(first).cancel());
        assertEquals("0", first.subtract(first).toString());
        assertNotEquals(first, second);
        assertNotEquals(first.hashCode(), second.hashCode());
        assertNotEquals(RationalForm.of(s.zero(0)), RationalForm.of(s.zero(1)));
    }

    @Test
    void aRemainderIsShown() {
        NotPolynomialException e =
                assertThrows(NotPolynomialException.class, () -> x.over(edge, 1).cancel());
        assertEquals("the sum does not cancel to a polynomial: the remainder is (-l2)/(l1 + l2)", e.getMessage());
        assertEquals(y.negate().over(edge, 1), e.remainder());
        assertFalse(x.over(edge, 1).subtract(x.over(IndexSet.of(0, 1), 1)).isPolynomial());
    }

    @Test
    void theDerivativeObeysTheQuotientRule() {
        assertEquals(s.phi(edge).over(edge, 2), ratio.d());
        assertEquals(RationalForm.of(s.zero(2)), ratio.d().d());
    }

    @Test
    void valuesWorkedOutByHand() {
        Point p = Point.cartesian(q(1), q(3));
        assertEquals(
                q(3, 4).multiply(5).add(1),
                ratio.multiply(5).add(RationalForm.of(x)).value(p));
        assertEquals(q(-3, 32), ratio.d().multiply(q(1, 2)).value(p, Tangent.cartesian(q(1), q(0))));
        assertEquals(q(9, 4), ratio.wedge(y).value(p));
        assertEquals(q(1), x.add(y).over(edge, 1).value(s.vertex(0)));
    }

    @Test
    void tracesWorkedOutByHand() {
        assertEquals(Simplex.of(1).constant(1), ratio.trace(IndexSet.of(2, 0)).cancel());
        assertEquals(
                Simplex.of(1).constant(1).over(IndexSet.of(0), 1),
                s.constant(1).over(edge, 1).trace(IndexSet.of(2, 0)));
    }

    @Test
    void aPoleIsRefused() {
        assertRefused(() -> ratio.value(s.vertex(0)), "the denominator l1 + l2 is zero at l = (1, 0, 0)");
        assertRefused(() -> ratio.trace(IndexSet.of(0)), "no trace on [0], where the denominator l1 + l2 is zero");
    }

    @Test
    void textListsSmallSetsAndHighPowersFirst() {
        RationalForm sum = x.over(edge, 1)
                .add(y.over(edge, 3))
                .add(x.over(IndexSet.of(0, 2), 1))
                .add(y.over(IndexSet.of(1), 1))
                .add(x.over(s.vertices(), 2));
        assertEquals("l1 + (l2)/(l1) + (l1)/(l0 + l2) + (l2)/(l1 + l2)^3 + (l1)/(l1 + l2)", sum.toString());
    }

    @Test
    void badArgumentsAreNamed() {
        assertRefused(() -> x.over(edge, 1).add(x.d().over(edge, 2)), "orders differ");
        assertRefused(() -> x.over(edge, -1), "power");
        assertRefused(() -> x.over(edge, 2000), "degree limit");
    }
}
