package org.baryform.verify;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.verify.internal.check.Components;
import org.baryform.verify.internal.check.Doubles;
import org.baryform.verify.internal.check.Hypothesis;
import org.baryform.verify.internal.check.RawTable;
import org.baryform.verify.internal.check.Samples;
import org.baryform.verify.internal.check.Search;
import org.baryform.verify.internal.check.TableFaults;
import org.baryform.verify.internal.check.Verdict;

/** Compares another code's values of E u with the exact ones. Immutable. */
public final class ExtensionCheck {
    /** A point that is inside only by rounding says nothing about the extension. */
    private static final BigFraction MARGIN = new BigFraction(1, 1_000_000);

    private final Cell cell;
    private final Form extension;
    private final ComponentLayout layout;
    private final double tolerance;

    private ExtensionCheck(Cell cell, Form extension, ComponentLayout layout, double tolerance) {
        this.cell = cell;
        this.extension = extension;
        this.layout = layout;
        this.tolerance = tolerance;
    }

    /**
     * {@return a check of Cartesian components, with a tolerance of 1e-12}
     *
     * @param cell the cell
     * @param u the boundary data
     * @throws IllegalArgumentException if the dimensions differ, or the order is not below n
     */
    public static ExtensionCheck of(Cell cell, BoundaryForm u) {
        Checks.count("as the dimension of the data", u.dimension(), cell.dimension());
        return new ExtensionCheck(
                cell, Blending.extend(u), new ComponentLayout(cell.dimension(), u.order(), null), 1e-12);
    }

    /**
     * {@return a check of the components of a vector}
     *
     * @param proxy how to read the form
     * @throws IllegalArgumentException if the data does not have its order
     */
    public ExtensionCheck withProxy(Proxy proxy) {
        return new ExtensionCheck(cell, extension, layout.as(proxy), tolerance);
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative relative to the largest exact value in the table, or absolute if all of those are zero
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public ExtensionCheck withTolerance(double relative) {
        Checks.tolerance(relative);
        return new ExtensionCheck(cell, extension, layout, relative);
    }

    /**
     * {@return the verdict, with the largest error and its point and component}
     *
     * @param points Cartesian points
     * @param values a row of components for each point
     * @throws IllegalArgumentException if the shape is wrong, a value is not finite, or no point is strictly inside
     *     the cell, where extensions differ
     */
    public CheckResult check(List<List<BigFraction>> points, double[][] values) {
        Checks.count("rows of values", values.length, points.size());
        if (points.stream().noneMatch(this::isInside)) {
            throw new BadInput("too few points to decide: none is strictly inside the simplex");
        }
        Checks.count("components in a row of values", values[0].length, layout.size());
        RawTable raw =
                new RawTable(points, new int[] {values.length, layout.size()}, Doubles.checked(values), tolerance);
        Samples table = raw.read(1, Components.of(layout)).orElseThrow();
        double[] exact = Doubles.flat(Tabulator.of(cell, List.of(extension))
                .roundedRows(points)
                .map(layout::show)
                .toArray(double[][]::new));
        Function<Samples, Verdict> compare = theirs -> raw.tolerance.compare(
                theirs.values(0), exact, layout.size(), entry -> table.place(entry) + ": the table");
        Verdict verdict = compare.apply(table)
                .ifPassed("; " + table.checked())
                .explainedBy(() -> Search.from(raw)
                        .then(any -> raw.readings(1, Components.of(layout)))
                        .maybe(TableFaults::ofComponents)
                        .maybe(so -> Stream.of(Hypothesis.of(
                                so.with((d, p, f, c) -> -so.entries().at(d, p, f, c)),
                                "sign",
                                "every component has the wrong sign")))
                        .simplest(so -> Stream.of(Hypothesis.none(compare.apply(so))), true));
        return new CheckResult(verdict, tolerance);
    }

    /**
     * {@return the verdict on a table in one piece} If it is right but has a column for each point, it fails with that cause.
     *
     * @param rows each a point's Cartesian coordinates, and then its components
     * @throws IllegalArgumentException as {@link #check(List, double[][])} does
     */
    public CheckResult check(List<List<BigFraction>> rows) {
        int n = cell.dimension();
        int width = n + layout.size();
        Checks.atLeast("the number of rows", rows.size(), 1);
        rows.forEach(row -> Checks.count(
                "numbers in each row, as in the first", row.size(), rows.get(0).size()));
        if (rows.get(0).size() == width) {
            return check(
                    rows.stream().map(row -> row.subList(0, n)).toList(),
                    rows.stream()
                            .map(row -> DoubleCell.round(row.subList(n, width)))
                            .toArray(double[][]::new));
        }
        String shape =
                "the table has the shape (" + rows.size() + ", " + rows.get(0).size() + ")";
        List<List<BigFraction>> columns = Numbers.transpose(rows);
        if (rows.size() == width
                && columns.stream().anyMatch(row -> isInside(row.subList(0, n)))
                && check(columns).passed()) {
            Cause cause =
                    new Cause("axes", "the table is transposed: it has a column for each point, not a row", Map.of());
            return new CheckResult(Verdict.failure(shape).explainedBy(() -> List.of(List.of(cause))), tolerance);
        }
        throw new BadInput("expected " + width + " numbers in each row, a point and then "
                + String.join(",", layout.names()) + ", but " + shape);
    }

    private boolean isInside(List<BigFraction> x) {
        return cell.point(x).lambda().stream().allMatch(l -> l.compareTo(MARGIN) > 0);
    }

    /** {@return what the values are compared with} */
    @Override
    public String toString() {
        return "check of " + Checks.brief(extension) + " on " + cell + ", to " + tolerance;
    }
}
