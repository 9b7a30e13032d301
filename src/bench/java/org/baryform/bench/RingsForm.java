package org.baryform.bench;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Monomials;
import org.baryform.form.Simplex;
import org.baryform.form.Term;
import org.baryform.simplex.internal.Masks;

/** A form as a Rings user would hold it: one polynomial over the integers for each set of differentials. */
final class RingsForm {
    final int variables;
    final Map<Long, MultivariatePolynomial<BigInteger>> parts = new TreeMap<>();

    RingsForm(int variables) {
        this.variables = variables;
    }

    /** From terms with whole coefficients, in this many variables. */
    static RingsForm of(List<Term> terms, int variables) {
        RingsForm form = new RingsForm(variables);
        for (Term term : terms) {
            BigInteger coefficient = new BigInteger(term.coefficient().getNumerator());
            form.part(Masks.of(term.differentials().toArray()))
                    .add(new Monomial<>(Arrays.copyOf(term.powers(), variables), coefficient));
        }
        return form;
    }

    Form toForm(Simplex simplex, int k, Monomials monomials, java.math.BigInteger denominator) {
        int length = simplex.dimension() + (monomials == Monomials.CARTESIAN ? 0 : 1);
        FormBuilder sum = simplex.builder(k);
        parts.forEach((sigma, polynomial) -> {
            for (Monomial<BigInteger> term : polynomial) {
                BigFraction coefficient =
                        new BigFraction(new java.math.BigInteger(term.coefficient.toByteArray()), denominator);
                sum.add(monomials, Term.of(coefficient, Arrays.copyOf(term.exponents, length), Masks.toSet(sigma)));
            }
        });
        return sum.build();
    }

    MultivariatePolynomial<BigInteger> zero() {
        return MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.LEX);
    }

    MultivariatePolynomial<BigInteger> variable(int i) {
        return zero().createMonomial(i, 1);
    }

    MultivariatePolynomial<BigInteger> part(long sigma) {
        return parts.computeIfAbsent(sigma, key -> zero());
    }

    void add(long sigma, int sign, MultivariatePolynomial<BigInteger> polynomial) {
        if (sign > 0) {
            part(sigma).add(polynomial);
        } else {
            part(sigma).subtract(polynomial);
        }
    }

    /** Adds a polynomial that nobody else holds, without copying it if its place is empty. */
    private void take(long sigma, int sign, MultivariatePolynomial<BigInteger> polynomial) {
        if (parts.containsKey(sigma)) {
            add(sigma, sign, polynomial);
        } else {
            parts.put(sigma, sign > 0 ? polynomial : polynomial.negate());
        }
    }

    RingsForm wedge(RingsForm other) {
        RingsForm product = new RingsForm(variables);
        parts.forEach((sigma, p) -> other.parts.forEach((tau, q) -> {
            if ((sigma & tau) == 0) {
                product.take(sigma | tau, Masks.shuffle(sigma, tau), p.clone().multiply(q));
            }
        }));
        return product;
    }

    /** In Cartesian coordinates, where variable i is x_(i+1). */
    RingsForm d() {
        RingsForm derivative = new RingsForm(variables);
        parts.forEach((sigma, p) -> {
            for (int i = 1; i <= variables; i++) {
                if (!Masks.has(sigma, i)) {
                    derivative.take(sigma | (1L << i), Masks.sign(sigma, i), p.derivative(i - 1));
                }
            }
        });
        return derivative;
    }

    /** From barycentric to Cartesian coordinates: first dλ_0 goes, and then λ_0, by Horner's rule. */
    RingsForm toCartesian() {
        RingsForm components = new RingsForm(variables);
        parts.forEach((sigma, p) -> {
            if (!Masks.has(sigma, 0)) {
                components.add(sigma, 1, p);
                return;
            }
            for (int v : Masks.toArray(Masks.all(variables) ^ sigma)) {
                components.add((sigma ^ 1) | (1L << v), -Masks.sign(sigma ^ 1, v), p);
            }
        });
        RingsForm result = new RingsForm(variables - 1);
        MultivariatePolynomial<BigInteger> first = result.zero().createOne();
        for (int i = 0; i < result.variables; i++) {
            first.subtract(result.variable(i));
        }
        components.parts.forEach(
                (sigma, p) -> result.parts.put(sigma, p.asUnivariateEliminate(0).evaluate(first)));
        return result;
    }
}
