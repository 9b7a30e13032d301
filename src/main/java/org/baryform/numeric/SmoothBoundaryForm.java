package org.baryform.numeric;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.baryform.exact.internal.Checks;
import org.baryform.form.internal.Facets;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.SmoothBlend;
import org.baryform.numeric.internal.SmoothData;
import org.baryform.numeric.internal.SmoothLifting;
import org.baryform.simplex.IndexSet;

/**
 * Piecewise smooth boundary data, given by functions from a Cartesian point to the components of a k-form there.
 *
 * <p>A function is called only at points of its own facet, up to the rounding of the coordinates, and only the
 * tangential part of its value matters. It may be called from several threads. Every factory samples it at once, and
 * throws {@link IllegalArgumentException}, naming the place, if a value is not finite or has the wrong length.
 */
public final class SmoothBoundaryForm {
    private final Cell cell;
    private final int order;

    /** The data for a tolerance, which matters only where faces are filled in. */
    private final DoubleFunction<SmoothData> data;

    private SmoothBoundaryForm(Cell cell, int order, DoubleFunction<SmoothData> data) {
        this.cell = cell;
        this.order = order;
        this.data = data;
    }

    private SmoothBoundaryForm(SmoothData data) {
        this(data.cell(), data.order(), tolerance -> data);
    }

    /** From barycentric coordinates to the form's own components. */
    private static UnaryOperator<double[]> adapted(
            Cell cell, ComponentLayout layout, UnaryOperator<double[]> function) {
        Checks.range("the order k", layout.k(), 0, cell.dimension());
        DoubleCell doubles = new DoubleCell(cell);
        return lambda -> {
            double[] values = function.apply(doubles.position(lambda[0] == 0 ? onGrid(lambda) : lambda));
            return values.length == layout.size() ? layout.read(values) : values;
        };
    }

    /**
     * Rounds to multiples of 2^−53 that sum to exactly 1. On the reference cell's slanted facet, 1 − x − y is then
     * exactly zero, in any order of subtraction, and not a little negative under a root.
     */
    private static double[] onGrid(double[] lambda) {
        double[] rounded = new double[lambda.length];
        double left = 1;
        int largest = 0;
        for (int i = 0; i < lambda.length; i++) {
            rounded[i] = Math.floor(lambda[i] * 0x1p53) * 0x1p-53;
            left -= rounded[i];
            largest = lambda[i] > lambda[largest] ? i : largest;
        }
        rounded[largest] += left;
        return rounded;
    }

    /**
     * {@return the data that one function gives on the whole boundary}
     *
     * @param cell the cell
     * @param k the order
     * @param function gives the components in the order of {@link Cell#components}
     */
    public static SmoothBoundaryForm of(Cell cell, int k, UnaryOperator<double[]> function) {
        return whole(cell, new ComponentLayout(cell.dimension(), k, null), function);
    }

    /**
     * {@return the data that one vector field gives on the whole boundary}
     *
     * @param cell the cell
     * @param proxy how to read the field
     * @param field gives the n components of the vector
     */
    public static SmoothBoundaryForm of(Cell cell, Proxy proxy, UnaryOperator<double[]> field) {
        return whole(cell, ComponentLayout.of(cell.dimension(), proxy), field);
    }

    /**
     * {@return the data that one function for each facet gives}
     *
     * @param cell the cell
     * @param k the order
     * @param facets each facet, with its vertices in any order, and its function
     * @throws IllegalArgumentException if a facet is missing, repeated or no facet
     */
    public static SmoothBoundaryForm glue(Cell cell, int k, Map<IndexSet, UnaryOperator<double[]>> facets) {
        return piecewise(cell, new ComponentLayout(cell.dimension(), k, null), facets);
    }

    /**
     * {@return the data that one vector field for each facet gives}
     *
     * @param cell the cell
     * @param proxy how to read the fields
     * @param facets each facet, with its vertices in any order, and its field
     * @throws IllegalArgumentException if a facet is missing, repeated or no facet
     */
    public static SmoothBoundaryForm glue(Cell cell, Proxy proxy, Map<IndexSet, UnaryOperator<double[]>> facets) {
        return piecewise(cell, ComponentLayout.of(cell.dimension(), proxy), facets);
    }

    /**
     * {@return the data on the whole boundary that one function for each of some faces gives, filled in as docs/faces.md
     * says} Its {@link SmoothExtension} is the lifting. Missing faces are evaluated to the tolerance of that
     * extension, which throws {@link IllegalArgumentException} where they miss it.
     *
     * @param cell the cell; in more than three dimensions the nested quadrature soon passes the limit on terms
     * @param k the order
     * @param faces at least one face of the boundary, with its vertices in any order, and its function
     * @throws IllegalArgumentException if a face is repeated or none, or two differ by more than 1e-12 of the data
     *     at a sample point where they meet
     */
    public static SmoothBoundaryForm fromFaces(Cell cell, int k, Map<IndexSet, UnaryOperator<double[]>> faces) {
        return completed(cell, new ComponentLayout(cell.dimension(), k, null), faces);
    }

    /**
     * {@return the data that one vector field for each of some faces gives, filled in likewise}
     *
     * @param cell the cell
     * @param proxy how to read the fields
     * @param faces at least one face of the boundary, with its vertices in any order, and its field
     * @throws IllegalArgumentException if a face is repeated or none, or two differ by more than 1e-12 of the data
     *     at a sample point where they meet
     */
    public static SmoothBoundaryForm fromFaces(Cell cell, Proxy proxy, Map<IndexSet, UnaryOperator<double[]>> faces) {
        return completed(cell, ComponentLayout.of(cell.dimension(), proxy), faces);
    }

    private static SmoothBoundaryForm completed(
            Cell cell, ComponentLayout layout, Map<IndexSet, UnaryOperator<double[]>> faces) {
        Map<IndexSet, UnaryOperator<double[]>> functions = new HashMap<>();
        faces.forEach((face, function) -> functions.put(face, adapted(cell, layout, function)));
        return new SmoothBoundaryForm(
                cell, layout.k(), SmoothLifting.complete(cell, layout.k(), functions, SmoothBlend.DEFAULT_TOLERANCE));
    }

    private static SmoothBoundaryForm whole(Cell cell, ComponentLayout layout, UnaryOperator<double[]> function) {
        return new SmoothBoundaryForm(new SmoothData(
                cell, layout.k(), Collections.nCopies(cell.dimension() + 1, adapted(cell, layout, function)), false));
    }

    private static SmoothBoundaryForm piecewise(
            Cell cell, ComponentLayout layout, Map<IndexSet, UnaryOperator<double[]>> facets) {
        List<UnaryOperator<double[]>> functions = Facets.ordered(facets, cell.dimension()).values().stream()
                .map(function -> adapted(cell, layout, function))
                .toList();
        return new SmoothBoundaryForm(new SmoothData(cell, layout.k(), functions, true));
    }

    SmoothData data(double tolerance) {
        Checks.tolerance(tolerance);
        return data.apply(tolerance);
    }

    /** {@return the cell} */
    public Cell cell() {
        return cell;
    }

    /** {@return the order k} */
    public int order() {
        return order;
    }

    /** {@return the order and the cell} */
    @Override
    public String toString() {
        return "smooth " + order() + "-form on the boundary of " + cell();
    }
}
