package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Spelling;
import org.baryform.geometry.Cell;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.MultiIndices;

/** The usual mistakes in the layout of a table, each with the way to undo it. */
public final class TableFaults {
    private TableFaults() {}

    /** Signed permutations of components with these names. */
    public static Stream<Hypothesis<UnaryOperator<Samples>>> ofComponents(List<String> names) {
        int count = names.size();
        List<Hypothesis<UnaryOperator<Samples>>> faults = new ArrayList<>();
        for (int a = 0; a < count && count > 1; a++) {
            int first = a;
            faults.add(moved(
                    "component " + names.get(a) + " has the wrong sign beside the others",
                    c -> c,
                    c -> c == first ? -1 : 1));
            for (int b = a + 1; b < count; b++) {
                faults.add(moved(
                        "components " + names.get(a) + " and " + names.get(b) + " are swapped", swap(a, b), c -> 1));
            }
        }
        String turned = count == 2
                ? "the components are rotated by a quarter turn, as between curl and div fields"
                : "the components are reversed with alternating signs, as between a form's and its div vector's";
        for (int sign : count >= 2 ? new int[] {1, -1} : new int[0]) {
            faults.add(moved(turned, c -> count - 1 - c, c -> sign * Numbers.sign(c)));
            if (count >= 3) {
                faults.add(moved("the components are rotated cyclically", c -> (c + count + sign) % count, c -> 1));
            }
        }
        return faults.stream();
    }

    private static IntUnaryOperator swap(int a, int b) {
        return i -> i == a ? b : i == b ? a : i;
    }

    private static Hypothesis<UnaryOperator<Samples>> moved(
            String description, IntUnaryOperator source, IntUnaryOperator sign) {
        return Hypothesis.of(
                table -> table.with(
                        (d, p, f, c) -> sign.applyAsInt(c) * table.entries().at(d, p, f, source.applyAsInt(c))),
                "components",
                description);
    }

    /** Linear maps of the directions of the derivatives. */
    static Stream<Hypothesis<UnaryOperator<Samples>>> ofDerivatives(Cell cell) {
        int n = cell.dimension();
        List<Hypothesis<RationalMatrix>> faults = new ArrayList<>();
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
        return faults.stream().map(fault -> fault.map(map -> table -> alongOtherAxes(table, map.toDoubles())));
    }

    /** The table whose derivative along axis i is Σ_j map[i][j] times the given one along axis j, to every order. */
    private static Samples alongOtherAxes(Samples table, double[][] map) {
        int n = map.length;
        KeyTable derivatives = new KeyTable(n, table.slices());
        IntStream.rangeClosed(0, table.order())
                .forEach(total -> MultiIndices.forEach(n, total, alpha -> derivatives.intern(alpha, 0)));
        double[][] weights = new double[table.slices()][table.slices()];
        weights[0][0] = 1;
        int[] alpha = new int[n];
        for (int d = 1; d < weights.length; d++) { // It is one more derivative, along this axis, of an earlier one.
            derivatives.read(d, alpha);
            int axis =
                    IntStream.range(0, n).filter(i -> alpha[i] > 0).findFirst().orElseThrow();
            alpha[axis]--;
            double[] earlier = weights[derivatives.find(alpha, 0)];
            for (int e = 0; e < earlier.length; e++) {
                for (int j = 0; j < n && earlier[e] != 0; j++) {
                    derivatives.read(e, alpha);
                    alpha[j]++;
                    weights[d][derivatives.find(alpha, 0)] += map[axis][j] * earlier[e];
                }
            }
        }
        return table.with((d, p, f, c) -> IntStream.range(0, weights.length)
                .filter(e -> weights[d][e] != 0)
                .mapToDouble(e -> weights[d][e] * table.entries().at(e, p, f, c))
                .sum());
    }

    /** The other orders in which the axes of a table can be stored. An axis of length 1 stays in its place. */
    static Stream<Hypothesis<List<Integer>>> ofAxes(Samples table) {
        int[] lengths = {table.slices(), table.points().size(), table.functions(), table.components()};
        Function<List<Integer>, List<String>> names = order -> order.stream()
                .filter(axis -> axis > 0 || lengths[0] > 1)
                .map(RawTable.AXES::get)
                .toList();
        return IntStream.range(0, 256)
                .mapToObj(code -> List.of(code >> 6, (code >> 4) & 3, (code >> 2) & 3, code & 3))
                .filter(order -> order.containsAll(RawTable.IN_ORDER) && !order.equals(RawTable.IN_ORDER))
                .filter(order -> order.stream().allMatch(axis -> lengths[axis] > 1 || order.indexOf(axis) == axis))
                .map(order -> Hypothesis.of(
                        order,
                        "axes",
                        "the table is transposed: its axes are " + names.apply(order) + ", not "
                                + names.apply(RawTable.IN_ORDER)));
    }
}
