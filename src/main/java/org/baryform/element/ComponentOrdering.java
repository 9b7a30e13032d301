package org.baryform.element;

import java.util.Locale;

/**
 * The order of the functions of an element with m components, each of which has N scalar functions.
 *
 * @since 1.3
 */
public enum ComponentOrdering {
    /** Function m·i + c is scalar function i in component c, as in DOLFINx. */
    INTERLEAVED,
    /** Function N·c + i is scalar function i in component c, so that a matrix has a block for each pair of components. */
    BY_COMPONENT;

    /** {@return the name in lower case, with a hyphen} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
