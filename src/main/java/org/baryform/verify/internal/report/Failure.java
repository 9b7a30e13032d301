package org.baryform.verify.internal.report;

import org.baryform.form.Form;

/**
 * A case in which a claim fails.
 *
 * @param n the dimension
 * @param k the order
 * @param r the degree, or 0 for all
 * @param u the form, which is only its text if the report was read from a file
 * @param expression one that the command eval accepts
 * @param description all of these, the index sets, and what went wrong
 */
public record Failure(int n, int k, int r, Object u, String expression, String description) {
    public static Failure of(Form u, int r, String expression, String problem) {
        String place = "n = " + u.dimension() + ", k = " + u.order() + ", r = " + (r == 0 ? "all" : r) + ", u = " + u;
        return new Failure(u.dimension(), u.order(), r, u, expression, place + ": " + problem);
    }
}
