package org.baryform.space;

import java.util.Locale;

/** The order in which a mesh format lists the equispaced nodes of an interval, a triangle or a tetrahedron. */
public enum NodeNumbering {
    /** As in Gmsh's complete elements. */
    GMSH,
    /** As in VTK's Lagrange cells. It differs from Gmsh's only on the tetrahedron. */
    VTK;

    /** {@return the name in lower case} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
