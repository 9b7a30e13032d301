package org.baryform.io.internal;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The ways in which programming languages write a decimal number, for expressions and tables alike. */
public final class Numerals {
    /**
     * Digits; Mathematica's mark of precision; an exponent, which Fortran writes with d, Julia with f and Mathematica
     * with *^; and a Fortran kind. A kind that is a number needs a decimal point, since 1_000 is a thousand elsewhere.
     */
    public static final Pattern UNSIGNED =
            Pattern.compile("([0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:``?+[0-9.]*+)?+(?:(?:[eEdDf]|\\*\\^)([+−-]?[0-9]++))?+"
                    + "(?:_[a-zA-Z]\\w++|(?<=\\.[0-9eEdD+-]{0,40})_(?:4|8|16)(?![0-9]))?+");

    private Numerals() {}

    /** What {@link #UNSIGNED} has matched, as {@link org.baryform.exact.Rationals#parse} reads it. */
    public static String plain(MatchResult numeral) {
        return numeral.group(2) == null ? numeral.group(1) : numeral.group(1) + "e" + numeral.group(2);
    }
}
