package org.baryform.io.internal.expression;

/**
 * One unit of an expression.
 *
 * @param kind what it is
 * @param start where it starts in the text
 * @param word a number's digits, the canonical spelling of a name, or the bracket that closes a group
 * @param index the index of a coordinate, or a superscript's value
 * @param onNewLine whether a line break comes before it
 */
record Token(Kind kind, int start, String word, int index, boolean onNewLine) {
    enum Kind {
        NUMBER,
        /** λ_index. */
        LAMBDA,
        /** x_index, from 1. */
        CARTESIAN,
        /** A function, operator or constant. */
        NAME,
        PLUS,
        MINUS,
        TIMES,
        SLASH,
        /** A power or a wedge. */
        CARET,
        /** Only a power. */
        STARS,
        SUPERSCRIPT,
        OPEN,
        CLOSE,
        COMMA,
        END
    }

    boolean is(String name) {
        return kind == Kind.NAME && word.equals(name);
    }

    boolean startsFactor() {
        return kind == Kind.NUMBER
                || kind == Kind.LAMBDA
                || kind == Kind.CARTESIAN
                || kind == Kind.NAME
                || kind == Kind.OPEN;
    }
}
