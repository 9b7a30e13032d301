package org.baryform.verify.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
import org.baryform.space.Basis;

/** Seeks the usual mistakes in an element matrix that differs from the exact one. */
public final class MatrixFault {
    /** The search for another numbering gives up after comparing this many entries. */
    private static final long MOST_STEPS = 50_000_000;

    private final Cell cell;
    private final Basis basis;
    private final double[][] theirs;
    private final double[][] exact;
    private final int size;
    private final double tolerance;
    /** The largest difference between entries that count as equal. */
    private final double allowed;

    private long steps;

    public MatrixFault(Cell cell, Basis basis, double[][] theirs, double[][] exact, double tolerance) {
        this.cell = cell;
        this.basis = basis;
        this.theirs = theirs;
        this.exact = exact;
        this.tolerance = tolerance;
        size = exact.length;
        allowed = tolerance * largest(theirs);
    }

    public static double largest(double[][] matrix) {
        return Arrays.stream(matrix)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private double trace(double[][] matrix) {
        return IntStream.range(0, size).mapToDouble(i -> matrix[i][i]).sum();
    }

    private interface Entries {
        double at(int i, int j);
    }

    private boolean is(Entries expected) {
        return IntStream.range(0, size)
                .allMatch(i ->
                        IntStream.range(0, size).allMatch(j -> Math.abs(theirs[i][j] - expected.at(i, j)) <= allowed));
    }

    public boolean is(double[][] expected) {
        return is((i, j) -> expected[i][j]);
    }

    /** A common factor, another numbering and changed signs, alone or together. The trace shows the factor. */
    public List<String> scaleOrderAndSigns() {
        double factor = trace(theirs) / trace(exact);
        if (factor == 0 || !Double.isFinite(factor)) {
            return List.of();
        }
        List<List<Integer>> orders =
                new ArrayList<>(List.of(IntStream.range(0, size).boxed().toList()));
        orders.addAll(KnownOrders.of(basis).values());
        List<Integer> found = new ArrayList<>();
        if (completeOrder(found, new BitSet(), factor)) {
            orders.add(found);
        }
        for (boolean signed : new boolean[] {false, true}) {
            for (List<Integer> order : orders) {
                Entries moved = (i, j) -> factor * exact[order.get(i)][order.get(j)];
                int[] signs = signed
                        ? signs(moved)
                        : IntStream.generate(() -> 1).limit(size).toArray();
                if (is((i, j) -> signs[i] * signs[j] * moved.at(i, j))) {
                    List<String> causes = new ArrayList<>(scale(factor).stream().toList());
                    if (!KnownOrders.isIdentity(order)) {
                        causes.add("the numbering is another: the functions stand in "
                                + KnownOrders.describe(basis, order));
                    }
                    if (signed) {
                        causes.add(
                                "the functions "
                                        + IntStream.range(0, size)
                                                .filter(i -> signs[i] < 0)
                                                .boxed()
                                                .toList()
                                        + " have the opposite sign beside the others, as from another orientation of their faces");
                    }
                    return causes;
                }
            }
        }
        return List.of();
    }

    private Optional<String> scale(double factor) {
        int n = cell.dimension();
        double determinant = Rationals.toDouble(cell.volume().multiply(Numbers.factorial(n)));
        double factorial = Numbers.factorial(n).doubleValue();
        DoublePredicate equals = value -> Math.abs(factor / value - 1) <= 10 * tolerance;
        if (equals.test(1)) {
            return Optional.empty();
        }
        String cause = equals.test(cell.orientation())
                ? ": det J is taken with its sign, and on this cell it is negative"
                : equals.test(1 / determinant)
                        ? ": the factor |det J| is missing"
                        : equals.test(determinant) || equals.test(cell.orientation() * determinant)
                                ? ": there is a factor det J too many"
                                : equals.test(factorial) || equals.test(1 / factorial)
                                        ? ": the volume of the cell and |det J| are mixed up, or the weights do not sum to 1/n!"
                                        : equals.test(factorial / determinant)
                                                ? ": the volume of the cell is missing"
                                                : "";
        return Optional.of("every entry is " + Verdict.number(factor) + " times the exact one" + cause);
    }

    /** Tries each of our functions as their next one, and goes back where none agrees with those so far. */
    private boolean completeOrder(List<Integer> order, BitSet taken, double factor) {
        int i = order.size();
        for (int f = taken.nextClearBit(0); i < size && f < size && steps < MOST_STEPS; f = taken.nextClearBit(f + 1)) {
            order.add(f);
            taken.set(f);
            int j = i;
            while (j >= 0 && Math.abs(theirs[i][j] - factor * exact[f][order.get(j)]) <= allowed) {
                j--;
            }
            steps += i - j + 1;
            if (j < 0 && completeOrder(order, taken, factor)) {
                return true;
            }
            order.remove(i);
            taken.clear(f);
        }
        return i == size;
    }

    /** Signs that spread from function to function along the entries that are not zero. */
    private int[] signs(Entries expected) {
        int[] signs = new int[size];
        Deque<Integer> pending = new ArrayDeque<>();
        for (int start = 0; start < size; start++) {
            if (signs[start] == 0) {
                signs[start] = 1;
                pending.add(start);
            }
            while (!pending.isEmpty()) {
                int i = pending.remove();
                for (int j = 0; j < size; j++) {
                    if (signs[j] == 0 && Math.abs(expected.at(i, j)) > 10 * allowed) {
                        signs[j] = theirs[i][j] * expected.at(i, j) > 0 ? signs[i] : -signs[i];
                        pending.add(j);
                    }
                }
            }
        }
        return signs;
    }

    /**
     * A rule of degree q is right for every pair of forms whose degrees sum to at most q, whichever rule it is.
     *
     * @param levels for each degree a from 0, a matrix whose columns span the forms whose integrand has at most that degree
     */
    public Optional<String> quadrature(List<RationalMatrix> levels) {
        int top = levels.size() - 1;
        List<double[][]> vectors =
                levels.stream().map(level -> level.transpose().toDoubles()).toList();
        int q = -1;
        while (q < 2 * top && isExactAt(q + 1, vectors)) {
            q++;
        }
        // One wrong entry between functions of high degree would pass that test too.
        long wrong = IntStream.range(0, size * size)
                .filter(e -> Math.abs(theirs[e / size][e % size] - exact[e / size][e % size]) > allowed)
                .count();
        return q < 0 || q == 2 * top || wrong <= 2
                ? Optional.empty()
                : Optional.of(
                        "the quadrature degree is too low, unless the basis is another: the matrix is right for integrands up to degree "
                                + q + ", but needs " + 2 * top);
    }

    private boolean isExactAt(int degree, List<double[][]> vectors) {
        int top = vectors.size() - 1;
        for (int a = Math.max(0, degree - top); a <= degree / 2; a++) {
            for (double[] u : vectors.get(a)) {
                double[] row = new double[size];
                Arrays.setAll(
                        row,
                        j -> IntStream.range(0, size)
                                .mapToDouble(i -> u[i] * (theirs[i][j] - exact[i][j]))
                                .sum());
                for (double[] v : vectors.get(degree - a)) {
                    if (Math.abs(MathArrays.linearCombination(row, v)) > allowed * sum(u) * sum(v)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static double sum(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).sum();
    }
}
