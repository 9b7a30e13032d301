package org.baryform.verify.internal.check;

import java.util.Locale;

/**
 * What a check has found, before its causes are sought.
 *
 * @param kind how the table did
 * @param error the largest relative error, or infinity if the table is wrong in a way that has no size
 * @param summary what was found, and where
 */
public record Verdict(Kind kind, double error, String summary) {
    /** How a table did. */
    public enum Kind {
        PASS,
        /** It misses the tolerance, but by no more than rounding explains. */
        ROUNDING,
        FAIL
    }

    /** A failure that has no size. */
    public static Verdict failure(String summary) {
        return new Verdict(Kind.FAIL, Double.POSITIVE_INFINITY, summary);
    }

    public boolean passed() {
        return kind == Kind.PASS;
    }

    public boolean failed() {
        return kind == Kind.FAIL;
    }

    public static String number(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }

    /** The sentence by which every pass says how much it has seen. */
    public static String checked(int points) {
        return "checked at " + points + (points == 1 ? " point" : " points");
    }
}
