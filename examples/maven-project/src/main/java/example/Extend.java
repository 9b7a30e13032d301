package example;

import org.baryform.blend.Blending;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.io.Notation;

/** Extends the trace of x² dy from the boundary of the reference triangle. */
public final class Extend {
    private Extend() {}

    public static void main(String[] args) {
        Cell cell = Cell.reference(2);
        Form u = cell.x(1).pow(2).wedge(cell.dx(2));
        System.out.println(Notation.TEXT.format(cell, Blending.extend(u.boundaryTrace())));
    }
}
