package org.baryform.form.internal;

/** How a notation spells the parts of a formula. This class is the plain text; others override what differs. */
public class PlainSpelling {
    /** The name of the Cartesian coordinate x_i. */
    public static String coordinate(int n, int i) {
        return n <= 3 ? "xyz".substring(i - 1, i) : "x" + i;
    }

    public String variable(int i, OrderedTerms listing) {
        return listing.isCartesian() ? coordinate(listing.terms().variables() - 1, i) : "l" + i;
    }

    public String differential(String variable) {
        return "d" + variable;
    }

    public String power(String base, int exponent) {
        return base + "^" + exponent;
    }

    public String times() {
        return "*";
    }

    public String wedge() {
        return "^";
    }

    /** What stands between a coefficient and its differentials. */
    public String beforeDifferentials() {
        return times();
    }

    public String bracket(String inside) {
        return "(" + inside + ")";
    }

    /** A positive number "p" or "p/q" times some factors, which may be empty. */
    public String scaled(String number, String factors) {
        if (factors.isEmpty()) {
            return number;
        }
        return number.equals("1") ? factors : number + times() + factors;
    }
}
