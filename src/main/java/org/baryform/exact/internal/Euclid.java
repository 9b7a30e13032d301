package org.baryform.exact.internal;

import java.math.BigInteger;

/** Euclid's algorithm by Lehmer's method, which finds many quotients at once from the leading words. */
public final class Euclid {
    private Euclid() {}

    /** The pair of remainders some steps after a ≥ b, where b has more than 62 bits. */
    static BigInteger[] advance(BigInteger a, BigInteger b) {
        long[] steps = steps(a, b);
        return steps[1] == 0 ? new BigInteger[] {b, a.mod(b)} : apply(steps, a, b);
    }

    /**
     * The first d in the algorithm for which d · value is a short number modulo the modulus, in that the quotient that
     * follows has more bits than a gap of at least 64. If there is none, it is about as large as the modulus.
     */
    public static BigInteger denominator(BigInteger value, BigInteger modulus, int gap) {
        BigInteger[] rests = {modulus, value};
        BigInteger[] factors = {BigInteger.ZERO, BigInteger.ONE};
        while (rests[1].signum() != 0 && rests[0].bitLength() - rests[1].bitLength() <= gap) {
            Tasks.checkInterrupt();
            long[] steps = steps(rests[0], rests[1]);
            if (steps[1] == 0) {
                BigInteger[] division = rests[0].divideAndRemainder(rests[1]);
                rests = new BigInteger[] {rests[1], division[1]};
                factors = new BigInteger[] {factors[1], factors[0].subtract(division[0].multiply(factors[1]))};
            } else {
                rests = apply(steps, rests[0], rests[1]);
                factors = apply(steps, factors[0], factors[1]);
            }
        }
        return factors[1].abs();
    }

    /** The matrix, by rows, of the steps on which both ends of the uncertainty of the leading words agree. */
    private static long[] steps(BigInteger a, BigInteger b) {
        int shift = Math.max(0, a.bitLength() - 62);
        long high = a.shiftRight(shift).longValue();
        long low = b.shiftRight(shift).longValue();
        long[] m = {1, 0, 0, 1};
        while (low + m[2] > 0 && low + m[3] > 0) {
            long q = (high + m[0]) / (low + m[2]);
            if (q != (high + m[1]) / (low + m[3])) {
                break;
            }
            m = new long[] {m[2], m[3], m[0] - q * m[2], m[1] - q * m[3]};
            long rest = high - q * low;
            high = low;
            low = rest;
        }
        return m;
    }

    private static BigInteger[] apply(long[] m, BigInteger a, BigInteger b) {
        return new BigInteger[] {combination(m[0], a, m[1], b), combination(m[2], a, m[3], b)};
    }

    private static BigInteger combination(long p, BigInteger a, long q, BigInteger b) {
        return a.multiply(BigInteger.valueOf(p)).add(b.multiply(BigInteger.valueOf(q)));
    }
}
