package org.baryform.blend;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.blend.internal.Reduced;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.RationalForm;
import org.baryform.form.internal.Coboundary;
import org.baryform.form.internal.MixedDegreeSum;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/**
 * The operators of the paper, under its names and computed by its formulas. They suit a static import.
 *
 * <p>Throughout, u is a k-form on the n-simplex or its boundary. I is a set of vertices whose order does not matter; J
 * is an ordered set of s + 1 vertices, whose order sets the sign. Every method throws {@link IllegalArgumentException}
 * for an empty set or an index out of range. An operator whose result would have a negative order throws it too, where
 * the paper writes 0.
 *
 * <p>Reference: R. S. Falk and R. Winther, <i>Construction of polynomial preserving cochain extensions by
 * blending</i>, arXiv:2202.02811.
 *
 * @see Blending#extend(BoundaryForm) the same E, much faster
 */
public final class FalkWinther {
    private FalkWinther() {}

    /**
     * {@return P_(I,j)^* u, the pullback by x ↦ x + Σ_(i∈I) λ_i(x) (x_j − x_i)}
     *
     * @param I the vertices that are moved
     * @param j the vertex that they are moved to
     * @param u a form
     */
    public static Form P(IndexSet I, int j, Form u) {
        return R(I, IndexSet.of(j), u);
    }

    /**
     * {@return P_(I,j)^* u, for boundary data}
     *
     * @param I the vertices that are moved
     * @param j the vertex that they are moved to
     * @param u boundary data
     * @throws IllegalArgumentException if I is just j, so that the map does not end on the boundary
     */
    public static Form P(IndexSet I, int j, BoundaryForm u) {
        return R(I, IndexSet.of(j), u);
    }

    /**
     * {@return R_(I,J)^k u = ∫_[x_J] Π_s F_I^* u, a (k−s)-form} The fibre differentials stand last.
     *
     * @param I the vertices that are moved
     * @param J the fibre, with s ≤ k
     * @param u a form
     */
    public static Form R(IndexSet I, IndexSet J, Form u) {
        return R(I, J, TermAccess.terms(u));
    }

    /**
     * {@return R_(I,J)^k u, for boundary data}
     *
     * @param I the vertices that are moved
     * @param J the fibre, with s ≤ k
     * @param u boundary data
     * @throws IllegalArgumentException if I lies in J, since R then depends on more than the trace
     */
    public static Form R(IndexSet I, IndexSet J, BoundaryForm u) {
        if ((Masks.of(I, u.dimension()) & ~Masks.of(J, u.dimension())) == 0) {
            throw new BadInput(
                    "for boundary data, I = " + I + " needs a vertex outside J = " + J + ", or the fibre is inside");
        }
        return R(I, J, TermAccess.terms(u));
    }

    private static Form R(IndexSet I, IndexSet J, Terms u) {
        return timesPower(I, J.size() - 1, Reduced.R(I, J, u));
    }

    /**
     * {@return (δR_I^k u)_J = Σ_i (−1)^i R_(I,J(î))^k u}
     *
     * @param I the vertices that are moved
     * @param J an ordered set with 1 ≤ s ≤ k + 1
     * @param u a form
     */
    public static Form deltaR(IndexSet I, IndexSet J, Form u) {
        return delta(J, face -> R(I, face, u));
    }

    /**
     * {@return c_(s,n)^k = (−1)^(1+ks) (s!)² / ((n−1)⋯(n−s)), which is −1 for s = 0}
     *
     * @param s from 0 to n − 1; there is no such constant for s = n
     * @param n the dimension, from 1
     * @param k the order, from 0
     * @throws IllegalArgumentException if one is out of range
     */
    public static BigFraction c(int s, int n, int k) {
        Checks.range("the dimension n", n, 1, Limit.DIMENSION.get());
        Checks.range("s", s, 0, n - 1L);
        Checks.atLeast("the order k", k, 0);
        return BlendFormula.c(s, n, k);
    }

    /**
     * {@return A_(I,J)^k u = c_(s,n)^k Σ_(p∉J) Σ_i (−1)^i R_(I,(p,J(î)))^k u, a (k−s)-form}
     * For s = 0 it is P_(I,j)^* u instead, and for k = n it is zero.
     *
     * @param I at least two vertices
     * @param J a subset of I, in any order, with s ≤ k
     * @param u boundary data
     */
    public static Form A(IndexSet I, IndexSet J, BoundaryForm u) {
        return timesPower(I, J.size() - 1, Reduced.A(I, J, TermAccess.terms(u)));
    }

    /**
     * {@return A_(I,J)^k u, computed from a form on the whole simplex} It depends only on the trace.
     *
     * @param I at least two vertices
     * @param J a subset of I, in any order, with s ≤ k
     * @param u a form
     */
    public static Form A(IndexSet I, IndexSet J, Form u) {
        return timesPower(I, J.size() - 1, Reduced.A(I, J, TermAccess.terms(u)));
    }

    /**
     * {@return (δA_I^k u)_J = Σ_i (−1)^i A_(I,J(î))^k u}
     *
     * @param I at least two vertices
     * @param J a subset of I, in any order, with 1 ≤ s ≤ k + 1
     * @param u boundary data
     */
    public static Form deltaA(IndexSet I, IndexSet J, BoundaryForm u) {
        return delta(J, face -> A(I, face, u));
    }

    /**
     * {@return the single rational term φ_J/λ_I^(s+1) ∧ A_(I,J)^k u}
     *
     * @param I at least two vertices
     * @param J a subset of I with s ≤ k; its order does not change the term
     * @param u boundary data
     */
    public static RationalForm term(IndexSet I, IndexSet J, BoundaryForm u) {
        return u.simplex().phi(J).over(I, J.size()).wedge(A(I, J, u));
    }

    /**
     * {@return the primal operator E_(n,0)^k u = (1/n) Σ_I (−1)^|I| Σ_(j∈I) (λ_j/λ_I) P_(I,j)^* u}
     * It has the trace u, but for k ≥ 1 it need not be a polynomial or commute with d.
     *
     * @param u boundary data of order k &lt; n
     */
    public static RationalForm primal(BoundaryForm u) {
        RationalForm sum = RationalForm.of(u.simplex().zero(u.order()));
        for (IndexSet I : blocks(u)) {
            for (IndexSet j : I.subsets(1)) {
                sum = sum.add(term(I, j, u).multiply(weight(I, u)));
            }
        }
        return sum;
    }

    /**
     * {@return the block E_n^k(I) u = Σ_(J⊂I, s≤k) φ_J/λ_I^(s+1) ∧ A_(I,J)^k u, cancelled to a polynomial}
     *
     * @param I at least two vertices
     * @param u boundary data of order k &lt; n
     */
    public static Form E(IndexSet I, BoundaryForm u) {
        BlendFormula.checkOrder(u.dimension(), u.order());
        // A has the factor λ_I^s, so every term can stand over λ_I itself.
        return sumOverFibres(I, u, 0, u.order(), u.simplex()::phi).over(I, 1).cancel();
    }

    /**
     * {@return E_n^k u = (1/n) Σ_(|I|≥2) (−1)^|I| E_n^k(I) u}
     *
     * @param u boundary data of order k &lt; n
     */
    public static Form E(BoundaryForm u) {
        FormBuilder sum = u.simplex().builder(u.order());
        for (IndexSet I : blocks(u)) {
            sum.add(weight(I, u), E(I, u));
        }
        return sum.build();
    }

    /**
     * {@return Q_n^k(I) u = Σ_(J⊂I, 1≤s≤k) (1/s) (δφ)_J/λ_I^s ∧ A_(I,J)^k u, a (k−1)-form}
     *
     * @param I at least two vertices
     * @param u boundary data of order k ≥ 1
     */
    public static Form Q(IndexSet I, BoundaryForm u) {
        Checks.atLeast("the order of the form given to Q", u.order(), 1);
        return sumOverFibres(
                I, u, 1, u.order() - 1, J -> u.simplex().deltaPhi(J).divide(J.size() - 1L));
    }

    /**
     * {@return the block E_n^k(I) u by its alternative representation, (Σ_(j∈I) P_(I,j)^* u + dQu + Q du) / |I|}
     * For k = n − 1 and I = {0, …, n} this adds (−1)^(n+1) n!/(n+1) · (∮u) (δφ)_I, which the arXiv version lacks.
     *
     * @param I at least two vertices
     * @param u boundary data of order k &lt; n
     */
    public static Form alternative(IndexSet I, BoundaryForm u) {
        int n = u.dimension();
        BlendFormula.checkOrder(n, u.order());
        FormBuilder sum = u.simplex().builder(u.order()).add(Q(I, u.d()));
        for (int j : I.toArray()) {
            sum.add(P(I, j, u));
        }
        if (u.order() > 0) {
            sum.add(Q(I, u).d());
        }
        if (u.order() == n - 1 && I.size() == n + 1) {
            BigFraction flux = u.integral().multiply(Numbers.factorial(n)).multiply(Numbers.sign(n + 1));
            sum.add(flux, u.simplex().deltaPhi(I.sorted()));
        }
        return sum.build().divide(I.size());
    }

    /** Σ factor(J) ∧ λ_I^(-s) A_{I,J} u, over the J in I with first ≤ s ≤ k. */
    private static Form sumOverFibres(
            IndexSet I, BoundaryForm u, int first, int order, Function<IndexSet, Form> factor) {
        Reduced.blockMask(I, u.dimension());
        MixedDegreeSum sum = new MixedDegreeSum(u.dimension() + 1, order);
        for (int s = first; s <= u.order(); s++) {
            for (IndexSet J : I.subsets(s + 1)) {
                Form coefficient = Reduced.A(I, J, TermAccess.terms(u));
                if (!coefficient.isZero()) {
                    sum.addWedge(TermAccess.terms(factor.apply(J)), TermAccess.terms(coefficient));
                }
            }
        }
        return TermAccess.formOfLeast(sum.total());
    }

    private static List<IndexSet> blocks(BoundaryForm u) {
        BlendFormula.checkOrder(u.dimension(), u.order());
        return BlendFormula.blocks(u.dimension());
    }

    private static BigFraction weight(IndexSet I, BoundaryForm u) {
        return new BigFraction(Numbers.sign(I.size()), u.dimension());
    }

    private static Form timesPower(IndexSet I, int s, Form form) {
        return s == 0 || form.isZero() ? form : form.simplex().lambda(I).pow(s).wedge(form);
    }

    private static Form delta(IndexSet J, Function<IndexSet, Form> cochain) {
        Checks.atLeast("the number of vertices in J", J.size(), 2);
        return Coboundary.at(J, cochain);
    }
}
