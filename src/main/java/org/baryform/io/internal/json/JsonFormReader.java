package org.baryform.io.internal.json;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Monomials;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.form.Term;
import org.baryform.form.internal.Facets;
import org.baryform.geometry.Cell;
import org.baryform.io.FormDocument;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/** Reads a form or boundary data in the format baryform/1. Keys may come in any order, so terms are kept until the end. */
public final class JsonFormReader {
    private static final List<String> REQUIRED = List.of("format", "dimension", "order", "coordinates");
    private static final List<String> TERM_KEYS = List.of("coefficient", "powers");

    private int n;
    private int k;
    private boolean cartesian;
    private @Nullable List<List<BigFraction>> vertices;
    private @Nullable List<RawTerm> terms;
    private @Nullable List<RawFace> facets;
    private @Nullable List<RawFace> faces;

    private static final class RawTerm {
        private BigFraction coefficient = BigFraction.ZERO;
        private int[] powers = {};
        private int[] d = {};
    }

    private static final class RawFace {
        private IndexSet vertices = IndexSet.of();
        private List<RawTerm> terms = List.of();
    }

    private JsonFormReader(JsonInput in) throws IOException {
        in.object("a form", REQUIRED, key -> member(in, key));
    }

    /**
     * Reads one object.
     *
     * @param given the cell to use if the text names none; if it does, the two must agree
     * @param firstLine the number of the text's first line in its file
     */
    public static FormDocument read(String json, @Nullable Cell given, int firstLine) {
        return JsonInput.read(json, firstLine, JsonFormReader::new).document(given);
    }

    /** Reads the object that stands next in a larger text. */
    public static FormDocument read(JsonInput in, @Nullable Cell given) throws IOException {
        return new JsonFormReader(in).document(given);
    }

    private boolean member(JsonInput in, String key) throws IOException {
        switch (key) {
            case "format" -> in.choice(key, Json.FORMAT);
            case "dimension" -> n = in.whole();
            case "order" -> k = in.whole();
            case "coordinates" ->
                cartesian = in.choice(key, "barycentric", "cartesian").equals("cartesian");
            case "vertices" -> vertices = in.list("the vertices", row -> row.list("a vertex", JsonInput::number));
            case "terms" -> terms = in.list("the terms", JsonFormReader::term);
            case "facets" -> facets = in.list("the facets", list -> face(list, "facet"));
            case "faces" -> faces = in.list("the faces", list -> face(list, "face"));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static RawTerm term(JsonInput in) throws IOException {
        RawTerm term = new RawTerm();
        in.object("a term", TERM_KEYS, key -> {
            switch (key) {
                case "coefficient" -> term.coefficient = in.number();
                case "powers" -> term.powers = in.ints("the powers");
                case "d" -> term.d = in.ints("the differentials");
                default -> {
                    return false;
                }
            }
            return true;
        });
        return term;
    }

    private static RawFace face(JsonInput in, String noun) throws IOException {
        RawFace facet = new RawFace();
        in.object("a " + noun, List.of("vertices", "terms"), key -> {
            switch (key) {
                case "vertices" -> facet.vertices = IndexSet.of(in.ints("the " + noun + "'s vertices"));
                case "terms" -> facet.terms = in.list("the terms", JsonFormReader::term);
                default -> {
                    return false;
                }
            }
            return true;
        });
        return facet;
    }

    private FormDocument document(@Nullable Cell given) {
        Cell cell = vertices != null ? Cell.of(vertices) : given != null ? given : Cell.reference(n);
        if (cell.dimension() != n) {
            throw new BadInput("the form has dimension " + n + ", but the vertices give " + cell.dimension());
        }
        if (given != null && !given.equals(cell)) {
            throw new BadInput("the form is on the cell " + cell + ", not on " + given);
        }
        if (Stream.of(terms, facets, faces).filter(Objects::nonNull).count() != 1) {
            throw new BadInput("a form needs either the key 'terms', the key 'facets' or the key 'faces'");
        }
        FormDocument document;
        if (terms != null) {
            document = FormDocument.of(form(terms, cell, ""));
        } else if (facets != null) {
            document = FormDocument.of(BoundaryForm.glue(Facets.ordered(forms(facets, cell), n)));
        } else {
            Map<IndexSet, Form> data = forms(Objects.requireNonNull(faces), cell);
            document = FormDocument.of(
                    data.isEmpty()
                            ? cell.simplex().zero(k).traceOn(List.of())
                            : PartialBoundaryForm.glue(cell.simplex(), data));
        }
        return document.withCell(cell).withCartesian(cartesian);
    }

    private Map<IndexSet, Form> forms(List<RawFace> raw, Cell cell) {
        Map<IndexSet, Form> data = new LinkedHashMap<>();
        for (RawFace face : raw) {
            if (data.put(face.vertices, form(face.terms, cell, Facets.name(face.vertices, n) + ", ")) != null) {
                throw Facets.repeated(face.vertices, n);
            }
        }
        return data;
    }

    private Form form(List<RawTerm> raw, Cell cell, String place) {
        FormBuilder sum = cell.simplex().builder(k);
        for (int t = 0; t < raw.size(); t++) {
            RawTerm term = raw.get(t);
            try {
                Checks.count("differentials", term.d.length, k);
                for (int i : term.d) {
                    Checks.range("the index of a differential", i, cartesian ? 1 : 0, n);
                }
                Checks.count("powers", term.powers.length, cartesian ? n : n + 1);
                // A repeated differential makes the term zero.
                if (Masks.sortingSign(term.d) != 0) {
                    sum.add(
                            cartesian ? Monomials.CARTESIAN : Monomials.BARYCENTRIC,
                            Term.of(term.coefficient, term.powers, IndexSet.of(term.d)));
                }
            } catch (BadInput e) {
                throw e.at(Place.named(place + "term " + (t + 1)));
            }
        }
        return cartesian ? cell.fromCartesian(sum.build()) : sum.build();
    }
}
