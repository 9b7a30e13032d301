package org.baryform.verify;

import java.util.List;
import java.util.Locale;

/** The outcomes of a run of {@link Verifier}. Immutable. */
public final class Report {
    private final List<Outcome> outcomes;
    private final Settings settings;
    private final boolean empty;

    Report(List<Outcome> outcomes, Settings settings, boolean empty) {
        this.outcomes = List.copyOf(outcomes);
        this.settings = settings;
        this.empty = empty;
    }

    /** {@return which share of the basis functions was checked, from 1} */
    public int shard() {
        return settings.shard + 1;
    }

    /** {@return the number of shares; if it is more than 1, this report alone proves nothing} */
    public int shardCount() {
        return settings.shards;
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
                .orElseThrow(() -> new IllegalArgumentException("the claim " + claim + " was not run"));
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
        String row = "%-22s %-17s %-25s %12s  %s\n";
        StringBuilder text =
                new StringBuilder(String.format(Locale.ROOT, row, "claim", "paper", "range", "cases", "result"));
        StringBuilder failures = new StringBuilder();
        for (Outcome outcome : outcomes) {
            Claim claim = outcome.claim();
            String result = switch (outcome.status()) {
                case PASSED -> "holds";
                case FAILED -> "FAILS";
                case EMPTY -> "no cases";
            };
            result += !claim.isCorrected() ? "" : isAsPrinted() ? " (as printed)" : " (corrected)";
            String source = claim.source().isEmpty() ? "-" : claim.source();
            text.append(String.format(Locale.ROOT, row, claim, source, outcome.range(), outcome.cases(), result));
            outcome.counterexample()
                    .ifPresent(example -> failures.append(String.format(
                            Locale.ROOT,
                            "\n%s: %s\n  %s\n  baryform eval -n %d '%s'\n",
                            claim,
                            isAsPrinted() ? claim.printedStatement() : claim.statement(),
                            example,
                            example.form().dimension(),
                            example.expression())));
        }
        text.append(failures);
        if (settings.operator != null) {
            text.append("\nE is the operator that was given, not the paper's.");
        }
        if (shardCount() > 1) {
            text.append("\nThis is shard " + shard() + "/" + shardCount()
                    + ": a claim is proved only when every shard passes.");
        }
        return text + "\nclaims that hold: " + count(Outcome.Status.PASSED) + ", that fail: "
                + count(Outcome.Status.FAILED) + ", without cases: " + count(Outcome.Status.EMPTY);
    }
}
