package org.baryform.bench;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.FalkWinther;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.simplex.internal.Masks;

/**
 * E on Rings, step for step as the FLINT peer has it: each R once for each I, and λ_I kept as a variable T until the
 * last step. Coefficients are integers over one denominator, which is faster in Rings than rationals are.
 */
final class RingsPeer {
    private final int n;
    private final int k;
    private final RingsForm u;
    private final BigInteger[] factorials;

    RingsPeer(Form data, int degree) {
        n = data.dimension();
        k = data.order();
        // The variables are λ_0..λ_n, T, and μ_0..μ_n.
        u = RingsForm.of(data.terms(Monomials.BARYCENTRIC, degree), 2 * n + 3);
        factorials = Arrays.stream(Numbers.factorials(degree + k + 1))
                .map(BigInteger::new)
                .toArray(BigInteger[]::new);
    }

    /** What the result of {@link #extend} is to be divided by. */
    java.math.BigInteger denominator() {
        return Numbers.factorial(factorials.length - 1).multiply(Numbers.factorial(n));
    }

    RingsForm extend() {
        RingsForm sum = new RingsForm(u.variables);
        for (long I = 1; I <= Masks.all(n + 1); I++) {
            if (Long.bitCount(I) >= 2) {
                addBlock(sum, I);
            }
        }
        return sum;
    }

    private void addBlock(RingsForm sum, long I) {
        RingsForm numerator = new RingsForm(u.variables);
        Map<Long, RingsForm> known = new HashMap<>();
        for (int s = 0; s <= k; s++) {
            for (long J : Masks.subsets(I, s + 1)) {
                coefficient(known, I, J).parts.forEach((rho, p) -> {
                    for (int j : Masks.toArray(J)) {
                        long rest = J ^ (1L << j);
                        if ((rest & rho) == 0) {
                            numerator.add(
                                    rest | rho,
                                    Masks.sign(J, j) * Masks.shuffle(rest, rho),
                                    p.clone().multiply(u.variable(j)));
                        }
                    }
                });
            }
        }
        MultivariatePolynomial<BigInteger> lambda = u.zero();
        Arrays.stream(Masks.toArray(I)).forEach(i -> lambda.add(u.variable(i)));
        numerator.parts.forEach((sigma, p) -> {
            if (!p.isZero()) {
                UnivariatePolynomial<MultivariatePolynomial<BigInteger>> inT = p.asUnivariate(n + 1);
                MultivariatePolynomial<BigInteger> horner = u.zero();
                for (int e = inT.degree(); e > 0; e--) {
                    horner.multiply(lambda).add(inT.get(e));
                }
                sum.add(
                        sigma,
                        Numbers.sign(Long.bitCount(I)),
                        horner.add(MultivariateDivision.divideExact(inT.get(0), lambda)));
            }
        });
    }

    /** (n − 1)! T^(-s) A_{I,J} u. */
    private RingsForm coefficient(Map<Long, RingsForm> known, long I, long J) {
        int s = Long.bitCount(J) - 1;
        RingsForm sum = s == 0 ? reduce(I, J) : new RingsForm(u.variables);
        if (s > 0) {
            BlendFormula.forEachFibre(
                    J,
                    n,
                    (K, sign) -> known.computeIfAbsent(K, key -> reduce(I, K))
                            .parts
                            .forEach((rho, p) -> sum.add(rho, sign, p)));
        }
        BigFraction c = (s == 0 ? BigFraction.ONE : FalkWinther.c(s, n, k)).multiply(Numbers.factorial(n - 1));
        sum.parts.values().forEach(p -> p.multiply(new BigInteger(c.getNumerator())));
        return sum;
    }

    /** T^(-s) R_{I,K} u, where λ_l pulls back to λ_l [l ∉ I] + T μ_l [l ∈ K]. */
    private RingsForm reduce(long I, long K) {
        int s = Long.bitCount(K) - 1;
        RingsForm out = new RingsForm(u.variables);
        u.parts.forEach((sigma, p) -> {
            if ((sigma & I & ~K) != 0 || Long.bitCount(sigma & K) < s) {
                return;
            }
            MultivariatePolynomial<BigInteger> pulled = pullBack(p, I, K);
            for (int a : Masks.toArray(K)) {
                long fibre = K ^ (1L << a);
                long rho = sigma ^ fibre;
                int sign = Masks.shuffle(rho, fibre) * Masks.sign(K, a);
                if ((fibre & ~sigma) == 0 && (rho & I) == 0) {
                    out.add(rho, sign, integrate(pulled, s, -1));
                }
                if ((fibre & ~sigma) == 0 && Masks.has(rho, a)) {
                    long others = rho ^ (1L << a);
                    MultivariatePolynomial<BigInteger> integral = integrate(pulled, s, a);
                    for (int i : Masks.toArray(I)) {
                        out.add(others | (1L << i), sign * Masks.sign(others, a) * Masks.sign(others, i), integral);
                    }
                }
            }
        });
        return out;
    }

    /** The variables of I only vanish or are renamed, which is far faster term by term than by a composition. */
    private MultivariatePolynomial<BigInteger> pullBack(MultivariatePolynomial<BigInteger> p, long I, long K) {
        MultivariatePolynomial<BigInteger> pulled = u.zero();
        int[] inside = Masks.toArray(I & K);
        int[] vanishing = Masks.toArray(I & ~K);
        for (Monomial<BigInteger> term : p) {
            if (term.dvTotalDegree(vanishing) == 0) {
                int[] exponents = term.exponents.clone();
                for (int l : inside) {
                    exponents[n + 1] += exponents[l];
                    exponents[n + 2 + l] = exponents[l];
                    exponents[l] = 0;
                }
                pulled.add(new Monomial<>(exponents, term.coefficient));
            }
        }
        for (int l : Masks.toArray(K & ~I)) {
            pulled = pulled.asUnivariate(l)
                    .evaluate(u.variable(n + 1).multiply(u.variable(n + 2 + l)).add(u.variable(l)));
        }
        return pulled;
    }

    /** The integral over the reference s-simplex, times μ_extra unless that is negative, times the last factorial. */
    private MultivariatePolynomial<BigInteger> integrate(MultivariatePolynomial<BigInteger> p, int s, int extra) {
        MultivariatePolynomial<BigInteger> out = u.zero();
        for (Monomial<BigInteger> term : p) {
            int[] exponents = term.exponents.clone();
            BigInteger c = term.coefficient;
            int total = s;
            for (int i = 0; i <= n; i++) {
                int power = exponents[n + 2 + i] + (i == extra ? 1 : 0);
                c = power > 1 ? c.multiply(factorials[power]) : c;
                total += power;
                exponents[n + 2 + i] = 0;
            }
            out.add(new Monomial<>(exponents, c.multiply(factorials[factorials.length - 1].divide(factorials[total]))));
        }
        return out;
    }
}
