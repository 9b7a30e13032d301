package org.baryform.verify.internal.proof;

import static org.baryform.verify.internal.proof.OperatorCache.plus;
import static org.baryform.verify.internal.proof.OperatorCache.set;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.internal.Linear;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/** The claims about P and R. */
final class FibreClaims {
    private FibreClaims() {}

    static void pullback(ClaimCheck t) {
        t.forEachPair(0, 0, (I, J, s) -> {
            // P sends each vertex of I to x_j and keeps the others, so λ_j collects the coordinates of I.
            Terms terms = TermAccess.terms(t.u);
            int j = Masks.first(J);
            long vanishing = I & ~J;
            terms = terms.onFaces(face -> (face & vanishing) == 0);
            t.equal(t.operators.R(I, J), TermAccess.form(Substitution.of(terms, j, Linear.of(t.n + 1, I | J, 0))));
        });
    }

    static void difference(ClaimCheck t) {
        if (t.k == 0) {
            OperatorCache du = t.operators.d();
            t.forEachPair(
                    1,
                    1,
                    (I, J, s) -> t.equal(
                            t.operators.deltaR(I, J), t.operators.lambda(I).wedge(du.R(I, J))));
        }
    }

    /** The code gives an exchanged J its sign by rule. Relabelling the two vertices in u instead makes the integral find it. */
    static void orientation(ClaimCheck t) {
        Map<IndexSet, OperatorCache> relabelled = new HashMap<>();
        t.forEachPair(1, t.k, (I, J, s) -> {
            Form negated = t.operators.R(I, J).negate();
            int[] vertices = Masks.toArray(J);
            for (int i = 0; i < s; i++) {
                int[] image = Masks.toArray(t.all);
                image[vertices[i]] = vertices[i + 1];
                image[vertices[i + 1]] = vertices[i];
                IndexSet exchange = IndexSet.of(image);
                IndexSet other =
                        IndexSet.of(Arrays.stream(vertices).map(v -> image[v]).toArray());
                Form integral = relabelled
                        .computeIfAbsent(exchange, key -> t.operators.on(t.u.relabel(key)))
                        .R((int) Masks.map(I, image), J);
                Form found = integral.isZero() ? integral : integral.relabel(exchange);
                t.equal(List.of(t.operators.R(set(I), other), found), List.of(negated, negated));
            }
        });
    }

    static void trace(ClaimCheck t) {
        t.forEachPair(0, t.k, (I, J, s) -> {
            for (int j : Masks.toArray(t.all ^ I)) {
                t.equalOnFacet(t.operators.R(I, J), t.operators.R(I | (1 << j), J), j);
            }
        });
    }

    static void boundary(ClaimCheck t) {
        t.forEachPair(0, t.k, (I, J, s) -> {
            if ((I & ~J) != 0) {
                t.equal(t.operators.R(I, J), t.simplex.zero(t.k - s));
            }
        });
    }

    static void polynomial(ClaimCheck t) {
        t.forEachPair(0, t.k, (I, J, s) -> t.inFamily(t.operators.R(I, J), 0));
    }

    static void contraction(ClaimCheck t) {
        if (t.k == 0) {
            return;
        }
        List<Point> vertices =
                IntStream.rangeClosed(0, t.n).mapToObj(t.simplex::vertex).toList();
        List<OperatorCache> contracted =
                vertices.stream().map(x -> t.operators.on(t.u.koszul(x))).toList();
        t.forEachPair(0, t.k - 1, (I, J, s) -> {
            for (int j : Masks.toArray((I & J) == 0 ? J : I & J)) {
                t.equal(
                        t.operators.R(I, J).koszul(vertices.get(j)),
                        contracted.get(j).R(set(I), set(J)));
            }
        });
    }

    static void derivative(ClaimCheck t) {
        OperatorCache du = t.operators.d();
        t.forEachPair(0, t.k + 1, (I, J, s) -> {
            Form right = t.operators.lambda(I).wedge(du.R(I, J));
            if (s > 0) {
                right = plus(right, Numbers.sign(t.k - s), t.operators.deltaR(I, J));
            }
            t.equal(s > t.k ? t.simplex.zero(0) : t.operators.weightedD(I, s, t.operators.R(I, J)), right);
        });
    }
}
