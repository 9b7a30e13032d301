package org.baryform.form.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/** Products and derivatives of terms. Results are normal, though not always at their least degree. */
public final class Exterior {
    private Exterior() {}

    public static Terms wedge(Terms a, Terms b) {
        Shape shape = productShape(a, b);
        OneDegreeSum sum = new OneDegreeSum(
                a.variables(), Math.max(a.size(), b.size()) * Math.min(4, Math.min(a.size(), b.size())));
        addWedge(sum, a, a.numerators(), b);
        return sum.normalize().toTerms(shape, a.denominator().multiply(b.denominator()));
    }

    /** The shape of a product, which must be within the limits. */
    static Shape productShape(Terms a, Terms b) {
        int variables = a.variables();
        Shape shape = Shape.of(variables, a.order() + b.order(), (long) a.degree() + b.degree());
        long pairs = (long) a.size() * b.size();
        if (pairs > Limit.TERMS.get()) {
            long monomials = MultiIndices.count(Long.bitCount(a.support() | b.support()), shape.degree());
            long most = Numbers.times(monomials, Numbers.binomial(variables, shape.order()));
            Checks.limit(Limit.TERMS, Math.min(pairs, most), "the number of terms that the product may have");
        }
        return shape;
    }

    /** Adds the product of the numerators, with other numerators in place of those of a. */
    static void addWedge(OneDegreeSum sum, Terms a, IntegerVector numerators, Terms b) {
        int variables = a.variables();
        int[] left = new int[variables];
        int[] alpha = new int[variables];
        for (int s = 0; s < a.size(); s++) {
            Tasks.checkInterrupt();
            a.read(s, left);
            long sigma = a.mask(s);
            for (int t = 0; t < b.size(); t++) {
                long tau = b.mask(t);
                if ((sigma & tau) == 0) {
                    for (int i = 0; i < variables; i++) {
                        alpha[i] = left[i] + b.power(t, i);
                    }
                    sum.addProduct(alpha, sigma | tau, b.numerators(), t, numerators, s, Masks.shuffle(sigma, tau));
                }
            }
        }
    }

    /** A positive power of a nonzero 0-form. */
    public static Terms power(Terms base, int exponent) {
        Shape shape = base.shape().withDegree((long) base.degree() * exponent);
        int bits = base.denominator().bitLength();
        for (int t = 0; t < base.size(); t++) {
            bits = Math.max(bits, base.numerators().get(t).abs().bitLength());
        }
        Numbers.checkBits((bits - 1L) * exponent);
        long monomials = MultiIndices.count(Long.bitCount(base.support()), shape.degree());
        long most = Math.min(monomials, MultiIndices.count(base.size(), exponent));
        Checks.limit(Limit.TERMS, most, "the number of terms that the power may have");
        if (base.size() == 1) {
            int[] alpha = new int[base.variables()];
            Arrays.setAll(alpha, i -> base.power(0, i) * exponent);
            Fractions value = new Fractions(
                    IntegerVector.of(base.numerators().get(0).pow(exponent)),
                    base.denominator().pow(exponent));
            return new Terms(shape, alpha, new long[1], value);
        }
        if (base.degree() == 1) {
            IntegerVector numerators = new IntegerVector(base.variables());
            for (int t = 0; t < base.size(); t++) {
                numerators.set(Masks.first(base.support(t)), base.numerators(), t);
            }
            return new Linear(numerators, base.denominator(), base.support())
                    .power(exponent)
                    .toTerms(shape, base.denominator().pow(exponent));
        }
        Terms result = base;
        for (int i = 1; i < exponent; i++) {
            result = wedge(result, base);
        }
        return result;
    }

    public static Terms d(Terms terms) {
        int variables = terms.variables();
        OneDegreeSum sum = new OneDegreeSum(variables, terms.size());
        int[] alpha = new int[variables];
        for (int t = 0; t < terms.size(); t++) {
            terms.read(t, alpha);
            long sigma = terms.mask(t);
            for (long rest = MultiIndices.support(alpha) & ~sigma; rest != 0; rest &= rest - 1) {
                int i = Masks.first(rest);
                long factor = (long) Masks.sign(sigma, i) * alpha[i]--;
                sum.add(alpha, sigma | (1L << i), terms.numerators(), t, factor);
                alpha[i]++;
            }
        }
        Shape shape = new Shape(variables, terms.order() + 1, Math.max(0, terms.degree() - 1));
        return sum.normalize().toTerms(shape, terms.denominator());
    }

    /** The derivative of the coefficients in the direction in which the λ_i have these slopes. */
    public static Terms along(Terms terms, Fractions slopes) {
        OneDegreeSum sum = new OneDegreeSum(terms.variables(), terms.size());
        IntegerVector product = new IntegerVector(1);
        int[] alpha = new int[terms.variables()];
        for (int t = 0; t < terms.size(); t++) {
            terms.read(t, alpha);
            for (int i = 0; i < alpha.length; i++) {
                if (alpha[i] > 0 && !slopes.numerators().isZero(i)) {
                    product.clear(0, 1);
                    product.addProduct(0, terms.numerators(), t, slopes.numerators(), i, 1);
                    alpha[i]--;
                    sum.add(alpha, terms.mask(t), product, 0, alpha[i] + 1L);
                    alpha[i]++;
                }
            }
        }
        return sum.normalize()
                .toTerms(
                        terms.shape().withDegree(Math.max(0, terms.degree() - 1)),
                        terms.denominator().multiply(slopes.denominator()));
    }

    /** The contraction with the edge vector x_i − x_0. */
    public static Terms contractWithEdge(Terms terms, int i) {
        OneDegreeSum sum = new OneDegreeSum(terms.variables(), terms.size());
        int[] alpha = new int[terms.variables()];
        for (int t = 0; t < terms.size(); t++) {
            terms.read(t, alpha);
            long sigma = terms.mask(t);
            if (Masks.has(sigma, i)) {
                sum.add(alpha, sigma ^ (1L << i), terms.numerators(), t, Masks.sign(sigma, i));
            }
            if (Masks.has(sigma, 0)) {
                sum.add(alpha, sigma ^ 1, terms.numerators(), t, -1);
            }
        }
        Shape shape = new Shape(terms.variables(), terms.order() - 1, terms.degree());
        return sum.normalize().toTerms(shape, terms.denominator());
    }

    /** The contraction with x − a, on which dλ_i has the value λ_i − a_i Σλ. The a_i are given as a linear form. */
    public static Terms koszul(Terms terms, Linear a) {
        int variables = terms.variables();
        IntegerVector one = IntegerVector.of(a.denominator());
        OneDegreeSum sum = new OneDegreeSum(variables, terms.size());
        int[] alpha = new int[variables];
        for (int t = 0; t < terms.size(); t++) {
            terms.read(t, alpha);
            long sigma = terms.mask(t);
            for (int i : Masks.toArray(sigma)) {
                int sign = Masks.sign(sigma, i);
                alpha[i]++;
                sum.addProduct(alpha, sigma ^ (1L << i), terms.numerators(), t, one, 0, sign);
                alpha[i]--;
                for (int j = 0; j < variables && Masks.has(a.support(), i); j++) {
                    alpha[j]++;
                    sum.addProduct(alpha, sigma ^ (1L << i), terms.numerators(), t, a.numerators(), i, -sign);
                    alpha[j]--;
                }
            }
        }
        Shape shape = Shape.of(variables, terms.order() - 1, terms.degree() + 1L);
        return sum.normalize().toTerms(shape, terms.denominator().multiply(a.denominator()));
    }

    /** The integral over a face of the terms' order, oriented by increasing vertices: ∫ λ^α = α! / (r + k)!. */
    public static BigFraction integral(Terms terms, long face) {
        BigInteger sum = BigInteger.ZERO;
        int[] alpha = new int[terms.variables()];
        for (int t = 0; t < terms.size(); t++) {
            if ((terms.face(t) & ~face) == 0) {
                terms.read(t, alpha);
                BigInteger value = terms.numerators().get(t).multiply(MultiIndices.factorial(alpha));
                sum = Masks.sign(face, Masks.first(face ^ terms.mask(t))) > 0 ? sum.add(value) : sum.subtract(value);
            }
        }
        return new BigFraction(sum, terms.denominator().multiply(Numbers.factorial(terms.degree() + terms.order())));
    }

    /** The constant form that the terms equal at a point with these barycentric coordinates. */
    public static Terms at(Terms terms, List<BigFraction> point) {
        Fractions coordinates = Fractions.of(point);
        Numbers.checkBits((coordinates.denominator().bitLength() - 1L) * terms.degree());
        BigInteger[][] powers = new BigInteger[terms.variables()][];
        Arrays.setAll(powers, i -> Numbers.powers(coordinates.numerators().get(i), terms.degree()));
        OneDegreeSum sum = new OneDegreeSum(terms.variables(), 0);
        int[] constant = new int[terms.variables()];
        for (int t = 0; t < terms.size(); t++) {
            BigInteger monomial = BigInteger.ONE;
            for (int i = 0; i < powers.length; i++) {
                monomial = monomial.multiply(powers[i][terms.power(t, i)]);
            }
            sum.addProduct(constant, terms.mask(t), terms.numerators(), t, IntegerVector.of(monomial), 0, 1);
        }
        BigInteger denominator =
                terms.denominator().multiply(coordinates.denominator().pow(terms.degree()));
        return sum.normalize().toTerms(terms.shape().withDegree(0), denominator);
    }
}
