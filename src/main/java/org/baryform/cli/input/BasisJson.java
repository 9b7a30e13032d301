package org.baryform.cli.input;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.baryform.element.FiniteElement;
import org.baryform.element.Mapping;
import org.baryform.exact.internal.Checks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.io.FormDocument;
import org.baryform.io.internal.json.Json;
import org.baryform.io.internal.json.JsonFormReader;
import org.baryform.io.internal.json.JsonFormWriter;
import org.baryform.io.internal.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** A basis in the format baryform/1. */
public final class BasisJson {
    /** How the descriptions of our own bases start. */
    private static final Pattern NAMED =
            Pattern.compile("the (?:basis dual to|(?:geometric|equispaced|bernstein) basis of) ");

    private final @Nullable Cell given;
    private final List<Field> functions = new ArrayList<>();
    private String description = "";
    private boolean cartesian;
    private boolean nodes;
    private @Nullable Mapping mapping;

    /**
     * What a file holds.
     *
     * @param isNamed whether it is the basis of a family or a space, as the command basis wrote it
     * @param cartesian whether any function has Cartesian terms
     * @param mapping that of functions which do not move as forms do, and otherwise null
     */
    record Contents(
            List<Field> functions,
            boolean isNamed,
            boolean cartesian,
            @Nullable Mapping mapping) {}

    private BasisJson(@Nullable Cell given) {
        this.given = given;
    }

    /** Writes some of an element's functions, each with its face and its node if it has them. */
    public static void write(Writer writer, DescribedElement described, int[] numbers, boolean cartesian)
            throws IOException {
        FiniteElement element = described.element();
        Json.write(writer, out -> {
            Json.writeKind(out, "basis");
            Json.put(out, "description", described.description());
            if (element.basis().isEmpty()) {
                Json.put(out, "mapping", element.mapping().toString());
            }
            Json.put(out, "functions", Arrays.stream(numbers).mapToObj(i -> entry(element, i, cartesian)));
        });
        writer.write('\n');
    }

    private static Json.Members entry(FiniteElement element, int i, boolean cartesian) {
        Cell cell = element.cell();
        Function<Form, Json.Members> members =
                form -> JsonFormWriter.members(form, "terms", List.of(), cell, cartesian);
        return out -> {
            if (element.face(i).isPresent()) {
                Json.put(out, "face", element.face(i).get().toArray());
            }
            if (element.node(i).isPresent()) {
                Json.put(out, "node", cell.coordinates(element.node(i).get()));
            }
            if (element.basis().isPresent()) {
                Json.put(
                        out,
                        "form",
                        members.apply(element.basis().get().functions().get(i)));
            } else {
                Field function = element.functions().get(i);
                Json.put(out, "shape", function.shape());
                Json.put(out, "components", function.components().stream().map(members));
            }
        };
    }

    /** Reads the functions, on a given cell if they name none. Their faces and nodes follow from them, and are passed over. */
    static Contents read(String text, @Nullable Cell given) {
        BasisJson file = new BasisJson(given);
        return JsonInput.read(text, 1, file::contents);
    }

    private Contents contents(JsonInput in) throws IOException {
        in.object("a basis", List.of("format", "kind", "functions"), key -> {
            switch (key) {
                case "format" -> in.choice(key, Json.FORMAT);
                case "kind" -> in.choice(key, "basis");
                case "functions" -> functions.addAll(in.list("the functions", this::function));
                case "description" -> description = in.textOrSkip();
                case "mapping" ->
                    mapping = Mapping.valueOf(
                            in.choice(key, "identity", "density").toUpperCase(Locale.ROOT));
                default -> {
                    return false;
                }
            }
            return true;
        });
        // Forms of order n that have nodes are those of nodal DG, which keep their values from cell to cell.
        boolean values =
                nodes && functions.get(0).order() == functions.get(0).cell().dimension();
        return new Contents(
                functions, NAMED.matcher(description).lookingAt(), cartesian, values ? Mapping.IDENTITY : mapping);
    }

    private Field function(JsonInput in) throws IOException {
        List<Field> parts = new ArrayList<>();
        List<Integer> shape = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        in.object("a function", List.of(), key -> {
            switch (key) {
                case "form" -> parts.add(form(in));
                case "components" -> parts.addAll(in.list("the components", this::form));
                case "shape" -> shape.addAll(in.list("the shape", JsonInput::whole));
                default -> in.skip();
            }
            keys.add(key);
            return key.matches("form|components|shape|face|node");
        });
        nodes |= keys.contains("node");
        Checks.refuseIf(
                parts.isEmpty() || keys.contains("form") == keys.contains("components"),
                "a function needs the key 'form', or else 'components'");
        if (keys.contains("form")) {
            return parts.get(0);
        }
        Cell cell = parts.get(0).cell();
        FieldType type = new FieldType(shape.size(), 0);
        Checks.refuseIf(
                !FieldType.common(parts).equals(FieldType.SCALAR)
                        || shape.stream().anyMatch(length -> length != cell.dimension())
                        || parts.size() != type.size(cell.dimension()),
                "a function of the shape " + shape + " needs a 0-form for each component, and n = " + cell.dimension()
                        + " on each axis");
        return type.field(cell, parts.stream().map(Field::form).toList());
    }

    private Field form(JsonInput in) throws IOException {
        FormDocument document = JsonFormReader.read(in, given);
        Checks.refuseIf(document.isBoundary() || document.isPartial(), "a function of a basis needs the key 'terms'");
        cartesian |= document.isCartesian();
        return Field.of(document.cell(), document.form());
    }
}
