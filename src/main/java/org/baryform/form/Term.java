package org.baryform.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.internal.OrderedTerms;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.jspecify.annotations.Nullable;

/** One term of a form: a coefficient, a multi-index α and differentials σ. See {@link Monomials}. Immutable. */
public final class Term {
    private final BigFraction coefficient;
    private final int[] powers;
    private final IndexSet differentials;

    private Term(BigFraction coefficient, int[] powers, IndexSet differentials) {
        this.coefficient = Numbers.isZero(coefficient) ? BigFraction.ZERO : coefficient;
        this.powers = powers;
        this.differentials = differentials;
    }

    /**
     * {@return the term with these parts}
     *
     * @param coefficient the number in front
     * @param powers α
     * @param differentials σ, in the order in which they are wedged
     * @throws IllegalArgumentException if a power is negative
     */
    public static Term of(BigFraction coefficient, int[] powers, IndexSet differentials) {
        int[] copy = powers.clone();
        for (int power : copy) {
            Checks.atLeast("a power", power, 0);
        }
        return new Term(coefficient, copy, differentials);
    }

    /** The terms of a listing, in its order. */
    static List<Term> listOf(Terms terms, Monomials monomials) {
        OrderedTerms listing =
                monomials == Monomials.CARTESIAN ? OrderedTerms.cartesian(terms) : OrderedTerms.barycentric(terms);
        List<Term> result = new ArrayList<>(listing.order().length);
        for (int t : listing.order()) {
            int[] powers = listing.powers(t);
            BigFraction coefficient = listing.terms().coefficients().get(t);
            if (monomials == Monomials.BERNSTEIN) {
                coefficient = coefficient.divide(MultiIndices.multinomial(powers));
            }
            result.add(new Term(coefficient, powers, Masks.toSet(listing.terms().mask(t))));
        }
        return Collections.unmodifiableList(result);
    }

    /** {@return the number in front} */
    public BigFraction coefficient() {
        return coefficient;
    }

    /** {@return α, in a new array} */
    public int[] powers() {
        return powers.clone();
    }

    /** {@return σ} */
    public IndexSet differentials() {
        return differentials;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term
                && coefficient.equals(term.coefficient)
                && Arrays.equals(powers, term.powers)
                && differentials.equals(term.differentials);
    }

    @Override
    public int hashCode() {
        return Objects.hash(coefficient, Arrays.hashCode(powers), differentials);
    }

    /** {@return the three parts, as in 3/2 [2, 1, 0] d[2]} */
    @Override
    public String toString() {
        return Rationals.format(coefficient) + " " + Arrays.toString(powers) + " d" + differentials;
    }
}
