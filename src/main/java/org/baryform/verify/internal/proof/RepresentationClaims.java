package org.baryform.verify.internal.proof;

import static org.baryform.verify.internal.proof.OperatorCache.plus;
import static org.baryform.verify.internal.proof.OperatorCache.set;

import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.FalkWinther;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.internal.MixedDegreeSum;
import org.baryform.form.internal.TermAccess;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/**
 * The claims behind the alternative representation. Each is multiplied through by λ_I, so that both sides are polynomials.
 */
final class RepresentationClaims {
    private RepresentationClaims() {}

    /** Here k is the s of the identity. */
    static void dPhi(ClaimCheck t) {
        t.forEachPair(t.k, t.k, (I, J, s) -> {
            if ((J & ~I) == 0) {
                FormBuilder sum = t.simplex.builder(s + 1);
                for (int i : Masks.toArray(I ^ J)) {
                    sum.add(new BigFraction(s + 1), t.operators.phi(set(J).prepend(i)));
                }
                t.equal(
                        t.operators.phi(set(J)).over(set(I), s + 1).d(),
                        sum.build().over(set(I), s + 2));
            }
        });
    }

    /** Σ factor(J) ∧ cochain(J), over the J in I of s + 1 vertices. */
    private static Form sum(
            ClaimCheck t, int order, int I, int s, Function<IndexSet, Form> factor, IntFunction<Form> cochain) {
        MixedDegreeSum sum = new MixedDegreeSum(t.n + 1, order);
        for (long J : Masks.subsets(I, s + 1)) {
            Form value = cochain.apply((int) J);
            if (!value.isZero()) {
                sum.addWedge(TermAccess.terms(factor.apply(set((int) J))), TermAccess.terms(value));
            }
        }
        return TermAccess.formOfLeast(sum.total());
    }

    /** Σ φ_J ∧ λ_I^(-s) A u. */
    private static Form terms(ClaimCheck t, int I, int s) {
        return sum(t, t.k, I, s, t.operators::phi, J -> t.operators.A(I, J));
    }

    /** Σ (δφ)_J ∧ λ_I^(-s) (δA u)_J, over the J of s + 2 vertices. */
    private static Form coboundaryTerms(ClaimCheck t, int I, int s) {
        return sum(t, t.k, I, s + 1, t.simplex::deltaPhi, J -> t.operators.deltaA(I, J));
    }

    /** The part of Q with one s. */
    private static Form homotopyPart(ClaimCheck t, OperatorCache operators, int I, int s) {
        return sum(t, operators.u.order() - 1, I, s, t.simplex::deltaPhi, J -> operators.A(I, J))
                .divide(s);
    }

    /** For s = 0 and for s above k every term is zero. */
    static void dDeltaPhi(ClaimCheck t) {
        t.forEachBlock(I -> {
            int size = Integer.bitCount(I);
            for (int s = 1; s <= Math.min(t.k, size - 1); s++) {
                int power = s;
                // λ_I^(s+1) d(v/λ_I^s) = λ_I dv − s dλ_I ∧ v.
                Function<IndexSet, Form> derivative = J -> t.operators.weightedD(I, -power, t.simplex.deltaPhi(J));
                Form left = plus(sum(t, t.k, I, s, derivative, J -> t.operators.A(I, J)), s, coboundaryTerms(t, I, s));
                t.equal(left, terms(t, I, s).multiply((long) size * s));
            }
        });
    }

    /** The representation of E_{n,l}(I) for l = 0..last. */
    static void induction(ClaimCheck t, int last) {
        t.forEachBlock(I -> {
            Form lambda = t.operators.lambda(I);
            Form partial = t.simplex.zero(t.k);
            Form polynomial = pullbacks(t, I);
            for (int l = 0; l <= last; l++) {
                partial = partial.add(terms(t, I, l));
                if (l > 0) {
                    polynomial = polynomial
                            .add(homotopyPart(t, t.operators, I, l).d())
                            .add(homotopyPart(t, t.operators.d(), I, l));
                }
                t.equal(
                        partial.multiply(Integer.bitCount(I)),
                        lambda.wedge(polynomial).add(coboundaryTerms(t, I, l)));
            }
        });
    }

    private static Form pullbacks(ClaimCheck t, int I) {
        return sum(t, t.k, I, 0, j -> t.simplex.constant(1), j -> t.operators.R(I, j));
    }

    static void alternative(ClaimCheck t) {
        t.forEachBlock(I -> {
            IndexSet block = set(I);
            if (!t.settings.asPrinted) {
                t.equal(t.operators.E(I), FalkWinther.alternative(block, t.operators.trace()));
                return;
            }
            Form sum = pullbacks(t, I).add(t.operators.d().Q(block));
            sum = t.k == 0 ? sum : sum.add(t.operators.Q(block).d());
            t.equal(t.operators.E(I), sum.divide(block.size()), () -> printedAlternative(t, block));
        });
    }

    private static String printedAlternative(ClaimCheck t, IndexSet I) {
        StringJoiner sum = new StringJoiner(" + ");
        for (int j : I.toArray()) {
            sum.add("P(" + I + ", " + j + ", " + t.u + ")");
        }
        if (t.k > 0) {
            sum.add("d(Q(" + I + ", " + t.u + "))");
        }
        return "E(" + I + ", " + t.u + ") - (" + sum.add("Q(" + I + ", d(" + t.u + "))") + ")/" + I.size();
    }

    static void homotopyDegree(ClaimCheck t) {
        if (t.k > 0) {
            t.forEachBlock(I -> t.inFamily(t.operators.Q(set(I)), 1));
        }
    }
}
