package org.baryform.io.internal.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Point;
import org.baryform.form.RationalForm;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * A sum of polynomial forms, each over a product of powers of polynomials. Unlike a {@link RationalForm} it is closed
 * under products and quotients. Nothing is divided out until the end. Immutable.
 *
 * <p>An expression that has these may be meant only for doubles, so none of this may take long: any work past the
 * limit on terms throws {@link org.baryform.exact.LimitExceededException}, and the caller goes on without the exact value.
 */
final class Quotients {
    /** What handling one more denominator costs, in products of two terms. */
    private static final long PART_COST = 2000;

    private final Form zero;
    /** The numerator over each denominator. A denominator gives the power of each base, whose first coefficient is 1. */
    private final Map<Map<Form, Integer>, Form> parts = new LinkedHashMap<>();

    private Quotients(Form like) {
        zero = like.multiply(0);
    }

    static Quotients of(Form polynomial) {
        return new Quotients(polynomial).put(Map.of(), polynomial);
    }

    static Quotients sum(List<Quotients> terms) {
        Quotients sum = new Quotients(terms.get(0).zero);
        terms.forEach(term -> term.parts.forEach(sum::put));
        return sum;
    }

    private Quotients put(Map<Form, Integer> denominator, Form numerator) {
        if (parts.merge(denominator, numerator, Form::add).isZero()) {
            parts.remove(denominator);
        }
        return this;
    }

    /** Applies an operator that is linear over functions. */
    Quotients map(UnaryOperator<Form> operator) {
        Quotients result = new Quotients(operator.apply(zero));
        parts.forEach((under, numerator) -> result.put(under, operator.apply(numerator)));
        return result;
    }

    Quotients times(Quotients other) {
        // The paper's terms, a polynomial times a sum over powers of λ_I, are exact at any size.
        if (!((isPlain() && other.isRationalForm()) || (other.isPlain() && isRationalForm()))) {
            checkWork(Numbers.plus(
                    Numbers.times(size(), other.size()),
                    PART_COST * Math.max(0, parts.size() - 1L) * Math.max(0, other.parts.size() - 1L)));
        }
        Quotients product = new Quotients(zero.wedge(other.zero));
        parts.forEach((under, numerator) -> other.parts.forEach((otherUnder, otherNumerator) ->
                product.put(merged(under, otherUnder, Integer::sum), numerator.wedge(otherNumerator))));
        return product;
    }

    /** For an exponent from 0. */
    Quotients power(int exponent) {
        if (exponent <= 1) {
            return exponent == 1 ? this : of(zero.simplex().constant(1));
        }
        Quotients half = power(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** One over this function. */
    Quotients reciprocal() {
        Map<Form, Integer> common = commonDenominator();
        Form top = numeratorOver(common);
        if (top.isZero()) {
            throw new BadInput("division by zero");
        }
        Terms terms = TermAccess.terms(top);
        BigFraction scale = terms.coefficients().get(0).reciprocal();
        Form base = top.multiply(scale);
        Form lambda = base.degree() == 0 ? base : base.simplex().lambda(Masks.toSet(terms.support()));
        boolean isPower = terms.size() == MultiIndices.count(Long.bitCount(terms.support()), base.degree())
                && base.equals(lambda.pow(base.degree()));
        Map<Form, Integer> under =
                base.degree() == 0 ? Map.of() : isPower ? Map.of(lambda, base.degree()) : Map.of(base, 1);
        return new Quotients(zero).put(under, expanded(zero.simplex().constant(scale), common));
    }

    /** By d(u/b^p) = du/b^p − p db ∧ u/b^(p+1), for each base b. */
    Quotients d() {
        Quotients result = map(Form::d);
        parts.forEach((under, numerator) -> under.forEach((base, power) -> result.put(
                merged(under, Map.of(base, 1), Integer::sum), product(base.d().multiply(-power), numerator))));
        checkWork(isRationalForm() ? 0 : PART_COST * (result.parts.size() - parts.size()));
        return result;
    }

    /** The polynomial that the sum cancels to, if there is one. */
    Optional<Form> polynomial() {
        if (isRationalForm()) {
            return Optional.of(asRationalForm())
                    .filter(RationalForm::isPolynomial)
                    .map(RationalForm::cancel);
        }
        if (!isPolynomialOnALine()) {
            return Optional.empty();
        }
        Map<Form, Integer> common = commonDenominator();
        return ExactDivision.quotient(
                numeratorOver(common), expanded(zero.simplex().constant(1), common));
    }

    /** The same sum over powers of single λ_I, if cancelling within each part leaves only those. */
    Optional<RationalForm> rationalForm() {
        if (isRationalForm()) {
            return Optional.of(asRationalForm());
        }
        Quotients reduced = new Quotients(zero);
        parts.forEach((under, numerator) -> {
            Map<Form, Integer> left = new LinkedHashMap<>(under);
            Form top = numerator;
            for (Form base : under.keySet()) {
                Optional<Form> quotient = ExactDivision.quotient(top, base);
                while (quotient.isPresent() && left.containsKey(base)) {
                    top = quotient.get();
                    left.computeIfPresent(base, (key, power) -> power == 1 ? null : power - 1);
                    quotient = ExactDivision.quotient(top, base);
                }
            }
            reduced.put(left, top);
        });
        return Optional.of(reduced).filter(Quotients::isRationalForm).map(Quotients::asRationalForm);
    }

    private boolean isPlain() {
        return parts.keySet().stream().allMatch(Map::isEmpty);
    }

    boolean isRationalForm() {
        return parts.keySet().stream()
                .allMatch(under -> under.size() <= 1
                        && under.keySet().stream()
                                .allMatch(base -> base.equals(base.simplex().lambda(support(base)))));
    }

    private RationalForm asRationalForm() {
        RationalForm sum = RationalForm.of(parts.getOrDefault(Map.of(), zero));
        for (Map.Entry<Map<Form, Integer>, Form> part : parts.entrySet()) {
            for (Map.Entry<Form, Integer> factor : part.getKey().entrySet()) {
                sum = sum.add(part.getValue().over(support(factor.getKey()), factor.getValue()));
            }
        }
        return sum;
    }

    private static IndexSet support(Form base) {
        return Masks.toSet(TermAccess.terms(base).support());
    }

    /**
     * A quick test that every polynomial passes. Its degree is at most the largest excess m of a numerator's degree
     * over its denominator's, so its differences of order m + 1 vanish along any line. Almost nothing else passes, which
     * saves the common denominator of a sum that has poles.
     */
    private boolean isPolynomialOnALine() {
        long excess = -1;
        for (Map.Entry<Map<Form, Integer>, Form> part : parts.entrySet()) {
            long under = part.getKey().entrySet().stream()
                    .mapToLong(factor -> (long) factor.getKey().degree() * factor.getValue())
                    .sum();
            excess = Math.max(excess, part.getValue().degree() - under);
        }
        int steps = (int) excess + 1;
        checkWork(Numbers.times(size(), steps + 1L));
        FormBuilder difference = zero.simplex().builder(zero.order());
        BigFraction weight = BigFraction.ONE;
        for (int t = 0; t <= steps; t++) {
            long step = t;
            Point x = Point.onReferenceCell(IntStream.rangeClosed(1, zero.dimension())
                    .mapToObj(i -> new BigFraction(3L * i * i + 2 + step * (5L * i + 2), 101L))
                    .toList());
            for (Map.Entry<Map<Form, Integer>, Form> part : parts.entrySet()) {
                Form under = zero.simplex().constant(1);
                for (Map.Entry<Form, Integer> factor : part.getKey().entrySet()) {
                    under = under.wedge(factor.getKey().at(x).pow(factor.getValue()));
                }
                if (under.isZero()) {
                    return true;
                }
                difference.add(weight.divide(under.value(x)), part.getValue().at(x));
            }
            weight = weight.multiply(t - steps).divide(t + 1);
        }
        return difference.build().isZero();
    }

    private Map<Form, Integer> commonDenominator() {
        checkWork(PART_COST * (parts.size() - 1L) * parts.size());
        return parts.keySet().stream().reduce(Map.of(), (a, b) -> merged(a, b, Math::max));
    }

    private Form numeratorOver(Map<Form, Integer> common) {
        FormBuilder sum = zero.simplex().builder(zero.order());
        parts.forEach((under, numerator) ->
                sum.add(expanded(numerator, merged(common, under, (all, own) -> all - own))));
        return sum.build();
    }

    private static Form expanded(Form factor, Map<Form, Integer> powers) {
        Form result = factor;
        for (Map.Entry<Form, Integer> entry : powers.entrySet()) {
            for (int i = 0; i < entry.getValue(); i++) {
                result = product(result, entry.getKey());
            }
        }
        return result;
    }

    private static Form product(Form a, Form b) {
        if (Math.min(a.degree(), b.degree()) > 0) {
            checkWork(Numbers.times(
                    TermAccess.terms(a).size(), 10L * TermAccess.terms(b).size()));
        }
        return a.wedge(b);
    }

    private static Map<Form, Integer> merged(
            Map<Form, Integer> a, Map<Form, Integer> b, BinaryOperator<Integer> power) {
        Map<Form, Integer> result = new LinkedHashMap<>(a);
        b.forEach((base, exponent) ->
                Checks.limit(Limit.DEGREE, result.merge(base, exponent, power), "the power of the denominator"));
        return result;
    }

    private long size() {
        return parts.values().stream()
                .mapToLong(numerator -> TermAccess.terms(numerator).size())
                .sum();
    }

    private static void checkWork(long products) {
        Checks.limit(Limit.TERMS, products, "the work of keeping this quotient exact");
    }
}
