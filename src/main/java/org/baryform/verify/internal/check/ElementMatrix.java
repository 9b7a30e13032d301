package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.MathArrays;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.simplex.internal.Masks;
import org.baryform.space.InnerProducts;
import org.baryform.verify.Cause;

/** A mass or stiffness matrix, and the matrices that the usual mistakes make of it. */
public final class ElementMatrix implements ExpectedMatrix {
    public final Expectation expected;
    public final boolean stiffness;
    public final RationalMatrix coefficient;
    final Lazy<double[][]> exact = new Lazy<>(this::compute);

    public ElementMatrix(Expectation expected, boolean stiffness, RationalMatrix coefficient) {
        this.expected = expected;
        this.stiffness = stiffness;
        this.coefficient = coefficient;
    }

    @Override
    public double tolerance() {
        return expected.tolerance;
    }

    @Override
    public ElementMatrix withTolerance(double relative) {
        return new ElementMatrix(expected.withTolerance(relative), stiffness, coefficient);
    }

    @Override
    public Verdict check(double[][] matrix) {
        return MatrixDiagnosis.of(this, matrix);
    }

    /** The forms whose products are integrated. */
    List<Form> forms() {
        return expected.basis().functions().stream()
                .map(u -> stiffness ? u.d() : u)
                .toList();
    }

    private double[][] compute() {
        return InnerProducts.mass(expected.cell, forms(), coefficient).toDoubles();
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

    Stream<Hypothesis<ElementMatrix>> ofOperator() {
        return Stream.of(Hypothesis.of(
                        new ElementMatrix(expected, !stiffness, coefficient),
                        "operator",
                        "it is the " + (stiffness ? "mass" : "stiffness") + " matrix"))
                .filter(any -> coefficient.rowCount() == 1);
    }

    Stream<Hypothesis<ElementMatrix>> ofVariant() {
        return Neighbours.ofVariant(expected)
                .map(fault -> fault.map(other -> new ElementMatrix(other, stiffness, coefficient)));
    }

    /** A wrong map Q from the reference cell, in place of the Piola map P, is the coefficient (Q P⁻¹)ᵀ K (Q P⁻¹). */
    Stream<Hypothesis<ElementMatrix>> ofCoefficient() {
        RationalMatrix P = expected.cell.piolaMap(order());
        if (P.rowCount() < 2) {
            return Stream.empty();
        }
        RationalMatrix back = P.inverse();
        Function<RationalMatrix, RationalMatrix> mapped =
                Q -> Q.multiply(back).transpose().multiply(K()).multiply(Q).multiply(back);
        RationalMatrix unmapped = mapped.apply(RationalMatrix.identity(P.rowCount()));
        BigFraction determinant = expected.cell.jacobian().determinant().abs();
        return Stream.of(
                        Hypothesis.of(K().transpose(), "transposed", "the matrix, or its coefficient, is transposed"),
                        Hypothesis.of(
                                mapped.apply(P.transpose()),
                                "jacobian",
                                "the Jacobian is transposed, as with J^-1 in place of J^-T"),
                        Hypothesis.of(
                                mapped.apply(back),
                                "jacobian",
                                "the Jacobian is not inverted, as with J^T in place of J^-T"),
                        Hypothesis.of(
                                mapped.apply(back.transpose()),
                                "jacobian",
                                "the Jacobian is neither inverted nor transposed, as with J in place of J^-T"),
                        Hypothesis.of(
                                unmapped,
                                "jacobian",
                                "the Jacobian is missing: the vectors are those of the reference cell"),
                        Hypothesis.of(
                                unmapped.multiply(determinant.reciprocal()),
                                "jacobian",
                                "it is the matrix of the reference cell: J and det J are missing"))
                .filter(fault -> !fault.state().equals(K()))
                .map(fault -> fault.map(K -> new ElementMatrix(expected, stiffness, K)));
    }

    /** A factor of every entry, with its meaning if it has a usual one. Any other is a free parameter. */
    Hypothesis<Double> ofFactor(double factor, double slack) {
        Cell cell = expected.cell;
        double determinant = Rationals.toDouble(cell.jacobian().determinant());
        double size = Math.abs(determinant);
        double factorial = Numbers.factorial(cell.dimension()).doubleValue();
        Map<Double, String> usual = new LinkedHashMap<>(Map.of(1.0, ""));
        usual.putIfAbsent(determinant / size, ": det J is taken with its sign, and on this cell it is negative");
        usual.putIfAbsent(1 / size, ": the factor |det J| is missing");
        DoubleStream.of(size, determinant)
                .forEach(value -> usual.putIfAbsent(value, ": there is a factor det J too many"));
        DoubleStream.of(factorial, 1 / factorial)
                .forEach(value -> usual.putIfAbsent(
                        value, ": the volume of the cell and |det J| are mixed up, or the weights do not sum to 1/n!"));
        usual.putIfAbsent(factorial / size, ": the volume of the cell is missing");
        double value = usual.keySet().stream()
                .filter(known -> Math.abs(factor / known - 1) <= slack)
                .findFirst()
                .orElse(factor);
        Cause cause = new Cause(
                "factor",
                "every entry is " + Verdict.number(value) + " times the exact one" + usual.getOrDefault(value, ""),
                Map.of());
        return value == 1
                ? Hypothesis.none(value)
                : Hypothesis.none(value).and(cause, usual.containsKey(value) ? 1 : 1.25);
    }

    /**
     * The sizes of their functions over ours are one number, that times the measures of their faces, or free scales. The
     * result has the sizes that its causes stand for, so that what is undone is just what is named.
     */
    Hypothesis<Rearrangement> name(Rearrangement signed, double[] sizes, double sign, double slack) {
        double[] measures = signed.order().stream()
                .mapToDouble(f -> expected.basis()
                        .face(f)
                        .map(face -> Math.sqrt(Rationals.toDouble(expected.cell.squaredVolume(face))))
                        .orElse(1.0))
                .toArray();
        for (int power : new int[] {0, 1, -1}) {
            double[] rule = Arrays.stream(measures)
                    .map(measure -> Math.pow(measure, power))
                    .toArray();
            double[] rest = MathArrays.ebeDivide(sizes, rule);
            if (Arrays.stream(rest).allMatch(each -> Math.abs(each / rest[0] - 1) <= 10 * slack)) {
                Hypothesis<Double> factor = ofFactor(sign * rest[0] * rest[0], 20 * slack);
                Hypothesis<Rearrangement> found = factor.then(signed.causes(expected))
                        .map(any -> signed.times(i -> rule[i] * Math.sqrt(Math.abs(factor.state()))));
                String how = "the scale of each function is " + (power > 0 ? "multiplied" : "divided")
                        + " by the length, area or volume of its face";
                return power == 0 ? found : found.and(new Cause("scale", how, Map.of()), 1);
            }
        }
        // A usual factor is named beside free scales if most functions have it.
        double median = Arrays.stream(sizes).sorted().toArray()[sizes.length / 2];
        Hypothesis<Double> usual = ofFactor(sign * median * median, 20 * slack);
        Hypothesis<Double> factor = usual.cost() <= 1 ? usual : ofFactor(sign, 0);
        double root = Math.sqrt(Math.abs(factor.state()));
        return factor.then(signed.times(i -> Rearrangement.snapped(sizes[i] / root, 10 * slack))
                        .causes(expected))
                .map(free -> free.times(i -> root));
    }

    @Override
    public String toString() {
        return "the " + (stiffness ? "stiffness" : "mass") + " matrix of " + expected.basis();
    }
}
