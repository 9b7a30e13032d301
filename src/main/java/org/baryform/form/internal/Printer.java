package org.baryform.form.internal;

import java.util.Arrays;
import java.util.StringJoiner;
import org.baryform.simplex.internal.Masks;

/** Writes a form as a sum of polynomials, each times its differentials. */
public final class Printer {
    private final OrderedTerms listing;
    private final Terms terms;
    private final Spelling style;
    private final StringBuilder out = new StringBuilder();

    private Printer(OrderedTerms listing, Spelling style) {
        this.listing = listing;
        this.terms = listing.terms();
        this.style = style;
    }

    /** The plain text in barycentric coordinates. */
    public static String text(Terms terms) {
        return print(OrderedTerms.barycentric(terms), Spelling.TEXT);
    }

    public static String print(OrderedTerms listing, Spelling style) {
        return new Printer(listing, style).print();
    }

    private String print() {
        if (terms.isZero()) {
            return zero();
        }
        int start = 0;
        while (start < terms.size()) {
            long sigma = terms.mask(listing.order()[start]);
            int end = start + 1;
            while (end < terms.size() && terms.mask(listing.order()[end]) == sigma) {
                end++;
            }
            String differentials = differentials(Masks.toArray(sigma));
            if (sigma == 0 || end == start + 1) {
                appendTerms(out, start, end, differentials);
            } else {
                StringBuilder polynomial = new StringBuilder();
                appendTerms(polynomial, start, end, "");
                out.append(start == 0 ? "" : " + ").append(style.bracket(polynomial.toString()));
                out.append(style.beforeDifferentials).append(differentials);
            }
            start = end;
        }
        return out.toString();
    }

    /** Zero keeps differentials, so that the text still gives the order. */
    private String zero() {
        int n = terms.variables() - 1;
        int[] indices = new int[terms.order()];
        Arrays.setAll(indices, i -> n == 0 ? 0 : 1 + i % n);
        return indices.length == 0 ? "0" : "0" + style.beforeDifferentials + differentials(indices);
    }

    private String differentials(int[] indices) {
        StringJoiner wedge = new StringJoiner(style.wedge);
        for (int i : indices) {
            wedge.add(style.d + style.variable(i, listing));
        }
        return wedge.toString();
    }

    private void appendTerms(StringBuilder sum, int start, int end, String differentials) {
        for (int place = start; place < end; place++) {
            int t = listing.order()[place];
            String number = terms.coefficients().text(t);
            boolean negative = number.startsWith("-");
            if (sum.length() > 0) {
                sum.append(negative ? " - " : " + ");
            } else if (negative) {
                sum.append('-');
            }
            String monomial = monomial(t);
            String gap = monomial.isEmpty() || differentials.isEmpty() ? "" : style.beforeDifferentials;
            sum.append(style.scaled(negative ? number.substring(1) : number, monomial + gap + differentials));
        }
    }

    private String monomial(int t) {
        StringJoiner product = new StringJoiner(style.times);
        for (int i = listing.firstVariable(); i < terms.variables(); i++) {
            int power = terms.power(t, i);
            if (power > 0) {
                product.add(style.power(style.variable(i, listing), power));
            }
        }
        return product.toString();
    }
}
