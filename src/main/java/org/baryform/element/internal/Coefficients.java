package org.baryform.element.internal;

import org.baryform.element.Mapping;
import org.baryform.exact.RationalMatrix;
import org.baryform.geometry.Proxy;
import org.baryform.space.Basis;

/** The coefficient of a mass or stiffness matrix. */
public final class Coefficients {
    private Coefficients() {}

    /**
     * A coefficient that acts on vectors, as it acts on the components of the forms that are multiplied. Forms of order n − 1
     * stand for div vectors, but in the plane only if they are said to.
     *
     * @param basis the functions
     * @param mass whether they are multiplied themselves, and not their derivatives
     */
    public static RationalMatrix onComponents(RationalMatrix K, Basis basis, Mapping mapping, boolean mass) {
        int n = basis.simplex().dimension();
        boolean flux = basis.order() + (mass ? 0 : 1) == n - 1 && (n > 2 || (mass && mapping == Mapping.CONTRAVARIANT));
        return flux && K.rowCount() > 1 ? Proxy.DIV.onComponents(K) : K;
    }
}
