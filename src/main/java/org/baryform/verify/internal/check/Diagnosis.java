package org.baryform.verify.internal.check;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.form.internal.TermAccess;
import org.baryform.geometry.Cell;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.Variant;
import org.baryform.space.internal.Nodes;
import org.baryform.verify.Cause;

/** The one way in which an element is checked: ask whether the data can decide, fit it, and read the fit. */
public final class Diagnosis {
    /** Another basis of the span has a free parameter for each pair of functions, so any two other causes come first. */
    private static final double ANY_BASIS = 2.75;

    /** Thirds with three decimals leave this much in a cubic. */
    private static final double TYPED_DECIMALS = 5e-3;

    private final RawTable raw;
    private final Map<Expectation, SpaceFit> spans = new HashMap<>();
    private final Map<Expectation, BasisFit> bases = new HashMap<>();

    /** What is expected, and how the table is read. */
    private record Attempt(Expectation expected, List<Integer> axes, UnaryOperator<Samples> undo) {
        Attempt with(Expectation other) {
            return new Attempt(other, axes, undo);
        }

        Attempt after(UnaryOperator<Samples> more) {
            return new Attempt(expected, axes, table -> more.apply(undo.apply(table)));
        }
    }

    private Diagnosis(RawTable raw) {
        this.raw = raw;
    }

    public static Verdict of(Expectation expected, RawTable raw) {
        raw.points.forEach(x -> Checks.count("coordinates", x.size(), expected.cell.dimension()));
        Diagnosis diagnosis = new Diagnosis(raw);
        int components = expected.layout().size();
        Optional<Samples> table = raw.read(expected.size(), components);
        if (table.isPresent()) {
            checkFaces(expected, expected.size());
            Verdict verdict = diagnosis.decide(expected, table.get()).explainedBy(() -> diagnosis.causes(expected));
            return withHint(expected, verdict, nodal -> new BasisFit(nodal, table.get()).check(table.get(), false));
        }
        OptionalInt functions = RawTable.functionCounts(
                        raw.shape, expected.cell.dimension(), raw.points.size(), components)
                .findFirst();
        // With as many values as are due, the axes may be in another order, and then the shape gives no count.
        boolean counted = functions.isPresent()
                && raw.read(expected.size(), components, RawTable.IN_ORDER).isEmpty();
        if (counted) {
            checkFaces(expected, functions.getAsInt());
        }
        String problem = counted
                ? "the table has " + functions.getAsInt() + " functions, but " + expected + " has " + expected.size()
                : "the table has the shape " + raw + ", but " + expected + " at these points needs (derivatives, "
                        + raw.points.size() + ", " + expected.size() + ", " + components + ")";
        Verdict verdict = Verdict.failure(problem).explainedBy(() -> diagnosis.causes(expected));
        if (functions.isEmpty() && verdict.explanations().isEmpty()) {
            throw new Verdict.Undecided(problem);
        }
        return verdict;
    }

    /** The verdict on formulas is exact. The causes of a failure are sought in their table, at points that determine them. */
    public static Verdict of(Expectation given, List<Form> forms) {
        Expectation expected = given.with(copy -> copy.traced = !given.isFunctionByFunction()
                && (given.degree() > 0 || given.layout().size() == 1));
        for (Form u : forms) {
            Checks.count("as the dimension of the functions", u.dimension(), expected.cell.dimension());
            Checks.count(
                    "as the order of the functions of " + expected,
                    u.order(),
                    expected.layout().k());
        }
        checkFaces(expected, forms.size());
        Verdict verdict = ExactFit.check(expected, forms).explainedBy(() -> causesOfFormulas(expected, forms));
        return withHint(expected, verdict, nodal -> ExactFit.check(nodal, forms));
    }

    private static List<List<Cause>> causesOfFormulas(Expectation expected, List<Form> forms) {
        Cell cell = expected.cell;
        int steps = expected.degree() + 3;
        if (forms.isEmpty()
                || forms.stream().anyMatch(u -> u.degree() > steps)
                || MultiIndices.count(cell.dimension() + 1, steps) > 1000L * forms.size()) {
            return List.of();
        }
        List<List<BigFraction>> points = Nodes.of(cell.dimension(), steps, FaceNumbering.LEXICOGRAPHIC).stream()
                .map(alpha -> cell.coordinates(Nodes.point(alpha)))
                .toList();
        // A number that was typed with three or more decimals leaves 5³ in a denominator. It raises no degree.
        boolean decimals = forms.stream().allMatch(u -> u.degree() <= expected.degree())
                && forms.stream()
                        .anyMatch(u -> TermAccess.terms(cell.toCartesian(u))
                                        .denominator()
                                        .mod(BigInteger.valueOf(125))
                                        .signum()
                                == 0);
        Rounding digits = new Rounding(decimals ? TYPED_DECIMALS : Rounding.COMPUTED, 0);
        int[] shape = {1, points.size(), forms.size(), expected.layout().size()};

        Cause rounding = new Cause(
                "rounding",
                "the error is at the level of rounding: decimals are taken exactly, so write any rounded ones as fractions",
                Map.of());
        RawTable table = new RawTable(points, shape, expected.tabulator(forms).roundedFlat(points), () -> digits);

        return new Diagnosis(table)
                .causes(expected.withTolerance(1e-10)).stream()
                        .map(causes -> causes.isEmpty()
                                ? List.of(rounding)
                                : causes.stream()
                                        .map(cause -> cause.equals(Rounding.CAUSE) ? rounding : cause)
                                        .toList())
                        .toList();
    }

    private static void checkFaces(Expectation expected, int functions) {
        if (expected.faces != null) {
            Checks.count("faces (one for each function)", expected.faces.size(), functions);
        }
    }

    /** People who check Lagrange functions often mean the nodal ones, so a pass says if these are not. */
    private static Verdict withHint(Expectation expected, Verdict verdict, Function<Expectation, Verdict> check) {
        if (!verdict.passed()
                || expected.family != Family.LAGRANGE
                || expected.isFunctionByFunction()
                || !check.apply(expected.with(copy -> copy.kind = (cell, space) ->
                                Basis.of(cell, space, Variant.EQUISPACED, FaceNumbering.LEXICOGRAPHIC)))
                        .failed()) {
            return verdict;
        }
        Cause hint = new Cause(
                "variant",
                "any basis of the space passes, but these are not the nodal functions of equispaced nodes. If they should be, compare them function by function",
                Map.of("variant", Variant.EQUISPACED.toString()));
        return new Verdict(verdict.kind(), verdict.error(), verdict.summary(), List.of(List.of(hint)));
    }

    private SpaceFit span(Expectation expected, Samples table) {
        return spans.computeIfAbsent(expected, key -> new SpaceFit(key, table));
    }

    private BasisFit basis(Expectation expected, Samples table) {
        return bases.computeIfAbsent(expected, key -> new BasisFit(key, table));
    }

    /** Points that are too few for a pass can still show that a function is wrong. */
    private Verdict decide(Expectation expected, Samples table) {
        String more = ". Give more points, spread over the cell, such as the lattice with "
                + (3 * expected.degree() + 2) + " on an edge";
        if (!expected.isFunctionByFunction()) {
            if (!span(expected, table).decisive) {
                throw new Verdict.Undecided(
                        "too few points to decide: as they lie, these cannot show a wrong entry in a table of "
                                + expected + more);
            }
            return span(expected, table).check(table, true);
        }
        BasisFit fit = basis(expected, table);
        if (fit.blindness.isPresent()
                && !(fit.check(table, false).failed() && fit.check(table, false).error() < Double.POSITIVE_INFINITY)) {
            throw new Verdict.Undecided("too few points to decide: " + fit.blindness.get() + more);
        }
        Verdict verdict = fit.check(table, expected.ordered);
        return verdict.passed() && !SpaceFit.fixesPolynomials(expected, table.points(), table.order())
                ? verdict.ifPassed(". These points are too few to fix a polynomial of degree " + expected.degree()
                        + ", so the functions may differ elsewhere")
                : verdict;
    }

    private List<List<Cause>> causes(Expectation expected) {
        List<Function<Attempt, Stream<Hypothesis<Attempt>>>> stages = List.of(
                so -> Neighbours.ofSpace(so.expected)
                        .map(fault -> fault.map(so::with))
                        .filter(fault -> read(fault.state()).isPresent()),
                so -> Neighbours.ofFaces(so.expected).map(fault -> fault.map(so::with)),
                so -> Neighbours.ofCell(so.expected).map(fault -> fault.map(so::with)),
                so -> Neighbours.ofVariant(so.expected).map(fault -> fault.map(so::with)),
                so -> read(so).stream()
                        .flatMap(TableFaults::ofAxes)
                        .map(fault -> fault.map(axes -> new Attempt(so.expected, axes, so.undo))),
                so -> TableFaults.ofComponents(so.expected.layout().names()).map(fault -> fault.map(so::after)),
                so -> read(so).filter(table -> table.order() > 0).stream()
                        .flatMap(any -> TableFaults.ofDerivatives(so.expected.cell))
                        .map(fault -> fault.map(so::after)));
        return Hypothesis.simplest(new Attempt(expected, RawTable.IN_ORDER, table -> table), stages, this::test, true);
    }

    private Optional<Samples> read(Attempt attempt) {
        Expectation expected = attempt.expected;
        return raw.read(expected.size(), expected.layout().size(), attempt.axes)
                .filter(any -> expected.faces == null || expected.faces.size() == expected.size());
    }

    private Stream<Hypothesis<Verdict>> test(Attempt attempt) {
        Expectation expected = attempt.expected;
        boolean misshapen = attempt.axes.equals(RawTable.IN_ORDER)
                && raw.read(expected.size(), expected.layout().size()).isEmpty();
        if (misshapen || read(attempt).isEmpty()) {
            return Stream.empty();
        }
        Samples table = attempt.undo.apply(read(attempt).get());
        Optional<Hypothesis<Verdict>> paired = expected.isFunctionByFunction()
                ? basis(expected, table)
                        .read(table)
                        .filter(found -> !found.state().failed())
                : Optional.empty();
        if (paired.isPresent() || !span(expected, table).mayHold(table)) {
            return paired.stream();
        }
        SpaceFit fit = span(expected, table);
        Hypothesis<Verdict> found = Hypothesis.none(fit.check(table, false));
        Collection<String> dependences =
                found.state().failed() ? List.of() : fit.dependences(table).values();
        if (!dependences.isEmpty()) {
            found = found.and(new Cause("repeat", Checks.brief(String.join("; ", dependences)), Map.of()), 1);
        }
        String other = "the functions lie in the right span, but are not those of this basis"
                + (expected.basis().node(0).isPresent() ? ", as when the nodes are others" : "");
        return Stream.of(
                expected.isFunctionByFunction() ? found.and(new Cause("basis", other, Map.of()), ANY_BASIS) : found);
    }
}
