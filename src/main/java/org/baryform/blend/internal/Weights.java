package org.baryform.blend.internal;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.Shape;

/**
 * The weight W of a bucket (step 6 of docs/kernel.md), for each e and t, over one denominator: e!/(e+t)! · 1/(n e),
 * times κ_(t−1)/(n−t) if t ≥ 1. Here κ_0 = 1 and κ_s = c_{s,n}^k, and 1/e is 1 at 0.
 */
final class Weights {
    private final int orders;
    private final Fractions values;

    Weights(Shape shape) {
        int n = shape.variables() - 1;
        orders = shape.order() + 1;
        BigInteger[] numerators = new BigInteger[(shape.degree() + 1) * orders];
        BigInteger[] denominators = new BigInteger[numerators.length];
        BigInteger common = BigInteger.ONE;
        for (int t = 0; t < orders; t++) {
            BigFraction kappa = t <= 1 ? BigFraction.ONE : BlendFormula.c(t - 1, n, shape.order());
            BigInteger fixed = kappa.getDenominator().multiply(BigInteger.valueOf(t == 0 ? n : (long) n * (n - t)));
            for (int e = 0; e <= shape.degree(); e++) {
                BigInteger denominator = fixed.multiply(BigInteger.valueOf(Math.max(e, 1)));
                for (long i = 1; i <= t; i++) {
                    denominator = denominator.multiply(BigInteger.valueOf(e + i));
                }
                numerators[index(e, t)] = kappa.getNumerator();
                denominators[index(e, t)] = denominator;
                common = Numbers.lcm(common, denominator);
            }
        }
        for (int i = 0; i < numerators.length; i++) {
            numerators[i] = numerators[i].multiply(common.divide(denominators[i]));
        }
        values = new Fractions(IntegerVector.of(numerators), common);
    }

    int index(int e, int t) {
        return e * orders + t;
    }

    IntegerVector numerators() {
        return values.numerators();
    }

    BigInteger denominator() {
        return values.denominator();
    }
}
