package org.baryform.verify.internal.symbolic;

import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.FalkWinther;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.simplex.internal.Masks;

class SymbolicBlockTest {
    /**
     * The part of degree r in t of exp(t·λ) is (t·λ)^r/r!, which holds every monomial of that degree with its own power of t. A
     * term of degree −q in the w needs the part of degree r + q of e_a. Parts of negative degree must cancel.
     */
    @Property(tries = 150, seed = "15")
    void theTaylorCoefficientsAreTheBlockOfTheMonomials(
            @ForAll @IntRange(min = 1, max = 4) int n,
            @ForAll @IntRange(min = -2, max = 4) int r,
            @ForAll @IntRange(max = 31) int block,
            @ForAll @IntRange(max = 31) int differentials,
            @ForAll long seed) {
        Random random = new Random(seed);
        long all = Masks.all(n + 1);
        long I = Long.bitCount(block & all) >= 2 ? block & all : all;
        long sigma = Long.bitCount(differentials & all) < n ? differentials & all : all >> 2;
        long[] t =
                random.ints(-1000, 1000).distinct().limit(n + 1).asLongStream().toArray();
        long[] shares = random.longs(n + 1, 1, 50).toArray();
        Point x = Point.barycentric(Arrays.stream(shares)
                .mapToObj(share -> new BigFraction(share, Arrays.stream(shares).sum()))
                .toList());
        Simplex s = Simplex.of(n);
        Form linear = IntStream.rangeClosed(0, n)
                .mapToObj(i -> s.lambda(i).multiply(t[i]))
                .reduce(Form::add)
                .orElseThrow();
        Form u = r < 0
                ? s.zero(Long.bitCount(sigma))
                : linear.pow(r).multiply(inverseFactorial(r)).wedge(wedge(s, I, sigma));

        Form sum = s.zero(u.order());
        for (int a = 0; a <= n; a++) {
            SymbolicBlock symbolic = new SymbolicBlock(new Formula(), n, I, a);
            BigFraction exponent = q(0);
            for (int i = 0; i <= n; i++) {
                exponent = exponent.add(x.lambda().get(i).multiply(t[Masks.has(I, i) ? a : i]));
            }
            for (Map.Entry<Monomial, BigFraction> term :
                    symbolic.E(sigma).terms().entrySet()) {
                Monomial monomial = term.getKey();
                BigFraction value = term.getValue()
                        .multiply(s.lambda(Masks.toSet(I)).value(x).pow(monomial.power(symbolic.T)));
                int degree = r;
                for (int i = 0; i <= n; i++) {
                    int power = monomial.power(symbolic.w(i));
                    value = value.multiply(x.lambda().get(i).pow(monomial.power(i)))
                            .multiply(new BigFraction(t[i] - t[a]).pow(power));
                    degree -= power;
                }
                if (degree >= 0) {
                    sum = sum.add(wedge(s, I, monomial.differentials)
                            .multiply(value.multiply(exponent.pow(degree)).multiply(inverseFactorial(degree))));
                }
            }
        }
        assertEquals(FalkWinther.E(Masks.toSet(I), u.boundaryTrace()).at(x), sum);
    }

    private static BigFraction inverseFactorial(int m) {
        return new BigFraction(BigInteger.ONE, Numbers.factorial(m));
    }

    /** The last differential is dT. */
    private static Form wedge(Simplex s, long I, long differentials) {
        return Arrays.stream(Masks.toArray(differentials))
                .mapToObj(i -> i > s.dimension() ? s.lambda(Masks.toSet(I)).d() : s.dLambda(i))
                .reduce(s.constant(1), Form::wedge);
    }
}
