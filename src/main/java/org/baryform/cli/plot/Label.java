package org.baryform.cli.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of text, and the room that it needs.
 *
 * @param text what it says
 * @param at a place at half its height
 * @param side whether it lies left of that place (−1), around it (0) or right of it (1)
 * @param size the size of its font
 */
record Label(String text, Pixel at, int side, int size) {
    static final int LARGE = 16;
    static final int NORMAL = 14;
    static final int SMALL = 12;

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    Box box() {
        double width = size * ems(text);
        return new Box(
                at.x() + (side - 1) * width / 2,
                at.y() - 0.6 * size,
                at.x() + (side + 1) * width / 2,
                at.y() + 0.6 * size);
    }

    private static double ems(String text) {
        return text.codePoints().mapToDouble(Label::ems).sum();
    }

    /** The viewer chooses the font, so these are bounds for DejaVu Sans, the widest of the usual ones. */
    private static double ems(int c) {
        if (" \u00a0.,:;'|/()[]-fijlrt₀₁₂".indexOf(c) >= 0 || RAISED.indexOf(c) >= 0) {
            return 0.42;
        }
        if ("mwMW@%".indexOf(c) >= 0) {
            return 1;
        }
        if (c < 128 && (Character.isLowerCase(c) || Character.isDigit(c))) {
            return 0.64;
        }
        return c < 128 || c == '−' || c == '×' ? 0.84 : c < 0x2700 ? 1.1 : 1.45;
    }

    /** Lines that fit a width, broken at spaces where there are any. */
    static List<String> wrap(String text, int size, double width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            int space = start;
            double used = 0;
            do {
                int c = text.codePointAt(end);
                used += size * ems(c);
                end += Character.charCount(c);
                space = c == ' ' ? end : space;
            } while (end < text.length() && used + size * ems(text.codePointAt(end)) <= width);
            end = end < text.length() && space > start ? space : end;
            lines.add(text.substring(start, end).strip());
            start = end;
        }
        return lines;
    }

    /** A number in full if it has up to six digits, and otherwise rounded to three. */
    static String number(double value) {
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        return shortest.precision() <= 6 ? number(shortest, shortest) : rounded(value);
    }

    static String rounded(double value) {
        BigDecimal shown = BigDecimal.valueOf(value).round(new MathContext(3));
        return number(shown, shown);
    }

    /** One of several numbers, which have a power of ten if the largest of them needs one. */
    static String number(BigDecimal value, BigDecimal largest) {
        BigDecimal digits = value.stripTrailingZeros();
        if (value.signum() == 0 || (exponent(largest) >= -3 && exponent(largest) < 6)) {
            return digits.toPlainString().replace('-', '−');
        }
        StringBuilder text = new StringBuilder(
                digits.scaleByPowerOfTen(-exponent(digits)).toPlainString().replace('-', '−') + "×10");
        Integer.toString(exponent(digits)).chars().forEach(c -> text.append(c == '-' ? '⁻' : RAISED.charAt(c - '0')));
        return text.toString();
    }

    /** The power of ten of the first digit. */
    static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
