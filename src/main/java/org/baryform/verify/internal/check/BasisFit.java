package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.element.FiniteElement;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.internal.Nodes;

/** A basis at a user's points, with whose functions those of a table are paired. */
final class BasisFit implements Fit {
    /** Functions that are farther apart than this are not taken for each other while there is a choice. */
    private static final double NEAR = 0.05;

    /** A function that stays below this share of its size is zero, but for the rounding of the points. */
    private static final double VANISHING = 1e-12;

    private final Expectation expected;
    private final FiniteElement basis;

    /** The number of entries that one derivative of one function has. */
    private final int length;

    /** For each function, its entries with the axes (derivative, point, component), and the place of the largest. */
    private final double[][] ours;

    private final int[] peaks;

    /** For each function, what errors in each derivative are relative to: the largest entry among those of the same order. */
    private final double[][] scales;

    /** Those that are zero at all the points. */
    private final BitSet vanishing = new BitSet();

    /** For tables at the points of this one, with as many derivatives. */
    BasisFit(Expectation expected, Samples like) {
        this.expected = expected;
        basis = expected.functions();
        length = like.length();
        Tabulator tabulator = basis.tabulator();
        ours = like.exact(tabulator);
        peaks = Arrays.stream(ours).mapToInt(Doubles::worst).toArray();
        scales = new double[ours.length][];
        double[][][] elsewhere = tabulator.rounded(scattered(expected.cell))[0];
        all().forEach(f -> {
            double size = Arrays.stream(elsewhere)
                    .mapToDouble(row -> Doubles.largest(row[f]))
                    .max()
                    .orElseThrow();
            scales[f] = scales(Doubles.largestOfEach(ours[f], length), size);
            vanishing.set(f, Doubles.largest(ours[f]) <= VANISHING * size);
        });
    }

    @Override
    public Optional<String> blindness(double tolerance) {
        return all().mapToObj(f -> {
                    int twin = nearest(ours[f], 0, other -> other < f, other -> 1, 2 * tolerance);
                    return vanishing.get(f)
                            ? name(f) + ", is zero at all of them"
                            : twin < 0 ? "" : "they cannot tell " + name(twin) + ", from " + name(f);
                })
                .filter(problem -> !problem.isEmpty())
                .findFirst();
    }

    /** No scale is less than that of the order below over the width of the cell, so that it does not matter how large the cell is. */
    private double[] scales(double[] seen, double size) {
        List<double[]> vertices =
                expected.cell.vertices().stream().map(DoubleCell::round).toList();
        double width = vertices.stream()
                .mapToDouble(x -> MathArrays.distanceInf(x, vertices.get(0)))
                .max()
                .orElseThrow();
        double[] found = new double[seen.length];
        found[0] = seen[0] > VANISHING * size ? seen[0] : Math.max(size, Double.MIN_NORMAL);
        for (int order = 1, from = 1; from < found.length; order++) {
            int to = (int) MultiIndices.count(vertices.size(), order);
            double least = Math.max(Double.MIN_NORMAL, found[from - 1] / width);
            Arrays.fill(found, from, to, Math.max(least, Doubles.largest(Arrays.copyOfRange(seen, from, to))));
            from = to;
        }
        return found;
    }

    /** A few fixed points inside a cell, at which no function is zero but by chance. */
    private static List<List<BigFraction>> scattered(Cell cell) {
        Random random = new Random(0);
        return Stream.generate(() -> random.ints(cell.dimension() + 1, 1, 100).toArray())
                .limit(4)
                .map(weights -> cell.coordinates(Nodes.point(weights)))
                .toList();
    }

    private IntStream all() {
        return IntStream.range(0, basis.size());
    }

    private double difference(double[] theirs, double factor, int f, int entry) {
        return Math.abs(theirs[entry] / factor - ours[f][entry]) / scales[f][entry / length];
    }

    /** The allowed function of ours whose multiple is nearest, within a reach, or −1. The search starts at one that wins a tie. */
    private int nearest(double[] theirs, int start, IntPredicate allowed, IntToDoubleFunction factors, double reach) {
        int best = -1;
        double least = reach;
        for (int step = 0; step < ours.length; step++) {
            int f = (start + step) % ours.length;
            if (allowed.test(f)) {
                double factor = factors.applyAsDouble(f);
                double distance = difference(theirs, factor, f, peaks[f]);
                for (int i = 0; i < theirs.length && distance < least; i++) {
                    distance = Math.max(distance, difference(theirs, factor, f, i));
                }
                best = distance < least ? f : best;
                least = best == f ? distance : least;
            }
        }
        return best;
    }

    private IntToDoubleFunction fitted(double[] theirs) {
        return f -> theirs[peaks[f]] / ours[f][peaks[f]];
    }

    /** Pairs equal functions, then opposite ones, then proportional ones, and then the rest. Each time those in their own place come first. */
    private List<Integer> pair(double[][] theirs) {
        double near = Math.max(NEAR, 10 * expected.tolerance);
        BitSet taken = new BitSet();
        IntPredicate free = f -> !taken.get(f);
        List<IntUnaryOperator> rounds = new ArrayList<>();
        for (IntFunction<IntToDoubleFunction> factors :
                List.<IntFunction<IntToDoubleFunction>>of(g -> f -> 1, g -> f -> -1, g -> fitted(theirs[g]))) {
            rounds.add(g -> free.test(g) && nearest(theirs[g], g, f -> true, factors.apply(g), near) == g ? g : -1);
            rounds.add(g -> nearest(theirs[g], g, free, factors.apply(g), near));
        }
        rounds.add(g -> free.test(g) ? g : -1);
        rounds.add(g -> taken.nextClearBit(0));
        List<Integer> partners = new ArrayList<>(Collections.nCopies(theirs.length, -1));
        for (IntUnaryOperator round : rounds) {
            for (int g = 0; g < theirs.length; g++) {
                if (partners.get(g) < 0) {
                    partners.set(g, round.applyAsInt(g));
                    taken.set(partners.get(g) < 0 ? theirs.length : partners.get(g));
                }
            }
        }
        return partners;
    }

    @Override
    public Verdict check(Samples table) {
        double[][] theirs = all().mapToObj(table::whole).toArray(double[][]::new);
        return judge(table, theirs, pair(theirs), expected.ordered);
    }

    /** The verdict on the functions of a table beside their partners, which names the worst. */
    private Verdict judge(Samples table, double[][] theirs, List<Integer> order, boolean ordered) {
        IntFunction<double[]> differences =
                g -> Doubles.vector(theirs[g].length, i -> difference(theirs[g], 1, order.get(g), i));
        double[] errors = Doubles.vector(ours.length, g -> Doubles.largest(differences.apply(g)));
        int g = Doubles.worst(errors);
        String error = "relative error is " + Verdict.error(errors[g], expected.tolerance);
        Verdict.Kind kind = table.raw().tolerance.judge(errors);
        Optional<Verdict> misplaced =
                kind == Verdict.Kind.FAIL ? Optional.empty() : ExactFit.misplaced(expected, order, ordered);
        if (misplaced.isPresent() || kind == Verdict.Kind.PASS) {
            String summary = ExactFit.inOrder(expected, order) + ", " + table.checked() + "; the largest " + error;
            return misplaced.orElse(new Verdict(kind, errors[g], summary));
        }
        int entry = Doubles.worst(differences.apply(g));
        long off =
                Arrays.stream(errors).filter(each -> each > expected.tolerance).count();
        return new Verdict(
                kind,
                errors[g],
                "function " + g + (kind == Verdict.Kind.ROUNDING ? " differs from " : " is wrong. It stands for ")
                        + name(order.get(g)) + ", and its " + error + ", largest at " + table.place(entry)
                        + (entry < length
                                ? ""
                                : " of the derivative " + table.derivatives().get(entry / length))
                        + ": the table has " + theirs[g][entry] + " and the exact value is " + ours[order.get(g)][entry]
                        + (off > 1 ? ". In all, " + off + " of the " + errors.length + " functions differ" : ""));
    }

    /** Order, signs, scales and repeats, if each function is a multiple of one of ours. */
    @Override
    public Optional<Hypothesis<Verdict>> read(Samples table) {
        double slack = table.raw().tolerance.slack(true);
        ToIntBiFunction<double[], IntPredicate> model = (u, allowed) -> nearest(u, 0, allowed, fitted(u), 10 * slack);
        if (all().anyMatch(g -> model.applyAsInt(table.whole(g), f -> true) < 0)) {
            return Optional.empty();
        }
        double[][] theirs = all().mapToObj(table::whole).toArray(double[][]::new);
        List<Integer> order = pair(theirs);
        double[] factors = Doubles.vector(ours.length, g -> 1);
        List<String> repeats = new ArrayList<>();
        for (int g = 0; g < ours.length; g++) {
            int partner = order.get(g);
            int other = model.applyAsInt(theirs[g], f -> f != partner);
            if (model.applyAsInt(theirs[g], f -> f == partner) < 0) {
                repeats.add("function " + g + " repeats function " + order.indexOf(other));
                theirs[g] = ours[partner];
                continue;
            }
            factors[g] = Rearrangement.snapped(fitted(theirs[g]).applyAsDouble(partner), slack);
            if (Math.abs(factors[g]) != 1 && other >= 0) {
                // It is a multiple of two of ours, so these points show no scale.
                return Optional.empty();
            }
            theirs[g] = MathArrays.scale(1 / factors[g], theirs[g]);
        }
        Hypothesis<Verdict> found =
                new Rearrangement(order, factors).causes(expected).map(any -> judge(table, theirs, order, false));
        return Optional.of(
                repeats.isEmpty() ? found : found.and("repeat", Checks.brief(String.join("; ", repeats)), 1));
    }

    private String name(int f) {
        return "function " + f + " of the basis"
                + basis.node(f)
                        .map(node -> ", at the node " + Numbers.tuple(expected.cell.coordinates(node)))
                        .or(() -> basis.face(f).map(face -> ", of the face " + face))
                        .orElse("");
    }
}
