package org.baryform.cli.table;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.io.internal.Numerals;

/** Reads the number in one field of a text table. */
final class NumberFields {
    /** What Java's own parser rounds correctly and soon. */
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]{1,3}+)?+");
    /** Fortran leaves the letter out of an exponent with three digits. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?+[0-9]*+\\.[0-9]++)([+-][0-9]{3})");

    private static final Pattern SIGNED = Pattern.compile("[+−-]?+" + Numerals.UNSIGNED.pattern());
    private static final Pattern ELISION = Pattern.compile("\\.\\.++|[…⋮⋯⋱]|<<[0-9]++>>");

    private NumberFields() {}

    static boolean isNumber(String field) {
        return SIGNED.matcher(field.replace(',', '.').replaceAll("/.*+", "")).matches();
    }

    /** Refuses the mark by which a program shortens what it prints. */
    static void checkComplete(String field) {
        if (ELISION.matcher(field).matches()) {
            throw new BadInput(Checks.quote(field) + " stands for numbers that were left out in printing."
                    + " Save the whole array, as numpy.save, numpy.savetxt or writedlm does");
        }
    }

    /** The field as {@link Rationals#parse} reads it, if it is a number. */
    static String plain(String field, boolean decimalCommas) {
        if (decimalCommas && field.contains(".")) {
            throw new BadInput(Checks.quote(field) + " has a point, but the file also has commas in numbers."
                    + " Use one decimal mark, and no thousands separator");
        }
        String text = decimalCommas ? field.replace(',', '.') : field;
        if (DECIMAL.matcher(text).matches()) {
            return text;
        }
        Matcher fortran = BARE_EXPONENT.matcher(text);
        if (fortran.matches()) {
            return fortran.group(1) + "e" + fortran.group(2);
        }
        StringJoiner quotient = new StringJoiner("/");
        for (String part : text.split(" *+//?+ *+", 2)) {
            Matcher numeral = SIGNED.matcher(part);
            if (!numeral.matches()) {
                throw refusal(field);
            }
            quotient.add(part.substring(0, numeral.start(1)) + Numerals.plain(numeral));
        }
        return quotient.toString();
    }

    private static BadInput refusal(String field) {
        checkComplete(field);
        if (field.contains("\uFFFD")) {
            return new BadInput("a character could not be decoded; save the file as UTF-8");
        }
        String why = Words.isMissing(field)
                ? " is not a finite number"
                : new Words(field).areValues()
                        ? " is not a number: write it as a decimal or a fraction"
                        : " is not a number";
        return new BadInput(field.isEmpty() ? "the field is empty" : Checks.quote(field) + why);
    }

    /** The double nearest to a {@link #plain} number. */
    static double round(String plain) {
        double value = plain.length() < 100 && DECIMAL.matcher(plain).matches()
                ? Double.parseDouble(plain)
                : Rationals.toDouble(Rationals.parse(plain));
        if (Double.isInfinite(value)) {
            throw new BadInput(Checks.quote(plain) + " is too large for a double");
        }
        return value;
    }
}
