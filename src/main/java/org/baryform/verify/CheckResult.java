package org.baryform.verify;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.baryform.verify.internal.check.Verdict;

/** The verdict on another code's table of values. Immutable. */
public final class CheckResult {
    private final Verdict verdict;
    private final double tolerance;

    CheckResult(Verdict verdict, double tolerance) {
        this.verdict = verdict;
        this.tolerance = tolerance;
    }

    /** {@return whether the table is right, to the tolerance} */
    public boolean passed() {
        return verdict.passed();
    }

    /** {@return the largest relative error, or infinity if the table is wrong in a way that has no size} */
    public double error() {
        return verdict.error();
    }

    /**
     * {@return the largest relative error that would have passed, or 0 for an exact check}
     *
     * @since 1.2
     */
    public double tolerance() {
        return tolerance;
    }

    /**
     * {@return what was found, and where}
     *
     * @since 1.2
     */
    public String summary() {
        return verdict.summary();
    }

    /** {@return the descriptions of the causes in all the {@link #explanations} of a failure} */
    public List<String> causes() {
        return passed()
                ? List.of()
                : explanations().stream()
                        .flatMap(List::stream)
                        .map(Cause::description)
                        .distinct()
                        .toList();
    }

    /**
     * {@return the simplest lists of mistakes that account for a failure} The check passes once all the mistakes of any
     * one list are undone. There is none if no known cause fits. After a pass it holds what a stricter check would find.
     *
     * @since 1.2
     */
    public List<List<Cause>> explanations() {
        return verdict.explanations();
    }

    /** {@return whether the table fails, but only at the level of rounding} A tolerance above the error passes it. */
    public boolean isRoundingFailure() {
        return verdict.kind() == Verdict.Kind.ROUNDING;
    }

    /**
     * {@return PASS or FAIL, the summary, and a line for each cause}
     *
     * @param wording words a cause, perhaps with its settings
     * @since 1.2
     */
    public String format(Function<Cause, String> wording) {
        String lead = passed() ? "\nhint: " : "\nlikely cause: ";
        String causes = explanations().stream()
                .map(list ->
                        list.stream().map(cause -> lead + wording.apply(cause)).collect(Collectors.joining()))
                .collect(Collectors.joining("\nor else"));
        return (passed() ? "PASS: " : "FAIL: ")
                + summary()
                + (passed() || !causes.isEmpty() ? causes : "\nno known cause fits");
    }

    /** {@return PASS or FAIL, what was found and where, and the causes} */
    @Override
    public String toString() {
        return format(Cause::description);
    }
}
