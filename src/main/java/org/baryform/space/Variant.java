package org.baryform.space;

import java.util.Locale;

/** A named {@link Basis} of a finite element space. */
public enum Variant {
    /** Dual to the canonical moments of an {@link Element}. */
    MOMENTS,
    /** The nodal basis of Lagrange or DG: each function is 1 at its node α/r, and 0 at the others. */
    EQUISPACED,
    /** The Bernstein polynomials (r!/α!) λ^α, for Lagrange or DG, in the order of the nodes α/r. */
    BERNSTEIN;

    /** {@return the name in lower case} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
