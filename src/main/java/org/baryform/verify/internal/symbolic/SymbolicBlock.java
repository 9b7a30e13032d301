package org.baryform.verify.internal.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.internal.Masks;

/**
 * The paper's operators for one set I, on u = exp(t·λ) dλ_σ. With T = λ_I, each result is a sum over the vertices a of
 * e_a = exp(t_a T + Σ_(l∉I) t_l λ_l) times a {@link LaurentForm} in T and the w_b = t_b − t_a. This computes that form for one
 * a, with the λ_i and dλ_i independent. Sets are masks, in increasing order.
 */
final class SymbolicBlock {
    /** In place of a vertex: λ_I^(-s) R is taken at T = 0, where all the e_a are one function. */
    static final int AT_ZERO = -1;

    /** The number of the variable T. */
    final int T;

    private final Formula formula;
    private final int n;
    private final long I;
    private final int a;

    SymbolicBlock(Formula formula, int n, long I, int a) {
        this.formula = formula;
        this.n = n;
        this.I = I;
        this.a = a;
        T = n + 1;
    }

    /** The number of the variable w_b. */
    int w(int b) {
        return n + 2 + b;
    }

    /** Adds sign · λ_I^(-s) R_{I,K} u. The integral of the exponential over K is a divided difference. */
    private void addFibre(LaurentForm sum, long K, long sigma, int sign) {
        if (a != AT_ZERO && !Masks.has(K, a)) {
            return;
        }
        int s = Long.bitCount(K) - 1;
        formula.forEachPart(sigma, I, K, (rho, weight, partSign) -> {
            // dT stands last in a monomial.
            Monomial term = Monomial.of(n, weight < 0 ? rho : rho | (1L << T));
            int total = sign * partSign * (weight < 0 ? 1 : Masks.sign(rho, T));
            if (a == AT_ZERO) {
                sum.add(term, new BigFraction(BigInteger.valueOf(total), Numbers.factorial(weight < 0 ? s : s + 1)));
                return;
            }
            int[] others = Masks.toArray(K ^ (1L << a));
            for (int b : others) {
                term = term.times(w(b), -1);
            }
            term = term.times(T, -s);
            BigFraction factor = new BigFraction(total * Numbers.sign(s));
            // The weight μ_b brings −1/(T w_b), and μ_a is 1 minus the others.
            if (weight < 0 || weight == a) {
                sum.add(term, factor);
            }
            for (int b : others) {
                if (weight == a || weight == b) {
                    sum.add(term.times(T, -1).times(w(b), -1), weight == a ? factor : factor.negate());
                }
            }
        });
    }

    LaurentForm R(long K, long sigma) {
        LaurentForm sum = new LaurentForm();
        addFibre(sum, K, sigma, 1);
        return sum.times(T, Long.bitCount(K) - 1);
    }

    private LaurentForm reducedA(long J, long sigma) {
        LaurentForm sum = new LaurentForm();
        int s = Long.bitCount(J) - 1;
        if (s == 0) {
            addFibre(sum, J, sigma, 1);
            return sum;
        }
        formula.forEachFibre(J, n, (K, sign) -> addFibre(sum, K, sigma, sign));
        return sum.isZero() ? sum : sum.times(formula.c(s, n, Long.bitCount(sigma)));
    }

    LaurentForm A(long J, long sigma) {
        return reducedA(J, sigma).times(T, Long.bitCount(J) - 1);
    }

    /** E(I) u. A fibre differs from J by one vertex and must hold σ ∩ I, with at most one vertex outside σ, so few J count. */
    LaurentForm E(long sigma) {
        LaurentForm sum = new LaurentForm();
        long S = sigma & I;
        for (int lacking = 0; lacking <= 1; lacking++) {
            for (int extra = 0; extra <= 2; extra++) {
                for (long out : Masks.subsets(S, lacking)) {
                    for (long in : Masks.subsets(I ^ S, extra)) {
                        long J = S ^ out ^ in;
                        if (J != 0 && Long.bitCount(J) <= Long.bitCount(sigma) + 1) {
                            sum.addWedge(phi(J), reducedA(J, sigma));
                        }
                    }
                }
            }
        }
        return sum.times(T, -1);
    }

    private LaurentForm phi(long J) {
        return contract(constant(J));
    }

    /** dλ_σ. */
    LaurentForm constant(long sigma) {
        return new LaurentForm().add(Monomial.of(n, sigma), BigFraction.ONE);
    }

    /** Σ_i (−1)^i cochain(J(î)). */
    static LaurentForm delta(long J, LongFunction<LaurentForm> cochain) {
        LaurentForm sum = new LaurentForm();
        for (int j : Masks.toArray(J)) {
            sum.add(Masks.sign(J, j), cochain.apply(J ^ (1L << j)));
        }
        return sum;
    }

    /**
     * An operator on du = exp(t·λ) Σ t_i dλ_i ∧ dλ_σ, where t_i = w_i + t_a. The variable w_a, which would be 0, holds t_a. That
     * part is a multiple of Σ dλ_i, and is kept to show that the operator takes it to zero.
     */
    LaurentForm ofDerivative(long sigma, LongFunction<LaurentForm> operator) {
        LaurentForm sum = new LaurentForm();
        for (int i : Masks.toArray(Masks.all(n + 1) ^ sigma)) {
            LaurentForm image = operator.apply(sigma | (1L << i));
            sum.add(Masks.sign(sigma, i), image.times(w(a), 1));
            if (i != a) {
                sum.add(Masks.sign(sigma, i), image.times(w(i), 1));
            }
        }
        return sum;
    }

    /** d(e_a v)/e_a, without t_a Σ dλ_i ∧ v, which is zero on the simplex. */
    LaurentForm d(LaurentForm v) {
        int[] outside = Masks.toArray(Masks.all(n + 1) & ~I & ~(1L << a));
        return v.map((term, out) -> {
            for (int l : outside) {
                out.addWedge(l, term.times(w(l), 1), 1);
            }
            for (int x = 0; x <= T; x++) {
                if (term.power(x) != 0) {
                    out.addWedge(x, term.times(x, -1), term.power(x));
                }
            }
        });
    }

    /** The result for λ_j u, from that for u: ∂(e_a v)/∂t_j, over e_a. */
    LaurentForm forDataTimes(int j, LaurentForm v) {
        int[] changing = j == a ? Masks.toArray(Masks.all(n + 1) ^ (1L << a)) : new int[] {j};
        return v.map((term, out) -> {
            out.add(term.times(j, 1), Masks.has(I, j) ? 0 : 1);
            out.add(term.times(T, 1), j == a ? 1 : 0);
            for (int b : changing) {
                out.add(term.times(w(b), -1), (j == a ? -1 : 1) * term.power(w(b)));
            }
        });
    }

    /** The contraction with Σ λ_i ∂/∂λ_i. */
    LaurentForm contract(LaurentForm v) {
        return v.map((term, out) -> {
            for (int x : Masks.toArray(term.differentials)) {
                out.add(term.toggle(x).times(x, 1), Masks.sign(term.differentials, x));
            }
        });
    }

    /** The terms without λ_j and dλ_j, once dT is written out. */
    LaurentForm trace(int j, LaurentForm v) {
        return v.replaceDifferential(T, 1, I)
                .map((term, out) -> out.add(term, term.power(j) == 0 && !Masks.has(term.differentials, j) ? 1 : 0));
    }

    /** In independent variables: without dT, and with T in place of the first λ of I. */
    LaurentForm normal(LaurentForm v) {
        int m = Masks.first(I);
        int[] others = Masks.toArray(I ^ (1L << m));
        LaurentForm result = v.replaceDifferential(T, 1, I);
        while (result.terms().keySet().stream().anyMatch(term -> term.power(m) > 0)) {
            result = result.map((term, out) -> {
                if (term.power(m) == 0) {
                    out.add(term, 1);
                    return;
                }
                Monomial rest = term.times(m, -1);
                out.add(rest.times(T, 1), 1);
                Arrays.stream(others).forEach(i -> out.add(rest.times(i, 1), -1));
            });
        }
        return result;
    }

    /** Whether it is zero where Σ dλ_i = 0, and where T = 1 if I has all the vertices. */
    boolean vanishesOnSimplex(LaurentForm v) {
        long all = Masks.all(n + 1);
        int m = Masks.first(I);
        return normal(v.replaceDifferential(T, -1, all ^ I))
                .replaceDifferential(m, -1, all ^ (1L << m))
                .map((term, out) -> out.add(I == all ? term.times(T, -term.power(T)) : term, 1))
                .isZero();
    }
}
