package org.baryform.io.internal.json;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.baryform.form.Form;
import org.baryform.form.internal.OrderedTerms;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.notation.FormulaWriter;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/** Writes a form or boundary data in the format baryform/1. */
public final class JsonFormWriter {
    private JsonFormWriter() {}

    /** Under the key "terms" the form, and under "facets" or "faces" its traces on those. */
    public static Json.Members members(Form form, String key, List<IndexSet> faces, Cell cell, boolean cartesian) {
        Cell shown = cartesian ? cell : null;
        return out -> {
            Json.put(out, "format", Json.FORMAT);
            Json.put(out, "dimension", form.dimension());
            Json.put(out, "order", form.order());
            Json.put(out, "coordinates", cartesian ? "cartesian" : "barycentric");
            if (!cell.isReference()) {
                Json.put(out, "vertices", cell.vertices());
            }
            if (key.equals("terms")) {
                Json.put(out, "terms", terms(FormulaWriter.listing(shown, form)));
            } else {
                Json.put(out, key, faces.stream().map(face -> trace(form, face, shown)));
            }
        };
    }

    private static Json.Members trace(Form form, IndexSet face, @Nullable Cell shown) {
        Terms trace = TermAccess.terms(form.trace(face));
        Form placed = TermAccess.form(Substitution.rename(trace, face.toArray(), form.dimension() + 1));
        return out -> {
            Json.put(out, "vertices", face.toArray());
            Json.put(out, "terms", terms(FormulaWriter.listing(shown, placed)));
        };
    }

    private static Stream<Json.Members> terms(OrderedTerms listing) {
        return Arrays.stream(listing.order()).mapToObj(t -> out -> {
            Json.put(out, "coefficient", listing.terms().coefficients().text(t));
            Json.put(out, "powers", listing.powers(t));
            Json.put(out, "d", Masks.toArray(listing.terms().mask(t)));
        });
    }
}
