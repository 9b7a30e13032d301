package org.baryform.verify;

import org.baryform.form.Form;

/** A case in which a claim fails: the first in the order of n, then r, then k, then the basis. Immutable. */
public final class Counterexample {
    private final Form form;
    private final int degree;
    private final String expression;
    private final String description;

    Counterexample(Form form, int degree, String expression, String description) {
        this.form = form;
        this.degree = degree;
        this.expression = expression;
        this.description = description;
    }

    /** {@return the form u on which the claim fails, which gives n and k; zero if the failure involves no form} */
    public Form form() {
        return form;
    }

    /** {@return the degree r of the space that was being checked, or 0 if only a proof for every degree has failed} */
    public int degree() {
        return degree;
    }

    /**
     * {@return an expression that the command {@code eval} accepts}
     * For an identity that is wrong as printed, it is the left side minus the right; otherwise it is u.
     */
    public String expression() {
        return expression;
    }

    /** {@return n, k, r, u, the index sets and what went wrong} */
    @Override
    public String toString() {
        return "n = " + form.dimension() + ", k = " + form.order() + ", r = "
                + (degree == Settings.ALL_DEGREES ? "all" : degree) + ", u = " + form + ": " + description;
    }
}
