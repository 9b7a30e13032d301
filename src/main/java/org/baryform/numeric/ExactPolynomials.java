package org.baryform.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.internal.TermAccess;
import org.baryform.simplex.internal.KeyTable;

/** Many 0-forms, evaluated exactly together: each monomial is computed once for a point, and then only summed. */
final class ExactPolynomials {
    private final int variables;
    private final KeyTable monomials;
    private final List<SparseVector> coefficients;
    private final int[] degrees;
    private final int highest;

    /** Receives the value of one polynomial, not in lowest terms. */
    interface Sink {
        void put(int polynomial, BigInteger numerator, BigInteger denominator);
    }

    ExactPolynomials(int n, List<Form> polynomials) {
        variables = n + 1;
        monomials = new KeyTable(variables, 0);
        coefficients = polynomials.stream()
                .map(form -> TermAccess.terms(form).numberedBy(monomials))
                .toList();
        degrees = polynomials.stream()
                .mapToInt(form -> Math.max(0, form.degree()))
                .toArray();
        highest = Arrays.stream(degrees).max().orElse(0);
    }

    private ExactPolynomials(int variables, KeyTable monomials, List<SparseVector> coefficients, int[] degrees) {
        this.variables = variables;
        this.monomials = monomials;
        this.coefficients = coefficients;
        this.degrees = degrees;
        highest = Arrays.stream(degrees).max().orElse(0);
    }

    /** The derivatives in the direction in which the λ_i have these slopes. */
    ExactPolynomials derivative(List<BigFraction> slopes) {
        KeyTable lowered = new KeyTable(variables, 0);
        int[] alpha = new int[variables];
        List<SparseVector> ofMonomials = new ArrayList<>();
        Fractions whole = Fractions.of(slopes);
        for (int key = 0; key < monomials.size(); key++) {
            monomials.read(key, alpha);
            int[] keys = new int[variables];
            IntegerVector factors = new IntegerVector(variables);
            for (int i = 0; i < variables; i++) {
                factors.add(i, whole.numerators(), i, alpha[i]--);
                keys[i] = factors.isZero(i) ? -1 : lowered.intern(alpha, 0);
                alpha[i]++;
            }
            ofMonomials.add(SparseVector.gather(keys, factors, whole.denominator()));
        }
        return new ExactPolynomials(
                variables,
                lowered,
                Tasks.map(coefficients, vector -> vector.combine(ofMonomials::get, lowered.size())),
                Arrays.stream(degrees).map(degree -> Math.max(0, degree - 1)).toArray());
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
