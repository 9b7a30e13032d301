package org.baryform.io;

import org.baryform.blend.Blending;
import org.baryform.field.Field;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.notation.Explanation;
import org.baryform.io.internal.notation.FormulaWriter;

/** The ways to write a form as a formula. {@link Expressions} reads each of them back to an equal form. */
public enum Notation {
    /** As in {@code 1/3*x*y*dx^dy}. */
    TEXT,
    /** As in {@code \frac{1}{3} x y \, \mathrm{d}x \wedge \mathrm{d}y}. */
    LATEX,
    /** As in {@code x*y*dx*dy/3}: Python for SymPy, with each differential a symbol, in increasing order. */
    SYMPY;

    /**
     * {@return a form in barycentric coordinates}
     *
     * @param u the form
     */
    public String format(Form u) {
        return FormulaWriter.of(this).format(null, u);
    }

    /**
     * {@return a form in the Cartesian coordinates of a cell: x, y and z, or x1 to xn for n &gt; 3}
     *
     * @param cell the cell
     * @param u the form
     * @throws IllegalArgumentException if the dimensions differ
     */
    public String format(Cell cell, Form u) {
        return FormulaWriter.of(this).format(cell, u);
    }

    /**
     * {@return the vector that stands for a form, in the Cartesian coordinates of a cell}
     *
     * @param cell the cell
     * @param proxy how to read the form
     * @param u a form of the proxy's order
     * @throws IllegalArgumentException if the dimension or order differs
     */
    public String format(Cell cell, Proxy proxy, Form u) {
        return FormulaWriter.of(this).format(Field.vector(cell, cell.vector(proxy, u)), true);
    }

    /**
     * {@return the paper's formula for E u written out: the rational terms of each block, and what they cancel to}
     *
     * @param u boundary data of order k &lt; n
     * @throws IllegalArgumentException if k ≥ n
     */
    public String explain(BoundaryForm u) {
        return Explanation.of(u, FormulaWriter.of(this), null) + format(Blending.extend(u));
    }

    /**
     * {@return the same explanation, with its polynomials in the Cartesian coordinates of a cell}
     *
     * @param cell the cell
     * @param u boundary data of order k &lt; n
     * @throws IllegalArgumentException if k ≥ n, or the dimensions differ
     */
    public String explain(Cell cell, BoundaryForm u) {
        return Explanation.of(u, FormulaWriter.of(this), cell) + format(cell, Blending.extend(u));
    }
}
