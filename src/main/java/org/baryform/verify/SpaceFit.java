package org.baryform.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.Layout;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;

/** One element space at a user's points, against which tables are fitted by least squares. */
final class SpaceFit {
    /** Below this share of a new vector, the points cannot tell it from the earlier ones. */
    private static final double DISTINCT = 1e-9;
    /** Below this freedom, an error in an entry would be fitted rather than found. */
    private static final double LEAST_FREEDOM = 1e-6;

    private final Cell cell;
    private final Space<Form> space;
    private final Layout layout;
    private final Tabulator tabulator;
    private final List<List<BigFraction>> points;
    private final double tolerance;
    private final String name;
    private final double[][] columns;
    private final Span span;
    private boolean decisive = true;

    SpaceFit(Cell cell, Family family, int r, List<List<BigFraction>> points, double tolerance) {
        this.cell = cell;
        this.points = points;
        this.tolerance = tolerance;
        space = family.space(cell.dimension(), r);
        name = family + " of degree " + r;
        layout = new Layout(cell.dimension(), space.order(), family.proxy().orElse(null));
        Tabulator plain = Tabulator.of(cell, space.basis());
        tabulator = family.proxy().map(plain::withProxy).orElse(plain);
        columns = columns(tabulator.rounded(points)[0], space.dimension(), layout.size());
        span = new Span(points.size() * layout.size());
        for (double[] column : columns) {
            decisive &= span.add(column, DISTINCT);
        }
        for (int i = 0; i < points.size() * layout.size(); i++) {
            decisive &= span.freedom(i) >= LEAST_FREEDOM;
        }
        if (space.isTrimmed()) {
            // Otherwise a polynomial of degree r outside the space could agree with one inside it at every point.
            Space<Form> scalars = Space.full(cell.dimension(), 0, r);
            Span scalarSpan = new Span(points.size());
            for (double[] column :
                    columns(Tabulator.of(cell, scalars.basis()).rounded(points)[0], scalars.dimension(), 1)) {
                decisive &= scalarSpan.add(column, DISTINCT);
            }
        }
    }

    private static double[][] columns(double[][][] table, int functions, int components) {
        double[][] columns = new double[functions][table.length * components];
        for (int p = 0; p < table.length; p++) {
            for (int f = 0; f < functions; f++) {
                System.arraycopy(table[p][f], 0, columns[f], p * components, components);
            }
        }
        return columns;
    }

    boolean isDecisive() {
        return decisive;
    }

    IllegalArgumentException tooFewPoints() {
        long least = MultiIndices.count(cell.dimension() + 1, space.degree());
        return new IllegalArgumentException("too few points to decide: " + points.size()
                + " points, as they lie, cannot"
                + " show a wrong entry in a table of " + name + ". Give well over " + least + " points spread over the"
                + " cell, such as the lattice with " + (space.degree() + 3) + " points on an edge");
    }

    /** One function's values, from a flat table with the axes (point, function, component). */
    private double[] column(double[] table, int function) {
        int size = layout.size();
        double[] column = new double[points.size() * size];
        Arrays.setAll(column, i -> table[(i / size * space.dimension() + function) * size + i % size]);
        return column;
    }

    /** The largest relative misfit so far, and where it is. */
    private record Misfit(double size, int function, int entry) {
        Misfit max(Misfit other) {
            return other.size > size || Double.isNaN(other.size) ? other : this;
        }
    }

    /** Dividing by the root of the freedom makes a single wrong entry stand out at its own place. */
    private static Misfit misfit(Span against, double[] column, int function) {
        double[] residual = against.residual(column);
        double largest = Math.max(Double.MIN_NORMAL, largest(column));
        Misfit worst = new Misfit(0, function, 0);
        for (int i = 0; i < residual.length; i++) {
            worst = worst.max(new Misfit(Math.abs(residual[i]) / Math.sqrt(against.freedom(i)) / largest, function, i));
        }
        return worst;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private CheckResult failure(Misfit worst, String what) {
        String summary =
                "function " + worst.function + " " + what + ": its relative misfit is " + CheckResult.number(worst.size)
                        + " (tolerance " + CheckResult.number(tolerance) + "), largest at "
                        + FlatTable.place(points, worst.entry / layout.size()) + " in component "
                        + layout.names().get(worst.entry % layout.size());
        return new CheckResult(false, worst.size, summary, List.of());
    }

    static CheckResult failure(String summary) {
        return new CheckResult(false, Double.POSITIVE_INFINITY, summary, List.of());
    }

    /** Whether a table with the right number of functions is a basis, with the right traces if faces are given. */
    CheckResult check(double[] table, @Nullable List<IndexSet> faces) {
        Misfit worst = new Misfit(0, 0, 0);
        for (int f = 0; f < space.dimension(); f++) {
            worst = worst.max(misfit(span, column(table, f), f));
        }
        if (!(worst.size <= tolerance)) {
            return failure(worst, "is not in " + name);
        }
        Span theirs = new Span(points.size() * layout.size());
        for (int f = 0; f < space.dimension(); f++) {
            if (!theirs.add(column(table, f), Math.min(10 * tolerance, 1e-3))) {
                return failure("function " + f + " is a combination of the ones before it, so the table does not span "
                        + name);
            }
        }
        String summary = "the " + space.dimension() + " functions are a basis of " + name
                + ", with a largest relative misfit of " + CheckResult.number(worst.size) + " (tolerance "
                + CheckResult.number(tolerance) + ")";
        if (faces == null) {
            String note = ". Without the functions' faces, N2curl and BDM, or Lagrange and DG, cannot be told apart";
            return new CheckResult(true, worst.size, summary + note, List.of());
        }
        return checkTraces(table, faces)
                .orElse(new CheckResult(true, worst.size, summary + ", and their traces are right", List.of()));
    }

    /** A function has zero trace on the faces that miss its own exactly if it needs only our functions of faces that hold it. */
    private Optional<CheckResult> checkTraces(double[] table, List<IndexSet> faces) {
        int n = cell.dimension();
        long[] ours = IntStream.range(0, space.dimension())
                .mapToLong(i -> Masks.of(space.face(i), n))
                .toArray();
        long[] theirs = faces.stream().mapToLong(face -> Masks.of(face, n)).toArray();
        for (long face : Arrays.stream(theirs).distinct().toArray()) {
            long expected = Arrays.stream(ours).filter(other -> other == face).count();
            long given = Arrays.stream(theirs).filter(other -> other == face).count();
            if (given != expected) {
                return Optional.of(failure("face " + Masks.toSet(face) + " has " + given + " functions, but " + name
                        + " has " + expected + " there"));
            }
            Span allowed = new Span(points.size() * layout.size());
            IntStream.range(0, ours.length)
                    .filter(i -> (face & ~ours[i]) == 0)
                    .forEach(i -> allowed.add(columns[i], 0));
            for (int f = 0; f < theirs.length; f++) {
                Misfit misfit = theirs[f] == face ? misfit(allowed, column(table, f), f) : new Misfit(0, f, 0);
                if (!(misfit.size <= tolerance)) {
                    return Optional.of(failure(
                            misfit,
                            "of face " + Masks.toSet(face) + " has a trace on a face that does not hold its own"));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the later slices of a table are the derivatives of the polynomials that fit the first. */
    Optional<CheckResult> checkDerivatives(List<double[]> slices, int order) {
        Tabulator derived = tabulator.withDerivatives(order);
        double[][][][] exact = derived.rounded(points);
        List<double[]> fits = IntStream.range(0, space.dimension())
                .mapToObj(f -> span.fit(column(slices.get(0), f)))
                .toList();
        for (int d = 1; d < slices.size(); d++) {
            double[][] basis = columns(exact[d], space.dimension(), layout.size());
            double[] sizes = Arrays.stream(basis).mapToDouble(SpaceFit::largest).toArray();
            double growth = IntStream.range(0, basis.length)
                    .mapToDouble(j -> sizes[j] / largest(columns[j]))
                    .max()
                    .orElse(0);
            for (int f = 0; f < space.dimension(); f++) {
                double[] rest = column(slices.get(d), f);
                // An error in the values may grow in their derivative as much as a basis function does.
                double scale = largest(column(slices.get(0), f)) * (growth == 0 ? 1 : growth);
                for (int j = 0; j < basis.length; j++) {
                    scale = Math.max(scale, Math.abs(fits.get(f)[j]) * sizes[j]);
                    for (int i = 0; i < rest.length; i++) {
                        rest[i] -= fits.get(f)[j] * basis[j][i];
                    }
                }
                Misfit worst = new Misfit(0, f, 0);
                for (int i = 0; i < rest.length; i++) {
                    worst = worst.max(new Misfit(Math.abs(rest[i]) / scale, f, i));
                }
                if (!(worst.size <= tolerance)) {
                    return Optional.of(failure(
                            worst,
                            "has a wrong derivative " + derived.derivatives().get(d)));
                }
            }
        }
        return Optional.empty();
    }
}
