package org.baryform.verify.internal.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.stat.StatUtils;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.simplex.internal.Masks;
import org.baryform.space.InnerProducts;
import org.baryform.verify.Cause;

/** A mass or stiffness matrix, and the matrices that the usual mistakes make of it. */
public final class ElementMatrix extends ExpectedMatrix {
    /** A larger matrix has too many entries to fit two explanations by chance, and each that is tried is costly. */
    private static final int MOST_THOROUGH = 100;

    /** A rule has many free weights, so any two other causes come first. */
    private static final double RULE_COST = 2.25;

    final Expectation expected;
    private final boolean stiffness;
    private final RationalMatrix coefficient;

    /** The coefficient is as for {@link InnerProducts}. */
    public ElementMatrix(Expectation expected, boolean stiffness, RationalMatrix coefficient) {
        super(() -> SurdMatrix.of(ScaledMatrix.of(
                InnerProducts.mass(expected.cell, forms(expected, stiffness), coefficient), BigFraction.ONE)));
        this.expected = expected;
        this.stiffness = stiffness;
        this.coefficient = coefficient;
    }

    private ElementMatrix withCoefficient(RationalMatrix K) {
        return new ElementMatrix(expected, stiffness, K);
    }

    /** The forms whose products are integrated. */
    List<Form> forms() {
        return forms(expected, stiffness);
    }

    private static List<Form> forms(Expectation expected, boolean stiffness) {
        return expected.basis().functions().stream()
                .map(u -> stiffness ? u.d() : u)
                .toList();
    }

    private int order() {
        return expected.layout().k() + (stiffness ? 1 : 0);
    }

    /** The coefficient, with a row and a column for each component. */
    RationalMatrix K() {
        return coefficient.rowCount() > 1
                ? coefficient
                : RationalMatrix.identity(Masks.choose(expected.cell.dimension(), order()))
                        .multiply(coefficient.get(0, 0));
    }

    @Override
    String misshapen(double[][] matrix) {
        int size = matrix.length;
        Checks.count(
                "entries in a square matrix with " + size + " rows", Doubles.flat(matrix).length, (long) size * size);
        return "the matrix has " + size + " rows, but " + expected.basis() + " has " + expected.size() + " functions";
    }

    @Override
    List<List<Cause>> causes(double[][] matrix, Tolerance tolerance) {
        List<Hypothesis<double[][]>> copies = ofCopies(matrix, tolerance).toList();
        return Search.from(this)
                .maybe(ElementMatrix::ofOperator)
                .maybe(ElementMatrix::ofCoefficient)
                .maybe(ElementMatrix::ofVariant)
                .then(model -> copies.stream()
                        .flatMap(one -> model.ofIntegration(one.state(), tolerance, model.equals(this))
                                .map(one::then)))
                .simplest(trial -> trial.get().stream(), expected.size() <= MOST_THOROUGH);
    }

    /** A fit that is made only if no simpler one is found first. */
    private interface Trial extends Supplier<List<Hypothesis<Verdict>>> {}

    /** Their integrals may be exact, lumped, or those of a rule, which is sought harder if no other mistake is assumed. */
    private Stream<Hypothesis<Trial>> ofIntegration(double[][] theirs, Tolerance tolerance, boolean alone) {
        Function<UnaryOperator<double[][]>, Trial> fit =
                change -> () -> new MatrixFit(this, change.apply(exact.get()), theirs, false, tolerance).matches();
        Trial rule =
                () -> RuleFit.explain(this, theirs, tolerance, alone).stream().toList();
        String how = "the matrix is lumped: its diagonal ";
        return Stream.of(
                        Hypothesis.none(fit.apply(M -> M)),
                        new Hypothesis<>(rule, List.of(), RULE_COST),
                        Hypothesis.of(
                                fit.apply(M -> diagonal(i -> StatUtils.sum(M[i]))),
                                "lumping",
                                how + "has the sums of the rows"),
                        Hypothesis.of(
                                fit.apply(this::scaledDiagonal),
                                "lumping",
                                how + "is scaled to keep the sum of all entries"))
                .filter(way -> way.causes().isEmpty() || !stiffness);
    }

    private double[][] diagonal(IntToDoubleFunction entries) {
        return Doubles.matrix(expected.size(), expected.size(), (i, j) -> i == j ? entries.applyAsDouble(i) : 0);
    }

    private double[][] scaledDiagonal(double[][] M) {
        double factor = StatUtils.sum(Doubles.flat(M)) / StatUtils.sum(Doubles.vector(M.length, i -> M[i][i]));
        return diagonal(i -> factor * M[i][i]);
    }

    /** The matrix itself, or one copy if it is several: one after the other, or with each function's components side by side. */
    private Stream<Hypothesis<double[][]>> ofCopies(double[][] matrix, Tolerance tolerance) {
        int size = expected.size();
        int count = matrix.length % size == 0 ? matrix.length / size : 0;
        if (count < 2) {
            return Stream.of(Hypothesis.none(matrix)).filter(any -> count == 1);
        }
        return Stream.of(true, false).flatMap(blocks -> {
            IntUnaryOperator function = i -> blocks ? i % size : i / count;
            IntUnaryOperator component = i -> blocks ? i / size : i % count;
            double[][] one = Doubles.matrix(size, size, (i, j) -> blocks ? matrix[i][j] : matrix[i * count][j * count]);
            double[][] copies = Doubles.matrix(
                    matrix.length,
                    matrix.length,
                    (i, j) -> component.applyAsInt(i) == component.applyAsInt(j)
                            ? one[function.applyAsInt(i)][function.applyAsInt(j)]
                            : 0);
            String how = "there is a copy of the matrix for each of " + count + " components, "
                    + (blocks ? "one after the other" : "interleaved");
            Verdict verdict = tolerance.compare(Doubles.flat(matrix), Doubles.flat(copies), matrix.length, entry -> "");
            return Stream.of(Hypothesis.of(one, "copies", how)).filter(any -> !verdict.failed());
        });
    }

    private Stream<Hypothesis<ElementMatrix>> ofOperator() {
        String how = "it is the " + (stiffness ? "mass" : "stiffness") + " matrix";
        return Stream.of(Hypothesis.of(new ElementMatrix(expected, !stiffness, coefficient), "operator", how))
                .filter(any -> coefficient.rowCount() == 1);
    }

    private Stream<Hypothesis<ElementMatrix>> ofVariant() {
        return Neighbours.ofVariant(expected)
                .map(fault -> fault.map(other -> new ElementMatrix(other, stiffness, coefficient)));
    }

    /** A wrong map Q from the reference cell, in place of the Piola map P, is the coefficient (Q P⁻¹)ᵀ K (Q P⁻¹). */
    private Stream<Hypothesis<ElementMatrix>> ofCoefficient() {
        RationalMatrix P = expected.cell.piolaMap(order());
        if (P.rowCount() < 2) {
            return Stream.empty();
        }
        RationalMatrix back = P.inverse();
        Function<RationalMatrix, RationalMatrix> mapped =
                Q -> Q.multiply(back).transpose().multiply(K()).multiply(Q).multiply(back);
        BiFunction<RationalMatrix, String, Hypothesis<RationalMatrix>> jacobian =
                (Q, how) -> Hypothesis.of(mapped.apply(Q), "jacobian", "the Jacobian is " + how);
        Hypothesis<RationalMatrix> unmapped = jacobian.apply(
                RationalMatrix.identity(P.rowCount()), "missing: the vectors are those of the reference cell");
        RationalMatrix reference = unmapped.state()
                .multiply(expected.cell.jacobian().determinant().abs().reciprocal());
        return Stream.of(
                        Hypothesis.of(K().transpose(), "transposed", "the matrix, or its coefficient, is transposed"),
                        jacobian.apply(P.transpose(), forKind("transposed, as with J^-1 in place of J^-T", "J^T")),
                        jacobian.apply(back, forKind("not inverted, as with J^T in place of J^-T", "J^-1")),
                        jacobian.apply(
                                back.transpose(),
                                forKind("neither inverted nor transposed, as with J in place of J^-T", "J^-T")),
                        unmapped,
                        Hypothesis.of(
                                reference,
                                "jacobian",
                                "it is the matrix of the reference cell: J and det J are missing"))
                .filter(fault -> !fault.state().equals(K()))
                .map(fault -> fault.map(this::withCoefficient));
    }

    /** A div field is mapped by J, so there the same mistake has other words. A 1-form in the plane may be of either kind. */
    private String forKind(String ofCurl, String inPlaceOfJ) {
        int n = expected.cell.dimension();
        String ofDiv = "wrong for div fields, as with " + inPlaceOfJ + " in place of J";
        if (order() != n - 1 || (n == 2 && stiffness)) {
            return ofCurl;
        }
        return n == 2 ? ofCurl + ", if these are curl fields. Otherwise it is " + ofDiv : ofDiv;
    }

    @Override
    List<List<Integer>> usualOrders() {
        List<Integer> own = IntStream.range(0, expected.size()).boxed().toList();
        return Stream.concat(Stream.of(own), KnownOrders.of(expected.basis()).values().stream())
                .distinct()
                .toList();
    }

    @Override
    List<Hypothesis<IntToDoubleFunction>> usualScales() {
        IntToDoubleFunction measure = f -> expected.basis()
                .face(f)
                .map(face -> Math.sqrt(Rationals.toDouble(expected.cell.squaredVolume(face))))
                .orElse(1.0);
        String how = " by the length, area or volume of its face";
        return List.of(
                Hypothesis.none(f -> 1),
                Hypothesis.of(measure, "scale", "the scale of each function is multiplied" + how),
                Hypothesis.of(
                        f -> 1 / measure.applyAsDouble(f), "scale", "the scale of each function is divided" + how));
    }

    @Override
    Map<Double, String> usualFactors() {
        double determinant = Rationals.toDouble(expected.cell.jacobian().determinant());
        double size = Math.abs(determinant);
        double factorial = Numbers.factorial(expected.cell.dimension()).doubleValue();
        Map<Double, String> usual = new LinkedHashMap<>(Map.of(1.0, ""));
        usual.putIfAbsent(determinant / size, ": det J is taken with its sign, and on this cell it is negative");
        usual.putIfAbsent(1 / size, ": the factor |det J| is missing");
        DoubleStream.of(size, determinant)
                .forEach(value -> usual.putIfAbsent(value, ": there is a factor det J too many"));
        DoubleStream.of(factorial, 1 / factorial)
                .forEach(value -> usual.putIfAbsent(
                        value, ": the volume of the cell and |det J| are mixed up, or the weights do not sum to 1/n!"));
        usual.putIfAbsent(factorial / size, ": the volume of the cell is missing");
        usual.putIfAbsent(-1.0, "");
        return usual;
    }

    @Override
    Hypothesis<Rearrangement> ofFunctions(Rearrangement found) {
        return found.causes(expected);
    }

    @Override
    public String toString() {
        return "the " + (stiffness ? "stiffness" : "mass") + " matrix of " + expected.basis();
    }
}
