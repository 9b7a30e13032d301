package org.baryform.verify.internal.check;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baryform.verify.Cause;

/**
 * Some mistakes, and what is left when they are undone. They are named only if that passes the check.
 *
 * @param state what is left
 * @param causes the mistakes
 * @param cost 1 for a mistake, and more for one that has free parameters and so could fit by chance
 */
public record Hypothesis<T>(T state, List<Cause> causes, double cost) {
    public static <T> Hypothesis<T> none(T state) {
        return new Hypothesis<>(state, List.of(), 0);
    }

    public static <T> Hypothesis<T> of(T state, String kind, String description) {
        return none(state).and(kind, description, 1);
    }

    /** A mistake that would be none under some other settings. */
    static <T> Hypothesis<T> of(T state, String kind, String description, Map<String, String> settings) {
        return new Hypothesis<>(state, List.of(new Cause(kind, description, settings)), 1);
    }

    Hypothesis<T> and(String kind, String description, double more) {
        return then(new Hypothesis<>(state, List.of(new Cause(kind, description, Map.of())), more));
    }

    <U> Hypothesis<U> then(Hypothesis<U> next) {
        return new Hypothesis<>(
                next.state, Stream.concat(causes.stream(), next.causes.stream()).toList(), cost + next.cost);
    }

    <U> Hypothesis<U> map(Function<T, U> change) {
        return new Hypothesis<>(change.apply(state), causes, cost);
    }
}
