package org.baryform.verify.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Hook;
import org.baryform.verify.Claim;
import org.baryform.verify.Outcome;
import org.baryform.verify.Report;

/**
 * What a report says.
 *
 * @param rows one for each claim
 * @param asPrinted whether the claims were those of the arXiv version
 * @param shard its share, from 1
 * @param shards the number of shares
 * @param request what was asked of which version, which shards must agree on; empty if an old file does not say
 * @param empty whether the range, over all its shards, has no case at all, or none for a claim that was named
 */
public record Summary(List<Row> rows, boolean asPrinted, int shard, int shards, String request, boolean empty) {
    /** Lets the command line reach the summary of a {@link Report}, without that being API. */
    public static final Hook<Function<Report, Summary>> HOOK = new Hook<>(() -> {});

    private static final String ROW = "%-22s %-17s %-25s %12s  %s\n";
    private static final int MOST_NAMED = 20;

    public static Summary of(Report report) {
        return HOOK.get().apply(report);
    }

    public Outcome.Status status() {
        if (count(Outcome.Status.FAILED) > 0) {
            return Outcome.Status.FAILED;
        }
        return empty ? Outcome.Status.EMPTY : Outcome.Status.PASSED;
    }

    private long count(Outcome.Status status) {
        return rows.stream()
                .filter(row -> row.status() == status && !row.needsDegree())
                .count();
    }

    public String statement(Claim claim) {
        return asPrinted ? claim.printedStatement() : claim.statement();
    }

    /** The report of the whole run, from those of all its shards, each beside the name of its file. */
    public static Summary merge(List<Map.Entry<String, Summary>> files) {
        Summary first = files.get(0).getValue();
        Map<Integer, Map.Entry<String, Summary>> seen = new TreeMap<>();
        for (Map.Entry<String, Summary> file : files) {
            Summary next = file.getValue();
            List<String> ours = first.identity();
            List<String> theirs = next.identity();
            for (int i = 0; i < ours.size(); i++) {
                if (!ours.get(i).equals(theirs.get(i))) {
                    throw new BadInput(file.getKey() + " is from another run: it has " + theirs.get(i) + ", but "
                            + files.get(0).getKey() + " has " + ours.get(i));
                }
            }
            Map.Entry<String, Summary> before = seen.put(next.shard, file);
            if (before != null) {
                throw new BadInput("shard " + next.shard + "/" + next.shards + " is given twice, in " + before.getKey()
                        + " and " + file.getKey());
            }
        }
        int missing = first.shards - seen.size();
        if (missing > 0) {
            throw new BadInput(IntStream.rangeClosed(1, first.shards)
                    .filter(i -> !seen.containsKey(i))
                    .limit(MOST_NAMED)
                    .mapToObj(i -> i + "/" + first.shards)
                    .collect(Collectors.joining(
                            ", ",
                            missing == 1 ? "one shard is missing: " : missing + " shards are missing: ",
                            missing > MOST_NAMED ? ", ..." : "")));
        }
        List<Row> rows = IntStream.range(0, first.rows.size())
                .mapToObj(i -> seen.values().stream()
                        .map(file -> file.getValue().rows.get(i))
                        .reduce(Row::join)
                        .orElseThrow())
                .toList();
        if (rows.stream().allMatch(row -> row.cases() == 0)) {
            throw new BadInput("nothing was proved: these reports have no case");
        }
        return new Summary(rows, first.asPrinted, 1, 1, first.request, false);
    }

    /** What all the shards of a run have in common. */
    private List<String> identity() {
        return List.of(
                shards + (shards == 1 ? " shard" : " shards"),
                request.isEmpty() ? "no record of its request" : "'" + request + "'",
                asPrinted ? "the claims as printed" : "the corrected claims",
                "the claims " + rows.stream().map(Row::claim).toList());
    }

    /** A table of the claims, then the counterexamples, a remark and the totals. */
    public String toText(String remark) {
        StringBuilder text =
                new StringBuilder(String.format(Locale.ROOT, ROW, "claim", "paper", "range", "cases", "result"));
        StringBuilder failures = new StringBuilder();
        StringBuilder notes = new StringBuilder();
        for (Row row : rows) {
            Claim claim = row.claim();
            String source = claim.source().isEmpty() ? "-" : claim.source();
            text.append(String.format(Locale.ROOT, ROW, claim, source, row.range(), row.cases(), result(row)));
            Failure failure = row.failure();
            if (failure != null) {
                failures.append("\n" + claim + ": " + statement(claim) + "\n  " + failure.description() + "\n");
                failures.append("  baryform eval -n " + failure.n() + " '" + failure.expression() + "'\n");
            } else if (row.cases() > 0) {
                claim.byConstruction()
                        .ifPresent(part -> notes.append("\nBy construction, in " + claim + ": " + part + "."));
            }
        }
        text.append(failures).append(notes).append(remark.isEmpty() ? "" : "\n" + remark);
        if (shards > 1) {
            text.append(
                    "\nThis is shard " + shard + "/" + shards + ": a claim is proved only when every shard passes.");
        }
        long waiting = rows.stream().filter(Row::needsDegree).count();
        return text + "\nclaims that hold: " + count(Outcome.Status.PASSED) + ", that fail: "
                + count(Outcome.Status.FAILED) + ", without cases: " + count(Outcome.Status.EMPTY)
                + (waiting == 0 ? "" : ", that need a degree: " + waiting);
    }

    private String result(Row row) {
        String wording =
                !row.claim().isCorrected() || row.needsDegree() ? "" : asPrinted ? " (as printed)" : " (corrected)";
        return switch (row.status()) {
            case PASSED -> "holds" + wording;
            case FAILED -> "FAILS" + wording;
            case EMPTY -> row.needsDegree() ? "needs a degree" : "no cases" + wording;
        };
    }
}
