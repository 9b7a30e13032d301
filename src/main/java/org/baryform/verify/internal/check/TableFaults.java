package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Spelling;
import org.baryform.geometry.Cell;

/** The usual mistakes in the components and derivatives of a table, each with the table in which it is undone. */
public final class TableFaults {
    private TableFaults() {}

    /** Signed permutations of the components. */
    public static Stream<Hypothesis<Samples>> ofComponents(Samples table) {
        List<String> names = table.layout().names();
        int count = names.size();
        Stream.Builder<Hypothesis<Samples>> faults = Stream.builder();
        for (int a = 0; a < count; a++) {
            int first = a;
            String flipped = "component " + names.get(a) + " has the wrong sign beside the others";
            faults.add(moved(table, flipped, c -> c, c -> c == first ? -1 : 1));
            for (int b = a + 1; b < count; b++) {
                String swapped = "components " + names.get(a) + " and " + names.get(b) + " are swapped";
                faults.add(moved(table, swapped, swap(a, b), c -> 1));
            }
        }
        String turned = count == 2
                ? "the components are rotated by a quarter turn, as between curl and div fields"
                : "the components are reversed with alternating signs, as between a form's and its div vector's";
        for (int sign : new int[] {1, -1}) {
            faults.add(moved(table, turned, c -> count - 1 - c, c -> sign * Numbers.sign(c)));
            if (count >= 3) {
                faults.add(
                        moved(table, "the components are rotated cyclically", c -> (c + count + sign) % count, c -> 1));
            }
        }
        return count > 1 ? faults.build() : Stream.empty();
    }

    private static IntUnaryOperator swap(int a, int b) {
        return i -> i == a ? b : i == b ? a : i;
    }

    private static Hypothesis<Samples> moved(
            Samples table, String how, IntUnaryOperator source, IntUnaryOperator sign) {
        Samples.Entries given = table.entries();
        return Hypothesis.of(
                table.with((d, p, f, c) -> sign.applyAsInt(c) * given.at(d, p, f, source.applyAsInt(c))),
                "components",
                how);
    }

    /** Linear maps of the directions of the derivatives. */
    static Stream<Hypothesis<Samples>> ofDerivatives(Samples table, Cell cell) {
        if (table.order() == 0) {
            return Stream.empty();
        }
        int n = cell.dimension();
        Stream.Builder<Hypothesis<RationalMatrix>> faults = Stream.builder();
        int[] all = IntStream.range(0, n).toArray();
        for (int a = 0; a < n; a++) {
            for (int b = a + 1; b < n; b++) {
                faults.add(Hypothesis.of(
                        RationalMatrix.identity(n)
                                .submatrix(Arrays.stream(all).map(swap(a, b)).toArray(), all),
                        "derivatives",
                        "the derivatives along " + Spelling.coordinate(n, a + 1) + " and "
                                + Spelling.coordinate(n, b + 1) + " are swapped"));
            }
        }
        faults.add(Hypothesis.of(
                cell.piolaMap(1),
                "jacobian",
                "the derivatives are those of the reference cell: the inverse Jacobian is missing"));
        faults.add(Hypothesis.of(
                cell.piolaMap(1).multiply(cell.jacobian()),
                "jacobian",
                "the derivatives are mapped by the inverse Jacobian, and not by its transpose"));
        return faults.build()
                .filter(fault -> !fault.state().equals(RationalMatrix.identity(n)))
                .map(fault -> fault.map(map -> alongOtherAxes(table, map.toDoubles())));
    }

    /** The table whose derivative along axis i is Σ_j map[i][j] times the given one along axis j, to every order. */
    private static Samples alongOtherAxes(Samples table, double[][] map) {
        Supplier<double[][]> weights = new Lazy<>(() -> weights(table.derivatives(), map));
        return table.with((d, p, f, c) -> IntStream.range(0, weights.get().length)
                .filter(e -> weights.get()[d][e] != 0)
                .mapToDouble(e -> weights.get()[d][e] * table.entries().at(e, p, f, c))
                .sum());
    }

    /** The weight of each given derivative in each new one, which is one more, along an axis, of an earlier one. */
    private static double[][] weights(List<List<Integer>> derivatives, double[][] map) {
        IntBinaryOperator before = (d, axis) -> {
            List<Integer> alpha = new ArrayList<>(derivatives.get(d));
            alpha.set(axis, alpha.get(axis) - 1);
            return derivatives.indexOf(alpha);
        };
        double[][] weights = new double[derivatives.size()][derivatives.size()];
        weights[0][0] = 1;
        for (int d = 1; d < weights.length; d++) {
            int axis = derivatives.get(d).indexOf(Collections.max(derivatives.get(d)));
            double[] earlier = weights[before.applyAsInt(d, axis)];
            Arrays.setAll(
                    weights[d],
                    e -> IntStream.range(0, map.length)
                            .filter(j -> derivatives.get(e).get(j) > 0)
                            .mapToDouble(j -> map[axis][j] * earlier[before.applyAsInt(e, j)])
                            .sum());
        }
        return weights;
    }
}
