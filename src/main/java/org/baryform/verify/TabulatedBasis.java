package org.baryform.verify;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.element.FiniteElement;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.numeric.Tabulator;
import org.baryform.verify.internal.check.ChangeOfBasis;
import org.baryform.verify.internal.check.RawTable;

/**
 * Another code's basis of an element's space, known by a table of its values. With it a {@link MatrixCheck} judges a matrix in
 * that basis, whatever its degrees of freedom are. Immutable.
 *
 * <p>The change of basis is the same on every cell, if both bases have the same {@link FiniteElement#mapping mapping}. So the
 * element and the table may be those of the reference cell, for a matrix on any other.
 *
 * @since 1.3
 */
public final class TabulatedBasis {
    private static final double TOLERANCE = 1e-10;

    private final FiniteElement element;
    private final RawTable table;
    private final Lazy<ChangeOfBasis.Found> found;

    private TabulatedBasis(FiniteElement element, RawTable table) {
        this.element = element;
        this.table = table;
        found = new Lazy<>(() -> ChangeOfBasis.find(element, table));
    }

    /**
     * {@return the basis with these values, which must lie in the span to a tolerance of 1e-10}
     *
     * @param element the element that the exact matrix was made from
     * @param points Cartesian points of its cell, as many as {@link ElementCheck} needs
     * @param table in the layout of {@link Tabulator}. For an element with a shape it may also be a table of scalars, which then
     *     stands for each component, in the element's ordering
     * @throws IllegalArgumentException if the table is ragged or empty, or a value is not finite
     */
    public static TabulatedBasis of(FiniteElement element, List<List<BigFraction>> points, double[][][][] table) {
        return new TabulatedBasis(element, RawTable.of(points, table, TOLERANCE));
    }

    /**
     * {@return the same for a table as it is stored} Neighbouring axes may be merged, as in the rows of a text file.
     *
     * @param element the element that the exact matrix was made from
     * @param points Cartesian points of its cell
     * @param shape the lengths of the axes
     * @param values flat, with the last axis running fastest
     * @throws IllegalArgumentException if the shape does not fit the values, or one is not finite
     */
    public static TabulatedBasis of(
            FiniteElement element, List<List<BigFraction>> points, int[] shape, double[] values) {
        return new TabulatedBasis(element, new RawTable(points, shape, values, TOLERANCE));
    }

    /**
     * {@return the same basis, with another tolerance for its span}
     *
     * @param relative the largest misfit that passes, as in {@link ElementCheck}
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public TabulatedBasis withTolerance(double relative) {
        Checks.tolerance(relative);
        return new TabulatedBasis(element, table.withTolerance(relative));
    }

    int size() {
        return element.size();
    }

    ChangeOfBasis.Found change() {
        return found.get();
    }

    double tolerance() {
        return table.tolerance.relative();
    }

    /** {@return the shape of the table, and the element} */
    @Override
    public String toString() {
        return "a table of the shape " + table + " for the span of " + element;
    }
}
