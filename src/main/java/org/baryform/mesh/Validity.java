package org.baryform.mesh;

import java.util.OptionalDouble;
import org.baryform.mesh.internal.Blender;

/**
 * How far the cells of a mesh are from folding. The quality of a cell is the least determinant of its map over the greatest.
 * Its scaled Jacobian is that determinant over the one of the straight cell on its vertices, taken as positive if it has
 * one sign. Where the straight cell is flat, the mean of the determinant stands in for it.
 */
public final class Validity {
    private final OptionalDouble least;
    private final int[] invalid;

    Validity(Blender blender, boolean blended) {
        least = blender.leastJacobian(blended);
        invalid = blender.invalid(blended);
    }

    /** {@return a lower bound of the scaled Jacobian in all cells, as a rule within 1e-4 of its least value; none without cells} */
    public OptionalDouble leastScaledJacobian() {
        return least;
    }

    /** {@return the cells whose quality is not shown to be above 1e-9, in rising order} */
    public int[] invalidCells() {
        return invalid.clone();
    }
}
