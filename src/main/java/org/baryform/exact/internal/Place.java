package org.baryform.exact.internal;

import java.io.Serializable;
import java.util.function.Supplier;

/** Where some input is wrong. */
public sealed interface Place extends Serializable {
    /** Does some work, and adds this place to any refusal. */
    default <T> T around(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput e) {
            throw e.at(this);
        }
    }

    static Place named(String name) {
        return new Named(name);
    }

    static Place line(int number) {
        return new Position(number, 0);
    }

    /** A file, or a part of some input such as "term 3". */
    record Named(String name) implements Place {
        @Override
        public String toString() {
            return name;
        }
    }

    /** An option by its name without dashes, and perhaps which of its values is meant. */
    record Argument(String option, String value) implements Place {
        @Override
        public String toString() {
            return value.isEmpty() ? option : option + " " + value;
        }
    }

    /** A line and a column of a text, from 1. One that is 0 is not named. */
    record Position(int line, int column) implements Place {
        /** Of a character. A text of one line needs no line number. */
        public static Position of(String text, int offset) {
            int start = text.lastIndexOf('\n', offset - 1) + 1;
            int line =
                    1 + (int) text.chars().limit(start).filter(c -> c == '\n').count();
            return new Position(
                    text.strip().contains("\n") || line > 1 ? line : 0, 1 + text.codePointCount(start, offset));
        }

        @Override
        public String toString() {
            return line == 0 ? "column " + column : "line " + line + (column == 0 ? "" : ", column " + column);
        }
    }
}
