package org.baryform.verify.internal.symbolic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A product of powers, which may be negative, and of increasing differentials. For the n-simplex the variables are
 * λ_0..λ_n, then T, and then w_0..w_n. Only the first n + 2 have differentials.
 */
final class Monomial {
    final long differentials;

    /** No power passes the number of vertices by much. */
    private final byte[] powers;

    private final int hash;

    private Monomial(byte[] powers, long differentials) {
        this.powers = powers;
        this.differentials = differentials;
        hash = 31 * Arrays.hashCode(powers) + Long.hashCode(differentials * 0x9E3779B97F4A7C15L);
    }

    static Monomial of(int n, long differentials) {
        return new Monomial(new byte[2 * n + 3], differentials);
    }

    int power(int variable) {
        return powers[variable];
    }

    Monomial times(int variable, int power) {
        byte[] next = powers.clone();
        int sum = next[variable] + power;
        if (sum != (byte) sum) {
            throw new ArithmeticException("a symbolic power is " + sum);
        }
        next[variable] = (byte) sum;
        return new Monomial(next, differentials);
    }

    /** With one differential more, or one less. */
    Monomial toggle(int variable) {
        return new Monomial(powers, differentials ^ (1L << variable));
    }

    /** The powers of both, and the differentials of both. */
    Monomial times(Monomial other) {
        Monomial product = new Monomial(powers, differentials | other.differentials);
        for (int variable = 0; variable < powers.length; variable++) {
            product = other.powers[variable] == 0 ? product : product.times(variable, other.powers[variable]);
        }
        return product;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial that
                && differentials == that.differentials
                && Arrays.equals(powers, that.powers);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
