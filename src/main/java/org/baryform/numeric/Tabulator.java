package org.baryform.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.internal.MultiIndices;

/**
 * Tables of the values and derivatives of some forms, exact or correctly rounded, at any degree. Immutable.
 *
 * <p>A table has the axes (derivative, point, function, component), as in Basix. Components are the Cartesian ones of
 * {@link Cell#components}, or those of a vector. Points are Cartesian, and may lie outside the cell. Every table method
 * throws {@link IllegalArgumentException} if a point has the wrong number of coordinates, or the table would pass
 * {@link Limit#ENTRIES}.
 */
public final class Tabulator {
    private final Cell cell;
    private final List<Form> forms;

    /** How each form is shown. */
    private final ComponentLayout layout;

    /** The components of one function. A field is as many forms as it has components, and each of them is a scalar. */
    private final List<String> names;

    private final int order;
    private final DoubleConsumer progress;
    /** The polynomials of each derivative. */
    private final Lazy<List<RoundedPolynomials>> compiled = new Lazy<>(this::compile);

    private Tabulator(
            Cell cell,
            List<Form> forms,
            ComponentLayout layout,
            List<String> names,
            int order,
            DoubleConsumer progress) {
        this.names = names;
        this.progress = progress;
        this.cell = cell;
        this.forms = forms;
        this.layout = layout;
        this.order = order;
    }

    /**
     * {@return a tabulator of the values of some forms, without derivatives}
     * It gives the components of the forms. For (n − 1)-forms, such as the functions of RT, those are not the components of
     * the vector, which need {@link #withProxy}. {@code FiniteElement.tabulator} chooses by itself.
     *
     * @param cell the cell
     * @param forms at least one form, all of the cell's dimension and of one order
     * @throws IllegalArgumentException if they are not
     */
    public static Tabulator of(Cell cell, List<Form> forms) {
        Checks.atLeast("the number of forms", forms.size(), 1);
        List<Form> copy = List.copyOf(forms);
        for (Form form : copy) {
            Checks.count("as the dimension of each form", form.dimension(), cell.dimension());
            Checks.count("as the order of each form", form.order(), copy.get(0).order());
        }
        ComponentLayout layout =
                new ComponentLayout(cell.dimension(), copy.get(0).order(), null);
        return new Tabulator(cell, copy, layout, layout.names(), 0, done -> {});
    }

    /**
     * {@return a tabulator of the values of some fields, without derivatives} A matrix has all its n² components, row by row.
     *
     * @param fields at least one field, all of one shape and on one cell
     * @throws IllegalArgumentException if they are not
     * @since 1.3
     */
    public static Tabulator of(List<Field> fields) {
        FieldType type = FieldType.common(fields);
        Cell cell = fields.get(0).cell();
        if (type.rank() == 0) {
            return of(cell, fields.stream().map(Field::form).toList());
        }
        List<Form> scalars =
                fields.stream().flatMap(field -> field.components().stream()).toList();
        return new Tabulator(
                cell,
                scalars,
                new ComponentLayout(cell.dimension(), 0, null),
                type.names(cell.dimension()),
                0,
                done -> {});
    }

    /**
     * {@return a tabulator that gives the components of a vector}
     *
     * @param proxy how to read the forms
     * @throws IllegalArgumentException if they do not have its order
     */
    public Tabulator withProxy(Proxy proxy) {
        Checks.refuseIf(functionCount() != forms.size(), "only forms can be read as vectors, and these are fields");
        ComponentLayout vector = layout.as(proxy);
        return new Tabulator(cell, forms, vector, vector.names(), order, progress);
    }

    /**
     * {@return a tabulator that also gives all partial derivatives up to an order}
     *
     * @param highest the order, from 0
     * @throws IllegalArgumentException if it is negative, or there are too many derivatives
     */
    public Tabulator withDerivatives(int highest) {
        Checks.atLeast("the order of the derivatives", highest, 0);
        long derivatives = MultiIndices.count(cell.dimension() + 1, highest);
        Checks.limit(
                Limit.TERMS,
                Numbers.times(derivatives, (long) forms.size() * Math.max(1, layout.size())),
                "the number of derivatives");
        return new Tabulator(cell, forms, layout, names, highest, progress);
    }

    /**
     * {@return a tabulator that tells how far a rounded table is}
     *
     * @param listener is given the share that is done, from 0 to 1, by any of the working threads
     */
    public Tabulator withProgress(DoubleConsumer listener) {
        return new Tabulator(cell, forms, layout, names, order, listener);
    }

    /** {@return the derivatives along the first axis, each as its order in every coordinate: 00, 10, 01, 20, 11, …} */
    public List<List<Integer>> derivatives() {
        List<List<Integer>> result = new ArrayList<>();
        for (int total = 0; total <= order; total++) {
            MultiIndices.forEach(
                    cell.dimension(),
                    total,
                    alpha -> result.add(Arrays.stream(alpha).boxed().toList()));
        }
        return List.copyOf(result);
    }

    /** {@return the number of functions, which is the length of the third axis} */
    public int functionCount() {
        return layout.size() == names.size() ? forms.size() : forms.size() / names.size();
    }

    /** {@return a name for each component along the last axis, such as u, dx^dy or v_x} */
    public List<String> componentNames() {
        return List.copyOf(names);
    }

    /**
     * {@return the exact table}
     *
     * @param points rational points
     */
    public BigFraction[][][][] exact(List<List<BigFraction>> points) {
        BigFraction[][][][] table =
                new BigFraction[checkedDerivatives(points.size())][points.size()][functionCount()][names.size()];
        List<Site> sites = Site.of(cell, points);
        List<RoundedPolynomials> polynomials = compiled.get();
        int components = names.size();
        Tasks.map(points.size(), p -> {
            for (int d = 0; d < table.length; d++) {
                BigFraction[][] row = table[d][p];
                polynomials
                        .get(d)
                        .exact
                        .evaluate(
                                sites.get(p).exact(),
                                i -> true,
                                (i, numerator, denominator) ->
                                        row[i / components][i % components] = new BigFraction(numerator, denominator));
            }
            return p;
        });
        return table;
    }

    /**
     * {@return the table in which each entry is the double nearest to the exact value}
     *
     * @param points rational points
     */
    public double[][][][] rounded(List<List<BigFraction>> points) {
        return table(Site.of(cell, points)).nested(functionCount());
    }

    /**
     * {@return the table in which each entry is the double nearest to the exact value}
     *
     * @param points finite coordinates, each of which means exactly the number that it holds
     */
    public double[][][][] rounded(double[][] points) {
        return table(Site.of(cell, points)).nested(functionCount());
    }

    /**
     * {@return the same rounded table as one array, with the last axis running fastest} It takes far less memory.
     *
     * @param points rational points
     */
    public double[] roundedFlat(List<List<BigFraction>> points) {
        return table(Site.of(cell, points)).flat();
    }

    /**
     * {@return the same rounded table as one array, with the last axis running fastest} It takes far less memory.
     *
     * @param points finite coordinates, each of which means exactly the number that it holds
     */
    public double[] roundedFlat(double[][] points) {
        return table(Site.of(cell, points)).flat();
    }

    /**
     * {@return the same rounded table as a row for each derivative and point, computed as the rows are taken} A row has the
     * components of one function after the other.
     *
     * @param points rational points
     */
    public Stream<double[]> roundedRows(List<List<BigFraction>> points) {
        return table(Site.of(cell, points)).rows();
    }

    private RoundedTable table(List<Site> points) {
        checkedDerivatives(points.size());
        return new RoundedTable(compiled.get(), points, progress);
    }

    private int checkedDerivatives(int points) {
        long derivatives = MultiIndices.count(cell.dimension() + 1, order);
        long entries = Numbers.times(derivatives * forms.size(), (long) points * Math.max(1, layout.size()));
        Checks.limit(Limit.ENTRIES, entries, "the number of entries in the table");
        return (int) derivatives;
    }

    private List<RoundedPolynomials> compile() {
        Map<List<Integer>, ExactPolynomials> byDerivative = new LinkedHashMap<>();
        for (List<Integer> derivative : derivatives()) {
            ExactPolynomials entries;
            int axis = IntStream.range(0, derivative.size())
                    .filter(i -> derivative.get(i) > 0)
                    .findFirst()
                    .orElse(-1);
            if (axis < 0) {
                entries = new ExactPolynomials(
                        cell.dimension(),
                        Tasks.map(forms, form -> layout.show(cell.components(form))).stream()
                                .flatMap(List::stream)
                                .toList());
            } else {
                List<Integer> lower = new ArrayList<>(derivative);
                lower.set(axis, lower.get(axis) - 1);
                entries = Objects.requireNonNull(byDerivative.get(lower)).derivative(slopes(axis));
            }
            byDerivative.put(derivative, entries);
        }
        return byDerivative.values().stream()
                .map(entries -> new RoundedPolynomials(entries, RoundedPolynomials.UNIT))
                .toList();
    }

    /** The derivative of each λ_i along a Cartesian axis. */
    private List<BigFraction> slopes(int axis) {
        List<BigFraction> unit = new ArrayList<>(Collections.nCopies(cell.dimension(), BigFraction.ZERO));
        unit.set(axis, BigFraction.ONE);
        return cell.tangent(unit).dLambda();
    }

    /** {@return what is tabulated, and where} */
    @Override
    public String toString() {
        return forms.size() + " forms of order " + layout.k() + " with derivatives to order " + order + " on " + cell;
    }
}
