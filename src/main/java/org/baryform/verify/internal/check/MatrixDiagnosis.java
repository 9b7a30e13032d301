package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.space.Basis;
import org.baryform.verify.Cause;
import org.jspecify.annotations.Nullable;

/** Compares a matrix with the exact one, and seeks the mistakes that make the difference. */
public final class MatrixDiagnosis {
    /** A larger matrix has too many entries to fit two explanations by chance, and each that is tried is costly. */
    private static final int MOST_THOROUGH = 100;

    /** The operations that may go into finding a rule for the expected matrix. Each of the others gets a hundredth. */
    private static final double RULE_EFFORT = 2e9;

    private final ElementMatrix expected;
    private final double tolerance;
    private final Supplier<Rounding> digits;

    /** Their matrix, and ours as it is or lumped. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Attempt(
            double[][] theirs,
            ElementMatrix model,
            @Nullable UnaryOperator<double[][]> lumping) {
        Attempt with(ElementMatrix other) {
            return new Attempt(theirs, other, lumping);
        }
    }

    private MatrixDiagnosis(ElementMatrix expected, double[] entries) {
        this.expected = expected;
        tolerance = expected.expected.tolerance;
        digits = Rounding.of(entries, List.of());
    }

    public static Verdict of(ElementMatrix expected, double[][] matrix) {
        int size = matrix.length;
        double[] flat = Deviation.flat(Arrays.asList(matrix));
        Checks.count("entries in a square matrix with " + size + " rows", flat.length, (long) size * size);
        MatrixDiagnosis diagnosis = new MatrixDiagnosis(expected, flat);
        Basis basis = expected.expected.basis();
        double[][] exact = expected.exact.get();
        Verdict verdict = size == basis.size()
                ? diagnosis.compare(flat, exact)
                : Verdict.failure(
                        "the matrix has " + size + " rows, but " + basis + " has " + basis.size() + " functions");
        return verdict.ifPassed("; checked all " + flat.length + " entries of " + expected)
                .explainedBy(() -> diagnosis.causes(matrix));
    }

    private Verdict compare(double[] theirs, double[][] exact) {
        int size = exact.length;
        return Deviation.judge(
                theirs,
                Arrays.stream(exact).flatMapToDouble(Arrays::stream).toArray(),
                size,
                tolerance,
                digits,
                entry -> "row " + entry / size + ", column " + entry % size + ": the matrix");
    }

    private List<List<Cause>> causes(double[][] matrix) {
        List<Function<Attempt, Stream<Hypothesis<Attempt>>>> stages = List.of(
                so -> ofCopies(so.theirs).map(fault -> fault.map(one -> new Attempt(one, so.model, null))),
                so -> ofLumping().map(fault -> fault.map(lumping -> new Attempt(so.theirs, so.model, lumping))),
                so -> so.model.ofOperator().map(fault -> fault.map(so::with)),
                so -> so.model.ofCoefficient().map(fault -> fault.map(so::with)),
                so -> so.model.ofVariant().map(fault -> fault.map(so::with)));
        return Hypothesis.simplest(
                new Attempt(matrix, expected, null), stages, this::test, expected.expected.size() <= MOST_THOROUGH);
    }

    private double slack() {
        return Math.max(tolerance, digits.get().anywhere());
    }

    private static double[][] square(int size, Entries entries) {
        double[][] matrix = new double[size][size];
        IntStream.range(0, size).forEach(i -> Arrays.setAll(matrix[i], j -> entries.at(i, j)));
        return matrix;
    }

    private interface Entries {
        double at(int i, int j);
    }

    /** One copy, if the matrix is several: one after the other, or with the components of each function side by side. */
    private Stream<Hypothesis<double[][]>> ofCopies(double[][] matrix) {
        int size = expected.expected.size();
        int count = matrix.length % size == 0 ? matrix.length / size : 0;
        return Stream.of(true, false).filter(any -> count > 1).flatMap(blocks -> {
            IntUnaryOperator function = i -> blocks ? i % size : i / count;
            IntUnaryOperator component = i -> blocks ? i / size : i % count;
            double[][] one = square(size, (i, j) -> blocks ? matrix[i][j] : matrix[i * count][j * count]);
            double[][] copies = square(
                    matrix.length,
                    (i, j) -> component.applyAsInt(i) == component.applyAsInt(j)
                            ? one[function.applyAsInt(i)][function.applyAsInt(j)]
                            : 0);
            String description = "there is a copy of the matrix for each of " + count + " components, "
                    + (blocks ? "one after the other" : "interleaved");
            return compare(Deviation.flat(Arrays.asList(matrix)), copies).failed()
                    ? Stream.empty()
                    : Stream.of(Hypothesis.of(one, "copies", description));
        });
    }

    private static Stream<Hypothesis<UnaryOperator<double[][]>>> ofLumping() {
        UnaryOperator<double[][]> rowSums =
                M -> square(M.length, (i, j) -> i == j ? Arrays.stream(M[i]).sum() : 0);
        UnaryOperator<double[][]> diagonal = M -> {
            double factor = trace(rowSums.apply(M)) / trace(M);
            return square(M.length, (i, j) -> i == j ? factor * M[i][i] : 0);
        };
        return Stream.of(
                Hypothesis.of(rowSums, "lumping", "the matrix is lumped: its diagonal has the sums of the rows"),
                Hypothesis.of(
                        diagonal,
                        "lumping",
                        "the matrix is lumped: its diagonal is scaled to keep the sum of all entries"));
    }

    private static double trace(double[][] matrix) {
        return IntStream.range(0, matrix.length).mapToDouble(i -> matrix[i][i]).sum();
    }

    private static double largest(double[][] matrix) {
        return Arrays.stream(matrix).mapToDouble(Deviation::largest).max().orElseThrow();
    }

    private Stream<Hypothesis<Verdict>> test(Attempt attempt) {
        ElementMatrix model = attempt.model;
        double[][] theirs = attempt.theirs;
        if (theirs.length != model.expected.size() || (attempt.lumping != null && model.stiffness)) {
            return Stream.empty();
        }
        double[][] ours = attempt.lumping == null ? model.exact.get() : attempt.lumping.apply(model.exact.get());
        List<List<Integer>> known = Stream.concat(
                        Stream.of(IntStream.range(0, ours.length).boxed().toList()),
                        KnownOrders.of(model.expected.basis()).values().stream())
                .distinct()
                .toList();
        List<Hypothesis<Verdict>> found = rearranged(model, theirs, ours, known, false);
        // Any diagonal is a lumped matrix with other scales, so that would explain nothing.
        if (found.isEmpty() && attempt.lumping == null) {
            found = rearranged(model, theirs, ours, known, true);
        }
        if (found.isEmpty() && attempt.lumping == null) {
            return RuleFit.explain(
                    model, theirs, known, digits, model.equals(expected) ? RULE_EFFORT : RULE_EFFORT / 100)
                    .stream();
        }
        Set<List<String>> kinds = new HashSet<>();
        return found.stream()
                .filter(each ->
                        kinds.add(each.causes().stream().map(Cause::kind).toList()))
                .toList()
                .stream();
    }

    /**
     * The ways in which their matrix is c S Pᵀ M P S, for a number c, a permutation P and a diagonal S. Without scales the
     * traces give c, and S holds signs. With them both matrices are first divided by the roots of their diagonals.
     */
    private List<Hypothesis<Verdict>> rearranged(
            ElementMatrix model, double[][] theirs, double[][] ours, List<List<Integer>> known, boolean scaled) {
        double factor = trace(theirs) / trace(ours);
        if (factor == 0 || !Double.isFinite(factor)) {
            return List.of();
        }
        double[][] plain = square(ours.length, (i, j) -> theirs[i][j] / factor);
        double[] their = roots(plain, scaled);
        double[] our = roots(ours, scaled);
        double[][] unit = square(ours.length, (i, j) -> ours[i][j] / (our[i] * our[j]));
        RowMatch match = new RowMatch(
                square(ours.length, (i, j) -> plain[i][j] / (their[i] * their[j])), unit, 10 * slack() * largest(unit));
        List<Hypothesis<Verdict>> found = new ArrayList<>();
        for (Rearrangement signed : match.all(known)) {
            double[] sizes = new double[ours.length];
            Arrays.setAll(
                    sizes,
                    i -> Math.sqrt(Math.abs(factor))
                            * their[i]
                            / our[signed.order().get(i)]);
            double[][] positive = square(ours.length, (i, j) -> theirs[i][j] * Math.signum(factor));
            found.add(
                    name(model, signed, sizes, Math.signum(factor)).map(named -> compare(named.undo(positive), ours)));
        }
        found.removeIf(each -> each.state().failed());
        return found;
    }

    /** The root of each diagonal entry that is not zero, or ones. */
    private double[] roots(double[][] matrix, boolean scaled) {
        double least = 1e-13 * largest(matrix);
        return IntStream.range(0, matrix.length)
                .mapToDouble(i -> scaled && matrix[i][i] > least ? Math.sqrt(matrix[i][i]) : 1)
                .toArray();
    }

    /**
     * The sizes of their functions over ours are one number, that times the measures of their faces, or free scales. The
     * result has the sizes that its causes stand for, so that what is undone is just what is named.
     */
    private Hypothesis<Rearrangement> name(ElementMatrix model, Rearrangement signed, double[] sizes, double sign) {
        Expectation basis = model.expected;
        double[] measures = signed.order().stream()
                .mapToDouble(f -> basis.basis()
                        .face(f)
                        .map(face -> Math.sqrt(Rationals.toDouble(basis.cell.squaredVolume(face))))
                        .orElse(1.0))
                .toArray();
        for (int power : new int[] {0, 1, -1}) {
            double[] rule = Arrays.stream(measures)
                    .map(measure -> Math.pow(measure, power))
                    .toArray();
            double[] rest = MathArrays.ebeDivide(sizes, rule);
            if (Arrays.stream(rest).allMatch(each -> Math.abs(each / rest[0] - 1) <= 10 * slack())) {
                Hypothesis<Double> factor = model.ofFactor(sign * rest[0] * rest[0], 20 * slack());
                Hypothesis<Rearrangement> found = factor.then(signed.causes(basis))
                        .map(any -> signed.times(i -> rule[i] * Math.sqrt(Math.abs(factor.state()))));
                String how = "the scale of each function is " + (power > 0 ? "multiplied" : "divided")
                        + " by the length, area or volume of its face";
                return power == 0 ? found : found.and(new Cause("scale", how, Map.of()), 1);
            }
        }
        // A usual factor is named beside free scales if most functions have it.
        double median = Arrays.stream(sizes).sorted().toArray()[sizes.length / 2];
        Hypothesis<Double> usual = model.ofFactor(sign * median * median, 20 * slack());
        Hypothesis<Double> factor = usual.cost() <= 1 ? usual : model.ofFactor(sign, 0);
        double root = Math.sqrt(Math.abs(factor.state()));
        return factor.then(signed.times(i -> Rearrangement.snapped(sizes[i] / root, 10 * slack()))
                        .causes(basis))
                .map(free -> free.times(i -> root));
    }
}
