package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.baryform.element.FiniteElement;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.Space;

/** A span at a user's points, in which tables are fitted by least squares. */
final class SpaceFit implements Fit {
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
    private final FiniteElement basis;
    private final Span span;

    /** For each function of the basis, its entries with the axes (derivative, point, component). */
    private final double[][] ours;

    /** For each function of the basis, the largest entry of each derivative. */
    private final double[][] sizes;

    /** The least share of an error in one entry that the fit leaves, or 0 if the points do not determine the space. */
    private final double freedom;

    /** The function at which the last quick test stopped. The next is likely to stop there too. */
    private int suspect;

    /** For tables at the points of this one, with as many derivatives. */
    SpaceFit(Expectation expected, Samples like) {
        this.expected = expected;
        basis = expected.spanning();
        ours = like.exact(basis.tabulator());
        sizes = Arrays.stream(ours)
                .map(u -> Doubles.largestOfEach(u, like.length()))
                .toArray(double[][]::new);
        span = new Span(like.length());
        // In a smaller space than the full one, a polynomial outside it could agree with one inside it at every point.
        boolean full = basis.size()
                == like.layout().size() * MultiIndices.count(expected.cell.dimension() + 1, expected.degree());
        boolean determined = Arrays.stream(ours).allMatch(u -> span.add(u, DISTINCT))
                && (full || fixesPolynomials(expected, like, 0));
        freedom = determined ? StatUtils.min(Doubles.vector(like.length(), span::freedom)) : 0;
    }

    /** Whether the derivatives up to an order, at the points of a table, determine a polynomial of the expected degree. */
    static boolean fixesPolynomials(Expectation expected, Samples like, int order) {
        int n = expected.cell.dimension();
        long length = like.raw().points.size() * like.raw().slices(order);
        if (MultiIndices.count(n + 1, expected.degree()) > length) {
            return false;
        }
        Samples scalars =
                new Samples(like.raw(), Components.of(new ComponentLayout(n, 0, null)), order, like.entries());
        Span found = new Span((int) length);
        Tabulator polynomials =
                Tabulator.of(expected.cell, Space.full(n, 0, expected.degree()).basis());
        return Arrays.stream(scalars.exact(polynomials)).allMatch(u -> found.add(u, DISTINCT));
    }

    @Override
    public Optional<String> blindness(double tolerance) {
        return freedom >= LEAST_FREEDOM && detectable(tolerance) <= Math.max(LARGEST_UNSEEN, 10 * tolerance)
                ? Optional.empty()
                : Optional.of("as they lie, these cannot show a wrong entry in a table of " + expected);
    }

    /** The relative error in one entry from which it always shows. */
    private double detectable(double tolerance) {
        return tolerance / Math.sqrt(freedom);
    }

    /** One function's largest relative misfit, its place, and what it would mean. */
    private record Misfit(double size, int function, int entry, String meaning) {
        static Misfit of(double[] sizes, int function, String meaning) {
            return new Misfit(Doubles.largest(sizes), function, Doubles.worst(sizes), meaning);
        }

        static Misfit largest(List<Misfit> misfits) {
            return Collections.max(misfits, Comparator.comparingDouble(Misfit::size));
        }

        String describe(Samples table) {
            return "relative misfit is "
                    + Verdict.error(size, table.raw().tolerance.relative()) + ", largest at " + table.place(entry);
        }
    }

    /** Dividing by the root of the freedom makes a single wrong entry stand out at its own place. */
    private static Misfit misfit(Span against, Samples table, int function, String meaning) {
        double[] column = table.values(function);
        double[] residual = against.residual(column);
        double largest = Math.max(Double.MIN_NORMAL, Doubles.largest(column));
        Arrays.setAll(residual, i -> residual[i] / Math.sqrt(against.freedom(i)) / largest);
        return Misfit.of(residual, function, meaning);
    }

    @Override
    public Verdict check(Samples table) {
        Hypothesis<Verdict> found = fit(table);
        return found.causes().isEmpty()
                ? found.state()
                : Verdict.failure(found.causes().get(0).description() + ", so the table does not span " + expected);
    }

    /** A quick test comes first, and stops at a function that is certainly outside the span or has a wrong derivative. */
    @Override
    public Optional<Hypothesis<Verdict>> read(Samples table) {
        double slack = table.raw().tolerance.slack(true);
        for (int step = 0; step < ours.length; step++, suspect = (suspect + 1) % ours.length) {
            double noise = misfit(span, table, suspect, "").size;
            if (noise > slack || derivatives(table, suspect).size > Math.max(slack, grown(noise))) {
                return Optional.empty();
            }
        }
        return Optional.of(fit(table));
    }

    private static double grown(double noise) {
        return Math.min(GROWTH * noise, LARGEST_UNSEEN);
    }

    /**
     * Whether a table lies in the span, with the right traces and derivatives, beside any functions that repeat others. A
     * stage that fails only by rounding does not end the check, since a later one may find a real fault.
     */
    private Hypothesis<Verdict> fit(Samples table) {
        List<Misfit> all = new ArrayList<>();
        Optional<Verdict> outside = fault(f -> misfit(span, table, f, "is not in " + expected), table, all);
        if (outside.isPresent()) {
            return Hypothesis.none(outside.get());
        }
        double fit = Misfit.largest(all).size;
        Map<Integer, String> dependent = dependences(table, fit);
        List<IndexSet> faces = expected.faces == null && expected.traced ? facesOf(table) : expected.faces;
        Verdict verdict = Optional.ofNullable(faces)
                .flatMap(given -> ExactFit.miscount(expected, given, dependent.keySet())
                        .or(() -> fault(traces(table, given), table, all)))
                .or(() -> fault(f -> derivatives(table, f), table, all))
                .orElseGet(() -> pass(table, fit, Misfit.largest(all), faces != null));
        return dependent.isEmpty()
                ? Hypothesis.none(verdict)
                : Hypothesis.of(verdict, "repeat", Checks.brief(String.join("; ", dependent.values())));
    }

    private Verdict pass(Samples table, double fit, Misfit worst, boolean traced) {
        double tolerance = table.raw().tolerance.relative();
        String what = "the table is a basis of " + expected;
        if (worst.size > tolerance) {
            return new Verdict(
                    Verdict.Kind.ROUNDING,
                    worst.size,
                    what + " only to within rounding: function " + worst.function + "'s " + worst.describe(table));
        }
        return new Verdict(
                Verdict.Kind.PASS,
                fit,
                what + ", " + table.checked() + ", with a largest relative misfit of "
                        + Verdict.number(fit) + " (tolerance " + Verdict.number(tolerance)
                        + "; one wrong entry would show from " + Verdict.number(detectable(tolerance)) + ")"
                        + (traced
                                ? ", and its traces are right"
                                : ". Without the functions' faces, N2curl and BDM, or Lagrange and DG, cannot be told apart"));
    }

    /** The failure of one stage, unless rounding explains it. Its misfits join those of the earlier stages. */
    private Optional<Verdict> fault(IntFunction<Misfit> stage, Samples table, List<Misfit> earlier) {
        Tolerance tolerance = table.raw().tolerance;
        List<Misfit> misfits = IntStream.range(0, ours.length).mapToObj(stage).toList();
        Misfit worst = Misfit.largest(misfits);
        boolean excused = earlier.stream()
                        .anyMatch(noise -> noise.size > tolerance.relative() && worst.size <= grown(noise.size))
                || tolerance.judge(misfits.stream().mapToDouble(Misfit::size).toArray()) != Verdict.Kind.FAIL;
        earlier.addAll(misfits);
        String problem = "function " + worst.function + " " + worst.meaning + ": its " + worst.describe(table);
        return excused ? Optional.empty() : Optional.of(new Verdict(Verdict.Kind.FAIL, worst.size, problem));
    }

    /** The functions that add nothing to those before them. Their misfit shows how noisy they are, and so how little that is. */
    private Map<Integer, String> dependences(Samples table, double noise) {
        double threshold = Math.min(Math.max(GROWTH * noise, 1e-10), 0.01);
        String combination = " is a combination of the ones before it, to within " + Verdict.number(threshold);
        Span theirs = new Span(table.length());
        Map<Integer, String> found = new TreeMap<>();
        for (int f = 0; f < ours.length; f++) {
            if (!theirs.add(table.values(f), threshold)) {
                found.put(f, "function " + f + (Doubles.largest(table.values(f)) == 0 ? " is zero" : combination));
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
        for (int f = 0; f < ours.length; f++) {
            double[] fit = span.fit(table.values(f));
            double least = 10 * table.raw().tolerance.slack(true) * Doubles.largest(fit);
            long common = IntStream.range(0, fit.length)
                    .filter(j -> Math.abs(fit[j]) >= least)
                    .mapToLong(this::face)
                    .reduce(-1, (a, b) -> a & b);
            faces.add(common > 0 ? Masks.toSet(common) : basis.cell().simplex().vertices());
        }
        return faces;
    }

    /**
     * A function of a face must have zero trace on each face that does not contain that one. This holds exactly if it is
     * a combination of our basis functions of the faces that do contain it, so it is fitted in those.
     */
    private IntFunction<Misfit> traces(Samples table, List<IndexSet> faces) {
        Map<IndexSet, Span> spans = new HashMap<>();
        return f -> {
            Span allowed = spans.computeIfAbsent(faces.get(f), face -> {
                Span some = new Span(table.length());
                IntStream.range(0, ours.length)
                        .filter(j -> (Masks.of(face.toArray()) & ~face(j)) == 0)
                        .forEach(j -> some.add(ours[j], 0));
                return some;
            });
            return misfit(
                    allowed, table, f, "of face " + faces.get(f) + " has a trace on a face that does not hold its own");
        };
    }

    /** How far the later slices of a function are from the derivatives of the polynomial that fits the first. */
    private Misfit derivatives(Samples table, int f) {
        if (table.order() == 0) {
            return new Misfit(0, f, 0, "");
        }
        double[] rest = table.whole(f);
        double[] fit = span.fit(rest);
        double largest = Doubles.largest(table.values(f));
        // An error in the values may grow in their derivative as much as a basis function does.
        double[] scales = Doubles.vector(
                sizes[0].length,
                d -> Doubles.largest(Doubles.vector(
                        fit.length, j -> sizes[j][d] * Math.max(Math.abs(fit[j]), largest / sizes[j][0]))));
        int length = table.length();
        for (int j = 0; j < fit.length; j++) {
            for (int i = length; i < rest.length; i++) {
                rest[i] -= fit[j] * ours[j][i];
            }
        }
        Arrays.setAll(scales, d -> Math.max(Double.MIN_NORMAL, scales[d] == 0 ? largest : scales[d]));
        Arrays.setAll(rest, i -> i < length ? 0 : rest[i] / scales[i / length]);
        return Misfit.of(
                rest, f, "has a wrong derivative " + table.derivatives().get(Doubles.worst(rest) / length));
    }
}
