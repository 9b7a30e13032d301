package org.baryform.verify;

import org.baryform.form.Form;
import org.baryform.verify.internal.report.Failure;

/** A case in which a claim fails: the first in the order of n, then r, then k, then the basis. Immutable. */
public final class Counterexample {
    private final Failure failure;

    Counterexample(Failure failure) {
        this.failure = failure;
    }

    /** {@return the form u on which the claim fails, which gives n and k; zero if the failure involves no form} */
    public Form form() {
        return (Form) failure.u();
    }

    /** {@return the degree r of the space that was being checked, or 0 if only a proof for every degree has failed} */
    public int degree() {
        return failure.r();
    }

    /**
     * {@return an expression that the command {@code eval} accepts}
     * For an identity that is wrong as printed, it is the left side minus the right; otherwise it is u.
     */
    public String expression() {
        return failure.expression();
    }

    /** {@return n, k, r, u, the index sets and what went wrong} */
    @Override
    public String toString() {
        return failure.description();
    }
}
