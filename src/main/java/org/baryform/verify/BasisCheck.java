package org.baryform.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.numeric.Tabulator;
import org.baryform.space.Basis;
import org.baryform.verify.internal.check.FlatTable;
import org.baryform.verify.internal.check.FunctionMatch;
import org.baryform.verify.internal.check.KnownOrders;
import org.baryform.verify.internal.check.Rounding;
import org.baryform.verify.internal.check.Verdict;

/**
 * Compares another code's basis with a given one, function by function. Unlike {@link ElementCheck} it finds a wrong sign
 * or scale. The functions may stand in any order, and the verdict says in which they do. Immutable.
 */
public final class BasisCheck {
    private final Cell cell;
    private final Basis basis;
    private final Tabulator tabulator;
    private final double tolerance;
    private final boolean ordered;

    private BasisCheck(Cell cell, Basis basis, Tabulator tabulator, double tolerance, boolean ordered) {
        this.cell = cell;
        this.basis = basis;
        this.tabulator = tabulator;
        this.tolerance = tolerance;
        this.ordered = ordered;
    }

    /**
     * {@return a check of Cartesian components, with a tolerance of 1e-10}
     *
     * @param cell the cell
     * @param basis the right functions
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static BasisCheck of(Cell cell, Basis basis) {
        return new BasisCheck(cell, basis, Tabulator.of(cell, basis.functions()), 1e-10, false);
    }

    /**
     * {@return a check of the components of a vector}
     *
     * @param proxy how to read the forms
     * @throws IllegalArgumentException if they do not have its order
     */
    public BasisCheck withProxy(Proxy proxy) {
        return new BasisCheck(cell, basis, tabulator.withProxy(proxy), tolerance, ordered);
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative relative to each function's largest exact value in the table, or for a derivative, its largest entry
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public BasisCheck withTolerance(double relative) {
        Checks.tolerance(relative);
        return new BasisCheck(cell, basis, tabulator, relative, ordered);
    }

    /** {@return a check that fails the right functions in another order} */
    public BasisCheck inOrder() {
        return new BasisCheck(cell, basis, tabulator, tolerance, true);
    }

    /**
     * {@return the verdict on a table, which names its worst function}
     *
     * @param points Cartesian points
     * @param table in the layout of {@link Tabulator}
     * @throws IllegalArgumentException if the shape is wrong, or a value is not finite
     */
    public CheckResult check(List<List<BigFraction>> points, double[][][][] table) {
        double[] flat = FlatTable.of(FlatTable.slices(table));
        Tabulator derived = tabulator.withDerivatives(FlatTable.derivativeOrder(cell.dimension(), table.length));
        List<String> names = derived.componentNames();
        if (table.length != derived.derivatives().size()
                || table[0].length != points.size()
                || table[0][0][0].length != names.size()) {
            throw new BadInput("the table has the shape " + FlatTable.shape(table)
                    + ", but at these points it needs (derivatives, " + points.size() + ", " + basis.size() + ", "
                    + names.size() + ")");
        }
        if (table[0][0].length != basis.size()) {
            return miscount(table[0][0].length);
        }
        double[][] theirs = byFunction(table);
        double[][] ours = byFunction(derived.rounded(points));
        FunctionMatch match = new FunctionMatch(theirs, ours, points.size() * names.size());
        double[] errors =
                IntStream.range(0, basis.size()).mapToDouble(match::error).toArray();
        int g = IntStream.range(0, errors.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> errors[i]))
                .orElseThrow();
        String error =
                "relative error is " + Verdict.number(errors[g]) + " (tolerance " + Verdict.number(tolerance) + ")";
        if (errors[g] <= tolerance) {
            return inItsOrder(
                    match.order(), errors[g], ", " + Verdict.checked(points.size()) + "; the largest " + error);
        }
        int f = match.order().get(g);
        int entry = match.worstEntry(g);
        int row = entry / names.size();
        long off = Arrays.stream(errors).filter(each -> each > tolerance).count();
        boolean rounding = Rounding.explains(errors[g], off > 1 ? (double) off / errors.length : 0, flat, points);
        String summary = "function " + g + (rounding ? " differs from " : " is wrong. It stands for ") + name(f)
                + ", and its " + error
                + ", largest at " + FlatTable.place(points, row % points.size()) + " in component "
                + names.get(entry % names.size())
                + (row < points.size()
                        ? ""
                        : " of the derivative " + derived.derivatives().get(row / points.size()))
                + ": the table has " + theirs[g][entry] + " and the exact value is " + ours[f][entry]
                + (off > 1 ? ". In all, " + off + " of the " + errors.length + " functions differ" : "");
        return new CheckResult(
                new Verdict(rounding ? Verdict.Kind.ROUNDING : Verdict.Kind.FAIL, errors[g], summary),
                match.causes(g, tolerance));
    }

    /**
     * {@return the exact verdict on some functions, which names the first that is wrong}
     *
     * @param other the functions
     */
    public CheckResult check(Basis other) {
        if (other.size() != basis.size()) {
            return miscount(other.size());
        }
        Map<Form, Integer> numbers = new HashMap<>();
        basis.functions().forEach(u -> numbers.put(u, numbers.size()));
        List<Integer> order = new ArrayList<>();
        for (Form u : other.functions()) {
            Integer number = numbers.get(u);
            if (number == null) {
                return new CheckResult(
                        Verdict.failure("function " + order.size() + " is wrong: it is none of " + basis),
                        numbers.containsKey(u.negate())
                                ? List.of("function " + order.size() + " has the wrong sign")
                                : List.of());
            }
            order.add(number);
        }
        return inItsOrder(order, 0, ", exactly");
    }

    private CheckResult miscount(int functions) {
        return new CheckResult(
                Verdict.failure("there are " + functions + " functions, but " + basis + " has " + basis.size()),
                List.of());
    }

    private CheckResult inItsOrder(List<Integer> order, double error, String how) {
        String summary =
                "the functions are those of " + basis + ", and stand in " + KnownOrders.describe(basis, order) + how;
        return new CheckResult(
                ordered && !KnownOrders.isIdentity(order)
                        ? Verdict.failure("the order is another: " + summary)
                        : new Verdict(Verdict.Kind.PASS, error, summary),
                List.of());
    }

    private String name(int f) {
        return "function " + f + " of the basis"
                + basis.node(f)
                        .map(node -> ", at the node " + Numbers.tuple(cell.coordinates(node)))
                        .or(() -> basis.face(f).map(face -> ", of the face " + face))
                        .orElse("");
    }

    private static double[][] byFunction(double[][][][] table) {
        return IntStream.range(0, table[0][0].length)
                .mapToObj(f -> Arrays.stream(table)
                        .flatMap(Arrays::stream)
                        .flatMapToDouble(atPoint -> Arrays.stream(atPoint[f]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** {@return what the functions are compared with} */
    @Override
    public String toString() {
        return "check of " + basis + " on " + cell + ", to " + tolerance;
    }
}
