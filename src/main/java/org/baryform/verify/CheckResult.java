package org.baryform.verify;

import java.util.Collection;
import java.util.List;
import org.baryform.verify.internal.check.Rounding;
import org.baryform.verify.internal.check.Verdict;

/** The verdict on another code's table of values. Immutable. */
public final class CheckResult {
    private final Verdict verdict;
    private final List<String> causes;

    CheckResult(Verdict verdict, Collection<String> causes) {
        this.verdict = verdict;
        this.causes = verdict.kind() == Verdict.Kind.ROUNDING ? List.of(Rounding.CAUSE) : List.copyOf(causes);
    }

    /** {@return whether the table is right, to the tolerance} */
    public boolean passed() {
        return verdict.passed();
    }

    /** {@return the largest relative error, or infinity if the table is wrong in a way that has no size} */
    public double error() {
        return verdict.error();
    }

    /** {@return the usual mistakes that fit a failure, such as a wrong sign or another family} */
    public List<String> causes() {
        return causes;
    }

    /** {@return whether the table fails, but only at the level of rounding} A tolerance above the error passes it. */
    public boolean isRoundingFailure() {
        return verdict.kind() == Verdict.Kind.ROUNDING;
    }

    /** {@return PASS or FAIL, what was found and where, and the causes} */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(passed() ? "PASS: " : "FAIL: ").append(verdict.summary());
        causes.forEach(cause -> text.append("\nlikely cause: ").append(cause));
        return text.toString();
    }
}
