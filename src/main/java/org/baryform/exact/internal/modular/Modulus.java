package org.baryform.exact.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.math3.primes.Primes;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;

/**
 * Arithmetic on vectors modulo a prime p, and in base p. Whole numbers are held in doubles, because HotSpot vectorises
 * their products. Nothing is lost by that: every number stays below 2^53, where doubles are exact.
 *
 * <p>A <em>digit</em> is at most p/2 + 2 in size. So it is zero if p divides it.
 */
record Modulus(int p) {
    private static final int PIECE = IntegerVector.BITS / 2;
    /** Adding this and taking it off again gives the nearest whole number. */
    private static final double WHOLE = 0x1.8p52;

    /** The largest prime below 2^23 for which so many products of digits add up to at most 2^52. */
    static Modulus forSumsOf(int products) {
        return new Modulus((int) (0x1p27 / Math.sqrt(Math.max(256, products))) - 4).next();
    }

    /** The next smaller prime. With the smallest ones a digit could be as large as p. */
    Modulus next() {
        int candidate = p - 1;
        while (!Primes.isPrime(candidate)) {
            candidate--;
        }
        Checks.refuseIf(candidate < 11, "the matrix is too large for the primes that a machine word holds");
        return new Modulus(candidate);
    }

    BigInteger big() {
        return BigInteger.valueOf(p);
    }

    /** The most bits that one digit is sure to hold. */
    int bits() {
        return big().bitLength() - 1;
    }

    double reduce(double x) {
        return x - (x * (1.0 / p) + WHOLE - WHOLE) * p;
    }

    void reduce(double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = reduce(x[i]);
        }
    }

    double inverse(double digit) {
        return reduce(BigInteger.valueOf((long) digit).modInverse(big()).doubleValue());
    }

    /** Makes digits of low, and keeps low + p · high as it was. */
    void carry(double[] low, double[] high) {
        double reciprocal = 1.0 / p;
        double prime = p;
        for (int i = 0; i < low.length; i++) {
            double quotient = low[i] * reciprocal + WHOLE - WHOLE;
            low[i] -= quotient * prime;
            high[i] += quotient;
        }
    }

    /** The numerators of a vector in base 2^30, the lowest place first. */
    static double[][] pieces(SparseVector vector, int length) {
        IntegerVector values = vector.values().numerators();
        double[][] pieces = new double[2 * values.width()][length];
        for (int i = 0; i < vector.size(); i++) {
            for (int place = 0; place < values.width(); place++) {
                long word = values.digit(i, place);
                pieces[2 * place][vector.index(i)] = (int) word & ((1 << PIECE) - 1);
                pieces[2 * place + 1][vector.index(i)] = (int) (word >> PIECE);
            }
        }
        return pieces;
    }

    /** The lowest digits in base p of a vector that is given in {@link #pieces}, by Horner's rule. */
    double[][] digits(double[][] pieces, int count) {
        double[][] digits = new double[count][pieces[0].length];
        double[] carried = new double[pieces[0].length];
        for (int place = pieces.length - 1; place >= 0; place--) {
            System.arraycopy(pieces[place], 0, carried, 0, carried.length);
            for (double[] digit : digits) {
                shiftIn(digit, carried);
                carry(digit, carried);
            }
        }
        return digits;
    }

    /** All the digits of the numerators of a vector: at least one, and no leading zeros. */
    double[][] digits(SparseVector vector, int length) {
        Tasks.checkInterrupt();
        double[][] pieces = pieces(vector, length);
        double[][] digits = digits(pieces, PIECE * pieces.length / bits() + 2);
        int used = digits.length;
        while (used > 1 && Vectors.isZero(digits[used - 1])) {
            used--;
        }
        return Arrays.copyOf(digits, used);
    }

    private static void shiftIn(double[] digit, double[] carried) {
        for (int i = 0; i < digit.length; i++) {
            digit[i] = digit[i] * (1 << PIECE) + carried[i];
            carried[i] = 0;
        }
    }
}
