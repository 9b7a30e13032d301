package org.baryform.verify;

import java.util.List;
import java.util.Locale;

/** The outcomes of a run of {@link Verifier}. Immutable. */
public final class Report {
    private final List<Outcome> outcomes;
    private final boolean asPrinted;
    private final boolean claimsWereNamed;

    Report(List<Outcome> outcomes, boolean asPrinted, boolean claimsWereNamed) {
        this.outcomes = List.copyOf(outcomes);
        this.asPrinted = asPrinted;
        this.claimsWereNamed = claimsWereNamed;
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
        return asPrinted;
    }

    /**
     * {@return FAILED if any claim failed; else EMPTY if no claim had a case, or a claim asked for by name had none;
     * else PASSED}
     */
    public Outcome.Status status() {
        if (count(Outcome.Status.FAILED) > 0) {
            return Outcome.Status.FAILED;
        }
        boolean empty = count(Outcome.Status.PASSED) == 0 || (claimsWereNamed && count(Outcome.Status.EMPTY) > 0);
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
            result += !claim.isCorrected() ? "" : asPrinted ? " (as printed)" : " (corrected)";
            String source = claim.source().isEmpty() ? "-" : claim.source();
            text.append(String.format(Locale.ROOT, row, claim, source, outcome.range(), outcome.cases(), result));
            outcome.counterexample()
                    .ifPresent(example -> failures.append(String.format(
                            Locale.ROOT,
                            "\n%s: %s\n  %s\n  baryform eval -n %d '%s'\n",
                            claim,
                            asPrinted ? claim.printedStatement() : claim.statement(),
                            example,
                            example.form().dimension(),
                            example.expression())));
        }
        return text.append(failures) + "\nclaims that hold: " + count(Outcome.Status.PASSED) + ", that fail: "
                + count(Outcome.Status.FAILED) + ", without cases: " + count(Outcome.Status.EMPTY);
    }
}
