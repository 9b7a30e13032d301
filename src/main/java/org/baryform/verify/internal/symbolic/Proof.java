package org.baryform.verify.internal.symbolic;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.baryform.simplex.internal.Masks;
import org.baryform.verify.Claim;

/**
 * How a claim is proved for every degree; docs/verify.md has the argument.
 *
 * @param applies the orbits that are its cases
 * @param holds the check of one
 */
public record Proof(Predicate<Orbit> applies, Predicate<Orbit> holds) {
    /** Nothing, for a claim that needs a degree. */
    public static Optional<Proof> of(Claim claim, Formula formula, boolean asPrinted) {
        Identities is = new Identities(formula, asPrinted);
        Predicate<Orbit> block = o -> Long.bitCount(o.I()) >= 2 && o.k() < o.n();
        Predicate<Orbit> proper = block.and(o -> o.I() != Masks.all(o.n() + 1));
        Predicate<Orbit> fibre = o -> o.s() >= 0 && o.s() <= o.k() + 1;
        return Optional.ofNullable(Map.of(
                        Claim.EXTENSION, new Proof(block.and(o -> o.s() == 0 && (o.J() & o.I()) != 0), is::extension),
                        Claim.COCHAIN, new Proof(block.and(o -> o.J() == 0), is::cochain),
                        Claim.PRESERVES_FULL, new Proof(proper.and(o -> o.J() == 0), is::hasNoPole),
                        Claim.PRESERVES_TRIMMED,
                                new Proof(
                                        proper.and(o -> o.s() == 0 && (o.J() & o.sigma()) == 0),
                                        o -> is.hasNoPole(o) && is.staysTrimmed(o)),
                        Claim.R_D, new Proof(fibre.and(o -> o.I() != 0), is::derivativeOfR),
                        Claim.A_D, new Proof(fibre.and(block).and(o -> (o.J() & ~o.I()) == 0), is::derivativeOfA))
                .get(claim));
    }
}
