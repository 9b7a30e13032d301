package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baryform.exact.internal.Tasks;
import org.baryform.verify.Cause;

/**
 * Some mistakes, and what is left when they are undone. They are named only if that passes the check.
 *
 * @param state what is left
 * @param causes the mistakes
 * @param cost 1 for a mistake, and more for one that has free parameters and so could fit by chance
 */
public record Hypothesis<T>(T state, List<Cause> causes, double cost) {
    /** Beside those that are read from a fit. */
    private static final int MOST_MISTAKES = 2;

    private static final int MOST_ALTERNATIVES = 4;

    public static <T> Hypothesis<T> none(T state) {
        return new Hypothesis<>(state, List.of(), 0);
    }

    public static <T> Hypothesis<T> of(T state, String kind, String description) {
        return none(state).and(new Cause(kind, description, Map.of()), 1);
    }

    Hypothesis<T> and(Cause cause, double more) {
        return then(new Hypothesis<>(state, List.of(cause), more));
    }

    <U> Hypothesis<U> then(Hypothesis<U> next) {
        return new Hypothesis<>(
                next.state, Stream.concat(causes.stream(), next.causes.stream()).toList(), cost + next.cost);
    }

    public <U> Hypothesis<U> map(Function<T, U> change) {
        return new Hypothesis<>(change.apply(state), causes, cost);
    }

    /**
     * The cheapest lists of mistakes, each of which explains a failure alone.
     *
     * @param stages each gives the ways to undo one sort of mistake
     * @param test gives the verdicts on a state, each after undoing what can be read from a fit
     * @param thorough whether to go on after one explanation, in search of others that are as simple
     */
    public static <T> List<List<Cause>> simplest(
            T start,
            List<Function<T, Stream<Hypothesis<T>>>> stages,
            Function<T, Stream<Hypothesis<Verdict>>> test,
            boolean thorough) {
        List<Hypothesis<T>> all = new ArrayList<>(List.of(none(start)));
        for (Function<T, Stream<Hypothesis<T>>> stage : stages) {
            all.addAll(all.stream()
                    .filter(so -> so.causes.size() < MOST_MISTAKES)
                    .flatMap(so -> stage.apply(so.state).map(so::then))
                    .toList());
        }
        all.sort(Comparator.comparingDouble(Hypothesis::cost));
        NavigableMap<Double, Set<List<Cause>>> found = new TreeMap<>();
        for (Hypothesis<T> next : all) {
            if (!found.isEmpty() && (!thorough || next.cost > found.firstKey())) {
                break;
            }
            Tasks.checkInterrupt();
            test.apply(next.state)
                    .filter(result -> !result.state.failed())
                    .map(result -> next.then(result.state.passed() ? result : result.and(Rounding.CAUSE, 1)))
                    .forEach(whole -> found.computeIfAbsent(whole.cost, cost -> new LinkedHashSet<>())
                            .add(whole.causes));
        }
        return found.values().stream()
                .limit(1)
                .flatMap(Set::stream)
                .limit(MOST_ALTERNATIVES)
                .toList();
    }
}
