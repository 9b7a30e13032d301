package org.baryform.verify.internal.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Point;
import org.baryform.form.internal.OrderedTerms;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.PolynomialComplex;
import org.baryform.space.Space;

/** The claims about the spaces, their complexes and the Poincaré operators. */
final class SpaceClaims {
    private SpaceClaims() {}

    static void whitneyBasis(ClaimCheck t) {
        // The space is taken from its definition: the u of degree 1 whose Koszul image has no part of degree 2.
        List<Form> whitney = t.simplex.faces(t.k).stream().map(t.operators::phi).toList();
        Space<Form> linear = Space.full(t.n, t.k, 1);
        whitney.forEach(phi -> t.in(phi, Space.trimmed(t.n, t.k, 1)));
        t.equal(
                RationalMatrix.ofRows(whitney.stream().map(linear::coordinates).toList())
                        .rank(),
                whitney.size());
        t.equal(linear.dimension() - topOfKoszul(t, linear.basis(), 2).rank(), whitney.size());
    }

    /** The matrix of the Cartesian terms of one degree in the Koszul images of some forms. */
    private static RationalMatrix topOfKoszul(ClaimCheck t, List<Form> forms, int degree) {
        List<Terms> columns = new ArrayList<>();
        for (Form form : forms) {
            Form image = t.k == 0 ? t.simplex.zero(0) : form.koszul(t.simplex.vertex(0));
            Terms terms = OrderedTerms.cartesian(TermAccess.terms(image)).terms();
            columns.add(terms.select(term -> terms.degree() - terms.power(term, 0) == degree));
        }
        return Terms.matrix(columns);
    }

    /** Forms of degree below r are in both spaces, so it is enough to compare the homogeneous ones of degree r. */
    static void intersection(ClaimCheck t) {
        List<Form> homogeneous = new ArrayList<>();
        for (long sigma : ComponentLayout.differentials(t.n, t.k)) {
            MultiIndices.forEachFilling(
                    new int[t.n + 1],
                    t.all ^ 1,
                    t.r,
                    t.n,
                    alpha -> homogeneous.add(TermAccess.form(Terms.single(BigFraction.ONE, alpha, sigma))));
        }
        Space<Form> trimmed = Space.trimmed(t.n, t.k, t.r);
        t.forEachBlock(I -> {
            Space<Form> expected = I == t.all && !t.settings.asPrinted ? Space.full(t.n, t.k, t.r) : trimmed;
            Form lambda = t.simplex.lambda(OperatorCache.set(I));
            RationalMatrix kernel = topOfKoszul(
                            t, homogeneous.stream().map(lambda::wedge).toList(), t.r + 2)
                    .nullSpace();
            for (int j = 0; j < kernel.columnCount(); j++) {
                FormBuilder sum = t.simplex.builder(t.k);
                for (int i : kernel.nonzeroRows(j)) {
                    sum.add(kernel.get(i, j), homogeneous.get(i));
                }
                Form v = sum.build();
                t.check(expected.contains(v), v, v::toString, () -> "u is in the intersection but not in " + expected);
            }
            t.equal(
                    kernel.columnCount(),
                    expected.dimension() - Space.full(t.n, t.k, t.r - 1).dimension());
        });
    }

    /** A complex has every order, and is counted under k = 0. */
    static void complexes(ClaimCheck t) {
        if (t.k == 0) {
            for (PolynomialComplex whole : PolynomialComplex.all(t.n, t.r)) {
                // Only the constants are left, or with zero trace only the integral.
                checkCohomology(t, whole, 0);
                checkCohomology(t, whole.withZeroTrace(), t.n);
            }
        }
    }

    private static void checkCohomology(ClaimCheck t, PolynomialComplex complex, int order) {
        List<Integer> found = t.operators.cohomology(complex);
        List<Integer> expected = new ArrayList<>(Collections.nCopies(t.n + 1, 0));
        expected.set(order, Math.min(1, complex.spaces().get(order).dimension()));
        t.check(found.equals(expected), () -> complex + " has the cohomology " + found);
    }

    private static List<Point> basePoints(ClaimCheck t) {
        return List.of(t.simplex.vertex(t.n), t.simplex.barycenter());
    }

    static void homotopy(ClaimCheck t, boolean zeroTrace) {
        for (Point a : basePoints(t)) {
            Form left = t.k == t.n ? t.simplex.zero(t.k) : t.operators.d().poincare(a, zeroTrace);
            left = t.k == 0 ? left : left.add(t.operators.poincare(a, zeroTrace).d());
            Form right = t.u;
            if (!t.settings.asPrinted && !zeroTrace && t.k == 0) {
                right = right.subtract(t.u.at(a));
            } else if (!t.settings.asPrinted && zeroTrace && t.k == t.n) {
                right = right.subtract(t.simplex.volumeForm().multiply(t.u.integral()));
            }
            t.equal(left, right, () -> t.settings.asPrinted ? printedHomotopy(t, a, zeroTrace) : t.u.toString());
        }
    }

    private static String printedHomotopy(ClaimCheck t, Point a, boolean zeroTrace) {
        UnaryOperator<String> operator = argument -> {
            String plain = "poincare("
                    + Numbers.tuple(a.lambda().subList(1, t.n + 1))
                            .replace('(', '[')
                            .replace(')', ']') + ", " + argument + ")";
            return zeroTrace ? plain + " - E(" + plain + ")" : plain;
        };
        StringJoiner sum = new StringJoiner(" + ");
        if (t.k > 0) {
            sum.add("d(" + operator.apply(t.u.toString()) + ")");
        }
        if (t.k < t.n) {
            sum.add(operator.apply("d(" + t.u + ")"));
        }
        return sum + " - (" + t.u + ")";
    }

    static void mapping(ClaimCheck t, boolean zeroTrace) {
        if (t.k > 0) {
            Space<Form> target =
                    t.space.isTrimmed() ? Space.full(t.n, t.k - 1, t.r) : Space.trimmed(t.n, t.k - 1, t.r + 1);
            for (Point a : basePoints(t)) {
                Form image = t.operators.poincare(a, zeroTrace);
                t.in(image, target);
                if (zeroTrace) {
                    t.check(image.boundaryTrace().isZero(), () -> Checks.brief(image) + " has a trace");
                }
            }
        }
    }
}
