package org.baryform.verify.internal.symbolic;

import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.internal.BlendFormula;

/** What the proofs take from the code of {@code FalkWinther}. Tests spoil it, to show that they can fail. */
public class Formula {
    public BigFraction c(int s, int n, int k) {
        return BlendFormula.c(s, n, k);
    }

    public void forEachFibre(long J, int n, BlendFormula.FibreVisitor visitor) {
        BlendFormula.forEachFibre(J, n, visitor);
    }

    public void forEachPart(long sigma, long I, long K, BlendFormula.PartVisitor visitor) {
        BlendFormula.forEachPart(sigma, I, K, visitor);
    }
}
