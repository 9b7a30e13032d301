package org.baryform.exact.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;

/**
 * The last digit of some numbers that were printed alike: all with the same number of decimals, or of significant digits.
 * Trailing zeros may have been lost, so the numbers that show the most are taken to show the format.
 */
public record LastPlace(int decimals, int digits) {
    /** With fewer digits than this, numbers such as 0.25 are taken to be exact. */
    private static final int FEWEST = 3;

    private static final int OF_FLOAT32 = 7;

    public static LastPlace of(Stream<BigFraction> numbers) {
        int decimals = 0;
        int digits = 0;
        for (double x : numbers.filter(LastPlace::hasDigits)
                .mapToDouble(Rationals::toDouble)
                .filter(Double::isFinite)
                .toArray()) {
            BigDecimal shortest = BigDecimal.valueOf(x).stripTrailingZeros();
            decimals = Math.max(decimals, shortest.scale());
            digits = Math.max(
                    digits, (float) x == x ? Math.min(OF_FLOAT32, shortest.precision()) : shortest.precision());
        }
        return new LastPlace(decimals, digits);
    }

    /** A third has no last digit, and says nothing of the format. */
    private static boolean hasDigits(BigFraction number) {
        BigInteger denominator = number.getDenominator();
        return BigInteger.TEN
                        .modPow(BigInteger.valueOf(denominator.bitLength()), denominator)
                        .signum()
                == 0;
    }

    /** A unit in the last place of one of the numbers, in whichever of the two formats gives the larger. */
    public double unit(BigFraction number) {
        double first = Math.floor(Math.log10(Math.abs(Rationals.toDouble(number))));
        return digits < FEWEST ? 0 : Math.pow(10, Math.max(-decimals, first + 1 - digits));
    }
}
