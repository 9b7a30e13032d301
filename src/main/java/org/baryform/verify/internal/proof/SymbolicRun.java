package org.baryform.verify.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.internal.Masks;
import org.baryform.space.Space;
import org.baryform.verify.Claim;
import org.baryform.verify.internal.report.Failure;
import org.baryform.verify.internal.report.Row;
import org.baryform.verify.internal.report.Summary;
import org.baryform.verify.internal.symbolic.Identities;
import org.baryform.verify.internal.symbolic.Orbit;

/** One run of a verifier for every degree: shares the orbits out, and seeks a polynomial where one fails. */
public final class SymbolicRun {
    /** Beyond this dimension the paper's formula takes too long, even on one monomial. */
    private static final int LARGEST_SEARCH = 12;

    private final Settings settings;
    private final Set<Claim> claims;
    private final Identities identities;
    private final AtomicLong done = new AtomicLong();
    private long total;
    private long numbered;

    public SymbolicRun(Settings settings, Set<Claim> claims) {
        this.settings = settings;
        this.claims = claims;
        identities = new Identities(settings.formula, settings.asPrinted);
    }

    public Summary summary() {
        Orbit.checkCount(settings.maxN);
        List<Orbit> orbits = IntStream.rangeClosed(settings.minN, settings.maxN)
                .boxed()
                .flatMap(n -> Orbit.all(n).stream())
                .filter(orbit -> orbit.k() >= settings.minK && orbit.k() <= Math.min(orbit.n(), settings.maxK))
                .sorted(Comparator.comparingInt(Orbit::n).thenComparingInt(Orbit::k))
                .toList();
        Map<Claim, List<Orbit>> cases = new EnumMap<>(Claim.class);
        for (Claim claim : claims) {
            Predicate<Orbit> applies =
                    identities.proof(claim).map(Identities.Proof::applies).orElse(orbit -> false);
            cases.put(claim, orbits.stream().filter(applies).toList());
        }
        total = cases.values().stream().mapToLong(List::size).sum();
        List<Row> rows = new ArrayList<>();
        cases.forEach((claim, own) -> rows.add(run(claim, own)));
        return settings.summary(rows, total == 0 || (!settings.named.isEmpty() && cases.containsValue(List.of())));
    }

    /** One n and k after the other, until one fails. */
    private Row run(Claim claim, List<Orbit> orbits) {
        Row row = Row.empty(claim, identities.proof(claim).isEmpty());
        Map<List<Integer>, List<Orbit>> stages = orbits.stream()
                .collect(Collectors.groupingBy(
                        orbit -> List.of(orbit.n(), orbit.k()), LinkedHashMap::new, Collectors.toList()));
        for (List<Orbit> stage : stages.values()) {
            long first = numbered;
            numbered += stage.size();
            List<Orbit> ours = IntStream.range(0, row.failure() == null ? stage.size() : 0)
                    .filter(i -> (first + i) % settings.shards == settings.shard)
                    .mapToObj(stage::get)
                    .toList();
            done.addAndGet(stage.size() - ours.size());
            Predicate<Orbit> holds = identities.proof(claim).orElseThrow().holds();
            int failed = Tasks.map(ours.size(), i -> {
                        boolean verdict = holds.test(ours.get(i));
                        settings.progress.accept((double) done.incrementAndGet() / total);
                        return verdict;
                    })
                    .indexOf(false);
            Failure failure = failed < 0 ? null : counterexample(claim, ours.get(failed));
            row = row.plus(stage.get(0).n(), stage.get(0).k(), Settings.ALL_DEGREES, ours.size(), failure);
        }
        return row;
    }

    /** The first λ_j dλ_σ on which the check for one degree fails too, or else the symbolic case itself. */
    private Failure counterexample(Claim claim, Orbit orbit) {
        Simplex simplex = Simplex.of(orbit.n());
        Form differentials = ComponentLayout.differential(orbit.n(), orbit.sigma());
        for (int j = 0; j <= orbit.n() && orbit.n() <= LARGEST_SEARCH && claim != Claim.PRESERVES_TRIMMED; j++) {
            ClaimCheck check = new ClaimCheck(
                    settings,
                    Space.full(orbit.n(), orbit.k(), 1),
                    settings.operators.apply(simplex.lambda(j).wedge(differentials)));
            check.restrictTo((int) orbit.I(), (int) orbit.J());
            check.run(ClaimRecipe.of(claim).body());
            Failure found = check.failure();
            if (found != null) {
                return found;
            }
        }
        String sets = "I = " + Masks.toSet(orbit.I()) + (orbit.J() == 0 ? "" : " and J = " + Masks.toSet(orbit.J()));
        String problem = "for " + sets + ", the identity fails on exp(t.lambda) times u";
        return Failure.of(differentials, Settings.ALL_DEGREES, differentials.toString(), problem);
    }
}
