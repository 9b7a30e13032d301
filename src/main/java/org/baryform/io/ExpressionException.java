package org.baryform.io;

import org.baryform.exact.internal.BadInput;

/** Thrown for an expression that cannot be read. The message gives the place, and what was expected there. */
public final class ExpressionException extends BadInput {
    private static final long serialVersionUID = 1L;

    ExpressionException(BadInput placed) {
        super(placed);
    }

    /** {@return the line of the fault, from 1} */
    public int line() {
        return Math.max(1, position().orElseThrow().line());
    }

    /** {@return the column of the fault in characters, from 1} */
    public int column() {
        return position().orElseThrow().column();
    }
}
