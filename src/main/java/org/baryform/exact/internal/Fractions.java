package org.baryform.exact.internal;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Integers over one positive denominator. The numerators are never changed once they are in here.
 *
 * @param numerators the integers
 * @param denominator what they are all divided by
 */
public record Fractions(IntegerVector numerators, BigInteger denominator) {
    /** The values over their least common denominator. */
    public static Fractions of(List<BigFraction> values) {
        BigInteger denominator = BigInteger.ONE;
        for (BigFraction value : values) {
            denominator = Numbers.lcm(denominator, value.getDenominator());
            Numbers.checkBits(denominator.bitLength());
        }
        BigInteger[] numerators = new BigInteger[values.size()];
        for (int i = 0; i < numerators.length; i++) {
            BigFraction value = values.get(i);
            numerators[i] = value.getNumerator().multiply(denominator.divide(value.getDenominator()));
        }
        return new Fractions(IntegerVector.of(numerators), denominator);
    }

    public BigFraction get(int i) {
        return new BigFraction(numerators.get(i), denominator);
    }

    public String text(int i) {
        return Numbers.text(numerators.get(i), denominator);
    }

    public double round(int i) {
        return Numbers.round(numerators.get(i), denominator);
    }

    /** A value times the root of a positive number, rounded once. */
    public double round(int i, BigFraction square) {
        BigInteger numerator = numerators.get(i);
        return square.getNumerator().equals(square.getDenominator())
                ? round(i)
                : numerator.signum()
                        * Numbers.roundRoot(
                                numerator.pow(2).multiply(square.getNumerator()),
                                denominator.pow(2).multiply(square.getDenominator()));
    }

    /** Every value multiplied, in lowest terms. */
    public Fractions times(BigFraction factor) {
        return new Fractions(numerators.times(factor.getNumerator()), denominator.multiply(factor.getDenominator()))
                .reduced();
    }

    /** The same values with no factor common to the denominator and all the numerators. */
    public Fractions reduced() {
        if (denominator.equals(BigInteger.ONE)) {
            return this;
        }
        Content content = Content.of(numerators, denominator);
        BigInteger lowest = denominator.divide(content.divisor());
        Numbers.checkBits(lowest.bitLength());
        return new Fractions(content.quotients(), lowest);
    }

    /** Whether there are so many values, none zero, in lowest terms. For assertions, so it does not use {@link Content}. */
    public boolean areLowestAndNonzero(int count) {
        boolean kept = numerators.size() == count && denominator.signum() > 0;
        BigInteger common = denominator;
        for (int i = 0; kept && i < count; i++) {
            kept = !numerators.isZero(i);
            common = common.bitLength() == 1 ? common : Numbers.gcd(common, numerators.get(i));
        }
        return kept && common.equals(BigInteger.ONE);
    }

    /** Whether the two hold the same integers over the same denominator. */
    public boolean same(Fractions other) {
        if (numerators.size() != other.numerators.size() || !denominator.equals(other.denominator)) {
            return false;
        }
        for (int i = 0; i < numerators.size(); i++) {
            if (!numerators.same(i, other.numerators, i)) {
                return false;
            }
        }
        return true;
    }

    /** A hash code that agrees with {@link #same}. */
    public int hash() {
        int hash = denominator.hashCode();
        for (int i = 0; i < numerators.size(); i++) {
            hash = 31 * hash + (int) numerators.residue(i);
        }
        return hash;
    }
}
