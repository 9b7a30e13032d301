package org.baryform.form;

import java.util.Arrays;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.form.internal.MixedDegreeSum;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * A mutable sum of k-forms, from {@link Simplex#builder}. A long sum costs linear time here, and quadratic time by
 * {@link Form#add}. Terms may come in any order, of any degrees and more than once. Not thread-safe.
 */
public final class FormBuilder {
    private final int n;
    private final int k;
    private final MixedDegreeSum sum;

    FormBuilder(int n, int k) {
        this.n = n;
        this.k = k;
        this.sum = new MixedDegreeSum(n + 1, k);
    }

    /**
     * Adds a form.
     *
     * @param form a k-form on the same simplex
     * @return this builder
     * @throws IllegalArgumentException if its dimension or order differs
     */
    public FormBuilder add(Form form) {
        return add(BigFraction.ONE, form);
    }

    /**
     * Adds a multiple of a form.
     *
     * @param factor the multiple
     * @param form a k-form on the same simplex
     * @return this builder
     * @throws IllegalArgumentException if its dimension or order differs
     */
    public FormBuilder add(BigFraction factor, Form form) {
        Form.checkAddable(n, k, form.dimension(), form.order());
        sum.add(form.stored(), factor);
        return this;
    }

    /**
     * Adds a term.
     *
     * @param monomials what the term's powers and differentials mean
     * @param term the term
     * @return this builder
     * @throws IllegalArgumentException if it has the wrong number of powers or differentials, or an index out of range
     */
    public FormBuilder add(Monomials monomials, Term term) {
        int first = monomials == Monomials.CARTESIAN ? 1 : 0;
        int[] powers = term.powers();
        Checks.count("powers", powers.length, n + 1 - first);
        int[] sigma = term.differentials().toArray();
        Checks.count("differentials", sigma.length, k);
        for (int i : sigma) {
            Checks.range("the index of a differential", i, first, n);
        }
        int[] alpha = new int[n + 1];
        System.arraycopy(powers, 0, alpha, first, powers.length);
        BigFraction c = monomials == Monomials.BERNSTEIN ? bernstein(term.coefficient(), alpha) : term.coefficient();
        sum.add(c, term.differentials().sign(), alpha, Masks.of(sigma));
        return this;
    }

    private static BigFraction bernstein(BigFraction coefficient, int[] alpha) {
        Checks.limit(Limit.DEGREE, Arrays.stream(alpha).asLongStream().sum(), "the degree");
        return coefficient.multiply(MultiIndices.multinomial(alpha));
    }

    /**
     * {@return the sum so far} More can be added afterwards.
     *
     * @throws org.baryform.exact.LimitExceededException if it has too many barycentric terms
     */
    public Form build() {
        return new Form(sum.total());
    }
}
