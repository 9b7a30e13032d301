package org.baryform.form.internal;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.internal.MultiIndices;

/** A mutable sum of terms of any degrees and denominators, in time linear in the terms added. */
public final class MixedDegreeSum {
    private final int variables;
    private final int order;
    private final NavigableMap<Integer, OneDegreeSum> byDegree = new TreeMap<>();
    private final IntegerVector single = new IntegerVector(1);
    private BigInteger denominator = BigInteger.ONE;

    public MixedDegreeSum(int variables, int order) {
        this.variables = variables;
        this.order = order;
    }

    public MixedDegreeSum add(Terms terms) {
        return add(terms, BigFraction.ONE);
    }

    public MixedDegreeSum add(Terms terms, BigFraction factor) {
        if (terms.isZero() || Numbers.isZero(factor)) {
            return this;
        }
        BigInteger scale = scaleFor(terms.denominator().multiply(factor.getDenominator()));
        sumAt(terms.degree(), terms.size()).addAll(terms, scale.multiply(factor.getNumerator()));
        return this;
    }

    /** Adds c λ^α dλ_σ, or its negative, without making it a form first. */
    public void add(BigFraction c, int sign, int[] alpha, long sigma) {
        long degree = 0;
        for (int power : alpha) {
            degree += power;
        }
        Shape shape = Shape.of(variables, order, degree);
        if (!Numbers.isZero(c)) {
            single.set(0, c.getNumerator().multiply(scaleFor(c.getDenominator())));
            sumAt(shape.degree(), 1).add(alpha, sigma, single, 0, sign);
        }
    }

    /** Adds a ∧ b without making it a form first. The shorter factor should be a. */
    public MixedDegreeSum addWedge(Terms a, Terms b) {
        BigInteger scale = scaleFor(a.denominator().multiply(b.denominator()));
        int degree = Exterior.productShape(a, b).degree();
        Exterior.addWedge(sumAt(degree, 4 * b.size()), a, a.numerators().times(scale), b);
        return this;
    }

    /** Makes the denominator a multiple of theirs, and returns the quotient. */
    private BigInteger scaleFor(BigInteger theirs) {
        if (theirs.equals(BigInteger.ONE)) {
            return denominator;
        }
        if (denominator.remainder(theirs).signum() != 0) {
            BigInteger growth = theirs.divide(Numbers.gcd(theirs, denominator));
            denominator = denominator.multiply(growth);
            Numbers.checkBits(denominator.bitLength());
            for (OneDegreeSum sum : byDegree.values()) {
                sum.scale(growth);
            }
        }
        return denominator.divide(theirs);
    }

    private OneDegreeSum sumAt(int degree, int expected) {
        OneDegreeSum sum = byDegree.get(degree);
        if (sum == null) {
            sum = new OneDegreeSum(variables, expected);
            byDegree.put(degree, sum);
        }
        return sum;
    }

    /** The sum in normal form at its least degree. Lower degrees are raised by Horner's rule in Σλ. */
    public Terms total() {
        if (byDegree.isEmpty()) {
            return Terms.zero(new Shape(variables, order, 0));
        }
        int top = byDegree.lastKey();
        OneDegreeSum total = byDegree.lastEntry().getValue();
        if (byDegree.size() > 1) {
            int degree = byDegree.firstKey();
            Checks.limit(Limit.TERMS, MultiIndices.count(variables, top - degree), "the number of barycentric terms");
            total = new OneDegreeSum(variables, 0);
            for (Map.Entry<Integer, OneDegreeSum> part : byDegree.entrySet()) {
                total = total.times(Linear.one(variables), part.getKey() - degree);
                total.addAll(part.getValue(), 0, 0);
                degree = part.getKey();
            }
        }
        return NormalForm.least(total.normalize().toTerms(new Shape(variables, order, top), denominator));
    }
}
