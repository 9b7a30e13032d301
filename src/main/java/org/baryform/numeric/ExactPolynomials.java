package org.baryform.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.internal.TermAccess;
import org.baryform.simplex.internal.KeyTable;

/** Many 0-forms, evaluated exactly together: each monomial is computed once for a point, and then only summed. */
final class ExactPolynomials {
    private final int variables;
    private final KeyTable monomials;
    private final List<SparseVector> coefficients = new ArrayList<>();
    private final int[] degrees;
    private final int highest;

    /** Receives the value of one polynomial, not in lowest terms. */
    interface Sink {
        void put(int polynomial, BigInteger numerator, BigInteger denominator);
    }

    ExactPolynomials(int n, List<Form> polynomials) {
        variables = n + 1;
        monomials = new KeyTable(variables, 0);
        polynomials.forEach(form -> coefficients.add(TermAccess.terms(form).numberedBy(monomials)));
        degrees = polynomials.stream()
                .mapToInt(form -> Math.max(0, form.degree()))
                .toArray();
        highest = Arrays.stream(degrees).max().orElse(0);
    }

    int size() {
        return degrees.length;
    }

    /** The highest degree. */
    int degree() {
        return highest;
    }

    KeyTable monomials() {
        return monomials;
    }

    SparseVector coefficients(int polynomial) {
        return coefficients.get(polynomial);
    }

    long termCount() {
        return coefficients.stream().mapToLong(SparseVector::size).sum();
    }

    void evaluate(Point point, IntPredicate wanted, Sink sink) {
        Fractions lambda = Fractions.of(point.lambda());
        BigInteger[] denominators = Numbers.powers(lambda.denominator(), highest);
        BigInteger[][] powers = new BigInteger[variables][];
        Arrays.setAll(powers, i -> Numbers.powers(lambda.numerators().get(i), highest));
        BigInteger[] products = new BigInteger[monomials.size()];
        for (int key = 0; key < products.length; key++) {
            products[key] = powers[0][monomials.entry(key, 0)];
            for (int i = 1; i < variables; i++) {
                products[key] = products[key].multiply(powers[i][monomials.entry(key, i)]);
            }
        }
        IntegerVector values = IntegerVector.of(products);
        IntegerVector sum = new IntegerVector(1);
        for (int p = 0; p < degrees.length; p++) {
            if (!wanted.test(p)) {
                continue;
            }
            SparseVector vector = coefficients.get(p);
            sum.clear(0, 1);
            for (int t = 0; t < vector.size(); t++) {
                sum.addProduct(0, values, vector.index(t), vector.values().numerators(), t, 1);
            }
            sink.put(p, sum.get(0), vector.values().denominator().multiply(denominators[degrees[p]]));
        }
    }
}
