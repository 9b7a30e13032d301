package org.baryform.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.verify.internal.check.ComponentFault;
import org.baryform.verify.internal.check.ExactFit;
import org.baryform.verify.internal.check.FlatTable;
import org.baryform.verify.internal.check.SpaceFit;
import org.baryform.verify.internal.check.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether another code's table is a basis of a finite element space. Any basis passes, whatever its signs,
 * scales and degrees of freedom, unless its functions are dependent to within their rounding. Immutable.
 *
 * <p>Each function is fitted in the space by least squares. Its misfit is the largest residual, over the root of the
 * share of an error that a fit leaves at that entry, and over the function's largest value.
 */
public final class ElementCheck {
    private static final List<String> AXES = List.of("point", "function", "component");

    private final Cell cell;
    private final Family family;
    private final int r;
    private final double tolerance;
    private final @Nullable List<IndexSet> faces;

    private ElementCheck(Cell cell, Family family, int r, double tolerance, @Nullable List<IndexSet> faces) {
        this.cell = cell;
        this.family = family;
        this.r = r;
        this.tolerance = tolerance;
        this.faces = faces;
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
        family.space(cell.dimension(), r);
        return new ElementCheck(cell, family, r, 1e-10, null);
    }

    /**
     * {@return a check that also asks for the right number of functions on each face, and for each function to have
     * zero trace on the faces that do not hold its own} Only this tells N2curl from BDM, or Lagrange from DG.
     *
     * @param faces the face of each function
     * @throws IllegalArgumentException if one is not a face of the cell
     */
    public ElementCheck withFaces(List<IndexSet> faces) {
        faces.forEach(face -> Masks.of(face, cell.dimension()));
        return new ElementCheck(cell, family, r, tolerance, List.copyOf(faces));
    }

    /**
     * {@return a check with another tolerance}
     *
     * @param relative the largest misfit that passes
     * @throws IllegalArgumentException if it is not between 0 and 1
     */
    public ElementCheck withTolerance(double relative) {
        Checks.tolerance(relative);
        return new ElementCheck(cell, family, r, relative, faces);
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
        List<double[]> slices = FlatTable.slices(table);
        double[] values = slices.get(0);
        int functions = table[0][0].length;
        int order = FlatTable.derivativeOrder(cell.dimension(), slices.size());
        boolean shaped = table[0].length == points.size()
                && table[0][0][0].length == components(family)
                && MultiIndices.count(cell.dimension() + 1, order) == slices.size();
        if (!shaped) {
            return misshapen(points, values, FlatTable.shape(table));
        }
        if (faces != null) {
            Checks.count("faces (one for each function)", faces.size(), functions);
        }
        if (functions != dimension()) {
            return new CheckResult(
                    Verdict.failure("the table has " + functions + " functions, but " + this + " has " + dimension()),
                    otherElements(points, values, components(family)));
        }
        SpaceFit fit = new SpaceFit(cell, family, r, points, tolerance);
        if (!fit.isDecisive()) {
            throw fit.tooFewPoints();
        }
        Verdict verdict = fit.check(slices, order, faces);
        if (!verdict.failed() || (order > 0 && !fit.check(values, faces).failed())) {
            return new CheckResult(verdict, List.of());
        }
        Set<String> causes = new LinkedHashSet<>(otherElements(points, values, components(family)));
        for (ComponentFault fault : ComponentFault.all(layout(family).names())) {
            if (fit.check(fault.undo(values), faces).passed()) {
                causes.add(fault.description());
            }
        }
        causes.addAll(transpositions(fit, points.size(), values));

        if (points.stream()
                .flatMap(x -> cell.point(x).lambda().stream())
                .anyMatch(l -> Rationals.toDouble(l) < -1e-3)) {
            causes.add("some points are outside the cell " + cell + ", so the table may be for other vertices");
        }
        return new CheckResult(verdict, causes);
    }

    /**
     * {@return the exact verdict on a basis, with no points and no tolerance} It passes if it spans the space, each
     * function belongs to a face, and each face has the right number. Faces that were given must be those.
     *
     * @param basis forms on the cell
     * @throws IllegalArgumentException if their dimension or order is not the family's, or faces were given for more or fewer
     */
    public CheckResult check(Basis basis) {
        Space<Form> space = family.space(cell.dimension(), r);
        Checks.count("as the dimension of the functions", basis.simplex().dimension(), cell.dimension());
        Checks.count("as the order of the functions of " + family, basis.order(), space.order());
        if (faces != null) {
            Checks.count("faces (one for each function)", faces.size(), basis.size());
        }
        return new CheckResult(ExactFit.check(basis, space, toString(), faces), List.of());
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
            while (check.dimension() < functions && check.r < Limit.DEGREE.get()) {
                check = of(cell, family, check.r + 1);
            }
            if (check.dimension() == functions && check.components(family) == components) {
                found.add(check);
            }
        }
        return List.copyOf(found);
    }

    /** {@return the family that is expected} */
    public Family family() {
        return family;
    }

    /** {@return the degree that is expected} */
    public int degree() {
        return r;
    }

    /** A table of the wrong shape fails, with the cause, if it is right but transposed; otherwise it is refused. */
    private CheckResult misshapen(List<List<BigFraction>> points, double[] values, String shape) {
        String problem = "the table has the shape " + shape + ", but " + this + " at these points needs (derivatives, "
                + points.size() + ", " + dimension() + ", " + components(family) + ")";
        if (values.length == (long) points.size() * dimension() * components(family)
                && (faces == null || faces.size() == dimension())) {
            SpaceFit fit = new SpaceFit(cell, family, r, points, tolerance);
            List<String> causes = fit.isDecisive() ? transpositions(fit, points.size(), values) : List.of();
            if (!causes.isEmpty()) {
                return new CheckResult(Verdict.failure(problem), causes);
            }
        }
        throw new BadInput(problem);
    }

    private List<String> transpositions(SpaceFit fit, int points, double[] values) {
        int[] lengths = {points, dimension(), components(family)};
        for (int[] stored : new int[][] {{1, 0, 2}, {0, 2, 1}, {1, 2, 0}, {2, 1, 0}, {2, 0, 1}}) {
            double[] reordered = FlatTable.reorder(values, lengths, stored);
            if (!Arrays.equals(reordered, values) && fit.check(reordered, faces).passed()) {
                return List.of("the table is transposed: its axes are "
                        + Arrays.stream(stored).mapToObj(AXES::get).toList() + ", not " + AXES);
            }
        }
        return List.of();
    }

    private List<String> otherElements(List<List<BigFraction>> points, double[] values, int components) {
        List<String> causes = new ArrayList<>();
        for (Family other : Family.values()) {
            for (int degree = Math.max(r - 1, other == Family.DG ? 0 : 1); degree <= r + 1; degree++) {
                boolean fits = components(other) == components
                        && !(other == family && degree == r)
                        && (long) other.space(cell.dimension(), degree).dimension() * points.size() * components
                                == values.length;
                SpaceFit fit = fits ? new SpaceFit(cell, other, degree, points, tolerance) : null;
                if (fit != null && fit.isDecisive() && fit.check(values, faces).passed()) {
                    causes.add((other == family ? "the degree is off by one" : "it is another family")
                            + ": the table is " + other + " of degree " + degree);
                }
            }
        }
        return causes;
    }

    private int dimension() {
        return family.space(cell.dimension(), r).dimension();
    }

    private ComponentLayout layout(Family of) {
        return new ComponentLayout(
                cell.dimension(),
                of.space(cell.dimension(), 1).order(),
                of.proxy().orElse(null));
    }

    private int components(Family of) {
        return layout(of).size();
    }

    /** {@return the element that is expected, such as N1curl of degree 2} */
    @Override
    public String toString() {
        return family + " of degree " + r;
    }
}
