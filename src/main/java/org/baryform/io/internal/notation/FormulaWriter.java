package org.baryform.io.internal.notation;

import org.baryform.field.Field;
import org.baryform.field.internal.Formulas;
import org.baryform.form.Form;
import org.baryform.form.internal.OrderedTerms;
import org.baryform.form.internal.Printer;
import org.baryform.form.internal.Spelling;
import org.baryform.form.internal.TermAccess;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Writes forms and vectors as formulas.
 *
 * @param spelling that of one notation
 */
public record FormulaWriter(Spelling spelling) {

    public static FormulaWriter of(Notation notation) {
        return new FormulaWriter(Spelling.valueOf(notation.name()));
    }

    /** In the Cartesian coordinates of a cell, or in barycentric ones without. */
    public String format(@Nullable Cell cell, Form u) {
        return Printer.print(listing(cell, u), spelling);
    }

    /** As a vector, if there is a proxy and it fits the order. */
    public String format(Cell cell, boolean cartesian, @Nullable Proxy proxy, Form u) {
        boolean vector = proxy != null && proxy.order(cell.dimension()) == u.order();
        return format(
                proxy != null && vector ? Field.vector(cell, cell.vector(proxy, u)) : Field.of(cell, u), cartesian);
    }

    public String format(Field field, boolean cartesian) {
        return Formulas.of(field, spelling, cartesian);
    }

    public static OrderedTerms listing(@Nullable Cell cell, Form u) {
        return cell == null
                ? OrderedTerms.barycentric(TermAccess.terms(u))
                : OrderedTerms.cartesian(TermAccess.terms(cell.toCartesian(u)));
    }
}
