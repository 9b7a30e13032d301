package org.baryform.io.internal.expression;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One unit of an expression.
 *
 * @param kind what it is
 * @param start where it starts in the text
 * @param word a number's digits, an unknown's name, the bracket that closes a group, or what separates entries
 * @param index the index of a coordinate, or a superscript's value
 * @param entry the {@link Builtin} of a name, or the {@link ProductSign} of a product
 * @param gap what stands before it
 */
record Token(
        Kind kind,
        int start,
        String word,
        int index,
        @Nullable Enum<?> entry,
        Gap gap) {
    enum Kind {
        NUMBER,
        /** λ_index. */
        LAMBDA,
        /** x_index, from 1. */
        CARTESIAN,
        /** A {@link Builtin}. */
        NAME,
        /** The u, v or n of an integrand. */
        UNKNOWN,
        PLUS,
        MINUS,
        /** A {@link ProductSign}. */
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

    enum Gap {
        NONE,
        SPACE,
        NEW_LINE
    }

    Builtin builtin() {
        return (Builtin) Objects.requireNonNull(entry);
    }

    /** The sign that it is, or that stands before it unwritten. */
    ProductSign sign() {
        return entry instanceof ProductSign sign ? sign : ProductSign.STAR;
    }

    boolean is(Builtin builtin) {
        return entry == builtin;
    }

    boolean startsFactor() {
        return kind == Kind.NUMBER
                || kind == Kind.LAMBDA
                || kind == Kind.CARTESIAN
                || kind == Kind.NAME
                || kind == Kind.UNKNOWN
                || kind == Kind.OPEN;
    }
}
