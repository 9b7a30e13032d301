package org.baryform.blend.internal;

import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/** The polynomials λ_I^(-s) R_{I,J} u and λ_I^(-s) A_{I,J} u, which are far shorter than R and A themselves. */
public final class Reduced {
    private Reduced() {}

    public static Form R(IndexSet I, IndexSet J, Terms u) {
        FibreIntegrals sum = emptySum(I, J, u);
        sum.add(Masks.of(J, u.variables() - 1), J.sign());
        return sum.toForm();
    }

    public static Form A(IndexSet I, IndexSet J, Terms u) {
        int n = u.variables() - 1;
        long fibre = Masks.of(J, n);
        if ((fibre & ~blockMask(I, n)) != 0) {
            throw new BadInput("J = " + J + " must be a subset of I = " + I);
        }
        if (J.size() == 1) {
            return R(I, J, u);
        }
        FibreIntegrals sum = emptySum(I, J, u);
        int orientation = J.sign();
        BlendFormula.forEachFibre(fibre, n, (K, sign) -> sum.add(K, orientation * sign));
        Form total = sum.toForm();
        // For s = n there is no fibre, and no constant either.
        return total.isZero() ? total : total.multiply(BlendFormula.c(J.size() - 1, n, u.order()));
    }

    /** The mask of the set I of a block. */
    public static long blockMask(IndexSet I, int n) {
        Checks.atLeast("the number of vertices in I", I.size(), 2);
        return Masks.of(I, n);
    }

    private static FibreIntegrals emptySum(IndexSet I, IndexSet J, Terms u) {
        int n = u.variables() - 1;
        int s = Long.bitCount(Masks.of(J, n)) - 1;
        if (s > u.order()) {
            throw new BadInput("J = " + J + " has too many vertices for a " + u.order()
                    + "-form: the result would have order " + (u.order() - s));
        }
        return new FibreIntegrals(u, Masks.of(I, n), s);
    }
}
