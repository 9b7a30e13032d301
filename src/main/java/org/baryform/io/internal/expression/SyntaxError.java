package org.baryform.io.internal.expression;

import org.jspecify.annotations.Nullable;

/** A fault at a place in an expression. */
public final class SyntaxError extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    private SyntaxError(String message, int line, int column, @Nullable Throwable cause) {
        super(message, cause);
        this.line = line;
        this.column = column;
    }

    static SyntaxError at(String text, int offset, String problem, @Nullable Throwable cause) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        int line = 1 + (int) text.chars().limit(start).filter(c -> c == '\n').count();
        int column = 1 + text.codePointCount(start, offset);
        String place = (text.strip().contains("\n") || line > 1 ? "line " + line + ", " : "") + "column " + column;
        return new SyntaxError(place + ": " + problem, line, column, cause);
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
