package org.baryform.verify;

import java.util.Optional;
import org.baryform.verify.internal.report.Row;

/** What the check of one claim found. Immutable. */
public final class Outcome {
    /** How a check ended. */
    public enum Status {
        /** The claim held in every case, and there was at least one. */
        PASSED,
        /** There is a counterexample. */
        FAILED,
        /** The range held no case, so nothing was shown. */
        EMPTY
    }

    private final Row row;

    Outcome(Row row) {
        this.row = row;
    }

    /** {@return the claim} */
    public Claim claim() {
        return row.claim();
    }

    /** {@return how the check ended} */
    public Status status() {
        return row.status();
    }

    /** {@return whether the run was for every degree, and this claim can be checked for only one at a time} It is then EMPTY. */
    public boolean needsDegree() {
        return row.needsDegree();
    }

    /** {@return the number of comparisons made, over all basis functions and index sets, or of orbits in a run for every degree} */
    public long cases() {
        return row.cases();
    }

    /** {@return the n, k and r that had cases, as in n=1..4 k=0..3 r=1..4, or an empty string} */
    public String range() {
        return row.range();
    }

    /** {@return a smallest counterexample, if the claim failed} */
    public Optional<Counterexample> counterexample() {
        return Optional.ofNullable(row.failure()).map(Counterexample::new);
    }

    /** {@return the claim, status, cases and counterexample on one line} */
    @Override
    public String toString() {
        return claim() + ": " + status() + " in " + cases() + " cases"
                + counterexample().map(c -> "; " + c).orElse("");
    }
}
