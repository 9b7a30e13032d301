package org.baryform.form.internal;

import org.baryform.simplex.IndexSet;

/** How each notation spells the parts of a formula. */
public enum Spelling {
    TEXT("d", "*", "^", "*"),
    LATEX("\\mathrm{d}", " ", " \\wedge ", " \\, "),
    /** No two whole numbers are divided, so the text is exact in plain Python too. */
    SYMPY("d", "*", "*", "*");

    final String d;
    final String times;
    final String wedge;
    /** What stands between a coefficient and its differentials. */
    final String beforeDifferentials;

    Spelling(String d, String times, String wedge, String beforeDifferentials) {
        this.d = d;
        this.times = times;
        this.wedge = wedge;
        this.beforeDifferentials = beforeDifferentials;
    }

    /** The name of the Cartesian coordinate x_i. */
    public static String coordinate(int n, int i) {
        return n <= 3 ? "xyz".substring(i - 1, i) : "x" + i;
    }

    String variable(int i, OrderedTerms listing) {
        String plain = listing.isCartesian() ? coordinate(listing.terms().variables() - 1, i) : "l" + i;
        return this != LATEX || plain.length() == 1
                ? plain
                : (listing.isCartesian() ? "x" : "\\lambda") + "_{" + i + "}";
    }

    String power(String base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        return this == LATEX ? base + "^{" + exponent + "}" : base + (this == SYMPY ? "**" : "^") + exponent;
    }

    public String bracket(String inside) {
        return this == LATEX ? "\\left(" + inside + "\\right)" : "(" + inside + ")";
    }

    /** A positive number "p" or "p/q" times some factors, which may be empty. */
    String scaled(String number, String factors) {
        int slash = number.indexOf('/');
        if (slash >= 0 && this == SYMPY) {
            return factors.isEmpty()
                    ? "Rational(" + number.replace("/", ", ") + ")"
                    : scaled(number.substring(0, slash), factors) + number.substring(slash);
        }
        String shown = slash >= 0 && this == LATEX ? "\\frac{" + number.replace("/", "}{") + "}" : number;
        return factors.isEmpty() ? shown : number.equals("1") ? factors : shown + times + factors;
    }

    /** The term φ_J/λ_I^|J| ∧ (coefficient). */
    public String rationalTerm(IndexSet J, String lambda, String coefficient) {
        String phi = "phi" + J.toString().replace('[', '(').replace(']', ')');
        String under = power(bracket(lambda), J.size());
        return (this == LATEX ? "\\frac{\\" + phi + "}{" + under + "}" + wedge : phi + "/" + under + " * ")
                + bracket(coefficient);
    }
}
