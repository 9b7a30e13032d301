package org.baryform.form.internal;

import java.math.BigInteger;
import org.baryform.exact.internal.IntegerVector;

/** Terms seen as a polynomial in one variable. */
final class Slices {
    private final Terms terms;
    private final int variable;
    /** Linked lists of the terms with each power; a link is a term's number plus one. */
    private final int[] first;

    private final int[] next;
    private int top;

    Slices(Terms terms, int variable) {
        this.terms = terms;
        this.variable = variable;
        first = new int[terms.degree() + 1];
        next = new int[terms.size()];
        for (int t = terms.size() - 1; t >= 0; t--) {
            int power = terms.power(t, variable);
            next[t] = first[power];
            first[power] = t + 1;
            top = Math.max(top, power);
        }
    }

    /** The highest power. */
    int top() {
        return top;
    }

    boolean has(int power) {
        return first[power] != 0;
    }

    /** Adds the numerator of the coefficient of one power, times a factor. */
    void addTo(OneDegreeSum sum, int power, BigInteger factor) {
        IntegerVector multiplier = IntegerVector.of(factor);
        int[] alpha = new int[terms.variables()];
        for (int link = first[power]; link != 0; link = next[link - 1]) {
            terms.read(link - 1, alpha);
            alpha[variable] = 0;
            sum.addProduct(alpha, terms.mask(link - 1), terms.numerators(), link - 1, multiplier, 0, 1);
        }
    }
}
