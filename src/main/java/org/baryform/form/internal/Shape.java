package org.baryform.form.internal;

import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What all the terms of a homogeneous sum share.
 *
 * @param variables n + 1
 * @param order the number of differentials
 * @param degree the sum of the powers
 */
public record Shape(int variables, int order, int degree) {
    /** A shape whose degree is within the limit. */
    public static Shape of(int variables, int order, long degree) {
        Checks.limit(Limit.DEGREE, degree, "the degree");
        return new Shape(variables, order, (int) degree);
    }

    public Shape withDegree(long other) {
        return of(variables, order, other);
    }

    // Written out because the generated versions cost tens of milliseconds the first time they run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape s && variables == s.variables && order == s.order && degree == s.degree;
    }

    @Override
    public int hashCode() {
        return (variables * 31 + order) * 31 + degree;
    }
}
