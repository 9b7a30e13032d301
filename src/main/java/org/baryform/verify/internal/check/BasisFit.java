package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.Basis;
import org.baryform.space.internal.Nodes;
import org.baryform.verify.Cause;

/** A basis at a user's points, with whose functions those of a table are paired. */
final class BasisFit {
    /** Functions that are farther apart than this are not taken for each other while there is a choice. */
    private static final double NEAR = 0.05;

    /** A function that stays below this share of its size is zero, but for the rounding of the points. */
    private static final double VANISHING = 1e-12;

    private final Expectation expected;
    private final Basis basis;
    private final Samples exact;

    /** For each function, its entries with the axes (derivative, point, component), and the place of the largest. */
    private final double[][] ours;

    private final int[] peaks;

    /** For each function, what errors in each derivative are relative to: the largest entry among those of the same order. */
    private final double[][] scales;

    /** Why the points cannot show every mistake, or nothing. */
    final Optional<String> blindness;

    /** For tables at the points of this one, with as many derivatives. */
    BasisFit(Expectation expected, Samples like) {
        this.expected = expected;
        basis = expected.basis();
        Tabulator tabulator = expected.tabulator(basis.functions());
        exact = Samples.of(tabulator, like.order(), like.points());
        Samples elsewhere = Samples.of(tabulator, 0, scattered(expected.cell));
        ours = all().mapToObj(exact::whole).toArray(double[][]::new);
        peaks = all().map(f -> Doubles.worst(ours[f])).toArray();
        scales = new double[ours.length][];
        List<String> problems = new ArrayList<>();
        for (int f = 0; f < ours.length; f++) {
            double size = Doubles.largest(elsewhere.whole(f));
            scales[f] = scales(f, size);
            int self = f;

            int twin = nearest(ours[f], 0, other -> other < self, other -> 1, 2 * expected.tolerance);
            if (Doubles.largest(ours[f]) <= VANISHING * size) {
                problems.add(name(f) + ", is zero at all of them");
            } else if (twin >= 0) {
                problems.add("they cannot tell " + name(twin) + ", from " + name(f));
            }
        }
        blindness = problems.stream().findFirst();
    }

    /** No scale is less than that of the order below over the width of the cell, so that it does not matter how large the cell is. */
    private double[] scales(int f, double size) {
        List<double[]> vertices =
                expected.cell.vertices().stream().map(DoubleCell::round).toList();
        double width = vertices.stream()
                .mapToDouble(x -> MathArrays.distanceInf(x, vertices.get(0)))
                .max()
                .orElseThrow();
        double[] found = new double[exact.slices()];
        double seen = Doubles.largest(exact.column(0, f));
        found[0] = seen > VANISHING * size ? seen : Math.max(size, Double.MIN_NORMAL);
        for (int order = 1, from = 1; from < found.length; order++) {
            int to = (int) MultiIndices.count(vertices.size(), order);
            seen = Doubles.largest(Arrays.copyOfRange(ours[f], from * exact.length(), to * exact.length()));
            Arrays.fill(found, from, to, Math.max(Double.MIN_NORMAL, Math.max(seen, found[from - 1] / width)));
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
        return Math.abs(theirs[entry] / factor - ours[f][entry]) / scales[f][entry / exact.length()];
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

    /** The verdict on a table, which names its worst function. */
    Verdict check(Samples table, boolean ordered) {
        double[][] theirs = all().mapToObj(table::whole).toArray(double[][]::new);
        List<Integer> order = pair(theirs);
        IntFunction<double[]> differences = g -> IntStream.range(0, theirs[g].length)
                .mapToDouble(i -> difference(theirs[g], 1, order.get(g), i))
                .toArray();
        double[] errors =
                all().mapToObj(differences).mapToDouble(Doubles::largest).toArray();
        int g = Doubles.worst(errors);
        String error = "relative error is " + Verdict.error(errors[g], expected.tolerance);
        Verdict.Kind kind = Rounding.judge(errors, expected.tolerance, table.digits());
        Optional<Verdict> misplaced =
                kind == Verdict.Kind.FAIL ? Optional.empty() : ExactFit.misplaced(expected, order, ordered);
        if (misplaced.isPresent() || kind == Verdict.Kind.PASS) {
            return misplaced.orElse(new Verdict(
                    kind,
                    errors[g],
                    ExactFit.inOrder(basis, order) + ", "
                            + Samples.checked(table.points().size()) + "; the largest " + error));
        }
        int entry = Doubles.worst(differences.apply(g));
        long off =
                Arrays.stream(errors).filter(each -> each > expected.tolerance).count();
        List<Integer> derivative = expected.tabulator(basis.functions())
                .withDerivatives(table.order())
                .derivatives()
                .get(entry / exact.length());
        return new Verdict(
                kind,
                errors[g],
                "function " + g + (kind == Verdict.Kind.ROUNDING ? " differs from " : " is wrong. It stands for ")
                        + name(order.get(g)) + ", and its " + error + ", largest at "
                        + Samples.place(table.points(), expected.layout().names(), entry % exact.length())
                        + (entry < exact.length() ? "" : " of the derivative " + derivative) + ": the table has "
                        + theirs[g][entry] + " and the exact value is " + ours[order.get(g)][entry]
                        + (off > 1 ? ". In all, " + off + " of the " + errors.length + " functions differ" : ""));
    }

    /** The verdict once order, signs, scales and repeats are undone, if each function is a multiple of one of ours. */
    Optional<Hypothesis<Verdict>> read(Samples table) {
        double slack = Math.max(expected.tolerance, table.digits().get().largest());
        IntUnaryOperator model = g -> {
            double[] theirs = table.whole(g);
            return nearest(theirs, g, f -> true, fitted(theirs), 10 * slack);
        };
        if (blindness.isPresent() || all().map(model).anyMatch(f -> f < 0)) {
            return Optional.empty();
        }
        double[][] theirs = all().mapToObj(table::whole).toArray(double[][]::new);
        List<Integer> order = pair(theirs);
        double[] factors = new double[ours.length];
        Map<Integer, Integer> repeats = new TreeMap<>();
        for (int g = 0; g < ours.length; g++) {
            int partner = order.get(g);
            boolean paired = nearest(theirs[g], g, f -> f == partner, fitted(theirs[g]), 10 * slack) >= 0;
            factors[g] = paired ? Rearrangement.snapped(fitted(theirs[g]).applyAsDouble(partner), slack) : 1;
            if (!paired) {
                repeats.put(g, order.indexOf(model.applyAsInt(g)));
            } else if (Math.abs(factors[g]) != 1
                    && nearest(theirs[g], g, f -> f != partner, fitted(theirs[g]), 10 * slack)
                            >= 0) { // It is a multiple of two of ours, so these points show no scale.
                return Optional.empty();
            }
        }
        Samples undone = table.with((d, p, g, c) -> repeats.containsKey(g)
                ? exact.entries().at(d, p, order.get(g), c)
                : table.entries().at(d, p, g, c) / factors[g]);
        Hypothesis<Verdict> found =
                new Rearrangement(order, factors).causes(expected).map(any -> check(undone, false));
        String which = repeats.entrySet().stream()
                .map(repeat -> "function " + repeat.getKey() + " repeats function " + repeat.getValue())
                .collect(Collectors.joining("; "));
        return Optional.of(
                repeats.isEmpty() ? found : found.and(new Cause("repeat", Checks.brief(which), Map.of()), 1));
    }

    private String name(int f) {
        return "function " + f + " of the basis"
                + basis.node(f)
                        .map(node -> ", at the node " + Numbers.tuple(expected.cell.coordinates(node)))
                        .or(() -> basis.face(f).map(face -> ", of the face " + face))
                        .orElse("");
    }
}
