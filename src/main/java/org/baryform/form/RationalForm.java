package org.baryform.form;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Division;
import org.baryform.form.internal.NormalForm;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * A sum of polynomial k-forms, each over a power of some λ_I, such as the paper's φ_J/λ_I^(s+1) ∧ A u.
 *
 * <p>Nothing is divided out until {@link #cancel} is called, so the text shows the terms as they were added, with like
 * denominators collected. Immutable, and equality is mathematical.
 */
public final class RationalForm {
    /** λ_I^power; the empty set with power 0 stands for 1. Higher powers of one λ_I come first. */
    private record Denominator(long I, int power) implements Comparable<Denominator> {
        static final Denominator ONE = new Denominator(0, 0);

        @Override
        public int compareTo(Denominator other) {
            int bySize = Long.bitCount(I) - Long.bitCount(other.I);
            int bySet = bySize != 0 ? bySize : Masks.compare(I, other.I);
            return bySet != 0 ? bySet : other.power - power;
        }
    }

    private final Form zero;
    /** No numerator is zero. Never changed once the form is handed out. */
    private final NavigableMap<Denominator, Form> parts = new TreeMap<>();

    private RationalForm(int n, int k) {
        this.zero = Simplex.of(n).zero(k);
    }

    /**
     * {@return a polynomial form as a rational one}
     *
     * @param polynomial any form
     */
    public static RationalForm of(Form polynomial) {
        return new RationalForm(polynomial.dimension(), polynomial.order()).put(0, 0, polynomial);
    }

    private RationalForm put(long I, int power, Form numerator) {
        if (!numerator.isZero()) {
            boolean one = power == 0 || I == Masks.all(dimension() + 1);
            Denominator denominator = one ? Denominator.ONE : new Denominator(I, power);
            Form old = parts.remove(denominator);
            Form sum = old == null ? numerator : old.add(numerator);
            if (!sum.isZero()) {
                parts.put(denominator, sum);
            }
        }
        return this;
    }

    private RationalForm map(UnaryOperator<Form> operator) {
        RationalForm result = of(operator.apply(zero));
        parts.forEach((under, numerator) -> result.put(under.I, under.power, operator.apply(numerator)));
        return result;
    }

    /** {@return the dimension n of the simplex} */
    public int dimension() {
        return zero.dimension();
    }

    /** {@return the order k} */
    public int order() {
        return zero.order();
    }

    /**
     * {@return the sum}
     *
     * @param other a rational form of the same dimension and order, over any λ_I
     * @throws IllegalArgumentException if the dimension or order differs
     */
    public RationalForm add(RationalForm other) {
        Form.checkAddable(dimension(), order(), other.dimension(), other.order());
        RationalForm result = of(zero);
        result.parts.putAll(parts);
        other.parts.forEach((under, numerator) -> result.put(under.I, under.power, numerator));
        return result;
    }

    /**
     * {@return the difference}
     *
     * @param other a rational form of the same dimension and order, over any λ_I
     * @throws IllegalArgumentException if the dimension or order differs
     */
    public RationalForm subtract(RationalForm other) {
        return add(other.negate());
    }

    /** {@return minus this form} */
    public RationalForm negate() {
        return map(Form::negate);
    }

    /**
     * {@return this form times a number}
     *
     * @param factor the number
     */
    public RationalForm multiply(BigFraction factor) {
        return map(numerator -> numerator.multiply(factor));
    }

    /**
     * {@return this form times a whole number}
     *
     * @param factor the number
     */
    public RationalForm multiply(long factor) {
        return multiply(new BigFraction(factor));
    }

    /**
     * {@return the exterior product this ∧ other}
     *
     * @param other a polynomial form on the same simplex
     * @throws IllegalArgumentException if the dimensions differ
     */
    public RationalForm wedge(Form other) {
        return map(numerator -> numerator.wedge(other));
    }

    static RationalForm quotient(Form numerator, IndexSet I, int power) {
        long mask = Masks.of(I, numerator.dimension());
        Checks.atLeast("the power of the denominator", power, 0);
        Checks.limit(Limit.DEGREE, power, "the power of the denominator");
        return new RationalForm(numerator.dimension(), numerator.order()).put(mask, power, numerator);
    }

    /** {@return the exterior derivative, by d(u/λ_I^p) = du/λ_I^p − p dλ_I ∧ u/λ_I^(p+1)} */
    public RationalForm d() {
        RationalForm result = map(Form::d);
        parts.forEach((under, numerator) -> {
            if (under.power > 0) {
                Form dLambda = zero.simplex().lambda(Masks.toSet(under.I)).d();
                result.put(
                        under.I, under.power + 1, dLambda.multiply(-under.power).wedge(numerator));
            }
        });
        return result;
    }

    /**
     * {@return the trace on a face, as a rational form on a simplex whose vertex i is the face's i-th}
     *
     * @param face a face, in any order
     * @throws IllegalArgumentException if it is empty or has an index out of range, or if a denominator that does not
     *     cancel is zero on all of it
     */
    public RationalForm trace(IndexSet face) {
        long mask = Masks.of(face, dimension());
        boolean vanishing = parts.keySet().stream().anyMatch(under -> under.power > 0 && (under.I & mask) == 0);
        int[] image = new int[dimension() + 1];
        Arrays.setAll(image, face::indexOf);
        RationalForm result = of(zero.trace(face));
        (vanishing ? divided() : this).parts.forEach((under, numerator) -> {
            if (under.power > 0 && (under.I & mask) == 0) {
                throw new BadInput("there is no trace on " + face + ", where the denominator "
                        + zero.simplex().lambda(Masks.toSet(under.I)) + " is zero");
            }
            result.put(Masks.map(under.I & mask, image), under.power, numerator.trace(face));
        });
        return result;
    }

    /**
     * {@return the number u_x(v_1, …, v_k)}
     *
     * @param x the point
     * @param vectors k vectors
     * @throws IllegalArgumentException if there are more or fewer, a dimension differs, or a denominator that does not
     *     cancel is zero at the point
     */
    public BigFraction value(Point x, Tangent... vectors) {
        BigFraction sum = zero.value(x, vectors);
        for (Map.Entry<Denominator, Form> part : divided().parts.entrySet()) {
            sum = sum.add(part.getValue().value(x, vectors).divide(valueOf(part.getKey(), x)));
        }
        return sum;
    }

    private BigFraction valueOf(Denominator under, Point x) {
        if (under.power == 0) {
            return BigFraction.ONE;
        }
        Form lambda = zero.simplex().lambda(Masks.toSet(under.I));
        BigFraction value = lambda.value(x);
        if (Numbers.isZero(value)) {
            throw new BadInput("the denominator " + lambda + " is zero at " + x);
        }
        return value.pow(under.power);
    }

    /** {@return whether the sum cancels to a polynomial} */
    public boolean isPolynomial() {
        return divided().parts.tailMap(Denominator.ONE, false).isEmpty();
    }

    /**
     * {@return the polynomial that the sum equals}
     *
     * @throws NotPolynomialException if there is none; it shows the remainder
     */
    public Form cancel() {
        RationalForm remainder = divided();
        Form polynomial = remainder.parts.remove(Denominator.ONE);
        if (!remainder.parts.isEmpty()) {
            throw new NotPolynomialException(remainder);
        }
        return polynomial == null ? zero : polynomial;
    }

    /**
     * The same sum, in which no numerator is a multiple of its λ_I. Different λ_I vanish on different hyperplanes, so
     * their poles cannot cancel each other: the sum is a polynomial exactly if no denominator is left.
     */
    private RationalForm divided() {
        RationalForm result = of(zero);
        result.parts.putAll(parts);
        Denominator under = result.parts.higherKey(Denominator.ONE);
        while (under != null) {
            Terms numerator = Objects.requireNonNull(result.parts.remove(under)).stored();
            Division division = Division.of(NormalForm.byComponent(numerator), under.I);
            result.put(under.I, under.power, Form.of(division.remainder()));
            result.put(under.I, under.power - 1, Form.of(division.quotient()));
            under = result.parts.higherKey(under);
        }
        return result;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalForm form
                && zero.equals(form.zero)
                && subtract(form).divided().parts.isEmpty();
    }

    /** {@return a hash of the value at the barycenter, where no λ_I is zero} */
    @Override
    public int hashCode() {
        Point center = zero.simplex().barycenter();
        FormBuilder sum = zero.simplex().builder(order());
        parts.forEach((under, numerator) -> sum.add(valueOf(under, center).reciprocal(), numerator.at(center)));
        return sum.build().hashCode();
    }

    /** {@return the terms in barycentric coordinates, as in (l0*dl1 - l1*dl0)/(l0 + l1)^2} */
    @Override
    public String toString() {
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue(zero.toString());
        parts.forEach((under, numerator) -> sum.add(
                under.power == 0
                        ? numerator.toString()
                        : "(" + numerator + ")/(" + zero.simplex().lambda(Masks.toSet(under.I)) + ")"
                                + (under.power == 1 ? "" : "^" + under.power)));
        return sum.toString();
    }
}
