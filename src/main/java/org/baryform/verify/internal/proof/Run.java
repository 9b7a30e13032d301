package org.baryform.verify.internal.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.space.Space;
import org.baryform.verify.Claim;
import org.baryform.verify.internal.report.Row;
import org.baryform.verify.internal.report.Summary;

/** One run of a verifier: shares the basis functions out, and adds up what the claims find on them. */
public final class Run {
    private final Settings settings;
    private final Map<Claim, Row> rows = new LinkedHashMap<>();
    private final AtomicLong done = new AtomicLong();
    private long total;
    private long numbered;

    /** The work for one n, k and r: a unit for each function of both bases, and one more for claims without a form. */
    private record Stage(Space<Form> full, Space<Form> trimmed) {
        int units() {
            return full.dimension() + trimmed.dimension() + 1;
        }
    }

    public Run(Settings settings, Set<Claim> claims) {
        this.settings = settings;
        claims.forEach(claim -> rows.put(claim, Row.empty(claim, false)));
    }

    public Summary summary() {
        // Sizes are checked here, before any work is done.
        Checks.limit(
                Limit.TERMS,
                Numbers.times(1L << settings.maxN, 1L << settings.maxN),
                "the number of pairs of vertex sets");
        List<Stage> stages = new ArrayList<>();
        for (int n = settings.minN; n <= settings.maxN; n++) {
            for (int r = settings.minR; r <= settings.maxR; r++) {
                for (int k = settings.minK; k <= Math.min(n, settings.maxK); k++) {
                    stages.add(new Stage(Space.full(n, k, r), Space.trimmed(n, k, r)));
                    total += stages.get(stages.size() - 1).units();
                }
            }
        }
        stages.forEach(this::run);
        Predicate<Row> hasCases = row -> row.cases() > 0 || hasCasesInOtherShards(stages, row.claim());
        // Searching other shards is slow, so a default run does it only if it met no case at all.
        boolean empty = settings.named.isEmpty()
                ? rows.values().stream().allMatch(row -> row.cases() == 0)
                        && rows.values().stream().noneMatch(hasCases)
                : !rows.values().stream().allMatch(hasCases);
        return settings.summary(rows.values(), empty);
    }

    /** A claim with few cases can miss a shard, and that does not make the range empty. */
    private boolean hasCasesInOtherShards(List<Stage> stages, Claim claim) {
        return settings.shards > 1
                && stages.stream()
                        .anyMatch(stage -> IntStream.range(0, stage.units())
                                .anyMatch(unit -> check(stage, unit, List.of(claim)).stream()
                                        .anyMatch(finding -> finding.cases() > 0)));
    }

    private void run(Stage stage) {
        List<Claim> open = rows.values().stream()
                .filter(row -> row.failure() == null)
                .map(Row::claim)
                .toList();
        long first = numbered;
        numbered += stage.units();
        List<List<Row>> found = Tasks.map(stage.units(), unit -> {
            boolean ours = (first + unit) % settings.shards == settings.shard;
            List<Row> findings = ours ? check(stage, unit, open) : List.of();
            settings.progress.accept((double) done.incrementAndGet() / total);
            return findings;
        });
        found.stream().flatMap(List::stream).forEach(row -> rows.merge(row.claim(), row, Row::join));
    }

    /** Unit 0, which takes no form, comes first because it can be the longest. */
    private List<Row> check(Stage stage, int unit, List<Claim> claims) {
        boolean trimmed = unit > stage.full.dimension();
        Space<Form> space = trimmed ? stage.trimmed : stage.full;
        int index = unit - 1 - (trimmed ? stage.full.dimension() : 0);
        Form u = unit == 0 ? space.simplex().zero(space.order()) : space.basis().get(index);
        boolean interior = unit > 0 && space.face(index).size() == u.dimension() + 1;
        OperatorCache operators = settings.operators.apply(u);
        List<Row> findings = new ArrayList<>();
        for (Claim claim : claims) {
            ClaimRecipe proof = ClaimRecipe.of(claim);
            if (unit == 0 ? proof.takesNoForm() : proof.takes(trimmed, interior)) {
                ClaimCheck check = new ClaimCheck(settings, space, operators);
                check.run(proof.body());
                findings.add(Row.empty(claim, false).plus(check.n, check.k, check.r, check.cases(), check.failure()));
            }
        }
        return findings;
    }
}
