package org.baryform.blend.internal;

import java.math.BigInteger;
import java.util.Arrays;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.internal.Linear;
import org.baryform.form.internal.OneDegreeSum;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.jspecify.annotations.Nullable;

/**
 * A signed sum of the polynomials λ_I^(-s) R_{I,K} u, for one I and several K of s + 1 vertices each.
 *
 * <p>No integration is needed. With T = λ_I, and μ the barycentric coordinates on [x_K], the map F_I pulls λ_l back
 * to λ_l [l ∉ I] + T μ_l [l ∈ K], and ∫ μ^δ = δ! / (|δ| + s)!. The variables of I do not occur in the result, so the
 * first of them holds T until the end.
 */
public final class FibreIntegrals {
    private final Terms u;
    private final long I;
    private final int s;
    private final int slotOfT;
    private final BigInteger denominator;
    private final int[] alpha;
    private final int[] delta;
    /** Made with the first term, since most sums over a monomial stay empty. */
    private @Nullable OneDegreeSum terms;

    /** An empty sum; s is at most the order of u. */
    public FibreIntegrals(Terms u, long I, int s) {
        this.u = u;
        this.I = I;
        this.s = s;
        slotOfT = Masks.first(I);
        denominator = Numbers.factorial(u.degree() + s + 1);

        alpha = new int[u.variables()];
        delta = new int[u.variables()];
    }

    /** Adds sign · λ_I^(-s) R_{I,K} u, with K in increasing order. */
    public void add(long K, int sign) {
        Tasks.checkInterrupt();
        for (int t = 0; t < u.size(); t++) {
            // The variables of I outside K pull back to zero, and the fibre needs s differentials from K.
            if (Long.bitCount(u.mask(t) & K) >= s && (u.face(t) & I & ~K) == 0) {
                for (int l = 0; l < alpha.length; l++) {
                    delta[l] = Masks.has(I, l) ? u.power(t, l) : 0;
                    alpha[l] = u.power(t, l) - delta[l];
                }
                expand(t, K, K & ~I, BigInteger.valueOf(sign));
            }
        }
    }

    /** Expands (λ_l + T μ_l)^p by the binomial theorem, for each pending l. */
    private void expand(int t, long K, long pending, BigInteger factor) {
        if (pending == 0) {
            integrate(t, K, factor);
            return;
        }
        int l = Masks.first(pending);
        int power = u.power(t, l);
        BigInteger multiple = factor;
        for (int moved = 0; moved <= power; moved++) {
            delta[l] = moved;
            alpha[l] = power - moved;
            expand(t, K, pending & (pending - 1), multiple);
            multiple = multiple.multiply(BigInteger.valueOf(power - moved)).divide(BigInteger.valueOf(moved + 1L));
        }
    }

    /** Integrates T^e μ^δ λ^α dλ_σ over the fibre. */
    private void integrate(int t, long K, BigInteger factor) {
        int e = Arrays.stream(delta).sum();
        alpha[slotOfT] = e;
        BigInteger base = factor.multiply(MultiIndices.factorial(delta))
                .multiply(denominator.divide(Numbers.factorial(e + s + 1)));
        BlendFormula.forEachPart(u.mask(t), I, K, (rho, weight, sign) -> {
            if (weight < 0) {
                addTerm(t, rho, base.multiply(BigInteger.valueOf(e + s + 1L)), sign);
            } else {
                addTerm(
                        t,
                        rho | (1L << slotOfT),
                        base.multiply(BigInteger.valueOf(delta[weight] + 1L)),
                        sign * Masks.sign(rho, slotOfT));
            }
        });
    }

    private void addTerm(int t, long sigma, BigInteger weight, int sign) {
        OneDegreeSum sum = terms == null ? new OneDegreeSum(alpha.length, 8) : terms;
        terms = sum;
        if (I != Masks.all(alpha.length)) {
            sum.addProduct(alpha, sigma, u.numerators(), t, IntegerVector.of(weight), 0, sign);
        } else if (sigma == 0) {
            // Over all the vertices T is 1 and dT is 0.
            sum.addProduct(new int[alpha.length], 0, u.numerators(), t, IntegerVector.of(weight), 0, sign);
        }
    }

    /** The sum, with λ_I in place of T. */
    public Form toForm() {
        Shape shape = new Shape(u.variables(), u.order() - s, I == Masks.all(u.variables()) ? 0 : u.degree());
        if (terms == null) {
            return TermAccess.formOfLeast(Terms.zero(new Shape(u.variables(), u.order() - s, 0)));
        }
        Terms inT = terms.toTerms(shape, u.denominator().multiply(denominator));
        return TermAccess.form(Substitution.of(inT, slotOfT, Linear.of(u.variables(), I, 0)));
    }
}
