package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.internal.Lazy;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.Basis;
import org.baryform.space.Space;

/** A span at a user's points, in which tables are fitted by least squares. */
final class SpaceFit {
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

    private final Expectation expected;
    private final Basis basis;
    private final Samples ours;
    private final Span span;
    private final double tolerance;

    /** The relative error in one entry from which it always shows. */
    private final double detectable;

    final boolean decisive;

    private final Lazy<List<Slope>> slopes = new Lazy<>(this::makeSlopes);

    /** The function at which the last quick test stopped. The next is likely to stop there too. */
    private int suspect;

    /** For tables at the points of this one, with as many derivatives. */
    SpaceFit(Expectation expected, Samples like) {
        this.expected = expected;
        tolerance = expected.tolerance;
        basis = expected.space == null ? expected.basis() : Basis.of(expected.space);
        ours = Samples.of(expected.tabulator(basis.functions()), like.order(), like.points());
        span = new Span(ours.length());
        boolean independent = IntStream.range(0, basis.size()).allMatch(f -> span.add(ours.column(0, f), DISTINCT));
        double freedom = IntStream.range(0, ours.length())
                .mapToDouble(span::freedom)
                .min()
                .orElseThrow();
        detectable = tolerance / Math.sqrt(freedom);
        // In a smaller space than the full one, a polynomial outside it could agree with one inside it at every point.
        boolean full = basis.size()
                == ours.components() * MultiIndices.count(expected.cell.dimension() + 1, expected.degree());
        decisive = independent
                && freedom >= LEAST_FREEDOM
                && detectable <= Math.max(LARGEST_UNSEEN, 10 * tolerance)
                && (full || fixesPolynomials(expected, like.points(), 0));
    }

    /** Whether the derivatives up to an order, at some points, determine a polynomial of the expected degree. */
    static boolean fixesPolynomials(Expectation expected, List<List<BigFraction>> points, int order) {
        int n = expected.cell.dimension();
        long length = points.size() * MultiIndices.count(n + 1, order);
        if (MultiIndices.count(n + 1, expected.degree()) > length) {
            return false;
        }
        Samples scalars = Samples.of(
                Tabulator.of(expected.cell, Space.full(n, 0, expected.degree()).basis()), order, points);
        Span found = new Span((int) length);
        return IntStream.range(0, scalars.functions()).allMatch(f -> found.add(scalars.whole(f), DISTINCT));
    }

    /** One function's largest relative misfit, its place, and what it would mean. */
    private record Misfit(double size, int function, int entry, String meaning) {
        static Misfit of(double[] sizes, int function, String meaning) {
            return new Misfit(Doubles.largest(sizes), function, Doubles.worst(sizes), meaning);
        }
    }

    /** Dividing by the root of the freedom makes a single wrong entry stand out at its own place. */
    private static Misfit misfit(Span against, Samples table, int function, String meaning) {
        double[] column = table.column(0, function);
        double[] residual = against.residual(column);
        double largest = Math.max(Double.MIN_NORMAL, Doubles.largest(column));
        Arrays.setAll(residual, i -> residual[i] / Math.sqrt(against.freedom(i)) / largest);
        return Misfit.of(residual, function, meaning);
    }

    private static Misfit largest(List<Misfit> misfits) {
        return Collections.max(misfits, Comparator.comparingDouble(Misfit::size));
    }

    private String describe(Misfit worst) {
        return "relative misfit is " + Verdict.error(worst.size, tolerance) + ", largest at "
                + Samples.place(ours.points(), expected.layout().names(), worst.entry);
    }

    /** A quick test, which stops at the first function that is certainly outside the span or has a wrong derivative. */
    boolean mayHold(Samples table) {
        double slack = Math.max(tolerance, table.digits().get().largest());
        for (int step = 0; decisive && step < basis.size(); step++, suspect = (suspect + 1) % basis.size()) {
            double noise = misfit(span, table, suspect, "").size;
            double allowed = Math.max(slack, Math.min(GROWTH * noise, LARGEST_UNSEEN));
            if (noise > slack || derivatives(table, suspect).anyMatch(misfit -> misfit.size > allowed)) {
                return false;
            }
        }
        return decisive;
    }

    /**
     * Whether a table lies in the span, with the right traces and derivatives, and if asked is a basis of it. A stage
     * that fails only by rounding does not end the check, since a later one may find a real fault.
     */
    Verdict check(Samples table, boolean independent) {
        List<Misfit> inSpace = IntStream.range(0, basis.size())
                .mapToObj(f -> misfit(span, table, f, "is not in " + expected))
                .toList();
        double fit = largest(inSpace).size;
        List<IndexSet> faces = expected.faces == null && expected.traced ? facesOf(table) : expected.faces;
        List<Misfit> all = new ArrayList<>();
        Lazy<Map<Integer, String>> dependent = new Lazy<>(() -> dependences(table));
        Function<List<IndexSet>, List<IndexSet>> counted = given -> IntStream.range(0, given.size())
                .filter(f -> !dependent.get().containsKey(f))
                .mapToObj(given::get)
                .toList();
        Optional<Verdict> fault = fault(inSpace, table, all)
                .or(() -> dependent.get().values().stream()
                        .filter(any -> independent)
                        .findFirst()
                        .map(first -> Verdict.failure(first + ", so the table does not span " + expected)))
                .or(() -> Optional.ofNullable(faces)
                        .flatMap(given -> ExactFit.miscount(expected, counted.apply(given))
                                .or(() -> fault(traces(table, given), table, all))))
                .or(() -> table.order() == 0
                        ? Optional.empty()
                        : fault(
                                IntStream.range(0, basis.size())
                                        .boxed()
                                        .flatMap(f -> derivatives(table, f))
                                        .toList(),
                                table,
                                all));
        if (fault.isPresent()) {
            return fault.get();
        }
        Misfit worst = largest(all);
        String what = "the table is a basis of " + expected;
        if (worst.size > tolerance) {
            return new Verdict(
                    Verdict.Kind.ROUNDING,
                    worst.size,
                    what + " only to within rounding: function " + worst.function + "'s " + describe(worst));
        }
        return new Verdict(
                Verdict.Kind.PASS,
                fit,
                what + ", " + Samples.checked(ours.points().size()) + ", with a largest relative misfit of "
                        + Verdict.number(fit) + " (tolerance " + Verdict.number(tolerance)
                        + "; one wrong entry would show from " + Verdict.number(detectable) + ")"
                        + (faces == null
                                ? ". Without the functions' faces, N2curl and BDM, or Lagrange and DG, cannot be told apart"
                                : ", and its traces are right"));
    }

    /** The failure of one stage, unless rounding explains it. Its misfits join those of the earlier stages. */
    private Optional<Verdict> fault(List<Misfit> stage, Samples table, List<Misfit> earlier) {
        Misfit worst = largest(stage);
        double noise = earlier.isEmpty() || largest(earlier).size <= tolerance ? 0 : largest(earlier).size;
        earlier.addAll(stage);
        double[] sizes = new double[basis.size()];
        stage.forEach(misfit -> sizes[misfit.function] = Math.max(sizes[misfit.function], misfit.size));
        boolean excused = worst.size <= Math.min(GROWTH * noise, LARGEST_UNSEEN)
                || Rounding.judge(sizes, tolerance, table.digits()) != Verdict.Kind.FAIL;
        return excused
                ? Optional.empty()
                : Optional.of(new Verdict(
                        Verdict.Kind.FAIL,
                        worst.size,
                        "function " + worst.function + " " + worst.meaning + ": its " + describe(worst)));
    }

    /** The functions that add nothing to those before them. The misfit shows how noisy they are, and so how little that is. */
    Map<Integer, String> dependences(Samples table) {
        double noise = IntStream.range(0, basis.size())
                .mapToDouble(f -> misfit(span, table, f, "").size)
                .max()
                .orElseThrow();
        double threshold = Math.min(Math.max(GROWTH * noise, 1e-10), 0.01);
        Span theirs = new Span(ours.length());
        Map<Integer, String> found = new TreeMap<>();
        for (int f = 0; f < basis.size(); f++) {
            if (!theirs.add(table.column(0, f), threshold)) {
                found.put(
                        f,
                        "function " + f
                                + (Doubles.largest(table.column(0, f)) == 0
                                        ? " is zero"
                                        : " is a combination of the ones before it, to within "
                                                + Verdict.number(threshold)));
            }
        }
        return found;
    }

    private long face(int function) {
        return Masks.of(basis.face(function).orElseThrow().toArray());
    }

    /** For each function, the vertices that the faces of all the plain parts of its fit have in common, or else the cell. */
    private List<IndexSet> facesOf(Samples table) {
        List<IndexSet> faces = new ArrayList<>();
        for (int f = 0; f < basis.size(); f++) {
            double[] fit = span.fit(table.column(0, f));
            double least = 10 * table.digits().get().largest() * Doubles.largest(fit);
            long common = IntStream.range(0, fit.length)
                    .filter(j -> Math.abs(fit[j]) >= least)
                    .mapToLong(this::face)
                    .reduce(-1, (a, b) -> a & b);
            faces.add(common > 0 ? Masks.toSet(common) : basis.simplex().vertices());
        }
        return faces;
    }

    /**
     * A function of a face must have zero trace on each face that does not contain that one. This holds exactly if it is
     * a combination of our basis functions of the faces that do contain it, so it is fitted in those.
     */
    private List<Misfit> traces(Samples table, List<IndexSet> faces) {
        List<Misfit> misfits = new ArrayList<>();
        for (IndexSet face : faces.stream().map(IndexSet::sorted).distinct().toList()) {
            Span allowed = new Span(ours.length());
            IntStream.range(0, basis.size())
                    .filter(j -> (Masks.of(face.toArray()) & ~face(j)) == 0)
                    .forEach(j -> allowed.add(ours.column(0, j), 0));
            String meaning = "of face " + face + " has a trace on a face that does not hold its own";
            IntStream.range(0, basis.size())
                    .filter(f -> faces.get(f).sorted().equals(face))
                    .forEach(f -> misfits.add(misfit(allowed, table, f, meaning)));
        }
        return misfits;
    }

    /** How far the later slices of a function are from the derivatives of the polynomial that fits the first. */
    private Stream<Misfit> derivatives(Samples table, int f) {
        double[] values = table.column(0, f);
        double[] fit = table.order() == 0 ? values : span.fit(values);
        return slopes.get().stream().map(slope -> {
            double[] rest = table.column(slope.index, f);
            // An error in the values may grow in their derivative as much as a basis function does.
            double scale =
                    Math.max(Double.MIN_NORMAL, Doubles.largest(values) * (slope.growth == 0 ? 1 : slope.growth));
            for (int j = 0; j < fit.length; j++) {
                scale = Math.max(scale, Math.abs(fit[j]) * slope.sizes[j]);
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= fit[j] * slope.columns[j][i];
                }
            }
            return Misfit.of(MathArrays.scale(1 / scale, rest), f, "has a wrong derivative " + slope.name);
        });
    }

    /** One derivative of each of our functions, the largest entry of each, and the most by which that exceeds the function. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Slope(int index, List<Integer> name, double[][] columns, double[] sizes, double growth) {}

    private List<Slope> makeSlopes() {
        List<List<Integer>> names = expected.tabulator(basis.functions())
                .withDerivatives(ours.order())
                .derivatives();
        return IntStream.range(1, names.size())
                .mapToObj(d -> {
                    double[][] columns = IntStream.range(0, basis.size())
                            .mapToObj(j -> ours.column(d, j))
                            .toArray(double[][]::new);
                    double[] sizes =
                            Arrays.stream(columns).mapToDouble(Doubles::largest).toArray();
                    double growth = IntStream.range(0, sizes.length)
                            .mapToDouble(j -> sizes[j] / Doubles.largest(ours.column(0, j)))
                            .max()
                            .orElseThrow();
                    return new Slope(d, names.get(d), columns, sizes, growth);
                })
                .toList();
    }
}
