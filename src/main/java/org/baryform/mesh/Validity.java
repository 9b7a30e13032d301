package org.baryform.mesh;

import java.util.OptionalDouble;
import org.baryform.mesh.internal.Blender;

/**
 * How far the cells of a mesh are from folding. The scaled Jacobian of a cell is the determinant of its map over that of
 * the straight cell on its vertices.
 */
public final class Validity {
    private final OptionalDouble least;
    private final int[] invalid;

    Validity(Blender blender) {
        least = blender.leastJacobian();
        invalid = blender.invalidCells();
    }

    /** {@return a lower bound of the scaled Jacobian in all cells, as a rule within 1e-4 of its least value; none without cells} */
    public OptionalDouble leastScaledJacobian() {
        return least;
    }

    /** {@return the cells whose scaled Jacobian is not shown to be above 1e-9 everywhere, in rising order} */
    public int[] invalidCells() {
        return invalid.clone();
    }
}
