package org.baryform.verify.internal.check;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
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
    private final Map<Expectation, Optional<Fit>> spans = new HashMap<>();
    private final Map<Expectation, Optional<Fit>> bases = new HashMap<>();

    /** What is expected, and how the table is read. */
    private record Attempt(Expectation expected, Samples table) {
        static Stream<Hypothesis<Attempt>> each(Expectation expected, Stream<Hypothesis<Samples>> tables) {
            return tables.map(fault -> fault.map(table -> new Attempt(expected, table)));
        }
    }

    private Diagnosis(RawTable raw) {
        this.raw = raw;
    }

    public static Verdict of(Expectation expected, RawTable stored) {
        RawTable raw = stored.readAs(expected);
        raw.points.forEach(x -> Checks.count("coordinates", x.size(), expected.cell.dimension()));
        Supplier<List<List<Cause>>> causes = () -> new Diagnosis(raw).causes(expected);
        Optional<Samples> table = raw.read(expected.size(), expected.components());
        if (table.isPresent()) {
            checkFaces(expected, expected.size());
            Verdict verdict = decide(expected, table.get()).explainedBy(causes);
            return withHint(expected, verdict, nodal -> new BasisFit(nodal, table.get()).check(table.get()));
        }
        int components = expected.components().size();
        OptionalInt functions = RawTable.functionCounts(
                        raw.shape, expected.cell.dimension(), raw.points.size(), components)
                .findFirst();
        String problem =
                "the table has the shape " + raw + ", but " + expected + " at these points needs (derivatives, "
                        + raw.points.size() + ", " + expected.size() + ", " + components + ")";
        // With as many values as are due, the axes may be in another order, and then the shape gives no count.
        if (functions.isPresent()
                && raw.readings(expected.size(), expected.components())
                        .findAny()
                        .isEmpty()) {
            checkFaces(expected, functions.getAsInt());
            problem =
                    "the table has " + functions.getAsInt() + " functions, but " + expected + " has " + expected.size();
        }
        Verdict verdict = Verdict.failure(problem).explainedBy(causes);
        if (functions.isEmpty() && verdict.explanations().isEmpty()) {
            throw new Verdict.Undecided(problem);
        }
        return verdict;
    }

    /** The verdict on formulas, each as its {@link Expectation#parts}, is exact. The causes of a failure are sought in their table, at points that determine them. */
    public static Verdict of(Expectation given, List<List<Form>> forms) {
        Expectation expected = given.with(copy -> copy.traced = !given.isFunctionByFunction()
                && (given.degree() > 0 || given.layout().size() == 1));
        for (Form u : forms.stream().flatMap(List::stream).toList()) {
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

    private static List<List<Cause>> causesOfFormulas(Expectation expected, List<List<Form>> functions) {
        List<Form> forms = functions.stream().flatMap(List::stream).toList();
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
        Tolerance tolerance = new Tolerance(1e-10, () -> decimals ? TYPED_DECIMALS : Tolerance.COMPUTED, () -> 0.0);
        int[] shape = {1, points.size(), functions.size(), expected.components().size()};
        RawTable table =
                new RawTable(points, shape, expected.tabulator(functions).roundedFlat(points), tolerance);
        Cause rounding = new Cause(
                "rounding",
                "the error is at the level of rounding: decimals are taken exactly, so write any rounded ones as fractions",
                Map.of());
        // Formulas whose table passes as it is are wrong by less than a double shows.
        UnaryOperator<List<Cause>> worded = causes -> causes.isEmpty()
                ? List.of(rounding)
                : causes.stream()
                        .map(cause -> cause.kind().equals("rounding") ? rounding : cause)
                        .toList();
        return new Diagnosis(table)
                .causes(expected.withTolerance(tolerance.relative())).stream()
                        .map(worded)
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

    /** Points that are too few for a pass can still show that a function is not the one it should be. */
    private static Verdict decide(Expectation expected, Samples table) {
        boolean paired = expected.isFunctionByFunction();
        Fit fit = paired ? new BasisFit(expected, table) : new SpaceFit(expected, table);
        Function<Double, Optional<String>> blindness = tolerance -> fit.blindness(tolerance)
                .map(why -> "too few points to decide: " + why
                        + ". Give more points, spread over the cell, such as the lattice with "
                        + (3 * expected.degree() + 2) + " on an edge");
        Optional<String> blind = blindness.apply(expected.tolerance);
        Verdict verdict = blind.isEmpty() || paired ? fit.check(table) : Verdict.failure("");
        if (blind.isPresent() && !(verdict.failed() && Double.isFinite(verdict.error()))) {
            throw new Verdict.Undecided(blind.get());
        }
        if (verdict.kind() == Verdict.Kind.ROUNDING) {
            return blindness
                    .apply(Math.pow(10, Tolerance.enough(verdict.error())))
                    .map(why -> verdict.and(". Under a tolerance that allows for this there are " + why))
                    .orElse(verdict);
        }
        return verdict.passed() && paired && !SpaceFit.fixesPolynomials(expected, table, table.order())
                ? verdict.and(". These points are too few to fix a polynomial of degree " + expected.degree()
                        + ", so the functions may differ elsewhere")
                : verdict;
    }

    private List<List<Cause>> causes(Expectation expected) {
        return Search.from(expected)
                .maybe(Neighbours::ofSpace)
                .maybe(Neighbours::ofFaces)
                .maybe(Neighbours::ofCell)
                .maybe(Neighbours::ofVariant)
                .then(so -> Attempt.each(so, raw.readings(so.size(), so.components()))
                        .filter(any -> so.faces == null || so.faces.size() == so.size()))
                .maybe(so -> Attempt.each(so.expected, TableFaults.ofComponents(so.table)))
                .maybe(so -> Attempt.each(so.expected, TableFaults.ofDerivatives(so.table, so.expected.cell)))
                .simplest(so -> test(so, so.expected.cell.equals(expected.cell)).stream(), true);
    }

    /** Functions that are not those of the expected basis may still lie in its span. */
    private Optional<Hypothesis<Verdict>> test(Attempt attempt, boolean onGivenCell) {
        // A span is the same on every cell, so without faces it is no evidence for another one.
        boolean telling = onGivenCell || attempt.expected.faces != null || attempt.expected.traced;
        Supplier<Optional<Hypothesis<Verdict>>> inSpan =
                () -> telling ? read(attempt, spans, SpaceFit::new) : Optional.empty();
        if (!attempt.expected.isFunctionByFunction()) {
            return inSpan.get();
        }
        String other = "the functions lie in the right span, but are not those of this basis"
                + (attempt.expected.functions().node(0).isPresent() ? ", as when the nodes are others" : "");
        return read(attempt, bases, BasisFit::new)
                .or(() -> inSpan.get().map(found -> found.and("basis", other, ANY_BASIS)));
    }

    /** Each fit is made once, and is of use only if the points can decide by it. */
    private static Optional<Hypothesis<Verdict>> read(
            Attempt attempt, Map<Expectation, Optional<Fit>> fits, BiFunction<Expectation, Samples, Fit> maker) {
        return fits.computeIfAbsent(
                        attempt.expected,
                        expected -> Optional.of(maker.apply(expected, attempt.table))
                                .filter(fit -> fit.blindness(expected.tolerance).isEmpty()))
                .flatMap(fit -> fit.read(attempt.table))
                .filter(found -> !found.state().failed());
    }
}
