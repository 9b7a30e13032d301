package org.baryform.verify;

import java.util.List;
import java.util.Objects;
import org.baryform.exact.internal.BadInput;
import org.baryform.verify.internal.proof.Findings;
import org.baryform.verify.internal.proof.Settings;
import org.baryform.verify.internal.report.Summary;

/** The outcomes of a run of {@link Verifier}. Immutable. */
public final class Report {
    private final List<Outcome> outcomes;
    private final Settings settings;
    private final boolean empty;

    Report(Findings findings, Settings settings) {
        this.settings = settings;
        outcomes = findings.tallies().entrySet().stream()
                .map(entry -> new Outcome(entry.getKey(), entry.getValue()))
                .toList();
        empty = findings.empty();
    }

    /** {@return which share of the basis functions was checked, from 1} */
    public int shard() {
        return settings.shard + 1;
    }

    /** {@return the number of shares; if it is more than 1, this report alone proves nothing} */
    public int shardCount() {
        return settings.shards;
    }

    /** {@return the ranges that were asked for and the version of Baryform, which the shards of one run share} */
    public String request() {
        return "-n " + settings.minN + ".." + settings.maxN
                + " -k " + settings.minK + ".." + Math.min(settings.maxK, settings.maxN)
                + " -r " + (settings.minR == Settings.ALL_DEGREES ? "all" : settings.minR + ".." + settings.maxR)
                + ", version "
                + Objects.requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "unreleased");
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
        return settings.asPrinted;
    }

    /**
     * {@return FAILED if any claim failed; else EMPTY if the range, over all its shards, has no case at all or none for a
     * claim asked for by name; else PASSED}
     */
    public Outcome.Status status() {
        if (count(Outcome.Status.FAILED) > 0) {
            return Outcome.Status.FAILED;
        }

        return empty ? Outcome.Status.EMPTY : Outcome.Status.PASSED;
    }

    /** {@return whether the status is PASSED} */
    public boolean passed() {
        return status() == Outcome.Status.PASSED;
    }

    private long count(Outcome.Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }

    /** {@return a table of the claims, then the counterexamples and the totals} */
    @Override
    public String toString() {
        return Summary.of(this)
                .toText(settings.operator == null ? "" : "E is the operator that was given, not the paper's.");
    }
}
