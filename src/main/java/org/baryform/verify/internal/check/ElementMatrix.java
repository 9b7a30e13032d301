package org.baryform.verify.internal.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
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
public final class ElementMatrix {
    public final Expectation expected;
    public final boolean stiffness;
    public final RationalMatrix coefficient;
    final Lazy<double[][]> exact = new Lazy<>(this::compute);

    public ElementMatrix(Expectation expected, boolean stiffness, RationalMatrix coefficient) {
        this.expected = expected;
        this.stiffness = stiffness;
        this.coefficient = coefficient;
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

    @Override
    public String toString() {
        return "the " + (stiffness ? "stiffness" : "mass") + " matrix of " + expected.basis();
    }
}
