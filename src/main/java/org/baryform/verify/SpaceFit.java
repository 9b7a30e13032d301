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
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;

/** One element space at a user's points, against which tables are fitted by least squares. */
final class SpaceFit {
    /** Below this share of a new vector, the points cannot tell it from the earlier ones. */
    private static final double DISTINCT = 1e-9;
    /** Below this freedom, an error in an entry would be fitted rather than found. */
    private static final double LEAST_FREEDOM = 1e-6;

    /** With a loose tolerance, as for float32, an unseen error must still stay below this. */
    private static final double LARGEST_UNSEEN = 1e-3;
    /** A misfit up to this in most of the functions looks like rounding. */
    private static final double ROUNDED = 1e-4;

    private final Cell cell;
    private final Space<Form> space;
    private final Layout layout;
    private final Tabulator tabulator;
    private final List<List<BigFraction>> points;
    private final double tolerance;
    private final String name;
    private final double[][] columns;
    private final Span span;
    /** The relative error in one entry from which it always shows. */
    private final double detectable;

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
        double freedom = IntStream.range(0, points.size() * layout.size())
                .mapToDouble(span::freedom)
                .min()
                .orElse(0);
        detectable = tolerance / Math.sqrt(freedom);
        decisive &= freedom >= LEAST_FREEDOM && detectable <= Math.max(LARGEST_UNSEEN, 10 * tolerance);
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
        return new IllegalArgumentException(
                "too few points to decide: as they lie, these cannot show a wrong entry in a"
                        + " table of " + name + ". Give more points, spread over the cell, such as the lattice with "
                        + (3 * space.degree() + 2) + " on an edge");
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
        int misfitting = 0;
        for (int f = 0; f < space.dimension(); f++) {
            Misfit misfit = misfit(span, column(table, f), f);
            misfitting += misfit.size > tolerance ? 1 : 0;
            worst = worst.max(misfit);
        }
        if (!(worst.size <= tolerance)) {
            boolean rounded = worst.size <= ROUNDED && misfitting > 1 && 3 * misfitting > space.dimension();
            return failure(worst, "is not in " + name)
                    .withCauses(
                            rounded
                                    ? List.of(
                                            "the values or points have too few digits for the tolerance; a larger one allows for that")
                                    : List.of());
        }
        Span theirs = new Span(points.size() * layout.size());
        // The misfit shows how noisy the table is, and so how nearly dependent its functions can be told to be.
        double threshold = Math.max(100 * worst.size, 1e-10);
        for (int f = 0; f < space.dimension(); f++) {
            if (!theirs.add(column(table, f), Math.min(threshold, 0.01))) {
                return failure("function " + f
                        + (largest(column(table, f)) == 0
                                ? " is zero"
                                : " is a combination of the ones before it, to within " + CheckResult.number(threshold))
                        + ", so the table does not span " + name);
            }
        }
        String summary = "the table is a basis of " + name + ", with a largest relative misfit of "
                + CheckResult.number(worst.size) + " (tolerance " + CheckResult.number(tolerance)
                + "; one wrong entry would show from " + CheckResult.number(detectable) + ")";
        if (faces == null) {
            String note = ". Without the functions' faces, N2curl and BDM, or Lagrange and DG, cannot be told apart";
            return new CheckResult(true, worst.size, summary + note, List.of());
        }
        return checkTraces(table, faces)
                .orElse(new CheckResult(true, worst.size, summary + ", and its traces are right", List.of()));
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
