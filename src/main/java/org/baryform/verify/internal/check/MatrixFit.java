package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the ways in which their matrix is ours with its rows and columns in another order, and with other signs or scales.
 *
 * <p>Rows and columns that change alike are one side. To let them change apart, as two sides, M is replaced by the square
 * matrix (0, M; Mᵀ, 0), whose rows are those of M and then its columns. A set of sides is a bit mask.
 */
final class MatrixFit {
    /** The entries that a search for the order of one side may compare. Each of the many for two sides gets a tenth. */
    private static final long MOST_STEPS = 50_000_000;

    /** The entries that may be read in balancing a matrix. */
    private static final long MOST_READS = 100_000_000;

    private final double[][] theirs;
    private final double[][] ours;
    private final int rows;
    private final int sides;
    private final double tolerance;
    private final Supplier<Rounding> digits;

    /** Gives the causes of a match, and the factors that they stand for, so that what is undone is just what is named. */
    interface Naming {
        /** Their row i is ours times its sign and sizes[i], and the whole matrix has one more sign. */
        Optional<Hypothesis<Rearrangement>> name(Rearrangement signed, double[] sizes, double sign);
    }

    MatrixFit(double[][] theirs, double[][] ours, boolean apart, double tolerance, Supplier<Rounding> digits) {
        this.theirs = apart ? bordered(theirs) : theirs;
        this.ours = apart ? bordered(ours) : ours;
        this.tolerance = tolerance;
        this.digits = digits;
        rows = ours.length;
        sides = apart ? 2 : 1;
    }

    private static double[][] bordered(double[][] M) {
        int size = M.length + M[0].length;
        return Doubles.matrix(
                size, size, (i, j) -> i < M.length == j < M.length ? 0 : M[Math.min(i, j)][Math.max(i, j) - M.length]);
    }

    private boolean isIn(int row, int set) {
        return (set & (row < rows ? 1 : 2)) != 0;
    }

    double slack() {
        return Math.max(tolerance, digits.get().anywhere());
    }

    /**
     * The matches that take the least liberties with order and signs, each with its verdict. Both matrices are first divided
     * by sizes of their rows and columns that take out any scales, so that only order and signs are left to find.
     *
     * @param sizes gives those sizes
     * @param known orders to prefer to the one that a search finds
     */
    List<Hypothesis<Verdict>> matches(Function<double[][], double[]> sizes, List<List<Integer>> known, Naming naming) {
        double[] their = sizes.apply(theirs);
        double[] our = sizes.apply(ours);
        double[][] unit = divided(ours, our);
        RowMatch match = new RowMatch(
                divided(theirs, their), unit, 10 * slack() * Doubles.largest(unit), MOST_STEPS / (sides == 1 ? 1 : 10));
        List<List<Integer>> alike = match.lookalikes();
        Map<Integer, Hypothesis<Verdict>> found = new TreeMap<>();
        for (int liberties = 0; liberties < 1 << (2 * sides); liberties++) {
            int all = liberties;
            if (found.keySet().stream().anyMatch(fewer -> (fewer & ~all) == 0)) {
                continue;
            }
            int signed = all % (1 << sides);
            List<Hypothesis<Verdict>> named = new ArrayList<>();
            for (List<List<Integer>> choices : choices(alike, known, all >> sides)) {
                for (double sign : new double[] {1, -1}) {
                    match.search(choices, i -> isIn(i, signed), sign)
                            .map(each -> signed == (1 << sides) - 1 ? each.withFewerSigns() : each)
                            .flatMap(each -> naming.name(each, each.ratios(their, our), sign))
                            .ifPresent(each -> named.add(each.map(undone -> judge(undone, sign))));
                }
            }
            named.stream()
                    .filter(each -> !each.state().failed())
                    .min(Comparator.comparingDouble(Hypothesis::cost))
                    .ifPresent(simplest -> found.put(all, simplest));
        }
        return List.copyOf(found.values());
    }

    /** What each of their rows may be, if some sides may be in another order: in each known order, and then in any. */
    private List<List<List<Integer>>> choices(List<List<Integer>> alike, List<List<Integer>> known, int moved) {
        Stream<BiPredicate<Integer, Integer>> given = known.stream()
                .filter(any -> moved != 0)
                .map(order -> (i, f) -> order.get(i).equals(f));
        BiPredicate<Integer, Integer> free = (i, f) -> isIn(i, moved) ? i < rows == f < rows : i.equals(f);
        return Stream.concat(given, Stream.of(free))
                .map(may -> IntStream.range(0, ours.length)
                        .mapToObj(i -> alike.get(i).stream()
                                .filter(f -> may.test(i, f))
                                .toList())
                        .toList())
                .filter(choices -> !choices.contains(List.of()))
                .toList();
    }

    private Verdict judge(Rearrangement found, double sign) {
        double[] undone = MathArrays.scale(sign, found.undo(theirs));
        int first = sides == 1 ? 0 : rows;
        int width = ours.length - first;
        return Deviation.judge(
                Doubles.flat(Doubles.matrix(rows, width, (i, j) -> undone[i * ours.length + first + j])),
                Doubles.flat(Doubles.matrix(rows, width, (i, j) -> ours[i][first + j])),
                width,
                tolerance,
                digits,
                entry -> "");
    }

    private static double[][] divided(double[][] M, double[] sizes) {
        return Doubles.matrix(M.length, M.length, (i, j) -> M[i][j] / (sizes[i] * sizes[j]));
    }

    /** Sizes that take out one factor of the whole matrix. */
    static double[] uniform(double[][] M) {
        double[] sizes = new double[M.length];
        Arrays.fill(sizes, Math.sqrt(MathArrays.safeNorm(Doubles.flat(M))));
        return sizes;
    }

    /** Sizes that take out the scales of the functions of a mass matrix: the roots of the diagonal, where it is not zero. */
    static double[] diagonal(double[][] M) {
        double least = 1e-13 * Doubles.largest(M);
        return IntStream.range(0, M.length)
                .mapToDouble(i -> Math.abs(M[i][i]) > least ? Math.sqrt(Math.abs(M[i][i])) : 1)
                .toArray();
    }

    /**
     * Sizes that take out the scales of some sides of any matrix. They fit the logarithms of the entries that are not zero by
     * least squares, which Gauss-Seidel sweeps solve.
     */
    private double[] balanced(double[][] M, int scaled) {
        double least = tolerance * Doubles.largest(M);
        List<List<Entry>> entries =
                Stream.<List<Entry>>generate(ArrayList::new).limit(M.length).toList();
        for (int i = 0; i < M.length; i++) {
            for (int j = 0; j < M.length; j++) {
                if (Math.abs(M[i][j]) > least) {
                    Entry entry = new Entry(i, j, Math.log(Math.abs(M[i][j])));
                    entries.get(i).add(entry);
                    entries.get(j).add(entry);
                }
            }
        }
        double[] logs = new double[M.length];
        long reads = 0;
        for (double moved = 1; moved > 1e-15 && reads < MOST_READS; reads += M.length) {
            moved = 0;
            for (int i = 0; i < M.length; i++) {
                double misfit = 0;
                double weight = 0;
                for (Entry entry : isIn(i, scaled) ? entries.get(i) : List.<Entry>of()) {
                    misfit += entry.log - logs[entry.row] - logs[entry.column];
                    weight += entry.row == entry.column ? 2 : 1;
                    reads++;
                }
                double step = misfit / Math.max(1, weight);
                logs[i] += step;
                moved = Math.max(moved, Math.abs(step) / (10 + Math.abs(logs[i])));
            }
        }
        return Arrays.stream(logs).map(Math::exp).toArray();
    }

    private record Entry(int row, int column, double log) {}

    /** The matches for a matrix of which nothing more is known: with one factor, or else with the scales of some sides. */
    Stream<Hypothesis<Verdict>> ofAnyMatrix() {
        List<Hypothesis<Verdict>> found = matches(MatrixFit::uniform, List.of(), this::nameFactor);
        return !found.isEmpty()
                ? found.stream()
                : IntStream.range(1, 1 << sides)
                        .boxed()
                        .flatMap(scaled -> matches(M -> balanced(M, scaled), List.of(), this::nameScales).stream());
    }

    private Optional<Hypothesis<Rearrangement>> nameFactor(Rearrangement signed, double[] sizes, double sign) {
        double factor = Rearrangement.snapped(sign * sizes[0] * sizes[0], 10 * slack());
        Hypothesis<Rearrangement> found = causes(signed).map(any -> signed.times(i -> Math.sqrt(Math.abs(factor))));
        String description = "every entry is " + Verdict.number(factor) + " times the exact one";
        return Optional.of(
                        factor == 1
                                ? found
                                : Hypothesis.of(factor, "factor", description).then(found))
                .filter(any -> Math.abs(factor) == 1 || changed(found.state()) > 1);
    }

    /** Scales are named only if they account for more entries than there are scales. As many would fit any values. */
    private Optional<Hypothesis<Rearrangement>> nameScales(Rearrangement signed, double[] sizes, double sign) {
        // A factor can pass from all the rows to all the columns. If both have scales, the middle row gets none.
        boolean both = sides == 2 && Arrays.stream(sizes, rows, sizes.length).anyMatch(size -> size != 1);
        double middle = both ? Arrays.stream(sizes, 0, rows).sorted().toArray()[rows / 2] : 1;
        Rearrangement scaled = signed.times(i -> Doubles.largest(theirs[i]) == 0 && sides == 2
                ? 1
                : Rearrangement.snapped(i < rows ? sizes[i] / middle : sizes[i] * middle, 10 * slack()));
        long scales = Arrays.stream(scaled.factors())
                .filter(factor -> Math.abs(factor) != 1)
                .count();
        Hypothesis<Double> whole =
                sign > 0 ? Hypothesis.none(sign) : Hypothesis.of(sign, "factor", "every entry has the wrong sign");
        return Optional.of(whole.then(causes(scaled))).filter(any -> changed(scaled) > scales);
    }

    /** The number of entries whose size the factors change. */
    private long changed(Rearrangement found) {
        double least = tolerance * Doubles.largest(theirs);
        return IntStream.range(0, rows)
                .mapToLong(i -> IntStream.range(0, theirs.length)
                        .filter(j -> Math.abs(theirs[i][j]) > least
                                && Math.abs(Math.abs(found.factors()[i] * found.factors()[j]) - 1) > slack())
                        .count())
                .sum();
    }

    private Hypothesis<Rearrangement> causes(Rearrangement found) {
        return sides == 1
                ? found.causes("function", ", in the rows and the columns alike", KnownOrders::list)
                : found.part(0, rows)
                        .causes("row", "", KnownOrders::list)
                        .then(found.part(rows, ours.length).causes("column", "", KnownOrders::list))
                        .map(any -> found);
    }
}
