package org.baryform.exact.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;

/** Small functions on big integers and fractions. */
public final class Numbers {
    private static final BigInteger[] SMALL_FACTORIALS = factorials(128);

    private Numbers() {}

    public static boolean isZero(BigFraction value) {
        return value.getNumerator().signum() == 0;
    }

    /** The value as an int, if it is a whole number from 0 to the largest. */
    public static OptionalInt whole(BigFraction value, int largest) {
        boolean fits = value.getDenominator().equals(BigInteger.ONE)
                && value.getNumerator().signum() >= 0
                && saturate(value.getNumerator()) <= largest;
        return fits ? OptionalInt.of(value.getNumerator().intValueExact()) : OptionalInt.empty();
    }

    /** (-1)^exponent. */
    public static int sign(int exponent) {
        return 1 - 2 * (exponent & 1);
    }

    /** A count as a long, with Long.MAX_VALUE for anything larger. */
    public static long saturate(BigInteger count) {
        return count.bitLength() < Long.SIZE ? count.longValue() : Long.MAX_VALUE;
    }

    /** The product of two counts, saturating. */
    public static long times(long a, long b) {
        return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? Long.MAX_VALUE : a * b;
    }

    /** The sum of two counts, saturating. */
    public static long plus(long a, long b) {
        return a + b < 0 ? Long.MAX_VALUE : a + b;
    }

    /** n choose k as a count: 0 outside 0..n, and saturating. */
    public static long binomial(long n, long k) {
        if (k < 0 || k > n) {
            return 0;
        }
        long result = 1;
        for (long i = 1; i <= Math.min(k, n - k) && result != Long.MAX_VALUE; i++) {
            long common = ArithmeticUtils.gcd(result, i);
            result = times(result / common, (n - i + 1) / (i / common));
        }
        return result;
    }

    /** 0!, 1!, ..., last!. */
    public static BigInteger[] factorials(int last) {
        BigInteger[] table = new BigInteger[last + 1];
        table[0] = BigInteger.ONE;
        for (int i = 1; i <= last; i++) {
            table[i] = table[i - 1].multiply(BigInteger.valueOf(i));
        }
        return table;
    }

    public static BigInteger factorial(int n) {
        int known = Math.min(n, SMALL_FACTORIALS.length - 1);
        BigInteger result = SMALL_FACTORIALS[known];
        for (int i = known + 1; i <= n; i++) {
            result = result.multiply(BigInteger.valueOf(i));
        }
        return result;
    }

    /** base^0, ..., base^last. */
    public static BigInteger[] powers(BigInteger base, int last) {
        checkBits((base.bitLength() - 1L) * last);
        BigInteger[] table = new BigInteger[last + 1];
        table[0] = BigInteger.ONE;
        for (int i = 1; i <= last; i++) {
            table[i] = table[i - 1].multiply(base);
        }
        return table;
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.multiply(b.divide(gcd(a, b)));
    }

    /** The greatest common divisor, by Lehmer's method: several times faster than the JDK's on a few words. */
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        BigInteger a = x.abs().max(y.abs());
        BigInteger b = x.abs().min(y.abs());
        while (b.bitLength() > 62) {
            BigInteger[] rests = Euclid.advance(a, b);
            a = rests[0];
            b = rests[1];
        }
        if (b.signum() == 0) {
            return a;
        }
        return BigInteger.valueOf(
                gcd(b.longValue(), a.bitLength() > 62 ? a.mod(b).longValue() : a.longValue()));
    }

    /** The greatest common divisor of two numbers that are not negative. */
    static long gcd(long x, long y) {
        long a = x;
        long b = y;
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    /** The square root of a number that is not negative, if it is rational. */
    public static Optional<BigFraction> root(BigFraction square) {
        BigFraction root = new BigFraction(
                square.getNumerator().sqrt(), square.getDenominator().sqrt());
        return root.multiply(root).equals(square) ? Optional.of(root) : Optional.empty();
    }

    public static BigFraction dot(List<BigFraction> a, List<BigFraction> b) {
        BigFraction sum = BigFraction.ZERO;
        for (int i = 0; i < a.size(); i++) {
            sum = sum.add(a.get(i).multiply(b.get(i)));
        }
        return sum;
    }

    /** The rationals that some doubles hold. */
    public static List<List<BigFraction>> exactly(double[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).mapToObj(Rationals::fromDouble).toList())
                .toList();
    }

    /** The columns of a table with at least one row. */
    public static <T> List<List<T>> transpose(List<List<T>> rows) {
        List<List<T>> columns = new ArrayList<>();
        for (int j = 0; j < rows.get(0).size(); j++) {
            List<T> column = new ArrayList<>();
            for (List<T> row : rows) {
                column.add(row.get(j));
            }
            columns.add(column);
        }
        return columns;
    }

    /** The values in round brackets, with commas between. */
    public static String tuple(List<BigFraction> values) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (BigFraction value : values) {
            text.add(text(value.getNumerator(), value.getDenominator()));
        }
        return text.toString();
    }

    /** Refuses a number of this many bits if it certainly has too many digits. */
    public static void checkBits(long bits) {
        Checks.limit(
                Limit.DIGITS, bits == Long.MAX_VALUE ? bits : bits / 10 * 3, "the number of digits in a coefficient");
    }

    /** "p/q" in lowest terms, or "p" if that is a whole number. The denominator is positive. */
    public static String text(BigInteger numerator, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE)) {
            return digits(numerator);
        }
        BigInteger common = gcd(numerator, denominator);
        String top = digits(numerator.divide(common));
        return common.equals(denominator) ? top : top + "/" + digits(denominator.divide(common));
    }

    private static String digits(BigInteger value) {
        return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
    }

    /** The double nearest to a quotient, with ties to even. The denominator is positive. */
    public static double round(BigInteger numerator, BigInteger denominator) {
        if (numerator.signum() == 0) {
            return 0;
        }
        BigInteger size = numerator.abs();
        // Scaled by 2^shift, the quotient has 55 or 56 bits: at least two more than a double keeps.
        int shift = 55 - size.bitLength() + denominator.bitLength();
        BigInteger[] division = shift >= 0
                ? size.shiftLeft(shift).divideAndRemainder(denominator)
                : size.divideAndRemainder(denominator.shiftLeft(-shift));
        long bits = division[0].longValueExact();
        // A subnormal result keeps fewer bits: its last place is 2^-1074.
        int dropped = Math.max(Long.SIZE - Long.numberOfLeadingZeros(bits) - 53, shift - 1074);
        if (dropped > 57) {
            return numerator.signum() * 0.0;
        }
        long kept = bits >> dropped;
        long rest = bits - (kept << dropped);
        long half = 1L << (dropped - 1);
        if (rest > half || (rest == half && (division[1].signum() != 0 || (kept & 1) == 1))) {
            kept++;
        }
        return numerator.signum() * Math.scalb((double) kept, dropped - shift);
    }

    /** The double nearest to the square root of a quotient. The denominator is positive, and the numerator not negative. */
    public static double roundRoot(BigInteger numerator, BigInteger denominator) {
        // Scaled by 2^shift, the root has over 60 bits, so no tie lies strictly between two whole numbers.
        // Adding a half to the whole part of a root that is not whole therefore changes nothing.
        int shift = Math.max(0, 64 - (numerator.bitLength() - denominator.bitLength()) / 2);
        BigInteger scaled = numerator.shiftLeft(2 * shift);
        BigInteger root = scaled.divide(denominator).sqrt();
        boolean whole = root.pow(2).multiply(denominator).equals(scaled);
        return round(
                root.shiftLeft(1).add(whole ? BigInteger.ZERO : BigInteger.ONE), BigInteger.ONE.shiftLeft(shift + 1));
    }

    /** The double nearest to a + b √s, for a positive s. */
    public static double roundSurd(BigFraction a, BigFraction b, BigFraction s) {
        Optional<BigFraction> rational = isZero(b) ? Optional.of(b) : root(s);
        if (rational.isPresent()) {
            BigFraction sum = a.add(b.multiply(rational.get()));
            return round(sum.getNumerator(), sum.getDenominator());
        }
        // The sum is (p ± √q)/d for whole numbers p, q and d. It is irrational, so it is no tie between two doubles,
        // and
        // the ends of an interval around it that is narrow enough round alike.
        BigInteger d = a.getDenominator().multiply(b.getDenominator()).multiply(s.getDenominator());
        BigInteger p = a.getNumerator().multiply(b.getDenominator()).multiply(s.getDenominator());
        BigInteger factor = b.getNumerator().multiply(a.getDenominator());
        BigInteger q = factor.pow(2).multiply(s.getNumerator()).multiply(s.getDenominator());
        BigInteger sign = BigInteger.valueOf(factor.signum());
        for (int shift = 64; ; shift *= 2) {
            BigInteger near =
                    p.shiftLeft(shift).add(q.shiftLeft(2 * shift).sqrt().multiply(sign));
            double rounded = round(near, d.shiftLeft(shift));
            if (Double.compare(rounded, round(near.add(sign), d.shiftLeft(shift))) == 0) {
                return rounded;
            }
        }
    }
}
