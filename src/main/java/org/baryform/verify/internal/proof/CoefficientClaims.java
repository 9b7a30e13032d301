package org.baryform.verify.internal.proof;

import static org.baryform.verify.internal.proof.OperatorCache.delta;
import static org.baryform.verify.internal.proof.OperatorCache.plus;
import static org.baryform.verify.internal.proof.OperatorCache.set;

import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.simplex.internal.Masks;

/** The claims about A and its constants. */
final class CoefficientClaims {
    private CoefficientClaims() {}

    static void constants(ClaimCheck t) {
        for (int s = 0; s < t.n; s++) {
            BigFraction c = t.operators.c(s, t.k);
            t.equal(t.operators.c(s, t.k + 1).divide(c), new BigFraction(Numbers.sign(s)));
            if (s > 0) {
                t.equal(c.divide(t.operators.c(s - 1, t.k)), new BigFraction(Numbers.sign(t.k) * s * s, t.n - s));
            }
        }
    }

    static void formulas(ClaimCheck t) {
        t.forEachNestedPair(0, t.k, (I, J, s) -> {
            Form byFaces = t.simplex.zero(t.k - s);
            Form byCoboundary = t.operators.R(I, J).multiply(t.n - s);
            Form others = byFaces;
            for (int p : Masks.toArray(t.all ^ J)) {
                // Putting p in front of an increasing set costs the sign of its place there.
                Form cone = delta(J, face -> t.operators.R(I, face | (1 << p)).multiply(Masks.sign(face, p)));
                byFaces = byFaces.add(cone);
                byCoboundary = plus(byCoboundary, -Masks.sign(J, p), t.operators.deltaR(I, J | (1 << p)));
                others = s == 0 ? others.subtract(t.operators.R(I, 1 << p)) : others;
            }
            BigFraction c = t.operators.c(s, t.k);
            Form expected = s > 0 || t.settings.asPrinted ? t.operators.A(I, J) : others;
            t.equal(expected, byFaces.multiply(c), () -> s > 0 ? t.u.toString() : printedVertexCase(t, I, J));
            t.equal(expected, byCoboundary.multiply(c));
        });
    }

    private static String printedVertexCase(ClaimCheck t, int I, int J) {
        StringBuilder text = new StringBuilder(call(I, J, t.u.toString()));
        for (int p : Masks.toArray(t.all ^ J)) {
            text.append(" + P(" + set(I) + ", " + p + ", " + t.u + ")");
        }
        return text.toString();
    }

    private static String call(int I, int J, String argument) {
        return "A(" + set(I) + ", " + set(J) + ", " + argument + ")";
    }

    static void trace(ClaimCheck t) {
        t.forEachNestedPair(0, t.k, (I, J, s) -> {
            for (int j : Masks.toArray(t.all ^ I)) {
                t.equalOnFacet(t.operators.A(I, J), t.operators.A(I | (1 << j), J), j);
            }
        });
    }

    static void boundary(ClaimCheck t) {
        t.forEachNestedPair(0, t.k, (I, J, s) -> t.equal(t.operators.A(I, J), t.simplex.zero(t.k - s)));
    }

    static void polynomial(ClaimCheck t) {
        t.forEachNestedPair(0, t.k, (I, J, s) -> t.inFamily(t.operators.A(I, J), 0));
    }

    static void coboundary(ClaimCheck t) {
        t.forEachNestedPair(1, t.k + 1, (I, J, s) -> {
            BigFraction factor = t.operators.c(s - 1, t.k).multiply(-s);
            t.equal(t.operators.deltaA(I, J), t.operators.deltaR(I, J).multiply(factor));
        });
    }

    static void derivative(ClaimCheck t) {
        t.forEachNestedPair(0, t.k + 1, (I, J, s) -> {
            Form right = s > t.k
                    ? t.simplex.zero(0)
                    : t.operators.weightedD(I, s, t.operators.A(I, J)).multiply(Numbers.sign(s));
            if (s > 0) {
                right = plus(right, s, t.operators.deltaA(I, J));
            }
            Form left = t.operators.lambda(I).wedge(t.operators.d().A(I, J));
            if (s == t.n && !t.settings.asPrinted) {
                BigFraction flux = t.operators.trace().integral().multiply(Numbers.factorial(t.n));
                left = plus(left, t.n * Numbers.sign(t.n + 1), t.simplex.constant(flux));
            }
            t.equal(left, right, () -> s == t.n && t.settings.asPrinted ? printedTopCase(t) : t.u.toString());
        });
    }

    private static String printedTopCase(ClaimCheck t) {
        StringBuilder text = new StringBuilder(call(t.all, t.all, "d(" + t.u + ")"));
        for (int i = 0; i <= t.n; i++) {
            text.append((i % 2 == 0 ? " - " : " + ") + t.n + "*" + call(t.all, t.all ^ (1 << i), t.u.toString()));
        }
        return text.toString();
    }
}
