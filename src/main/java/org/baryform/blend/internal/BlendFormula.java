package org.baryform.blend.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/** The numbers and the range of orders that every way of computing E shares. */
public final class BlendFormula {
    private BlendFormula() {}

    public static void checkOrder(int n, int k) {
        if (k >= n) {
            throw new BadInput("a " + k + "-form cannot be extended from the boundary of a " + n
                    + "-simplex: that needs an order k below the dimension n");
        }
    }

    /** The sets I of the paper's outer sum: all with at least two vertices, by size and then lexicographically. */
    public static List<IndexSet> blocks(int n) {
        Checks.limit(Limit.TERMS, Masks.all(n + 1), "the number of vertex sets");
        List<IndexSet> blocks = new ArrayList<>();
        for (int m = 1; m <= n; m++) {
            blocks.addAll(Simplex.of(n).faces(m));
        }
        return blocks;
    }

    /** Receives a fibre K in increasing order, and its sign. */
    public interface FibreVisitor {
        void visit(long K, int sign);
    }

    /** The fibres in A_{I,J} = c Σ_{p∉J} Σ_i (−1)^i R_{I,(p,J(î))}, for an increasing J of at least two vertices. */
    public static void forEachFibre(long J, int n, FibreVisitor visitor) {
        for (long outside = Masks.all(n + 1) ^ J; outside != 0; outside &= outside - 1) {
            int p = Masks.first(outside);
            for (long inside = J; inside != 0; inside &= inside - 1) {
                long rest = J ^ Long.lowestOneBit(inside);
                visitor.visit(rest | (1L << p), Masks.sign(J, Masks.first(inside)) * Masks.sign(rest, p));
            }
        }
    }

    /** Receives sign · dλ_ρ if the weight is −1, and otherwise sign · μ_weight dT ∧ dλ_ρ. */
    public interface PartVisitor {
        void visit(long rho, int weight, int sign);
    }

    /**
     * The parts of F_I^* dλ_σ that fill an increasing fibre K, without T^s and the fibre's volume form. The differentials of K
     * without one vertex go to the fibre.
     */
    public static void forEachPart(long sigma, long I, long K, PartVisitor visitor) {
        for (long rest = (sigma & I & ~K) == 0 ? K : 0; rest != 0; rest &= rest - 1) {
            int a = Masks.first(rest);
            long fibre = K ^ (1L << a);
            if ((fibre & ~sigma) != 0) {
                continue;
            }
            long rho = sigma ^ fibre;
            int sign = Masks.shuffle(rho, fibre) * Masks.sign(K, a);
            if ((rho & I) == 0) {
                visitor.visit(rho, -1, sign);
            }
            if (Masks.has(rho, a)) {
                // dλ_a also brings μ_a dT.
                long others = rho ^ (1L << a);
                visitor.visit(others, a, sign * Masks.sign(others, a));
            }
        }
    }

    /** The paper's c_{s,n}^k, for s below n. */
    public static BigFraction c(int s, int n, int k) {
        BigInteger numerator = Numbers.factorial(s).pow(2).multiply(Numbers.factorial(n - 1 - s));
        return new BigFraction(numerator, Numbers.factorial(n - 1)).multiply(Numbers.sign(1 + k * s));
    }
}
