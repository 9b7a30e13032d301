package org.baryform.field.internal;

import java.util.StringJoiner;
import org.baryform.field.Field;
import org.baryform.form.internal.OrderedTerms;
import org.baryform.form.internal.Printer;
import org.baryform.form.internal.Spelling;
import org.baryform.form.internal.TermAccess;

/** Writes a field as a formula that can be read back. */
public final class Formulas {
    private Formulas() {}

    /** A matrix is a list of its rows. A list of one entry has square brackets, since round ones would only group it. */
    public static String of(Field field, Spelling spelling, boolean cartesian) {
        if (field.shape().isEmpty()) {
            return Printer.print(
                    cartesian
                            ? OrderedTerms.cartesian(
                                    TermAccess.terms(field.cell().toCartesian(field.form())))
                            : OrderedTerms.barycentric(TermAccess.terms(field.form())),
                    spelling);
        }
        int n = field.cell().dimension();
        StringJoiner entries = new StringJoiner(", ");
        for (int i = 0; i < n; i++) {
            entries.add(of(field.get(i), spelling, cartesian));
        }
        return n == 1 ? "[" + entries + "]" : spelling.bracket(entries.toString());
    }
}
