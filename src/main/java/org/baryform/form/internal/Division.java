package org.baryform.form.internal;

import java.math.BigInteger;
import org.baryform.simplex.internal.Masks;

/**
 * Terms divided by λ_I, with a remainder that is free of the first variable of I.
 *
 * @param quotient one degree lower, or zero at degree 0
 * @param remainder at the degree of the dividend
 */
public record Division(Terms quotient, Terms remainder) {
    /** Synthetic division in the first variable of I. */
    public static Division of(Terms terms, long I) {
        int variables = terms.variables();
        int a = Masks.first(I);
        Linear others = Linear.of(variables, 0, I & (I - 1));
        OneDegreeSum quotient = new OneDegreeSum(variables, terms.size());
        OneDegreeSum level = new OneDegreeSum(variables, 0);
        Slices slices = new Slices(terms, a);
        for (int power = slices.top(); power >= 0; power--) {
            level = level.times(others, 1);
            slices.addTo(level, power, BigInteger.ONE);
            if (power > 0) {
                quotient.addAll(level, a, power - 1);
            }
        }
        Shape lower = terms.shape().withDegree(Math.max(0, terms.degree() - 1));
        return new Division(
                quotient.toTerms(lower, terms.denominator()), level.toTerms(terms.shape(), terms.denominator()));
    }
}
