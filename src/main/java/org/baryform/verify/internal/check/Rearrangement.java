package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Checks;

/**
 * How another code's functions are made from ours: function i is factors[i] times our function order[i].
 *
 * @param order a permutation
 * @param factors none of them zero
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Rearrangement(List<Integer> order, double[] factors) {
    /** Scales that follow no rule are one free parameter for each function. */
    private static final double FREE_SCALES = 1.5;

    /** The order, if that matters, the signs and the scales. */
    Hypothesis<Rearrangement> causes(Expectation expected) {
        Rearrangement shown = expected.ordered
                ? this
                : new Rearrangement(order.stream().sorted().toList(), factors);
        return shown.causes("function", "", any -> KnownOrders.describe(expected, order))
                .map(any -> this);
    }

    /** The same of functions, rows or columns, with more words at the end. Only a factor of exactly 1 or −1 is no scale. */
    Hypothesis<Rearrangement> causes(String noun, String more, Function<List<Integer>, String> naming) {
        Hypothesis<Rearrangement> found = Hypothesis.none(this);
        String several = "the " + noun + "s ";
        if (!KnownOrders.isIdentity(order)) {
            found = Hypothesis.of(
                    this, "order", "the numbering is another: " + several + "stand in " + naming.apply(order) + more);
        }
        List<Integer> flipped = where(factor -> factor < 0);
        if (!flipped.isEmpty()) {
            String which = flipped.size() == 1
                    ? noun + " " + flipped.get(0) + " has"
                    : several + Checks.brief(flipped) + " have";
            found = found.then(Hypothesis.of(this, "sign", which + " the wrong sign" + more));
        }
        List<Integer> scaled = scaled();
        List<String> sizes =
                scaled.stream().map(i -> Verdict.factor(Math.abs(factors[i]))).toList();
        String scales = scaled.size() == 1
                ? noun + " " + scaled.get(0) + " is " + sizes.get(0) + " times what it should be"
                : several + Checks.brief(scaled) + " have other scales: they are " + Checks.brief(sizes)
                        + " times what they should be";
        return scaled.isEmpty() ? found : found.and("scale", scales + more, FREE_SCALES);
    }

    /** The functions in a range, which change places only with each other. */
    Rearrangement part(int from, int to) {
        return new Rearrangement(
                order.subList(from, to).stream().map(f -> f - from).toList(), Arrays.copyOfRange(factors, from, to));
    }

    List<Integer> scaled() {
        return where(factor -> Math.abs(factor) != 1);
    }

    private List<Integer> where(DoublePredicate test) {
        return IntStream.range(0, factors.length)
                .filter(i -> test.test(factors[i]))
                .boxed()
                .toList();
    }

    /** A factor, or 1 or −1 if it is that but for a slack. */
    static double snapped(double factor, double slack) {
        return Math.abs(Math.abs(factor) - 1) <= slack ? Math.signum(factor) : factor;
    }

    Rearrangement times(IntToDoubleFunction more) {
        return new Rearrangement(order, Doubles.vector(factors.length, i -> factors[i] * more.applyAsDouble(i)));
    }

    /** Changing the signs of all the functions that show in a matrix changes nothing, so this takes the choice with fewer minus signs. */
    Rearrangement withFewerSigns(IntPredicate showing) {
        double balance = IntStream.range(0, factors.length)
                .filter(showing)
                .mapToDouble(i -> factors[i])
                .sum();
        return times(i -> balance < 0 && showing.test(i) ? -1 : 1);
    }

    /** A matrix between their functions, as one between ours, flat. */
    double[] undo(double[][] matrix) {
        double[] undone = new double[matrix.length * matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            int row = order.get(i) * matrix.length;
            for (int j = 0; j < matrix.length; j++) {
                undone[row + order.get(j)] = matrix[i][j] / (factors[i] * factors[j]);
            }
        }
        return undone;
    }
}
