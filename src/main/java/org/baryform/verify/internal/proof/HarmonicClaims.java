package org.baryform.verify.internal.proof;

import java.util.List;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Operators;
import org.baryform.space.Space;

/** The claims about H. One solve gives H of a whole basis, so they compare matrices, and each column is a case. */
final class HarmonicClaims {
    private HarmonicClaims() {}

    static void extension(ClaimCheck t) {
        for (Space<Form> V : spaces(t)) {
            equal(
                    t,
                    V,
                    Operators.trace(V, V.boundary()).multiply(H(t, V)),
                    RationalMatrix.identity(V.boundary().dimension()),
                    "tr H u is not u");
        }
    }

    static void cochain(ClaimCheck t) {
        for (Space<Form> V : spaces(t)) {
            for (Space<Form> W : List.of(Space.full(t.n, t.k + 1, t.r - 1), Space.trimmed(t.n, t.k + 1, t.r))) {
                RationalMatrix right = t.k < t.n - 1
                        ? H(t, W).multiply(Operators.d(V.boundary(), W.boundary()))
                        : Operators.matrix(
                                V.boundary(), W, u -> t.simplex.volumeForm().multiply(u.integral()), Tasks.SERIAL);
                equal(t, V, Operators.d(V, W).multiply(H(t, V)), right, "d H u is not what it should be in " + W);
            }
        }
    }

    static void relabelling(ClaimCheck t) {
        for (Space<Form> V : spaces(t)) {
            RationalMatrix H = t.operators.H(V, Metric.regular(t.n));
            for (IndexSet permutation : ExtensionClaims.generators(t.n)) {
                RationalMatrix inside = Operators.matrix(V, V, u -> u.relabel(permutation), Tasks.SERIAL);
                RationalMatrix onBoundary = Operators.matrix(
                        V.boundary(),
                        V.boundary(),
                        u -> u.representative().relabel(permutation).boundaryTrace(),
                        Tasks.SERIAL);
                equal(
                        t,
                        V,
                        inside.multiply(H),
                        H.multiply(onBoundary),
                        "H does not commute with the relabelling " + permutation);
            }
        }
    }

    /** An n-form has no trace. */
    private static List<Space<Form>> spaces(ClaimCheck t) {
        return t.k == t.n ? List.of() : List.of(t.space, Space.trimmed(t.n, t.k, t.r));
    }

    private static RationalMatrix H(ClaimCheck t, Space<Form> space) {
        return t.operators.H(space, Metric.of(Cell.reference(t.n)));
    }

    /** The columns stand for the functions of the boundary, which come first in the basis. */
    private static void equal(ClaimCheck t, Space<Form> V, RationalMatrix left, RationalMatrix right, String problem) {
        RationalMatrix difference = left.subtract(right);
        for (int j = 0; j < difference.columnCount(); j++) {
            Form u = V.basis().get(j);
            t.check(difference.nonzeroRows(j).length == 0, u, u::toString, () -> "for " + V + ", " + problem);
        }
    }
}
