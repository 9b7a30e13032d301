package org.baryform.form.internal;

import java.util.function.Function;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.simplex.IndexSet;

/** The simplicial coboundary of a cochain whose values are forms. */
public final class Coboundary {
    private Coboundary() {}

    /** (δc)_J = Σ_i (−1)^i c(J(î)), for a J of at least two vertices. */
    public static Form at(IndexSet J, Function<IndexSet, Form> cochain) {
        Form sum = cochain.apply(J.omit(0));
        for (int i = 1; i < J.size(); i++) {
            sum = sum.add(cochain.apply(J.omit(i)).multiply(Numbers.sign(i)));
        }
        return sum;
    }
}
