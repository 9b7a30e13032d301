package org.baryform.form.internal;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.simplex.internal.Masks;

/**
 * A linear form Σ c_i λ_i.
 *
 * @param numerators the c_i times the denominator
 * @param denominator their common denominator
 * @param support the i with c_i ≠ 0
 */
public record Linear(IntegerVector numerators, BigInteger denominator, long support) {
    public static Linear of(List<BigFraction> coefficients) {
        Fractions values = Fractions.of(coefficients);
        long support = 0;
        for (int i = 0; i < coefficients.size(); i++) {
            support |= (values.numerators().isZero(i) ? 0L : 1L) << i;
        }
        return new Linear(values.numerators(), values.denominator(), support);
    }

    /** λ_plus − λ_minus, for two disjoint sets of variables. */
    public static Linear of(int variables, long plus, long minus) {
        IntegerVector numerators = new IntegerVector(variables);
        for (int i : Masks.toArray(plus | minus)) {
            numerators.set(i, BigInteger.valueOf(Masks.has(plus, i) ? 1 : -1));
        }
        return new Linear(numerators, BigInteger.ONE, plus | minus);
    }

    /** Σ λ_i, which is 1 on the simplex. */
    static Linear one(int variables) {
        return of(variables, Masks.all(variables), 0);
    }

    /** A power of the numerator, by the multinomial theorem. */
    OneDegreeSum power(int exponent) {
        int[] alpha = new int[numerators.size()];
        OneDegreeSum result = new OneDegreeSum(alpha.length, exponent);
        expand(result, alpha, support, exponent, BigInteger.ONE);
        return result;
    }

    private void expand(OneDegreeSum result, int[] alpha, long free, int exponent, BigInteger coefficient) {
        if (free == 0) {
            return;
        }
        int i = Masks.first(free);
        long rest = free & (free - 1);
        BigInteger c = numerators.get(i);
        if (rest == 0) {
            alpha[i] = exponent;
            result.add(alpha, 0, IntegerVector.of(coefficient.multiply(c.pow(exponent))), 0, 1);
            return;
        }
        BigInteger next = coefficient;
        for (int power = 0; power <= exponent; power++) {
            alpha[i] = power;
            expand(result, alpha, rest, exponent - power, next);
            next = next.multiply(c).multiply(BigInteger.valueOf(exponent - power));
            next = next.divide(BigInteger.valueOf(power + 1L));
        }
    }
}
