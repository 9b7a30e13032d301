package org.baryform.verify;

import java.util.List;
import org.baryform.exact.internal.BadInput;
import org.baryform.verify.internal.report.Summary;

/** The outcomes of a run of {@link Verifier}. Immutable. */
public final class Report {
    static {
        Summary.HOOK.set(report -> report.summary);
    }

    private final Summary summary;
    private final List<Outcome> outcomes;
    private final boolean ownOperator;

    Report(Summary summary, boolean ownOperator) {
        this.summary = summary;
        this.ownOperator = ownOperator;
        outcomes = summary.rows().stream().map(Outcome::new).toList();
    }

    /** {@return which share of the basis functions was checked, from 1} */
    public int shard() {
        return summary.shard();
    }

    /** {@return the number of shares; if it is more than 1, this report alone proves nothing} */
    public int shardCount() {
        return summary.shards();
    }

    /** {@return the ranges that were asked for and the version of Baryform, which the shards of one run share} */
    public String request() {
        return summary.request();
    }

    /** {@return one outcome for each claim, in the order of {@link Claim}} */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /**
     * {@return the outcome of one claim}
     *
     * @param claim a claim of this run
     * @throws IllegalArgumentException if it was not run
     */
    public Outcome outcome(Claim claim) {
        return outcomes.stream()
                .filter(outcome -> outcome.claim() == claim)
                .findFirst()
                .orElseThrow(() -> new BadInput("the claim " + claim + " was not run"));
    }

    /** {@return whether the claims were checked as the arXiv version prints them} */
    public boolean isAsPrinted() {
        return summary.asPrinted();
    }

    /**
     * {@return FAILED if any claim failed; else EMPTY if the range, over all its shards, has no case at all or none for a
     * claim asked for by name; else PASSED}
     */
    public Outcome.Status status() {
        return summary.status();
    }

    /** {@return whether the status is PASSED} */
    public boolean passed() {
        return status() == Outcome.Status.PASSED;
    }

    /** {@return a table of the claims, then the counterexamples and the totals} */
    @Override
    public String toString() {
        return summary.toText(ownOperator ? "E is the operator that was given, not the paper's." : "");
    }
}
