package org.baryform.io;

import org.baryform.io.internal.expression.SyntaxError;

/** Thrown for an expression that cannot be read. The message gives the place, and what was expected there. */
public final class ExpressionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** From 1. */
    private final int line;
    /** From 1. */
    private final int column;

    ExpressionException(SyntaxError error) {
        super(error.getMessage(), error.getCause());
        this.line = error.line();
        this.column = error.column();
    }

    /** {@return the line of the fault, from 1} */
    public int line() {
        return line;
    }

    /** {@return the column of the fault in characters, from 1} */
    public int column() {
        return column;
    }
}
