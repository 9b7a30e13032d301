package org.baryform.io.internal.expression;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Monomials;
import org.baryform.form.Term;
import org.baryform.form.internal.TermAccess;

/** Long division of a polynomial form by a polynomial. */
final class ExactDivision {
    private ExactDivision() {}

    /** The quotient, if there is no remainder. Then each step cancels the leading term, in any order of monomials. */
    static Optional<Form> quotient(Form dividend, Form divisor) {
        Checks.limit(
                Limit.TERMS,
                Numbers.times(
                        TermAccess.terms(dividend).size(),
                        TermAccess.terms(divisor).size()),
                "the work of this division");
        Comparator<Term> order = Comparator.comparing(
                        (Term term) -> term.differentials().toArray(), Arrays::compare)
                .thenComparing(Term::powers, Arrays::compare);
        NavigableMap<Term, BigFraction> rest = new TreeMap<>(order);
        dividend.terms(Monomials.CARTESIAN).forEach(term -> rest.put(term, term.coefficient()));
        List<Term> under = divisor.terms(Monomials.CARTESIAN);
        Term lead = Collections.max(under, order);
        FormBuilder quotient = dividend.simplex().builder(dividend.order());
        while (!rest.isEmpty()) {
            Tasks.checkInterrupt();
            Map.Entry<Term, BigFraction> top = rest.lastEntry();
            int[] powers = shifted(top.getKey().powers(), -1, lead.powers());
            // A quotient's degree is the difference of the degrees.
            if (Arrays.stream(powers).anyMatch(power -> power < 0)
                    || Arrays.stream(powers).sum() > dividend.degree() - divisor.degree()) {
                return Optional.empty();
            }
            Term step = Term.of(
                    top.getValue().divide(lead.coefficient()),
                    powers,
                    top.getKey().differentials());
            quotient.add(Monomials.CARTESIAN, step);
            for (Term term : under) {
                Term key = Term.of(BigFraction.ONE, shifted(powers, 1, term.powers()), step.differentials());
                if (Numbers.isZero(rest.merge(
                        key, step.coefficient().multiply(term.coefficient()).negate(), BigFraction::add))) {
                    rest.remove(key);
                }
            }
        }
        return Optional.of(quotient.build());
    }

    private static int[] shifted(int[] powers, int sign, int[] by) {
        return IntStream.range(0, powers.length)
                .map(i -> powers[i] + sign * by[i])
                .toArray();
    }
}
