package org.baryform.exact.internal;

import java.io.Serializable;
import java.util.Locale;

/**
 * How a user can get round a refusal.
 *
 * @param kind what to do
 * @param value the label of the limit, or the number of lines; otherwise empty
 */
public record Remedy(Kind kind, String value) implements Serializable {
    public static final Remedy VALUES = new Remedy(Kind.VALUES, "");
    public static final Remedy PROXY = new Remedy(Kind.PROXY, "");
    public static final Remedy VARIABLES = new Remedy(Kind.VARIABLES, "");
    public static final Remedy FACES = new Remedy(Kind.FACES, "");
    public static final Remedy TOLERANCE = new Remedy(Kind.TOLERANCE, "");

    /** What to do. */
    public enum Kind {
        /** Ask for values in doubles, and not for a formula. */
        VALUES,
        /** Say which form a vector stands for. */
        PROXY,
        /** Declare the names of the coordinates. */
        VARIABLES,
        /** Give the data on some faces, and not on all the facets. */
        FACES,
        /** Allow a larger tolerance. */
        TOLERANCE,
        RAISE_LIMIT,
        /** Skip the first lines of a table. */
        SKIP_LINES
    }

    /** What follows the problem in Java's message. The other remedies are plain from the methods that exist. */
    String inJava() {
        return kind == Kind.RAISE_LIMIT
                ? "; raise it with Limit." + value.toUpperCase(Locale.ROOT) + ".set(N) in Java"
                : "";
    }
}
