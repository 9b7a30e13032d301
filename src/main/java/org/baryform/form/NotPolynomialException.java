package org.baryform.form;

import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Remedy;

/** Thrown when a rational form does not cancel to a polynomial. The message shows the remainder. */
public final class NotPolynomialException extends BadInput {
    private static final long serialVersionUID = 1L;

    private final transient RationalForm remainder;

    NotPolynomialException(RationalForm remainder) {
        super("the sum does not cancel to a polynomial: the remainder is " + Checks.brief(remainder), Remedy.VALUES);
        this.remainder = remainder;
    }

    /** {@return what is left when the polynomial part is taken away} */
    public RationalForm remainder() {
        return remainder;
    }
}
