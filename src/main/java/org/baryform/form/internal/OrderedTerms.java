package org.baryform.form.internal;

import java.util.Arrays;
import org.baryform.simplex.internal.IndexSort;
import org.baryform.simplex.internal.Masks;

/**
 * A form's terms in the order in which they are shown and stored: by σ, lexicographically; then, in Cartesian
 * coordinates, by falling degree; then by α, lexicographically with the largest first.
 *
 * <p>Cartesian terms are kept homogeneous: variable 0 stands for the number 1. The order lists the numbers that the
 * terms have in {@link Terms}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record OrderedTerms(Terms terms, boolean isCartesian, int[] order) {
    private static OrderedTerms sorted(Terms terms, boolean cartesian) {
        int[] order = new int[terms.size()];
        Arrays.setAll(order, t -> t);
        IndexSort.sort(order, (a, b) -> {
            int byMask = Masks.compare(terms.mask(a), terms.mask(b));
            return byMask != 0 || !cartesian ? byMask : terms.power(a, 0) - terms.power(b, 0);
        });
        return new OrderedTerms(terms, cartesian, order);
    }

    public static OrderedTerms barycentric(Terms terms) {
        return sorted(terms, false);
    }

    /** In the coordinates x_i = λ_i for i ≥ 1, so that λ_0 is 1 − Σ x_i. */
    public static OrderedTerms cartesian(Terms terms) {
        Linear first = Linear.of(terms.variables(), 1, Masks.all(terms.variables()) ^ 1);
        return sorted(Substitution.inPowers(NormalForm.byComponent(terms), 0, first), true);
    }

    /** The first variable that is shown. */
    public int firstVariable() {
        return isCartesian ? 1 : 0;
    }

    /** The powers of the variables that are shown, in the term with some number. */
    public int[] powers(int term) {
        int[] powers = new int[terms.variables() - firstVariable()];
        Arrays.setAll(powers, i -> terms.power(term, firstVariable() + i));
        return powers;
    }
}
