package org.baryform.exact;

import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;

/**
 * Exact conversions between rationals, text and doubles.
 *
 * <p>Use these in place of {@code BigFraction.doubleValue()}, which is often wrong in the last place, and of
 * {@code new BigFraction(double)}, which halves subnormal numbers.
 */
public final class Rationals {
    private static final Pattern DECIMAL =
            Pattern.compile("([+-]?)([0-9]*+)(?:\\.([0-9]*+))?(?:[eEdD]([+-]?[0-9]++))?");

    private Rationals() {}

    /**
     * {@return the number that a text such as 3/4, -0.1, 1e-3 or 1.0D-3 denotes, exactly}
     *
     * @param text a decimal number, or two of them with a slash between
     * @throws IllegalArgumentException if the text is not a number, divides by zero, or passes {@link Limit#DIGITS}
     */
    public static BigFraction parse(String text) {
        if (isSmallInteger(text)) {
            return new BigFraction(Long.parseLong(text));
        }
        String plain = text.replace('−', '-');
        int slash = plain.indexOf('/');
        if (slash < 0) {
            return decimal(plain.strip(), text);
        }
        BigFraction numerator = decimal(plain.substring(0, slash).strip(), text);
        BigFraction denominator = decimal(plain.substring(slash + 1).strip(), text);
        if (Numbers.isZero(denominator)) {
            throw new BadInput(Checks.quote(text) + " divides by zero");
        }
        return numerator.divide(denominator);
    }

    /** The common case, which needs no pattern. */
    private static boolean isSmallInteger(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        boolean digits = text.length() > first && text.length() <= 18;
        for (int i = first; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    private static BigFraction decimal(String part, String whole) {
        Matcher match = DECIMAL.matcher(part);
        boolean matches = match.matches();
        String fraction = matches ? Objects.requireNonNullElse(match.group(3), "") : "";
        String digits = matches ? match.group(2) + fraction : "";
        if (digits.isEmpty()) {
            throw new BadInput(Checks.quote(whole) + " is not a number");
        }
        String exponent = Objects.requireNonNullElse(match.group(4), "0");
        Checks.limit(Limit.DIGITS, Math.max(digits.length(), exponent.length()), "the number of digits");
        BigInteger shift = new BigInteger(exponent).subtract(BigInteger.valueOf(fraction.length()));
        if (shift.signum() == 0) {
            return new BigFraction(new BigInteger(match.group(1) + digits));
        }
        long zeros = Numbers.saturate(shift.abs());
        if (zeros > Limit.DIGITS.get()) {
            // Quoting takes longer than reading, so it waits until it is needed.
            Checks.limit(Limit.DIGITS, zeros, "the number of digits in " + Checks.quote(whole));
        }
        BigInteger mantissa = new BigInteger(match.group(1) + digits);
        BigInteger power = BigInteger.TEN.pow(shift.abs().intValueExact());
        return shift.signum() > 0 ? new BigFraction(mantissa.multiply(power)) : new BigFraction(mantissa, power);
    }

    /**
     * {@return the number in lowest terms, as in -3/4 or 5}
     *
     * @param value any rational
     */
    public static String format(BigFraction value) {
        return Numbers.text(value.getNumerator(), value.getDenominator());
    }

    /**
     * {@return the rational that a double holds, exactly}
     *
     * @param value a finite double
     * @throws IllegalArgumentException if it is NaN or infinite
     */
    public static BigFraction fromDouble(double value) {
        if (!Double.isFinite(value)) {
            throw new BadInput(value + " is not a finite number");
        }
        if (value == 0) {
            return BigFraction.ZERO;
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(value, -exponent));
        return exponent >= 0
                ? new BigFraction(mantissa.shiftLeft(exponent))
                : new BigFraction(mantissa, BigInteger.ONE.shiftLeft(-exponent));
    }

    /**
     * {@return the nearest double, with ties to even, and an infinity past the largest, as IEEE 754 rounds}
     *
     * @param value any rational
     */
    public static double toDouble(BigFraction value) {
        return Numbers.round(value.getNumerator(), value.getDenominator());
    }
}
