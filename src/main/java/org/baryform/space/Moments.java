package org.baryform.space;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Stage;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * The integrals ∫ u ∧ η over a simplex, for the u and η in the bases of two spaces. No product is formed: a term of u and a
 * term of η give ±(α + β)! over the factorial of the two degrees and the dimension together.
 */
final class Moments {
    /** So many forms share a table of the (α + β)!. */
    private static final int RUN = 64;

    private final int degree;
    private final List<Terms> tests;

    Moments(Space<Form> space) {
        degree = space.numbering().shape().degree();
        tests = terms(space);
    }

    /** The basis functions, all at the degree of the space. Their coefficients are whole, and no larger than n + 1. */
    private static List<Terms> terms(Space<Form> space) {
        return IntStream.range(0, space.dimension())
                .mapToObj(i -> space.numbering().combination(SparseVector.unit(i)))
                .toList();
    }

    /** The moments of each basis function of a space. */
    List<SparseVector> ofBasis(Space<Form> space) {
        Stage stage = new Stage("taking moments", space.dimension());
        return Tasks.inRuns(terms(space), RUN, run -> {
            KeyTable powers = new KeyTable(space.n() + 1, 0);
            IntegerVector factorials = new IntegerVector(0);
            List<SparseVector> moments =
                    run.stream().map(u -> of(u, powers, factorials)).toList();
            stage.advance(run.size());
            return moments;
        });
    }

    private SparseVector of(Terms u, KeyTable powers, IntegerVector factorials) {
        int variables = u.variables();
        BigInteger denominator = Numbers.factorial(u.degree() + degree + variables - 1);
        IntegerVector sums = new IntegerVector(tests.size());
        int[] power = new int[variables];
        for (int s = 0; s < u.size(); s++) {
            Tasks.checkInterrupt();
            long sigma = u.mask(s);
            for (int i = 0; i < tests.size(); i++) {
                Terms eta = tests.get(i);
                for (int t = 0; t < eta.size(); t++) {
                    long tau = eta.mask(t);
                    if ((sigma & tau) != 0) {
                        continue;
                    }
                    for (int v = 0; v < variables; v++) {
                        power[v] = u.power(s, v) + eta.power(t, v);
                    }
                    int key = powers.intern(power, 0);
                    if (key == factorials.size()) {
                        factorials.set(factorials.append(1), MultiIndices.factorial(power));
                    }
                    // The differentials lack one vertex, whose place gives the orientation.
                    int sign = Masks.shuffle(sigma, tau) * Numbers.sign(Masks.first(~(sigma | tau)));
                    sums.add(
                            i,
                            factorials,
                            key,
                            sign * u.numerators().digit(s, 0) * eta.numerators().digit(t, 0));
                }
            }
        }
        return SparseVector.ofDense(sums, denominator);
    }
}
