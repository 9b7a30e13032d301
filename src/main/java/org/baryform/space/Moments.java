package org.baryform.space;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.ColumnAccess;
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
import org.baryform.space.internal.MonomialExpansion;

/**
 * The integrals ∫ u ∧ η over a simplex, for the η in the basis of a space. No product is formed: a term of u and a
 * term of η give ±(α + β)! over the factorial of the two degrees and the dimension together.
 */
final class Moments {
    /** So many forms share a table of the (α + β)!. */
    private static final int RUN = 64;

    private final List<Terms> tests;
    private final BigInteger denominator;
    private final int width;
    private final int[] power;
    private final KeyTable powers;
    private final IntegerVector factorials;

    private Moments(List<Terms> tests, int n, int degrees) {
        this.tests = tests;
        denominator = Numbers.factorial(degrees + n);
        width = IntegerVector.of(denominator).width();
        power = new int[n + 1];
        powers = new KeyTable(n + 1, 0);
        factorials = new IntegerVector(0, width);
    }

    /** The moments of each basis function of a space. */
    static List<SparseVector> of(Space<Form> space, Space<Form> testSpace) {
        return of(terms(space), space.degree(), testSpace);
    }

    /** A column of moments for each of some forms. Those of a monomial are taken once, however many forms have it. */
    static RationalMatrix of(List<Form> forms, Space<Form> testSpace) {
        MonomialExpansion expansion = MonomialExpansion.of(testSpace.n(), forms);
        List<SparseVector> ofMonomials = of(expansion.eachMonomial(), expansion.degree(), testSpace);
        return ColumnAccess.matrix(testSpace.dimension(), ofMonomials).multiply(expansion.coefficients());
    }

    private static List<SparseVector> of(List<Terms> forms, int degree, Space<Form> testSpace) {
        List<Terms> tests = terms(testSpace);
        Stage stage = new Stage("taking moments", forms.size());
        return Tasks.inRuns(forms, RUN, run -> {
            Moments moments = new Moments(tests, testSpace.n(), degree + Math.max(0, testSpace.degree()));
            List<SparseVector> columns = run.stream().map(moments::of).toList();
            stage.advance(run.size());
            return columns;
        });
    }

    /** The basis functions, all at the degree of the space. Their coefficients are whole numbers of one word. */
    private static List<Terms> terms(Space<Form> space) {
        return IntStream.range(0, space.dimension())
                .mapToObj(i -> space.numbering().combination(SparseVector.unit(i)))
                .toList();
    }

    private SparseVector of(Terms u) {
        Tasks.checkInterrupt();
        IntegerVector sums = new IntegerVector(tests.size(), width);
        for (int s = 0; s < u.size(); s++) {
            for (int i = 0; i < tests.size(); i++) {
                for (int t = 0; t < tests.get(i).size(); t++) {
                    if ((u.mask(s) & tests.get(i).mask(t)) == 0) {
                        add(sums, i, u, s, t);
                    }
                }
            }
        }
        return SparseVector.ofDense(sums, denominator);
    }

    /** Adds the share of term s of u and term t of test i. */
    private void add(IntegerVector sums, int i, Terms u, int s, int t) {
        Terms eta = tests.get(i);
        for (int v = 0; v < power.length; v++) {
            power[v] = u.power(s, v) + eta.power(t, v);
        }
        int key = powers.intern(power, 0);
        if (key == factorials.size()) {
            factorials.set(factorials.append(1), MultiIndices.factorial(power));
        }
        // The differentials lack one vertex, whose place gives the orientation.
        int sign = Masks.shuffle(u.mask(s), eta.mask(t)) * Numbers.sign(Masks.first(~(u.mask(s) | eta.mask(t))));
        sums.add(
                i,
                factorials,
                key,
                sign * u.numerators().digit(s, 0) * eta.numerators().digit(t, 0));
    }
}
