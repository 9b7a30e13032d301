package org.baryform.verify.internal.check;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baryform.exact.internal.Tasks;
import org.baryform.verify.Cause;

/**
 * The combinations of mistakes that may account for a failure, built up sort by sort.
 *
 * @param all those so far
 */
public record Search<T>(List<Hypothesis<T>> all) {
    /** Beside those that are read from a fit. */
    private static final int MOST_MISTAKES = 2;

    private static final int MOST_ALTERNATIVES = 4;

    public static <T> Search<T> from(T start) {
        return new Search<>(List.of(Hypothesis.none(start)));
    }

    /** Each goes on in each of the ways that a step gives. */
    public <U> Search<U> then(Function<T, Stream<Hypothesis<U>>> step) {
        return new Search<>(all.stream()
                .flatMap(so -> step.apply(so.state()).map(so::then))
                .filter(so -> so.causes().size() <= MOST_MISTAKES)
                .toList());
    }

    /** Each stays as it is too. */
    public Search<T> maybe(Function<T, Stream<Hypothesis<T>>> mistakes) {
        return new Search<>(
                Stream.concat(all.stream(), then(mistakes).all.stream()).toList());
    }

    /**
     * The cheapest lists of mistakes, each of which explains a failure alone.
     *
     * @param test gives the verdicts on a state, each after undoing what can be read from a fit
     * @param thorough whether to go on after one explanation, in search of others that are as simple
     */
    public List<List<Cause>> simplest(Function<T, Stream<Hypothesis<Verdict>>> test, boolean thorough) {
        NavigableMap<Double, Set<List<Cause>>> found = new TreeMap<>();
        for (Hypothesis<T> next : all.stream()
                .sorted(Comparator.comparingDouble(Hypothesis::cost))
                .toList()) {
            if (!found.isEmpty() && (!thorough || next.cost() > found.firstKey())) {
                break;
            }
            Tasks.checkInterrupt();
            test.apply(next.state())
                    .filter(result -> !result.state().failed())
                    .map(result -> result.state().passed()
                            ? next.then(result)
                            : next.then(result).then(Tolerance.ROUNDING))
                    .forEach(whole -> found.computeIfAbsent(whole.cost(), cost -> new LinkedHashSet<>())
                            .add(whole.causes()));
        }
        return found.values().stream()
                .limit(1)
                .flatMap(Set::stream)
                .limit(MOST_ALTERNATIVES)
                .toList();
    }
}
