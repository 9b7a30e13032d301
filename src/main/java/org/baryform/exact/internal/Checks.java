package org.baryform.exact.internal;

import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;

/** Argument checks and pieces of error messages. */
public final class Checks {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_FORMULA = 2000;

    private Checks() {}

    /** For a check whose message costs nothing to make. */
    public static void refuseIf(boolean wrong, String problem) {
        if (wrong) {
            throw new BadInput(problem);
        }
    }

    /** Refuses a value outside min..max, giving its role, the value and the bounds. */
    public static void range(String role, long value, long min, long max) {
        if (value < min || value > max) {
            throw new BadInput(role + " must be between " + min + " and " + max + ", but is " + value);
        }
    }

    /** Refuses a value below min. */
    public static void atLeast(String role, long value, long min) {
        if (value < min) {
            throw new BadInput(role + " must be at least " + min + ", but is " + value);
        }
    }

    /** Refuses a count other than the expected one. */
    public static void count(String role, long actual, long expected) {
        if (actual != expected) {
            throw new BadInput("expected " + expected + " " + role + ", but got " + actual);
        }
    }

    /** Refuses a size past a limit. {@code Long.MAX_VALUE} stands for anything too large to count. */
    public static void limit(Limit limit, long size, String role) {
        if (size > limit.get()) {
            throw new LimitExceededException(limit, size, role);
        }
    }

    /** Refuses a dimension that is negative or past the limit. */
    public static void dimension(int n) {
        atLeast("the dimension n", n, 0);
        limit(Limit.DIMENSION, n, "the dimension n");
    }

    /** Refuses a relative tolerance that is not strictly between 0 and 1. */
    public static void tolerance(double value) {
        if (!(value > 0 && value < 1)) {
            throw new BadInput("the tolerance must be above 0 and below 1, but is " + value);
        }
    }

    /** A user's text in quotes, cut short and without control characters. */
    public static String quote(String text) {
        return "'" + cut(text, LONGEST_QUOTE).replaceAll("\\p{Cc}", " ") + "'";
    }

    /** A formula for a message, cut short if it would fill screens. */
    public static String brief(Object formula) {
        return cut(formula.toString(), LONGEST_FORMULA);
    }

    private static String cut(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest) + "...";
    }
}
