package org.baryform.verify.internal.check;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.baryform.exact.internal.BadInput;
import org.baryform.verify.Cause;

/**
 * What a check has found.
 *
 * @param kind how the numbers did
 * @param error the largest relative error, or infinity if they are wrong in a way that has no size
 * @param summary what was found, and where
 * @param explanations lists of causes, each of which alone accounts for a failure; or for a pass, what a stricter check finds
 */
public record Verdict(Kind kind, double error, String summary, List<List<Cause>> explanations) {
    /** How some numbers did. */
    public enum Kind {
        PASS,
        /** They miss the tolerance, but by no more than rounding explains. */
        ROUNDING,
        FAIL
    }

    /** The refusal of data that cannot decide what is asked. */
    public static final class Undecided extends BadInput {
        private static final long serialVersionUID = 1L;

        public Undecided(String problem) {
            super(problem);
        }
    }

    public Verdict(Kind kind, double error, String summary) {
        this(kind, error, summary, kind == Kind.ROUNDING ? List.of(Tolerance.ROUNDING.causes()) : List.of());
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

    /** With the causes that a search finds, if it is a failure that rounding does not explain. */
    public Verdict explainedBy(Supplier<List<List<Cause>>> search) {
        return failed() ? new Verdict(kind, error, summary, search.get()) : this;
    }

    /** With more words, if it is a pass. */
    public Verdict ifPassed(String more) {
        return passed() ? and(more) : this;
    }

    Verdict and(String more) {
        return new Verdict(kind, error, summary + more);
    }

    static String number(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }

    /** A factor near 1 or −1 gets the digits that show how far it is from that. */
    static String factor(double value) {
        double distance = Math.abs(Math.abs(value) - 1);
        if (distance >= 0.01 || distance == 0) {
            return number(value);
        }
        return String.format(Locale.ROOT, "%." + (1 - (int) Math.floor(Math.log10(distance))) + "f", value);
    }

    static String error(double error, double tolerance) {
        return number(error) + " (tolerance " + number(tolerance) + ")";
    }
}
