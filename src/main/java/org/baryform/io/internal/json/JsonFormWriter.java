package org.baryform.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.baryform.form.Form;
import org.baryform.form.internal.OrderedTerms;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.notation.FormulaWriter;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/** Writes a form or boundary data in the format baryform/1. */
public final class JsonFormWriter {
    private JsonFormWriter() {}

    public static String write(Form form, Cell cell, boolean cartesian) {
        return write(form, "terms", List.of(), cell, cartesian);
    }

    /** Under the key "facets" or "faces", the traces of the form on those. */
    public static String write(Form form, String key, List<IndexSet> faces, Cell cell, boolean cartesian) {
        return Json.object(out -> {
            out.writeStringField("format", Json.FORMAT);
            out.writeNumberField("dimension", form.dimension());
            out.writeNumberField("order", form.order());
            out.writeStringField("coordinates", cartesian ? "cartesian" : "barycentric");
            if (!cell.isReference()) {
                Json.writeRows(out, "vertices", cell.vertices());
            }
            if (key.equals("terms")) {
                writeTerms(out, FormulaWriter.listing(cartesian ? cell : null, form));
                return;
            }
            out.writeArrayFieldStart(key);
            for (IndexSet facet : faces) {
                Terms trace = TermAccess.terms(form.trace(facet));
                Form placed = TermAccess.form(Substitution.rename(trace, facet.toArray(), form.dimension() + 1));
                out.writeStartObject();
                Json.writeInts(out, "vertices", facet.toArray());
                writeTerms(out, FormulaWriter.listing(cartesian ? cell : null, placed));
                out.writeEndObject();
            }
            out.writeEndArray();
        });
    }

    private static void writeTerms(JsonGenerator out, OrderedTerms listing) throws IOException {
        Terms terms = listing.terms();
        int[] alpha = new int[terms.variables()];
        out.writeArrayFieldStart("terms");
        for (int place = 0; place < terms.size(); place++) {
            int t = listing.term(place);
            terms.read(t, alpha);
            out.writeStartObject();
            out.writeStringField("coefficient", terms.coefficients().text(t));
            out.writeFieldName("powers");
            out.writeArray(alpha, listing.firstVariable(), alpha.length - listing.firstVariable());
            Json.writeInts(out, "d", Masks.toArray(terms.mask(t)));
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
