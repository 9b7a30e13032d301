package org.baryform.cli.input;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.baryform.exact.internal.BadInput;
import org.baryform.geometry.Cell;
import org.baryform.io.FormDocument;
import org.baryform.io.internal.json.Json;
import org.baryform.io.internal.json.JsonFormReader;
import org.baryform.io.internal.json.JsonFormWriter;
import org.baryform.io.internal.json.JsonInput;
import org.baryform.space.Basis;
import org.jspecify.annotations.Nullable;

/** A basis in the format baryform/1. */
public final class BasisJson {
    private BasisJson() {}

    /** Writes the first so many functions, each with its face and its node if it has them. */
    public static void write(Writer writer, Basis basis, int count, String description, Cell cell, boolean cartesian)
            throws IOException {
        Json.write(writer, out -> {
            Json.writeKind(out, "basis");
            Json.put(out, "description", description);
            Json.put(out, "functions", IntStream.range(0, count).mapToObj(i -> entry(basis, i, cell, cartesian)));
        });
        writer.write('\n');
    }

    private static Json.Members entry(Basis basis, int i, Cell cell, boolean cartesian) {
        return out -> {
            if (basis.face(i).isPresent()) {
                Json.put(out, "face", basis.face(i).get().toArray());
            }
            if (basis.node(i).isPresent()) {
                Json.put(out, "node", cell.coordinates(basis.node(i).get()));
            }
            Json.put(
                    out, "form", JsonFormWriter.members(basis.functions().get(i), "terms", List.of(), cell, cartesian));
        };
    }

    /** Reads the functions. Their faces and nodes follow from them, and are passed over. */
    public static List<FormDocument> read(String text, @Nullable Cell given) {
        List<FormDocument> functions = new ArrayList<>();
        return JsonInput.read(text, 1, in -> {
            in.object("a basis", List.of("format", "kind", "functions"), key -> {
                switch (key) {
                    case "format" -> in.choice(key, Json.FORMAT);
                    case "kind" -> in.choice(key, "basis");
                    case "functions" -> functions.addAll(in.list("the functions", entry -> function(entry, given)));
                    default -> in.skip();
                }
                return key.matches("format|kind|functions|description");
            });
            return functions;
        });
    }

    private static FormDocument function(JsonInput in, @Nullable Cell given) throws IOException {
        List<FormDocument> form = new ArrayList<>();
        in.object("a function", List.of("form"), key -> {
            if (key.equals("form")) {
                return form.add(JsonFormReader.read(in, given));
            }
            in.skip();
            return key.equals("face") || key.equals("node");
        });
        if (form.get(0).isBoundary() || form.get(0).isPartial()) {
            throw new BadInput("a function of a basis needs the key 'terms'");
        }
        return form.get(0);
    }
}
