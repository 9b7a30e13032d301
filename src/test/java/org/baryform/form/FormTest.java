package org.baryform.form;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.geometry.Cell;
import org.baryform.io.Notation;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;

/** Values worked out by hand, and refusals. */
class FormTest {
    private final Simplex s = Simplex.of(2);
    private final Form x = s.lambda(1);
    private final Form y = s.lambda(2);
    private final Form dx = s.dLambda(1);
    private final Form dy = s.dLambda(2);

    private static Term term(BigFraction coefficient, int[] powers, int... sigma) {
        return Term.of(coefficient, powers, IndexSet.of(sigma));
    }

    @Test
    void equalityIsMathematical() {
        assertEquals(s.constant(1), s.lambda(0).add(x).add(y));
        assertEquals(s.constant(1), s.lambda(s.vertices()));
        assertEquals(s.zero(1), s.dLambda(0).add(dx).add(dy));
        assertEquals(Simplex.of(0).constant(1), Simplex.of(0).lambda(0));
    }

    @Test
    void distinctValuesDiffer() {
        List<Object> distinct = List.of(
                x,
                y,
                x.divide(2),
                x.multiply(2),
                x.pow(2),
                dx,
                dy,
                s.zero(0),
                s.zero(1),
                Simplex.of(3).zero(0),
                s,
                Simplex.of(3),
                s.vertex(0),
                s.vertex(1),
                Tangent.cartesian(q(1), q(0)),
                Tangent.cartesian(q(0), q(1)),
                x.boundaryTrace(),
                y.boundaryTrace(),
                AffineMap.of(List.of(s.vertex(0))),
                AffineMap.of(List.of(s.vertex(1))),
                term(q(1), new int[] {1}),
                term(q(2), new int[] {1}),
                term(q(1), new int[] {2}),
                term(q(1), new int[] {1}, 0));
        for (Object a : distinct) {
            for (Object b : distinct) {
                assertEquals(a == b, a.equals(b), a + " and " + b);
                assertTrue(a == b || a.getClass() != b.getClass() || a.hashCode() != b.hashCode(), a + " and " + b);
            }
        }
        assertEquals(
                AffineMap.of(List.of(s.vertex(0))), AffineMap.of(List.of(Point.cartesian(new BigFraction(0.0), q(0)))));
        assertEquals(
                s.vertex(0).hashCode(),
                Point.cartesian(new BigFraction(0.0), q(0)).hashCode());
        assertEquals(
                term(q(0), new int[0]).hashCode(),
                term(new BigFraction(0.0), new int[0]).hashCode());
    }

    @Test
    void degreeIsTheLeast() {
        assertEquals(-1, x.subtract(x).degree());
        assertEquals(-1, x.multiply(0).degree());
        assertEquals(0, s.constant(3).degree());
        assertEquals(1, x.add(y.pow(5)).subtract(y.pow(5)).degree());
        assertEquals(1, s.phi(IndexSet.of(0, 1)).wedge(s.phi(IndexSet.of(0, 2))).degree());
        // The quick test of the degree works modulo this prime, and so cannot see this form.
        assertEquals(
                1,
                s.lambda(0)
                        .add(x.multiply(2))
                        .add(y.multiply(3))
                        .multiply(Integer.MAX_VALUE)
                        .add(s.constant(1))
                        .degree());
    }

    @Test
    void operationsOnZeroKeepTheirOrder() {
        assertEquals(s.zero(0), s.zero(0).pow(3));
        assertEquals(s.constant(1), s.zero(0).pow(0));
        assertEquals(s.zero(2), s.zero(1).wedge(dx));
        assertEquals(s.zero(0), s.zero(1).koszul(s.vertex(0)));
        assertEquals(s.zero(1), s.zero(0).d());
        assertEquals(x, s.zero(0).add(x));
    }

    @Test
    void integralsOfMonomialsAndWhitneyForms() {
        assertEquals(q(2, 120), x.pow(2).wedge(y).wedge(dx).wedge(dy).integral());
        assertEquals(q(1), Simplex.of(4).volumeForm().integral());
        assertEquals(q(3), x.multiply(3).integral(IndexSet.of(1)));
        IndexSet J = IndexSet.of(3, 0, 2, 4);
        assertEquals(q(1, 6), Simplex.of(4).phi(J).integral(J));
        assertEquals(q(-1, 6), Simplex.of(4).phi(J).integral(IndexSet.of(0, 3, 2, 4)));
        assertEquals(q(0), Simplex.of(4).phi(J).integral(IndexSet.of(0, 1, 2, 4)));
    }

    @Test
    void whitneyFormsWorkedOutByHand() {
        assertEquals(y.wedge(dx).subtract(x.wedge(dy)), s.phi(IndexSet.of(2, 1)));
        assertEquals(x.subtract(y), s.deltaPhi(IndexSet.of(2, 1)));
        assertEquals(x.wedge(dy).subtract(y.wedge(dx)).multiply(3).add(dx).subtract(dy), s.deltaPhi(s.vertices()));
    }

    @Test
    void termsInEachKindOfMonomial() {
        Form u = x.wedge(y).multiply(6).wedge(dy).add(dx);
        assertEquals(
                List.of(term(q(1), new int[] {0, 0}, 1), term(q(6), new int[] {1, 1}, 2)),
                u.terms(Monomials.CARTESIAN));
        assertEquals(
                List.of(term(q(3), new int[] {0, 1, 1})), x.wedge(y).multiply(6).terms(Monomials.BERNSTEIN));
        assertEquals(
                Set.of(q(1)),
                s.constant(1).terms(Monomials.BERNSTEIN, 3).stream()
                        .map(Term::coefficient)
                        .collect(Collectors.toSet()));
        assertEquals(
                List.of(term(q(1), new int[] {2, 0}), term(q(1), new int[] {0, 2}), term(q(1), new int[] {1, 0})),
                x.add(y.pow(2)).add(x.pow(2)).terms(Monomials.CARTESIAN));
        assertEquals(
                dx.wedge(dy).negate(),
                s.builder(2)
                        .add(Monomials.CARTESIAN, term(q(1), new int[] {0, 0}, 2, 1))
                        .build());
        assertEquals(
                s.zero(0),
                s.builder(0)
                        .add(Monomials.CARTESIAN, term(q(0), new int[] {3, 0}))
                        .add(q(0), x)
                        .build());
    }

    @Test
    void valuesDoNotShareArraysOrLists() {
        int[] powers = {1, 2};
        Term term = term(q(1), powers);
        powers[0] = 5;
        term.powers()[1] = 5;
        assertArrayEquals(new int[] {1, 2}, term.powers());
        assertThrows(
                UnsupportedOperationException.class,
                () -> x.terms(Monomials.BERNSTEIN).clear());
        assertThrows(
                UnsupportedOperationException.class, () -> s.vertex(0).lambda().clear());
        assertThrows(
                UnsupportedOperationException.class,
                () -> AffineMap.of(new ArrayList<>(List.of(s.vertex(0))))
                        .images()
                        .clear());
    }

    @Test
    void longGapsInDegreeAreBridgedAtOnce() {
        Form u = x.multiply(q(2, 3)).pow(12).add(y.divide(5)).add(s.constant(7));
        Point p = Point.cartesian(q(3), q(-5));
        assertEquals(q(4096 - 1 + 7), u.value(p));
        assertEquals(3, u.terms(Monomials.CARTESIAN).size());
        assertEquals(q(19683), s.lambda(0).pow(9).value(p));
        assertEquals(55, s.lambda(0).pow(9).terms(Monomials.CARTESIAN).size());
        AffineMap map = AffineMap.of(List.of(Point.cartesian(q(1, 2), q(0)), Point.cartesian(q(7, 3), q(1))));
        assertEquals(
                q(7, 3).pow(10), x.pow(10).pullback(map).value(Simplex.of(1).vertex(1)));
    }

    @Test
    void exponentsTooLargeToPackStillSortAndCombine() {
        Simplex big = Simplex.of(20);
        Form a = big.lambda(3).pow(9);
        Form b = big.lambda(2).wedge(big.lambda(3).pow(7)).wedge(big.lambda(20));
        Form c = big.lambda(4).pow(9);
        assertEquals("l2*l3^7*l20 + 2*l3^9 + l4^9", c.add(a).add(b).add(a).toString());
    }

    @Test
    void textIsReadable() {
        assertEquals(
                "3/2*l0^2*l1*dl2",
                s.lambda(0).pow(2).wedge(x).wedge(dy).multiply(q(3, 2)).toString());
        assertEquals("-dl1 - 2*dl2", dx.add(dy.multiply(2)).negate().toString());
        assertEquals("(l0 + l1)*dl2", s.lambda(IndexSet.of(0, 1)).wedge(dy).toString());
        assertEquals(
                "l0*dl1 + (l0 - l1)*dl2",
                s.lambda(0).wedge(dx).add(s.lambda(0).subtract(x).wedge(dy)).toString());
        assertEquals("2*dl1^dl2", s.volumeForm().toString());
        assertEquals("-1/2", s.constant(q(-1, 2)).toString());
        assertEquals("0", s.zero(0).toString());
        assertEquals("0*dl1^dl2^dl1", s.zero(3).toString());
        assertEquals("0*dl0", Simplex.of(0).zero(1).toString());
        assertEquals(
                "(-x + 1)*dy",
                Notation.TEXT.format(
                        Cell.reference(2), s.constant(1).subtract(x).wedge(dy)));
        assertEquals("z", Notation.TEXT.format(Cell.reference(3), Simplex.of(3).lambda(3)));
        assertEquals("x3", Notation.TEXT.format(Cell.reference(4), Simplex.of(4).lambda(3)));
        assertEquals("l = (1/3, 1/3, 1/3)", s.barycenter().toString());
        assertEquals("dl = (-1, 1, 0)", s.vertex(1).subtract(s.vertex(0)).toString());
        assertEquals(
                "vertices to [l = (0, 1, 0)]",
                AffineMap.of(List.of(s.vertex(1))).toString());
        assertEquals("3/2 [2, 1, 0] d[2]", term(q(3, 2), new int[] {2, 1, 0}, 2).toString());
        assertEquals("2-simplex", s.toString());
    }

    @Test
    void badArgumentsAreNamed() {
        Simplex other = Simplex.of(3);
        assertRefused(() -> x.add(dx), "a 0-form and a 1-form");
        assertRefused(() -> s.zero(0).add(dx), "a 0-form and a 1-form");
        assertRefused(() -> s.builder(1).add(x), "a 1-form and a 0-form");
        assertRefused(() -> x.add(other.lambda(0)), "a form of a 3-simplex cannot be used on a 2-simplex");
        assertRefused(() -> x.wedge(other.lambda(0)), "3-simplex");
        assertRefused(() -> x.at(other.vertex(0)), "point of a 3-simplex");
        assertRefused(() -> dx.koszul(other.vertex(0)), "point of a 3-simplex");
        assertRefused(() -> x.pullback(AffineMap.of(List.of(other.vertex(0)))), "3-simplex");
        assertRefused(() -> dx.contract(Tangent.cartesian(q(1))), "vector of a 1-simplex");
        assertRefused(() -> s.vertex(0).subtract(other.vertex(0)), "3-simplex");
        assertRefused(() -> AffineMap.of(List.of(s.vertex(0), other.vertex(0))), "3-simplex");
        assertRefused(() -> AffineMap.of(List.of(s.vertex(0))).apply(s.vertex(0)), "0-simplex");
        assertRefused(() -> AffineMap.of(List.of()), "vertex images");
        assertRefused(() -> s.lambda(3), "the index 3 is out of range: the vertices of a 2-simplex are 0 to 2");
        assertRefused(() -> s.vertex(-1), "index -1");
        assertRefused(() -> x.trace(IndexSet.of(0, 3)), "index 3 in [0,3]");
        assertRefused(() -> s.phi(IndexSet.of()), "at least one vertex");
        assertRefused(() -> s.deltaPhi(IndexSet.of(1)), "size of J");
        assertRefused(() -> x.relabel(IndexSet.of(0, 1)), "expected 3 vertices");
        assertRefused(() -> dx.integral(), "a 1-form cannot be integrated over [0,1,2], which has dimension 2");
        assertRefused(() -> dx.pow(2), "this is a 1-form");
        assertRefused(() -> x.pow(-1), "exponent");
        assertRefused(() -> x.divide(0), "zero");
        assertRefused(() -> x.koszul(s.vertex(0)), "contracted");
        assertRefused(() -> x.contract(List.of(x, y)), "contracted");
        assertRefused(() -> dx.contract(List.of(x)), "expected 2 components");
        assertRefused(() -> dx.contract(List.of(x, dy)), "component 2 of the field is a 1-form");
        assertRefused(() -> dx.value(s.vertex(0)), "expected 1 vectors");
        assertRefused(() -> x.terms(Monomials.BERNSTEIN, 0), "at least 1");
        assertRefused(() -> Simplex.of(-1), "dimension");
        assertRefused(() -> Simplex.of(0).constant(1).boundaryTrace(), "boundary");
        assertRefused(() -> s.zero(-1), "order");
        assertRefused(() -> s.builder(-1), "order");
    }

    @Test
    void badTermsAndCoordinatesAreNamed() {
        assertRefused(() -> Point.barycentric(q(1), q(1)), "of a point must sum to 1, but (1, 1)");
        assertRefused(() -> Point.barycentric(), "number of barycentric");
        assertRefused(() -> Tangent.barycentric(List.of(q(1), q(0))), "of a vector must sum to 0");
        assertEquals(Tangent.cartesian(q(2)), Tangent.barycentric(List.of(q(-2), q(2))));
        assertRefused(() -> term(q(1), new int[] {-1}), "power");
        assertRefused(
                () -> s.builder(0).add(Monomials.CARTESIAN, term(q(1), new int[] {0, 0, 0})), "expected 2 powers");
        assertRefused(
                () -> s.builder(1).add(Monomials.CARTESIAN, term(q(1), new int[] {0, 0})), "expected 1 differentials");
        assertRefused(() -> s.builder(1).add(Monomials.CARTESIAN, term(q(1), new int[] {0, 0}, 0)), "between 1 and 2");
    }

    @Test
    void sizesAreRefusedBeforeTheWork() {
        Simplex big = Simplex.of(12);
        Form wide = big.lambda(IndexSet.of(0, 1, 2, 3, 4, 5)).pow(10);
        Form other = big.lambda(IndexSet.of(6, 7, 8, 9, 10, 11)).pow(10);
        assertRefused(() -> wide.wedge(other), "the product may have is 9018009");
        assertRefused(() -> wide.pow(20), "the power may have");
        assertRefused(() -> x.pow(1001), "degree limit");
        assertRefused(() -> s.constant(10).pow(100_000), "digits limit");
        assertRefused(() -> s.constant(q(1, 10)).pow(100_000), "digits limit");
        assertRefused(() -> big.lambda(1).pow(100).add(big.constant(1)), "barycentric terms");
        assertRefused(() -> big.lambda(0).pow(100).terms(Monomials.CARTESIAN), "terms limit");
        assertRefused(() -> big.constant(1).terms(Monomials.BERNSTEIN, 100), "terms limit");
        assertRefused(() -> Simplex.of(33), "dimension limit");
        assertRefused(() -> Point.cartesian(Collections.nCopies(33, q(0))), "dimension limit");
        assertRefused(() -> AffineMap.of(Collections.nCopies(34, s.vertex(0))), "dimension limit");
    }

    @Test
    void longWorkStopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> x.wedge(y));
            assertThrows(CancellationException.class, () -> x.terms(Monomials.BERNSTEIN, 2));
        } finally {
            Thread.interrupted();
        }
    }
}
