package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.Lazy;
import org.baryform.verify.Cause;

/** What a matrix should be, if only its entries are known. {@link ElementMatrix} knows more mistakes. */
public class ExpectedMatrix {
    /** A factor that has no known meaning is a free parameter. */
    private static final double FREE_FACTOR = 1.25;

    /** Correctly rounded. */
    final Supplier<double[][]> exact;

    public ExpectedMatrix(Supplier<SurdMatrix> matrix) {
        exact = new Lazy<>(() -> rounded(matrix.get()));
    }

    private ExpectedMatrix(double[][] entries) {
        exact = () -> entries;
    }

    static ExpectedMatrix ofDoubles(double[][] entries) {
        return new ExpectedMatrix(entries);
    }

    /** The numbers of rows and columns. */
    public int[] size() {
        return new int[] {exact.get().length, exact.get()[0].length};
    }

    private static double[][] rounded(SurdMatrix matrix) {
        double[][] rounded = matrix.toDoubles();
        double largest = Doubles.largest(rounded);
        boolean outOfRange = largest < Double.MIN_NORMAL || Double.isInfinite(largest);
        if (outOfRange
                && !matrix.equals(SurdMatrix.of(
                        ScaledMatrix.of(matrix.termWithoutRoot().multiply(BigFraction.ZERO), BigFraction.ONE)))) {
            throw new Verdict.Undecided(
                    "the exact entries are outside the range of doubles, so nothing can be compared with them");
        }
        return rounded;
    }

    /** Compares a matrix with the exact one, and seeks the mistakes that make the difference. */
    public final Verdict check(double[][] matrix, double relative) {
        double[] flat = Doubles.checked(matrix);
        Tolerance tolerance = Tolerance.of(relative, flat, List.of());
        int width = exact.get()[0].length;
        IntFunction<String> place = entry -> "row " + entry / width + ", column " + entry % width + ": the matrix";
        Verdict verdict = hasShapeOf(matrix)
                ? tolerance.compare(flat, Doubles.flat(exact.get()), width, place)
                : Verdict.failure(misshapen(matrix));
        Verdict explained = verdict.ifPassed("; checked all " + flat.length + " entries of " + this)
                .explainedBy(() -> causes(matrix, tolerance));
        // The search takes a factor near 1 for rounding.
        boolean unexplained = verdict.kind() == Verdict.Kind.ROUNDING
                ? verdict.error() > tolerance.anywhere().get()
                : verdict.failed() && explained.explanations().isEmpty();
        return unexplained && hasShapeOf(matrix) ? orExactFactor(explained, flat, tolerance) : explained;
    }

    /** A failure that one factor accounts for, to the tolerance itself, has that cause. */
    private Verdict orExactFactor(Verdict failure, double[] theirs, Tolerance tolerance) {
        double[] ours = Doubles.flat(exact.get());
        int largest = Doubles.worst(ours);
        double factor = theirs[largest] / ours[largest];
        // One factor would fit any entries that all have one size.
        boolean varied =
                Arrays.stream(ours).anyMatch(entry -> entry != 0 && Math.abs(entry) != Math.abs(ours[largest]));
        if (!varied
                || !tolerance
                        .compare(MathArrays.scale(1 / factor, theirs), ours, ours.length, entry -> "")
                        .passed()) {
            return failure;
        }
        List<Cause> causes = ofFactor(factor, 0).causes();
        return new Verdict(Verdict.Kind.FAIL, failure.error(), failure.summary(), List.of(causes));
    }

    final boolean hasShapeOf(double[][] matrix) {
        return shape(matrix).equals(shape(exact.get()));
    }

    private static int width(double[][] matrix) {
        return matrix.length == 0 ? 0 : matrix[0].length;
    }

    private static String shape(double[][] matrix) {
        return "(" + matrix.length + ", " + width(matrix) + ")";
    }

    String misshapen(double[][] matrix) {
        return "the matrix has the shape " + shape(matrix) + ", but the exact one has " + shape(exact.get());
    }

    List<List<Cause>> causes(double[][] matrix, Tolerance tolerance) {
        double[][] transposed = Doubles.matrix(width(matrix), matrix.length, (i, j) -> matrix[j][i]);
        return Search.from(matrix)
                .maybe(any -> Stream.of(Hypothesis.of(transposed, "transposed", "the matrix is transposed")))
                .simplest(
                        theirs -> Stream.of(true, false)
                                .filter(apart -> hasShapeOf(theirs) && (apart || theirs.length == width(theirs)))
                                .flatMap(apart ->
                                        new MatrixFit(this, exact.get(), theirs, apart, tolerance).matches().stream()),
                        true);
    }

    /** Orders of the functions to prefer to any other. */
    List<List<Integer>> usualOrders() {
        return List.of();
    }

    /** Scales of the functions that follow a rule, by the number of the function. */
    List<Hypothesis<IntToDoubleFunction>> usualScales() {
        return List.of(Hypothesis.none(f -> 1));
    }

    /** Factors of every entry, with their meanings. */
    Map<Double, String> usualFactors() {
        return Map.of(1.0, "", -1.0, "");
    }

    /** A factor of every entry. It is taken for a usual one that is within a slack of it. */
    final Hypothesis<Double> ofFactor(double factor, double slack) {
        Map<Double, String> usual = usualFactors();
        double value = usual.keySet().stream()
                .filter(known -> Math.abs(factor / known - 1) <= slack)
                .findFirst()
                .orElse(factor);
        String how = "every entry is " + Verdict.factor(value) + " times the exact one" + usual.getOrDefault(value, "");
        Hypothesis<Double> none = Hypothesis.none(value);
        return value == 1 ? none : none.and("factor", how, usual.containsKey(value) ? 1 : FREE_FACTOR);
    }

    /** The causes, if rows and columns are changed alike. */
    Hypothesis<Rearrangement> ofFunctions(Rearrangement found) {
        return found.causes("function", ", in the rows and the columns alike", KnownOrders::list);
    }

    @Override
    public String toString() {
        return "a matrix of the shape " + shape(exact.get());
    }
}
