package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;

/** One element space at a user's points, against which tables are fitted by least squares. */
public final class SpaceFit {
    /** A function of which less than this share is new, at these points, is taken to depend on the earlier ones. */
    private static final double DISTINCT = 1e-9;
    /**
     * A least-squares fit absorbs part of an error in one entry, and leaves the share {@link Span#freedom} of it in the
     * residual. Where that share is below this, the error would be fitted and not found.
     */
    private static final double LEAST_FREEDOM = 1e-6;
    /** With a loose tolerance, as for float32, an unseen error must still stay below this. */
    private static final double LARGEST_UNSEEN = 1e-3;
    /** How much rounding in the values may grow in a later stage, which fits them in a smaller space. */
    private static final double GROWTH = 100;

    private final Cell cell;
    private final Space<Form> space;
    private final ComponentLayout layout;
    private final Tabulator tabulator;
    private final List<List<BigFraction>> points;
    private final double tolerance;
    private final String name;
    private final double[][] columns;
    private final Span span;
    /** The relative error in one entry from which it always shows. */
    private final double detectable;

    private boolean decisive = true;

    public SpaceFit(Cell cell, Family family, int r, List<List<BigFraction>> points, double tolerance) {
        this.cell = cell;
        this.points = points;
        this.tolerance = tolerance;
        space = family.space(cell.dimension(), r);
        name = family + " of degree " + r;
        layout = new ComponentLayout(
                cell.dimension(), space.order(), family.proxy().orElse(null));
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

    public boolean isDecisive() {
        return decisive;
    }

    public BadInput tooFewPoints() {
        return new BadInput("too few points to decide: as they lie, these cannot show a wrong entry in a"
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

    /** One function's largest relative misfit, its place, and what it would mean. */
    private record Misfit(double size, int function, int entry, String meaning) {}

    /** NaN counts as larger than any number. */
    private static Misfit largest(Stream<Misfit> misfits) {
        return misfits.max(Comparator.comparingDouble(Misfit::size)).orElseThrow();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private static Misfit misfit(double[] sizes, int function, String meaning) {
        int worst = 0;
        for (int i = 1; i < sizes.length; i++) {
            worst = Double.compare(sizes[i], sizes[worst]) > 0 ? i : worst;
        }
        return new Misfit(sizes[worst], function, worst, meaning);
    }

    /** Dividing by the root of the freedom makes a single wrong entry stand out at its own place. */
    private Misfit misfit(Span against, double[] table, int function, String meaning) {
        double[] column = column(table, function);
        double[] residual = against.residual(column);
        double largest = Math.max(Double.MIN_NORMAL, largest(column));
        Arrays.setAll(residual, i -> Math.abs(residual[i]) / Math.sqrt(against.freedom(i)) / largest);
        return misfit(residual, function, meaning);
    }

    private String describe(Misfit worst) {
        return "relative misfit is " + Verdict.number(worst.size) + " (tolerance " + Verdict.number(tolerance)
                + "), largest at " + FlatTable.place(points, worst.entry / layout.size()) + " in component "
                + layout.names().get(worst.entry % layout.size());
    }

    /** Whether a table with the right number of functions is a basis, with the right traces if faces are given. */
    public Verdict check(double[] table, @Nullable List<IndexSet> faces) {
        return check(List.of(table), 0, faces);
    }

    /**
     * The same for a table whose later slices are its derivatives up to an order. A stage that fails only by rounding
     * does not end the check, since a later one may find a real fault.
     */
    public Verdict check(List<double[]> slices, int order, @Nullable List<IndexSet> faces) {
        double[] table = slices.get(0);
        List<Misfit> inSpace = IntStream.range(0, space.dimension())
                .mapToObj(f -> misfit(span, table, f, "is not in " + name))
                .toList();
        Misfit fit = largest(inSpace.stream());
        List<Misfit> all = new ArrayList<>();
        Optional<Verdict> fault = fault(inSpace, table, all)
                .or(() -> dependence(table, fit.size))
                .or(() -> faces == null
                        ? Optional.empty()
                        : ExactFit.miscount(space, name, faces).or(() -> fault(traces(table, faces), table, all)))
                .or(() -> order == 0 ? Optional.empty() : fault(derivatives(slices, order), table, all));
        if (fault.isPresent()) {
            return fault.get();
        }
        Misfit worst = largest(all.stream());
        if (worst.size > tolerance) {
            return new Verdict(
                    Verdict.Kind.ROUNDING,
                    worst.size,
                    "the table is a basis of " + name + " only to within rounding: function " + worst.function + "'s "
                            + describe(worst));
        }
        return new Verdict(
                Verdict.Kind.PASS,
                fit.size,
                "the table is a basis of " + name + ", " + Verdict.checked(points.size())
                        + ", with a largest relative misfit of "
                        + Verdict.number(fit.size) + " (tolerance " + Verdict.number(tolerance)
                        + "; one wrong entry would show from " + Verdict.number(detectable) + ")"
                        + (faces == null
                                ? ". Without the functions' faces, N2curl and BDM, or Lagrange and DG, cannot be told apart"
                                : ", and its traces are right"));
    }

    /** The failure of one stage, unless rounding explains it. Its misfits join those of the earlier stages. */
    private Optional<Verdict> fault(List<Misfit> stage, double[] table, List<Misfit> earlier) {
        Misfit worst = largest(stage.stream());
        double noise = earlier.stream()
                .mapToDouble(Misfit::size)
                .filter(size -> size > tolerance)
                .max()
                .orElse(0);
        earlier.addAll(stage);
        long off = stage.stream()
                .filter(misfit -> misfit.size > tolerance)
                .mapToInt(Misfit::function)
                .distinct()
                .count();
        boolean excused = worst.size <= Math.max(tolerance, Math.min(GROWTH * noise, LARGEST_UNSEEN))
                || Rounding.explains(worst.size, off > 1 ? (double) off / space.dimension() : 0, table, points);
        return excused
                ? Optional.empty()
                : Optional.of(new Verdict(
                        Verdict.Kind.FAIL,
                        worst.size,
                        "function " + worst.function + " " + worst.meaning + ": its " + describe(worst)));
    }

    /** The misfit shows how noisy the table is, and so how nearly dependent its functions can be told to be. */
    private Optional<Verdict> dependence(double[] table, double misfit) {
        Span theirs = new Span(points.size() * layout.size());
        double threshold = Math.max(GROWTH * misfit, 1e-10);
        for (int f = 0; f < space.dimension(); f++) {
            if (!theirs.add(column(table, f), Math.min(threshold, 0.01))) {
                return Optional.of(Verdict.failure("function " + f
                        + (largest(column(table, f)) == 0
                                ? " is zero"
                                : " is a combination of the ones before it, to within " + Verdict.number(threshold))
                        + ", so the table does not span " + name));
            }
        }
        return Optional.empty();
    }

    /**
     * A function of a face must have zero trace on each face that does not contain that one. This holds exactly if it is
     * a combination of our basis functions of the faces that do contain it, so it is fitted in those.
     */
    private List<Misfit> traces(double[] table, List<IndexSet> faces) {
        int n = cell.dimension();
        long[] theirs = faces.stream().mapToLong(face -> Masks.of(face, n)).toArray();
        List<Misfit> misfits = new ArrayList<>();
        for (long face : Arrays.stream(theirs).distinct().toArray()) {
            Span allowed = new Span(points.size() * layout.size());
            IntStream.range(0, space.dimension())
                    .filter(i -> (face & ~Masks.of(space.face(i), n)) == 0)
                    .forEach(i -> allowed.add(columns[i], 0));
            String meaning = "of face " + Masks.toSet(face) + " has a trace on a face that does not hold its own";
            IntStream.range(0, theirs.length)
                    .filter(f -> theirs[f] == face)
                    .forEach(f -> misfits.add(misfit(allowed, table, f, meaning)));
        }
        return misfits;
    }

    /** How far the later slices of a table are from the derivatives of the polynomials that fit the first. */
    private List<Misfit> derivatives(List<double[]> slices, int order) {
        Tabulator derived = tabulator.withDerivatives(order);
        double[][][][] exact = derived.rounded(points);
        List<double[]> fits = IntStream.range(0, space.dimension())
                .mapToObj(f -> span.fit(column(slices.get(0), f)))
                .toList();
        List<Misfit> misfits = new ArrayList<>();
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
                for (int i = 0; i < rest.length; i++) {
                    rest[i] = Math.abs(rest[i]) / scale;
                }
                misfits.add(misfit(
                        rest,
                        f,
                        "has a wrong derivative " + derived.derivatives().get(d)));
            }
        }
        return misfits;
    }
}
