package org.baryform.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.element.ComponentOrdering;
import org.baryform.element.FiniteElement;
import org.baryform.element.ValueShape;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.field.Field;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.verify.internal.check.Diagnosis;
import org.baryform.verify.internal.check.Expectation;
import org.baryform.verify.internal.check.RawTable;
import org.baryform.verify.internal.check.Verdict;

/**
 * Decides whether another code's table is a basis of a finite element space. Any basis passes, whatever its signs,
 * scales and degrees of freedom, unless its functions are dependent to within their rounding. Immutable.
 *
 * <p>Each function is fitted in the space by least squares. Its misfit is the largest residual, over the root of the
 * share of an error that a fit leaves at that entry, and over the function's largest value.
 */
public final class ElementCheck {
    private final Expectation expected;

    private ElementCheck(Expectation expected) {
        this.expected = expected;
    }

    /**
     * {@return a check of the span alone, with a tolerance of 1e-10}
     *
     * @param cell the cell
     * @param family the family
     * @param r the degree, as for {@link Family#space}
     * @throws IllegalArgumentException if the family has no such degree
     */
    public static ElementCheck of(Cell cell, Family family, int r) {
        return new ElementCheck(new Expectation(cell, null).element(family, r));
    }

    /**
     * {@return a check of the span of any space, by Cartesian components, with a tolerance of 1e-10}
     *
     * @param cell the cell
     * @param space a space of forms of any order
     * @throws IllegalArgumentException if the dimensions differ, or the space is zero
     * @since 1.2
     */
    public static ElementCheck of(Cell cell, Space<Form> space) {
        Checks.count("as the dimension of the space", space.simplex().dimension(), cell.dimension());
        Checks.atLeast("the number of functions of " + space, space.dimension(), 1);
        return new ElementCheck(new Expectation(cell, space));
    }

    /**
     * {@return a check of the span of an element, with a tolerance of 1e-10} {@link BasisCheck} compares with its very functions.
     *
     * @param element any element, of any shape
     * @throws IllegalArgumentException if it has no functions
     * @since 1.3
     */
    public static ElementCheck of(FiniteElement element) {
        return new ElementCheck(Expectation.ofSpan(element));
    }

    /**
     * {@return the same check of a scalar space in each component of a vector or matrix} A matrix has all its n² components in a table.
     *
     * @param shape the shape of the values
     * @param ordering the order of the components, which matters only {@link #withBasis function by function}
     * @throws IllegalArgumentException if the space does not have scalars
     * @since 1.3
     */
    public ElementCheck withShape(ValueShape shape, ComponentOrdering ordering) {
        Checks.refuseIf(
                expected.space == null
                        || expected.proxy != null
                        || expected.layout().k() % expected.cell.dimension() != 0,
                "only a space of scalars, such as Lagrange or DG, can be given a shape");
        return new ElementCheck(expected.with(copy -> {
            copy.shape = shape;
            copy.ordering = ordering;
        }));
    }

    /**
     * {@return a check of the components of a vector}
     *
     * @param proxy how to read the forms
     * @throws IllegalArgumentException if they do not have its order
     * @since 1.2
     */
    public ElementCheck withProxy(Proxy proxy) {
        return new ElementCheck(expected.withProxy(proxy));
    }

    /**
     * {@return a check that compares function by function, as {@link BasisCheck} does}
     *
     * @param kind makes the basis of a space on a cell. In the search for causes it is asked for others too
     * @param inOrder whether the right functions fail in another order
     * @since 1.2
     */
    public ElementCheck withBasis(BiFunction<Cell, Space<Form>, Basis> kind, boolean inOrder) {
        return new ElementCheck(expected.with(copy -> {
            copy.kind = kind;
            copy.ordered = inOrder;
        }));
    }

    /**
     * {@return a check that also asks for the right number of functions on each face, and for each function to have
     * zero trace on the faces that do not hold its own} Only this tells N2curl from BDM, or Lagrange from DG.
     *
     * @param faces the face of each function
     * @throws IllegalArgumentException if one is not a face of the cell
     */
    public ElementCheck withFaces(List<IndexSet> faces) {
        checkHasSpace("faces");
        faces.forEach(face -> Masks.of(face, expected.cell.dimension()));
        return new ElementCheck(expected.with(
                copy -> copy.faces = faces.stream().map(IndexSet::sorted).toList()));
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative the largest misfit that passes
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public ElementCheck withTolerance(double relative) {
        return new ElementCheck(expected.withTolerance(relative));
    }

    /**
     * {@return the verdict on a table of values}
     *
     * @param points Cartesian points
     * @param values with the axes (point, function, component)
     * @throws IllegalArgumentException if the shape is wrong, a value is not finite, or the points are too few
     */
    public CheckResult check(List<List<BigFraction>> points, double[][][] values) {
        return check(points, new double[][][][] {values});
    }

    /**
     * {@return the verdict on a table of values and derivatives}
     *
     * @param points Cartesian points
     * @param table in the layout of {@link org.baryform.numeric.Tabulator}
     * @throws IllegalArgumentException if the shape is wrong, a value is not finite, or the points are too few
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
     * {@return the exact verdict on a basis, with no points and no tolerance} It passes if it spans the space, each
     * function belongs to a face, and each face has the right number. Faces that were given must be those.
     *
     * @param basis forms on the cell
     * @throws IllegalArgumentException if their dimension or order is not the family's, or faces were given for more or fewer
     */
    public CheckResult check(Basis basis) {
        return checkFormulas(basis.on(expected.cell).functions());
    }

    /**
     * {@return the same exact verdict on any list of forms} If they are dependent, they fail.
     *
     * @param forms forms on the cell
     * @throws IllegalArgumentException as {@link #check(Basis)} does
     * @since 1.2
     */
    public CheckResult checkFormulas(List<Form> forms) {
        Checks.refuseIf(expected.hasShape(), "the functions of " + expected + " are no forms");
        checkHasSpace("formulas");
        return new CheckResult(
                Diagnosis.of(expected, forms.stream().map(List::of).toList()), 0);
    }

    /**
     * {@return the same exact verdict on vectors or matrices, in a check that has a shape}
     *
     * @param fields fields on the cell
     * @throws IllegalArgumentException if the check or the fields have another shape
     * @since 1.3
     */
    public CheckResult checkFields(List<Field> fields) {
        Checks.refuseIf(!expected.hasShape(), "the functions of " + expected + " are forms, which checkFormulas takes");
        checkHasSpace("formulas");
        return new CheckResult(
                Diagnosis.of(
                        expected,
                        fields.stream()
                                .map(field -> expected.parts(field.restrictTo(expected.cell)))
                                .toList()),
                0);
    }

    private void checkHasSpace(String checked) {
        Checks.refuseIf(
                expected.space == null,
                checked + " are checked against the space of a family or of forms, and " + expected + " is none");
    }

    /**
     * {@return the checks of all the elements that have so many functions and components, which a table could fit}
     *
     * @param cell the cell
     * @param functions the number of functions
     * @param components 1 for scalars, or n for vectors
     */
    public static List<ElementCheck> candidates(Cell cell, int functions, int components) {
        List<ElementCheck> found = new ArrayList<>();
        for (Family family : Family.values()) {
            ElementCheck check = of(cell, family, family == Family.DG ? 0 : 1);
            while (check.expected.size() < functions && check.degree() < Limit.DEGREE.get()) {
                check = of(cell, family, check.degree() + 1);
            }
            if (check.expected.size() == functions && check.expected.layout().size() == components) {
                found.add(check);
            }
        }
        return List.copyOf(found);
    }

    /**
     * {@return the checks of all the elements that a stored table could be}
     *
     * @param cell the cell
     * @param points the number of points
     * @param shape as for {@link #check(List, int[], double[])}
     * @since 1.2
     */
    public static List<ElementCheck> candidates(Cell cell, int points, int[] shape) {
        return IntStream.of(1, cell.dimension())
                .distinct()
                .boxed()
                .flatMap(components -> RawTable.functionCounts(shape, cell.dimension(), points, components)
                        .boxed()
                        .flatMap(count -> candidates(cell, count, components).stream()))
                .toList();
    }

    /**
     * {@return the verdicts of those of some checks that pass, or of all if none does} One that the data cannot decide is
     * passed over if another passes.
     *
     * @param checks such as the {@link #candidates}
     * @param verdict runs one on the data
     * @throws IllegalArgumentException if none passes and one cannot be decided, or the data is bad input
     * @since 1.2
     */
    public static List<CheckResult> anyOf(List<ElementCheck> checks, Function<ElementCheck, CheckResult> verdict) {
        List<CheckResult> results = new ArrayList<>();
        Verdict.Undecided undecided = null;
        for (ElementCheck check : checks) {
            try {
                results.add(verdict.apply(check));
            } catch (Verdict.Undecided e) {
                undecided = e;
            }
        }
        List<CheckResult> passes = results.stream().filter(CheckResult::passed).toList();
        if (passes.isEmpty() && undecided != null) {
            throw undecided;
        }
        return passes.isEmpty() ? List.copyOf(results) : passes;
    }

    /**
     * {@return the family that is expected}
     *
     * @throws IllegalStateException if this is the check of a space
     */
    public Family family() {
        if (expected.family == null) {
            throw new IllegalStateException("the check of " + this + " has no family");
        }
        return expected.family;
    }

    /** {@return the degree that is expected} */
    public int degree() {
        return expected.degree();
    }

    /** {@return the element that is expected, such as N1curl of degree 2} */
    @Override
    public String toString() {
        return expected.toString();
    }
}
