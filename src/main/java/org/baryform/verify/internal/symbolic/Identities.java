package org.baryform.verify.internal.symbolic;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Numbers;
import org.baryform.simplex.internal.Masks;
import org.baryform.verify.Claim;

/** The identities behind the claims, each checked on the part of every vertex a. */
public record Identities(Formula formula, boolean asPrinted) {
    /**
     * How a claim is proved for every degree; docs/verify.md has the argument.
     *
     * @param applies the orbits that are its cases
     * @param holds the check of one
     */
    public record Proof(Predicate<Orbit> applies, Predicate<Orbit> holds) {}

    /** Nothing, for a claim that needs a degree. */
    public Optional<Proof> proof(Claim claim) {
        Predicate<Orbit> block = o -> Long.bitCount(o.I()) >= 2 && o.k() < o.n();
        Predicate<Orbit> proper = block.and(o -> o.I() != Masks.all(o.n() + 1));
        Predicate<Orbit> fibre = o -> o.s() >= 0 && o.s() <= o.k() + 1;
        Proof proof = switch (claim) {
            case EXTENSION -> new Proof(block.and(o -> o.s() == 0 && (o.J() & o.I()) != 0), this::extension);
            case COCHAIN -> new Proof(block.and(o -> o.J() == 0), this::cochain);
            case PRESERVES_FULL -> new Proof(proper.and(o -> o.J() == 0), this::hasNoPole);
            case PRESERVES_TRIMMED ->
                new Proof(
                        proper.and(o -> o.s() == 0 && (o.J() & o.sigma()) == 0), o -> hasNoPole(o) && staysTrimmed(o));
            case R_D -> new Proof(fibre.and(o -> o.I() != 0), this::derivativeOfR);
            case A_D -> new Proof(fibre.and(block).and(o -> (o.J() & ~o.I()) == 0), this::derivativeOfA);
            default -> null;
        };
        return Optional.ofNullable(proof);
    }

    private SymbolicBlock block(Orbit o, long I, int a) {
        return new SymbolicBlock(formula, o.n(), I, a);
    }

    private boolean vanishes(Orbit o, Function<SymbolicBlock, LaurentForm> difference) {
        return o.vertices().mapToObj(a -> block(o, o.I(), a)).allMatch(b -> b.vanishesOnSimplex(difference.apply(b)));
    }

    /** On the facet opposite the one vertex of J, the block of I is that of I without it, or u if a single vertex is left. */
    private boolean extension(Orbit o) {
        int j = Masks.first(o.J());
        long rest = o.I() ^ o.J();
        return o.vertices().allMatch(a -> {
            SymbolicBlock with = block(o, o.I(), a);
            SymbolicBlock without = block(o, rest, a);
            LaurentForm expected = Long.bitCount(rest) > 1
                    ? without.E(o.sigma())
                    : rest == 1L << a ? without.constant(o.sigma()) : new LaurentForm();
            return without.normal(with.trace(j, with.E(o.sigma())).add(-1, without.trace(j, expected)))
                    .isZero();
        });
    }

    /** At top degree, the block of all vertices gives the whole of (∮u) ω, over its weight (−1)^(n+1)/n. */
    private boolean cochain(Orbit o) {
        long all = Masks.all(o.n() + 1);
        return vanishes(o, b -> {
            LaurentForm left = b.d(b.E(o.sigma()));
            if (o.k() < o.n() - 1) {
                return left.add(-1, b.ofDerivative(o.sigma(), b::E));
            }
            return o.I() == all && !asPrinted ? left.addWedge(lostTerm(o, b), b.constant(all ^ 1)) : left;
        });
    }

    /** (−1)^n n · n! ∮u, where I has all the vertices. */
    private static LaurentForm lostTerm(Orbit o, SymbolicBlock b) {
        return SymbolicBlock.delta(o.I(), K -> b.R(K, o.sigma()))
                .times(new BigFraction(Numbers.factorial(o.n())).multiply(o.n() * Numbers.sign(o.n())));
    }

    /** E(I) u is a power series in T, over T, whose first term must vanish. */
    private boolean hasNoPole(Orbit o) {
        SymbolicBlock b = block(o, o.I(), SymbolicBlock.AT_ZERO);
        return b.normal(b.E(o.sigma())).terms().keySet().stream().allMatch(term -> term.power(b.T) >= 0);
    }

    /** The data is exp(t·λ) φ_K, with K = σ ∪ J. The trimmed forms are those that the contraction takes to zero. */
    private boolean staysTrimmed(Orbit o) {
        long K = o.sigma() | o.J();
        return o.vertices()
                .mapToObj(a -> block(o, o.I(), a))
                .allMatch(b -> b.normal(b.contract(
                                SymbolicBlock.delta(K, face -> b.forDataTimes(Masks.first(K ^ face), b.E(face)))))
                        .isZero());
    }

    private boolean derivativeOfR(Orbit o) {
        return vanishes(o, b -> {
            LaurentForm difference =
                    b.d(b.R(o.J(), o.sigma())).add(-1, b.ofDerivative(o.sigma(), sigma -> b.R(o.J(), sigma)));
            return o.s() == 0
                    ? difference
                    : difference.add(-Numbers.sign(o.k() - o.s()), SymbolicBlock.delta(o.J(), K -> b.R(K, o.sigma())));
        });
    }

    private boolean derivativeOfA(Orbit o) {
        return vanishes(o, b -> {
            LaurentForm difference = b.ofDerivative(o.sigma(), sigma -> b.A(o.J(), sigma))
                    .add(-Numbers.sign(o.s()), b.d(b.A(o.J(), o.sigma())));
            if (o.s() > 0) {
                difference.add(-o.s(), SymbolicBlock.delta(o.J(), J -> b.A(J, o.sigma())));
            }
            return o.s() == o.n() && !asPrinted ? difference.add(-1, lostTerm(o, b)) : difference;
        });
    }
}
