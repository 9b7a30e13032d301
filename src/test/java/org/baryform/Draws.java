package org.baryform;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.space.Space;
import org.baryform.testing.FormArbitraries;

/** Arbitraries for properties, built from those that we ship, so that a failure shrinks. */
public final class Draws {
    private Draws() {}

    /** Something that depends on a dimension in a range. */
    public static <T> Arbitrary<T> inDimensions(int least, int most, Function<Integer, Arbitrary<T>> arbitrary) {
        return Arbitraries.integers()
                .between(least, most)
                .withDistribution(RandomDistribution.uniform())
                .flatMap(arbitrary);
    }

    /** Forms of degree at most r, with an order in a range. They are mostly not zero, and of mixed degrees. */
    public static Arbitrary<Form> forms(int n, int leastOrder, int mostOrder, int r) {
        return Arbitraries.integers().between(leastOrder, mostOrder).flatMap(k -> forms(n, k, r));
    }

    public static Arbitrary<Form> forms(int n, int k, int r) {
        return Combinators.combine(FormArbitraries.elements(Space.full(n, k, r)), FormArbitraries.forms(n, k, r))
                .as(Form::add);
    }

    public static Arbitrary<List<BigFraction>> numbers(int count) {
        return FormArbitraries.fractions().list().ofSize(count);
    }

    /** Vertices among the points make singular maps and zero pivots likely. */
    public static Arbitrary<Point> points(int n) {
        return Arbitraries.oneOf(
                Arbitraries.integers().between(0, n).map(Simplex.of(n)::vertex),
                numbers(n).map(Point::cartesian));
    }

    /** The reference cell, or any other. */
    public static Arbitrary<Cell> cells(int n) {
        return Arbitraries.oneOf(Arbitraries.just(Cell.reference(n)), FormArbitraries.cells(n));
    }

    public static <A, B> Arbitrary<Tuple2<A, B>> both(Arbitrary<A> a, Arbitrary<B> b) {
        return Combinators.combine(a, b).as(Tuple::of);
    }

    /** A form, and something that depends on it. */
    public static <T> Arbitrary<Tuple2<Form, T>> with(Arbitrary<Form> forms, Function<Form, Arbitrary<T>> other) {
        return forms.flatMap(u -> other.apply(u).map(t -> Tuple.of(u, t)));
    }
}
