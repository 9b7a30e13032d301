package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.internal.Lazy;

/**
 * Finds the ways in which their matrix is ours with its rows and columns in another order, and with other signs or scales.
 *
 * <p>Rows and columns that change alike are one side. To let them change apart, as two sides, M is replaced by the square
 * matrix (0, M; Mᵀ, 0), whose rows are those of M and then its columns. A set of sides is a bit mask.
 */
final class MatrixFit {
    /** The entries that a search for the order of one side may compare. Each of the many for two sides gets a tenth. */
    private static final long MOST_STEPS = 50_000_000;

    /** About how many entries may be read in balancing a matrix. */
    private static final long MOST_READS = 20_000_000;

    private final ExpectedMatrix model;
    private final double[][] theirs;
    private final double[][] ours;
    private final int rows;
    private final int sides;
    private final Tolerance tolerance;
    private final Lazy<Set<Integer>> independent = new Lazy<>(this::independentRows);

    /** What a number that was worked out from a few entries may be off by. */
    private final double slack;

    /** An entry of theirs up to this size counts as zero. */
    private final double zero;

    /** The model knows what is usual. */
    MatrixFit(ExpectedMatrix model, double[][] ours, double[][] theirs, boolean apart, Tolerance tolerance) {
        this.model = model;
        this.theirs = apart ? bordered(theirs) : theirs;
        this.tolerance = tolerance;
        this.ours = apart ? bordered(ours) : ours;
        rows = theirs.length;
        sides = apart ? 2 : 1;
        slack = 10 * tolerance.slack(false);
        zero = tolerance.relative() * Doubles.largest(theirs);
    }

    private static double[][] bordered(double[][] M) {
        int size = M.length + M[0].length;
        return Doubles.matrix(
                size,
                size,
                (i, j) -> (i < M.length) == (j < M.length) ? 0 : M[Math.min(i, j)][Math.max(i, j) - M.length]);
    }

    private boolean isIn(int row, int set) {
        return (set & (row < rows ? 1 : 2)) != 0;
    }

    /** The matches with one factor, or else those with the scales of some sides, each with its verdict. */
    List<Hypothesis<Verdict>> matches() {
        List<Hypothesis<Verdict>> found = matches(0);
        return found.isEmpty()
                ? IntStream.range(1, 1 << sides)
                        .mapToObj(this::matches)
                        .flatMap(List::stream)
                        .toList()
                : found;
    }

    /**
     * Those that take the least liberties with order and signs. Both matrices are first divided by sizes of their rows and
     * columns that take out the scales, so that only order and signs are left to find.
     */
    private List<Hypothesis<Verdict>> matches(int scaled) {
        double[] their = sizes(theirs, scaled);
        double[] our = sizes(ours, scaled);
        double[][] unit = divided(ours, our);
        RowMatch match = new RowMatch(
                divided(theirs, their), unit, slack * Doubles.largest(unit), MOST_STEPS / (sides == 1 ? 1 : 10));
        List<List<Integer>> alike = match.lookalikes();
        Map<Integer, Hypothesis<Verdict>> found = new TreeMap<>();
        // The lower bits say which sides may have other signs, and the higher ones which may be in another order.
        for (int liberties = 0; liberties < 1 << (2 * sides) && !alike.contains(List.of()); liberties++) {
            int all = liberties;
            if (found.keySet().stream().anyMatch(fewer -> (fewer & ~all) == 0)) {
                continue;
            }
            choices(alike, all >> sides)
                    .flatMap(choices -> Stream.of(1, -1)
                            .flatMap(sign -> search(match, choices, all % (1 << sides), sign).stream()
                                    .flatMap(signed -> name(signed, their, our, sign).stream())
                                    .map(named -> named.map(each -> judge(each, sign)))))
                    .filter(each -> !each.state().failed())
                    .min(Comparator.comparingDouble(Hypothesis::cost))
                    .ifPresent(simplest -> found.put(all, simplest));
        }
        return List.copyOf(found.values());
    }

    /** What each of their rows may be, if some sides may be in another order: in each usual order, and then in any. */
    private Stream<List<List<Integer>>> choices(List<List<Integer>> alike, int moved) {
        Stream<BiPredicate<Integer, Integer>> usual = moved == 0
                ? Stream.empty()
                : model.usualOrders().stream()
                        .map(order -> (i, f) -> order.get(i).equals(f));
        BiPredicate<Integer, Integer> free = (i, f) -> isIn(i, moved) ? (i < rows) == (f < rows) : i.equals(f);
        return Stream.concat(usual, Stream.of(free))
                .map(may -> IntStream.range(0, ours.length)
                        .mapToObj(i -> alike.get(i).stream()
                                .filter(f -> may.test(i, f))
                                .toList())
                        .toList())
                .filter(choices -> !choices.contains(List.of()));
    }

    /** If every side may have other signs, all of them can change at once. A row of zeros shows none. */
    private Optional<Rearrangement> search(RowMatch match, List<List<Integer>> choices, int signed, int sign) {
        return match.search(choices, i -> isIn(i, signed), sign)
                .map(found -> signed == (1 << sides) - 1 ? found.withFewerSigns(i -> !isBlank(i)) : found);
    }

    private Verdict judge(Rearrangement found, int sign) {
        double[] exact = Doubles.flat(Arrays.copyOf(ours, rows));
        return tolerance.compare(MathArrays.scale(sign, found.undo(theirs)), exact, ours.length, entry -> "");
    }

    private static double[][] divided(double[][] M, double[] sizes) {
        return Doubles.matrix(M.length, M.length, (i, j) -> M[i][j] / (sizes[i] * sizes[j]));
    }

    /**
     * Sizes of the rows that take out one factor of a matrix, or the scales of some sides. An entry on the diagonal gives the
     * size of its row. Any other row gets the size that leaves its entries the geometric mean 1, zeros apart. That depends on
     * the sizes of the other rows, so it is done again until nothing moves.
     */
    private double[] sizes(double[][] M, int scaled) {
        if (scaled == 0) {
            double root = Math.sqrt(MathArrays.safeNorm(Doubles.flat(M)));
            return Doubles.vector(M.length, i -> root);
        }
        double largest = Doubles.largest(M);
        double[] logs = new double[M.length];
        Map<Integer, int[]> links = new TreeMap<>();
        IntStream.range(0, M.length).filter(i -> isIn(i, scaled)).forEach(i -> {
            IntPredicate linked = j -> Doubles.link(M, i, j) > tolerance.relative() * largest;
            if (Math.abs(M[i][i]) > 1e-13 * largest) {
                logs[i] = Math.log(Math.abs(M[i][i])) / 2;
            } else {
                links.put(i, IntStream.range(0, M.length).filter(linked).toArray());
            }
        });
        long reads = M.length
                + links.values().stream().mapToLong(others -> others.length).sum();
        double[] before = Doubles.vector(M.length, i -> 1);
        for (long sweep = 0; sweep < MOST_READS / reads && MathArrays.distanceInf(before, logs) > 1e-14; sweep++) {
            before = logs.clone();
            links.forEach((i, others) -> logs[i] = Arrays.stream(others)
                    .mapToDouble(j -> Math.log(Doubles.link(M, i, j)) - logs[j])
                    .average()
                    .orElse(0));
        }
        return Arrays.stream(logs).map(Math::exp).toArray();
    }

    /**
     * Names the sizes of their rows over ours as one number, perhaps times usual scales, or else as free scales. The result has
     * the factors that its causes stand for, so that what is undone is just what is named. Free numbers are named only if they
     * account for more entries than they are many, since as many would fit any values.
     */
    private Optional<Hypothesis<Rearrangement>> name(Rearrangement signed, double[] their, double[] our, int sign) {
        double[] sizes =
                Doubles.vector(ours.length, i -> their[i] / our[signed.order().get(i)]);
        for (Hypothesis<IntToDoubleFunction> rule : model.usualScales()) {
            double[] scales = signed.order().stream()
                    .mapToDouble(rule.state()::applyAsDouble)
                    .toArray();
            double[] rest = MathArrays.ebeDivide(sizes, scales);
            if (Arrays.stream(rest).allMatch(each -> Math.abs(each / rest[0] - 1) <= slack)) {
                Hypothesis<Double> factor = model.ofFactor(sign * rest[0] * rest[0], 2 * slack);
                Rearrangement whole = signed.times(i -> scales[i] * Math.sqrt(Math.abs(factor.state())));
                return Optional.of(factor.then(causes(signed)).then(rule).map(any -> whole))
                        .filter(any -> factor.cost() <= 1 || changed(whole, i -> true) > 1);
            }
        }
        // A usual factor is named beside free scales if most functions have it.
        double median = Arrays.stream(sizes, 0, rows).sorted().toArray()[rows / 2];
        Hypothesis<Double> usual = model.ofFactor(sign * median * median, 2 * slack);
        Hypothesis<Double> factor = usual.cost() <= 1 ? usual : model.ofFactor(sign, 0);
        double root = Math.sqrt(Math.abs(factor.state()));
        // A factor can pass from all the rows to all the columns. If both have scales, the median row gets none.
        double shift = Arrays.stream(sizes, rows, sizes.length).allMatch(each -> each == 1) ? 1 : median;
        Rearrangement free = signed.times(i ->
                isBlank(i) ? 1 : Rearrangement.snapped((i < rows ? sizes[i] / shift : sizes[i] * shift) / root, slack));
        return Optional.of(factor.then(causes(free)).map(any -> free.times(i -> root)))
                .filter(any -> changed(
                                free,
                                i -> independent.get().contains(free.order().get(i)))
                        > free.scaled().size());
    }

    private boolean isBlank(int i) {
        return IntStream.range(0, ours.length).allMatch(j -> Doubles.link(theirs, i, j) <= zero);
    }

    /** The number of entries whose size some factors change, within some rows and the same columns. */
    private long changed(Rearrangement found, IntPredicate counted) {
        double[] factors = found.factors();
        int[] columns = IntStream.range(0, factors.length).filter(counted).toArray();
        return IntStream.range(0, rows)
                .filter(counted)
                .flatMap(i -> Arrays.stream(columns)
                        .filter(j -> Math.abs(theirs[i][j]) > zero
                                && Math.abs(Math.abs(factors[i] * factors[j]) - 1) > slack))
                .count();
    }

    /**
     * One of each set of our rows that are multiples of each other, since the rest repeat its evidence. Such rows have the
     * same ratio between two combinations of their entries.
     */
    private Set<Integer> independentRows() {
        double[] first = new Random(1).doubles(ours.length).toArray();
        double[] second = new Random(2).doubles(ours.length).toArray();
        Map<Float, Integer> byRatio = new HashMap<>();
        for (int i = 0; i < ours.length; i++) {
            byRatio.putIfAbsent(
                    (float) (MathArrays.linearCombination(ours[i], first)
                            / MathArrays.linearCombination(ours[i], second)),
                    i);
        }
        return Set.copyOf(byRatio.values());
    }

    private Hypothesis<Rearrangement> causes(Rearrangement found) {
        return sides == 1
                ? model.ofFunctions(found)
                : found.part(0, rows)
                        .causes("row", "", KnownOrders::list)
                        .then(found.part(rows, ours.length).causes("column", "", KnownOrders::list));
    }
}
