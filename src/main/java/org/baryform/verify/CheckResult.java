package org.baryform.verify;

import java.util.List;
import java.util.Locale;

/** The verdict on another code's table of values. Immutable. */
public final class CheckResult {
    private final boolean passed;
    private final double error;
    private final String summary;
    private final List<String> causes;

    CheckResult(boolean passed, double error, String summary, List<String> causes) {
        this.passed = passed;
        this.error = error;
        this.summary = summary;
        this.causes = List.copyOf(causes);
    }

    CheckResult withCauses(List<String> found) {
        return new CheckResult(passed, error, summary, found);
    }

    /** {@return whether the table is right, to the tolerance} */
    public boolean passed() {
        return passed;
    }

    /** {@return the largest relative error, or infinity if the table is wrong in a way that has no size} */
    public double error() {
        return error;
    }

    /** {@return the usual mistakes that fit a failure, such as a wrong sign or another family} */
    public List<String> causes() {
        return causes;
    }

    /** {@return PASS or FAIL, what was found and where, and the causes} */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(passed ? "PASS: " : "FAIL: ").append(summary);
        causes.forEach(cause -> text.append("\nlikely cause: ").append(cause));
        return text.toString();
    }

    static String number(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }
}
