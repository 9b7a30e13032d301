package org.baryform.verify;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.element.FiniteElement;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.space.Basis;
import org.baryform.verify.internal.check.Diagnosis;
import org.baryform.verify.internal.check.Expectation;
import org.baryform.verify.internal.check.RawTable;
import org.baryform.verify.internal.check.Verdict;

/**
 * Compares another code's basis with a given one, function by function. Unlike {@link ElementCheck} it finds a wrong sign
 * or scale. The functions may stand in any order, and the verdict says in which they do. Immutable.
 */
public final class BasisCheck {
    private final Expectation expected;

    private BasisCheck(Expectation expected) {
        this.expected = expected;
    }

    /**
     * {@return a check of Cartesian components, with a tolerance of 1e-10}
     *
     * @param cell the cell
     * @param basis the right functions
     * @throws IllegalArgumentException if the dimensions differ, or the basis is empty
     */
    public static BasisCheck of(Cell cell, Basis basis) {
        return new BasisCheck(Expectation.of(cell, basis));
    }

    /**
     * {@return a check against an element's functions, with a tolerance of 1e-10}
     *
     * @param element any element, of any shape
     * @throws IllegalArgumentException if it has no functions
     * @since 1.3
     */
    public static BasisCheck of(FiniteElement element) {
        return new BasisCheck(Expectation.of(element));
    }

    /**
     * {@return a check of the components of a vector}
     *
     * @param proxy how to read the forms
     * @throws IllegalArgumentException if they do not have its order
     */
    public BasisCheck withProxy(Proxy proxy) {
        return new BasisCheck(expected.withProxy(proxy));
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative relative to each function's largest exact value in the table, or for a derivative, its largest entry
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public BasisCheck withTolerance(double relative) {
        return new BasisCheck(expected.withTolerance(relative));
    }

    /** {@return a check that fails the right functions in another order} */
    public BasisCheck inOrder() {
        return new BasisCheck(expected.with(copy -> copy.ordered = true));
    }

    /**
     * {@return the verdict on a table, which names its worst function}
     *
     * @param points Cartesian points
     * @param table in the layout of {@link org.baryform.numeric.Tabulator}
     * @throws IllegalArgumentException if the shape is wrong, a value is not finite, or the points cannot tell two
     *     functions apart or one is zero at all of them
     */
    public CheckResult check(List<List<BigFraction>> points, double[][][][] table) {
        return check(RawTable.of(points, table, expected.tolerance));
    }

    /**
     * {@return the verdict on a table as it is stored} Neighbouring axes may be merged, as in the rows of a text file.
     *
     * @param points Cartesian points
     * @param shape the lengths of the axes, which are those of {@link org.baryform.numeric.Tabulator}
     * @param values flat, with the last axis running fastest
     * @throws IllegalArgumentException if the shape is wrong, a value is not finite, or the points cannot decide
     * @since 1.2
     */
    public CheckResult check(List<List<BigFraction>> points, int[] shape, double[] values) {
        return check(new RawTable(points, shape, values, expected.tolerance));
    }

    private CheckResult check(RawTable table) {
        return new CheckResult(Diagnosis.of(expected, table), expected.tolerance);
    }

    /**
     * {@return the exact verdict on some functions, which names the first that is wrong}
     *
     * @param other the functions
     */
    public CheckResult check(Basis other) {
        boolean alike = !expected.hasShape()
                && other.order() == expected.basis().order()
                && other.simplex().equals(expected.basis().simplex());
        return new CheckResult(
                alike
                        ? Diagnosis.of(
                                expected,
                                other.on(expected.cell).functions().stream()
                                        .map(List::of)
                                        .toList())
                        : Verdict.failure("the functions have another dimension or order than " + expected.functions()),
                0);
    }

    /** {@return what the functions are compared with} */
    @Override
    public String toString() {
        return "check of " + expected.functions() + " on " + expected.cell + ", to " + expected.tolerance;
    }
}
