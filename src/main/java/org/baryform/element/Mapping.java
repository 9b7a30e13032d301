package org.baryform.element;

import java.util.Locale;
import java.util.Optional;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;

/**
 * What the values of a {@link FiniteElement} are, and so how its functions move from the reference cell to another. Below,
 * û is a function on the reference cell, and J is the {@link Cell#jacobian Jacobian} of the other.
 *
 * @since 1.3
 */
public enum Mapping {
    /** u = û. Plain values of any shape, as in Lagrange and nodal DG. */
    IDENTITY,
    /** u = J⁻ᵀ û, the covariant Piola map. A vector with a tangential trace, as in N1curl and N2curl. */
    COVARIANT,
    /** u = J û / det J, the contravariant Piola map. A vector with a normal trace, as in RT and BDM. */
    CONTRAVARIANT,
    /** u = û / det J, also called the L² Piola map. A density, as in the basis of DG that is dual to moments. */
    DENSITY,
    /** The functions are differential forms of positive order, which keep their barycentric terms. */
    PULLBACK;

    /** {@return the form that a vector with this mapping stands for, or nothing for another mapping} */
    public Optional<Proxy> proxy() {
        return switch (this) {
            case COVARIANT -> Optional.of(Proxy.CURL);
            case CONTRAVARIANT -> Optional.of(Proxy.DIV);
            case IDENTITY, DENSITY, PULLBACK -> Optional.empty();
        };
    }

    /**
     * {@return the Piola map of the vectors that stand for forms in one way}
     *
     * @param proxy that way
     */
    public static Mapping of(Proxy proxy) {
        return proxy == Proxy.CURL ? COVARIANT : CONTRAVARIANT;
    }

    /** {@return the name in lower case} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
