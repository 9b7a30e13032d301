package org.baryform.verify.internal.symbolic;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.simplex.internal.Masks;

/** A form whose coefficients are Laurent polynomials, as a sum that can be added to. Its variables are those of {@link Monomial}. */
final class LaurentForm {
    private final Map<Monomial, BigFraction> terms = new HashMap<>();

    /** Receives a monomial, and a whole number to multiply it by. */
    interface Sink {
        void add(Monomial monomial, int factor);

        /** Adds factor · d(variable) ∧ monomial. */
        default void addWedge(int variable, Monomial monomial, int factor) {
            if (!Masks.has(monomial.differentials, variable)) {
                add(monomial.toggle(variable), factor * Masks.sign(monomial.differentials, variable));
            }
        }
    }

    LaurentForm add(Monomial monomial, BigFraction coefficient) {
        if (coefficient.getNumerator().signum() != 0) {
            terms.merge(monomial, coefficient, (a, b) -> {
                BigFraction sum = a.add(b);
                return sum.getNumerator().signum() == 0 ? null : sum;
            });
        }
        return this;
    }

    LaurentForm add(int factor, LaurentForm other) {
        other.terms.forEach((monomial, coefficient) -> add(monomial, times(coefficient, factor)));
        return this;
    }

    private static BigFraction times(BigFraction coefficient, int factor) {
        return factor == 1 ? coefficient : factor == -1 ? coefficient.negate() : coefficient.multiply(factor);
    }

    /** Adds a ∧ b. */
    LaurentForm addWedge(LaurentForm a, LaurentForm b) {
        a.terms.forEach((left, x) -> b.terms.forEach((right, y) -> {
            if ((left.differentials & right.differentials) == 0) {
                add(right.times(left), times(x.multiply(y), Masks.shuffle(left.differentials, right.differentials)));
            }
        }));
        return this;
    }

    LaurentForm times(BigFraction factor) {
        LaurentForm product = new LaurentForm();
        terms.forEach((monomial, coefficient) -> product.add(monomial, coefficient.multiply(factor)));
        return product;
    }

    LaurentForm times(int variable, int power) {
        return map((monomial, out) -> out.add(monomial.times(variable, power), 1));
    }

    /** The image under a linear map, which is given on monomials. */
    LaurentForm map(BiConsumer<Monomial, Sink> image) {
        LaurentForm sum = new LaurentForm();
        terms.forEach((monomial, coefficient) -> image.accept(monomial, (part, factor) -> {
            if (factor != 0) {
                sum.add(part, times(coefficient, factor));
            }
        }));
        return sum;
    }

    /** With sign · Σ_(l∈set) dλ_l in place of one differential. */
    LaurentForm replaceDifferential(int variable, int sign, long set) {
        int[] others = Masks.toArray(set);
        return map((monomial, out) -> {
            if (Masks.has(monomial.differentials, variable)) {
                Monomial rest = monomial.toggle(variable);
                for (int l : others) {
                    out.addWedge(l, rest, sign * Masks.sign(rest.differentials, variable));
                }
            } else {
                out.add(monomial, 1);
            }
        });
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    Map<Monomial, BigFraction> terms() {
        return Collections.unmodifiableMap(terms);
    }
}
