package org.baryform.space.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.form.Form;
import org.baryform.form.internal.NormalForm;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.KeyTable;

/**
 * Some forms on an n-simplex, in the monomials λ^α dλ_σ of one degree, with σ in 1, …, n.
 *
 * @param monomials those that occur
 * @param coefficients a row for each monomial, and a column for each form
 */
public record MonomialExpansion(int n, int degree, KeyTable monomials, RationalMatrix coefficients) {
    public static MonomialExpansion of(int n, List<Form> forms) {
        int degree = forms.stream().mapToInt(Form::degree).reduce(0, Math::max);
        KeyTable monomials = new KeyTable(n + 1, 0);
        List<SparseVector> columns = forms.stream()
                .map(form -> NormalForm.byComponent(NormalForm.raise(TermAccess.terms(form), degree))
                        .numberedBy(monomials))
                .toList();
        return new MonomialExpansion(n, degree, monomials, ColumnAccess.matrix(monomials.size(), columns));
    }

    public List<Terms> eachMonomial() {
        return IntStream.range(0, monomials.size())
                .mapToObj(i -> {
                    int[] alpha = new int[n + 1];
                    monomials.read(i, alpha);
                    return Terms.single(BigFraction.ONE, alpha, monomials.mask(i));
                })
                .toList();
    }
}
