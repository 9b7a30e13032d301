package org.baryform.form.internal;

import java.math.BigInteger;
import org.baryform.simplex.internal.Masks;

/**
 * The unique terms of a form.
 *
 * <p>Terms are <em>normal</em> when none has dλ_m, where m is the first index with α_m &gt; 0 (0 at degree 0). Normal
 * terms of degree r are a basis of P_rΛ^k, so at the least degree they are unique.
 */
public final class NormalForm {
    private static final long PRIME = Integer.MAX_VALUE;

    private NormalForm() {}

    /** Any terms, made normal at their least degree. */
    public static Terms of(Terms terms) {
        return least(raise(terms, terms.degree()));
    }

    /** Any terms, made normal at a degree no lower than theirs. */
    public static Terms raise(Terms terms, int degree) {
        if (degree == terms.degree() && isNormal(terms)) {
            return terms;
        }
        Shape shape = terms.shape().withDegree(degree);
        OneDegreeSum raised = sumOf(terms).times(Linear.one(terms.variables()), degree - terms.degree());
        return raised.normalize().toTerms(shape, terms.denominator());
    }

    private static boolean isNormal(Terms terms) {
        for (int t = 0; t < terms.size(); t++) {
            long removed = terms.degree() == 0 ? 1 : Long.lowestOneBit(terms.support(t));
            if ((terms.mask(t) & removed) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The same form without dλ_0: each dλ_σ that is left has a polynomial of its own, unique for the degree. */
    public static Terms byComponent(Terms terms) {
        return sumOf(terms).eliminateFirstDifferential().toTerms(terms.shape(), terms.denominator());
    }

    private static OneDegreeSum sumOf(Terms terms) {
        OneDegreeSum sum = new OneDegreeSum(terms.variables(), terms.size());
        sum.addAll(terms, BigInteger.ONE);
        return sum;
    }

    /** Normal terms, lowered to their least degree by dividing by Σλ for as long as that leaves no remainder. */
    public static Terms least(Terms normal) {
        if (normal.isZero()) {
            return Terms.zero(normal.shape().withDegree(0));
        }
        if (hasFullDegree(normal)) {
            return normal;
        }
        Terms terms = byComponent(normal);
        do {
            Division division = Division.of(terms, Masks.all(terms.variables()));
            if (!division.remainder().isZero()) {
                break;
            }
            terms = division.quotient();
        } while (!hasFullDegree(terms));
        return raise(terms, terms.degree());
    }

    /**
     * A quick proof that the degree cannot be lowered. False only means that none was found.
     *
     * <p>The degree can be lowered exactly if the terms are Σλ times others, plus Σdλ wedged with others. Then every
     * variable occurs, and the value is zero at any point with Σλ = 0 on any vectors with Σdλ = 0. So we take one such
     * point and one such set of vectors, with pseudo-random entries, and compute the value modulo a prime. If that is not
     * zero, neither is the true value.
     */
    static boolean hasFullDegree(Terms terms) {
        int variables = terms.variables();
        if (terms.degree() == 0 || terms.support() != Masks.all(variables)) {
            return true;
        }
        long[][] powers = new long[variables][terms.degree() + 1];
        long sum = 0;
        for (int i = 0; i < variables; i++) {
            long coordinate = i < variables - 1 ? scramble(i) : Math.floorMod(-sum, PRIME);
            sum += coordinate;
            powers[i][0] = 1;
            for (int p = 1; p <= terms.degree(); p++) {
                powers[i][p] = powers[i][p - 1] * coordinate % PRIME;
            }
        }
        long value = 0;
        for (int t = 0; t < terms.size(); t++) {
            long product = terms.numerators().residue(t) * cycle(terms.mask(t), variables) % PRIME;
            for (int i = 0; i < variables; i++) {
                product = product * powers[i][terms.power(t, i)] % PRIME;
            }
            value += product;
        }
        return value % PRIME != 0;
    }

    /**
     * The value of dλ_σ on the test vectors. They are the boundary of a chain that gives each set of k + 1 vertices a
     * pseudo-random weight. Contracting with Σdλ is taking the boundary once more, and so gives zero.
     */
    private static long cycle(long sigma, int variables) {
        long value = 0;
        for (long rest = Masks.all(variables) & ~sigma; rest != 0; rest &= rest - 1) {
            value += Masks.sign(sigma, Masks.first(rest)) * scramble(sigma | Long.lowestOneBit(rest));
        }
        return value % PRIME;
    }

    /** A fixed pseudo-random number below 2^30, by multipliers from SplitMix64. */
    private static long scramble(long seed) {
        long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
        return ((mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L) >>> 34;
    }
}
