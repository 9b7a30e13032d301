package org.baryform.form;

import org.baryform.exact.internal.Checks;

/** Thrown when a rational form does not cancel to a polynomial. The message shows the remainder. */
public final class NotPolynomialException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient RationalForm remainder;

    NotPolynomialException(RationalForm remainder) {
        super("the sum does not cancel to a polynomial: the remainder is " + Checks.brief(remainder));
        this.remainder = remainder;
    }

    /** {@return what is left when the polynomial part is taken away} */
    public RationalForm remainder() {
        return remainder;
    }
}
