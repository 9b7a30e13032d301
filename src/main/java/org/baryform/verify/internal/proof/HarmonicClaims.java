package org.baryform.verify.internal.proof;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.space.InnerProducts;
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

    static void orthogonality(ClaimCheck t) {
        Cell cell = skew(t.n);
        Metric metric = Metric.of(cell);
        List<IndexSet> facets = t.simplex.faces(t.n - 1);
        for (Space<Form> V : spaces(t)) {
            orthogonal(t, cell, V, facets, t.operators.H(V, metric));
            for (int count = 1; count <= Math.min(2, t.n); count++) {
                List<IndexSet> some = facets.subList(0, count);
                orthogonal(t, cell, V, some, t.operators.H(V, metric, some));
            }
        }
    }

    /** The functions of the geometric basis that do not vanish on the faces have independent traces there, and a column each. */
    private static void orthogonal(ClaimCheck t, Cell cell, Space<Form> V, List<IndexSet> faces, RationalMatrix H) {
        Space<Form> vanishing = V.withZeroTraceOn(faces);
        RationalMatrix kernel =
                Operators.d(vanishing, vanishing.derivativeSpace()).nullSpace();
        RationalMatrix energy =
                InnerProducts.stiffness(cell, vanishing.basis(), V.basis()).multiply(H);
        RationalMatrix closed = kernel.transpose()
                .multiply(InnerProducts.mass(cell, vanishing.basis(), V.basis()))
                .multiply(H);
        Set<Form> without = new HashSet<>(vanishing.basis());
        int[] withData = IntStream.range(0, V.dimension())
                .filter(i -> !without.contains(V.basis().get(i)))
                .toArray();
        String where = "for " + V + " with data on " + faces + ", ";
        for (int j = 0; j < withData.length; j++) {
            Form u = V.basis().get(withData[j]);
            boolean hasData = true;
            for (int i : withData) {
                hasData &= H.get(i, j).equals(i == withData[j] ? BigFraction.ONE : BigFraction.ZERO);
            }
            t.check(hasData, u, u::toString, () -> where + "H u has other data");
            t.check(
                    energy.nonzeroRows(j).length == 0,
                    u,
                    u::toString,
                    () -> where + "d H u is not orthogonal to each dw");
            t.check(
                    closed.nonzeroRows(j).length == 0,
                    u,
                    u::toString,
                    () -> where + "H u is not orthogonal to each closed w");
        }
    }

    /** Vertex i has 1 on the axes before the i-th, and i + 1 on that. */
    private static Cell skew(int n) {
        long[][] vertices = new long[n + 1][n];
        for (int i = 1; i <= n; i++) {
            Arrays.fill(vertices[i], 0, i, 1);
            vertices[i][i - 1] = i + 1L;
        }
        return Cell.of(vertices);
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
