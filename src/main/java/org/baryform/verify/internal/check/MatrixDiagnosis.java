package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private final double[][] matrix;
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

    private MatrixDiagnosis(double[][] matrix, double tolerance) {
        this.matrix = matrix;
        this.tolerance = tolerance;
        digits = Rounding.of(Doubles.flat(matrix), List.of());
    }

    /** For a mass or stiffness matrix. */
    public static Verdict of(ElementMatrix expected, double[][] matrix) {
        MatrixDiagnosis diagnosis = new MatrixDiagnosis(matrix, expected.expected.tolerance);
        int size = matrix.length;
        Checks.count(
                "entries in a square matrix with " + size + " rows", Doubles.flat(matrix).length, (long) size * size);
        Basis basis = expected.expected.basis();
        String misshapen = "the matrix has " + size + " rows, but " + basis + " has " + basis.size() + " functions";
        return diagnosis
                .judge(expected.exact.get(), expected.toString(), misshapen)
                .explainedBy(() -> diagnosis.causes(expected));
    }

    /** For a matrix of which only the entries are known. */
    public static Verdict of(double[][] exact, double tolerance, double[][] matrix) {
        MatrixDiagnosis diagnosis = new MatrixDiagnosis(matrix, tolerance);
        String misshapen = "the matrix has the shape " + shape(matrix) + ", but the exact one has " + shape(exact);
        return diagnosis.judge(exact, "the matrix", misshapen).explainedBy(() -> diagnosis.causes(exact));
    }

    private static int width(double[][] matrix) {
        return matrix.length == 0 ? 0 : matrix[0].length;
    }

    private static String shape(double[][] matrix) {
        return "(" + matrix.length + ", " + width(matrix) + ")";
    }

    private Verdict judge(double[][] exact, String name, String misshapen) {
        return shape(matrix).equals(shape(exact))
                ? compare(exact).ifPassed("; checked all " + exact.length * width(exact) + " entries of " + name)
                : Verdict.failure(misshapen);
    }

    private Verdict compare(double[][] exact) {
        int width = width(exact);
        return Deviation.judge(
                Doubles.flat(matrix),
                Arrays.stream(exact).flatMapToDouble(Arrays::stream).toArray(),
                width,
                tolerance,
                digits,
                entry -> "row " + entry / width + ", column " + entry % width + ": the matrix");
    }

    private List<List<Cause>> causes(double[][] exact) {
        return Hypothesis.simplest(
                matrix,
                List.of(M -> Stream.of(Hypothesis.of(
                        Doubles.matrix(width(M), M.length, (i, j) -> M[j][i]),
                        "transposed",
                        "the matrix is transposed"))),
                theirs -> Stream.of(true, false)
                        .filter(apart -> shape(theirs).equals(shape(exact)) && (apart || exact.length == width(exact)))
                        .flatMap(apart -> new MatrixFit(theirs, exact, apart, tolerance, digits).ofAnyMatrix()),
                true);
    }

    private List<List<Cause>> causes(ElementMatrix expected) {
        int size = expected.expected.size();
        List<Function<Attempt, Stream<Hypothesis<Attempt>>>> stages = List.of(
                so -> ofCopies(size).map(fault -> fault.map(one -> new Attempt(one, so.model, null))),
                so -> ofLumping().map(fault -> fault.map(lumping -> new Attempt(so.theirs, so.model, lumping))),
                so -> so.model.ofOperator().map(fault -> fault.map(so::with)),
                so -> so.model.ofCoefficient().map(fault -> fault.map(so::with)),
                so -> so.model.ofVariant().map(fault -> fault.map(so::with)));
        return Hypothesis.simplest(
                new Attempt(matrix, expected, null),
                stages,
                so -> test(so, so.model.equals(expected) ? RULE_EFFORT : RULE_EFFORT / 100),
                size <= MOST_THOROUGH);
    }

    /** One copy, if the matrix is several: one after the other, or with the components of each function side by side. */
    private Stream<Hypothesis<double[][]>> ofCopies(int size) {
        int count = matrix.length % size == 0 ? matrix.length / size : 0;
        return Stream.of(true, false).filter(any -> count > 1).flatMap(blocks -> {
            IntUnaryOperator function = i -> blocks ? i % size : i / count;
            IntUnaryOperator component = i -> blocks ? i / size : i % count;
            double[][] one = Doubles.matrix(size, size, (i, j) -> blocks ? matrix[i][j] : matrix[i * count][j * count]);
            double[][] copies = Doubles.matrix(
                    matrix.length,
                    matrix.length,
                    (i, j) -> component.applyAsInt(i) == component.applyAsInt(j)
                            ? one[function.applyAsInt(i)][function.applyAsInt(j)]
                            : 0);
            String description = "there is a copy of the matrix for each of " + count + " components, "
                    + (blocks ? "one after the other" : "interleaved");
            return compare(copies).failed() ? Stream.empty() : Stream.of(Hypothesis.of(one, "copies", description));
        });
    }

    private static Stream<Hypothesis<UnaryOperator<double[][]>>> ofLumping() {
        UnaryOperator<double[][]> rowSums = M -> Doubles.matrix(
                M.length, M.length, (i, j) -> i == j ? Arrays.stream(M[i]).sum() : 0);
        UnaryOperator<double[][]> diagonal = M -> {
            double factor = trace(rowSums.apply(M)) / trace(M);
            return Doubles.matrix(M.length, M.length, (i, j) -> i == j ? factor * M[i][i] : 0);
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

    private Stream<Hypothesis<Verdict>> test(Attempt attempt, double effort) {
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
        MatrixFit fit = new MatrixFit(theirs, ours, false, tolerance, digits);
        MatrixFit.Naming naming = (signed, sizes, sign) -> Optional.of(model.name(signed, sizes, sign, fit.slack()));
        List<Hypothesis<Verdict>> found = fit.matches(MatrixFit::uniform, known, naming);
        // Any diagonal is a lumped matrix with other scales, so that would explain nothing.
        if (!found.isEmpty() || attempt.lumping != null) {
            return found.stream();
        }
        found = fit.matches(MatrixFit::diagonal, known, naming);
        return found.isEmpty() ? RuleFit.explain(model, theirs, known, digits, effort).stream() : found.stream();
    }
}
