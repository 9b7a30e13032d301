package org.baryform.form.internal;

/** How a notation spells the parts of a formula. This class is the plain text; others override what differs. */
public class Style {
    public String variable(int i, Listing listing) {
        if (!listing.isCartesian()) {
            return "l" + i;
        }
        return listing.terms().variables() <= 4 ? "xyz".substring(i - 1, i) : "x" + i;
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
