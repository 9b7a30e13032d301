package org.baryform.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.json.Json;
import org.baryform.io.internal.json.JsonFormWriter;
import org.baryform.io.internal.notation.FormulaWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "basis",
        description = "List a basis, with the face of each function.",
        footer = {
            "",
            "Examples:",
            "  baryform basis -n 3 -k 1 -r 2 --space trimmed",
            "  baryform basis --family RT -n 2 -r 1 --coords cartesian"
        })
final class BasisCommand extends Action {
    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Option(
            names = "--boundary",
            order = 20,
            description = "Only the functions whose traces are the basis on the boundary.")
    boolean boundary;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 21,
            description = "One of ${formats.FORMULA}. The default is the ending of -o, or else text.")
    @Nullable
    String format;

    @Option(
            names = "--coords",
            paramLabel = "KIND",
            order = 22,
            description = "barycentric, or cartesian, which is the default for vectors.")
    @Nullable
    String coordinates;

    @Override
    int run(Console console) {
        FileFormat chosen = FileFormat.choose(FileFormat.Content.FORMULA, format, output, FileFormat.TEXT);
        Cell cell = options.cell.cell();
        Proxy proxy = options.proxy();
        boolean cartesian = isCartesian(coordinates, proxy != null);
        SpaceOptions.Chosen basis = options.basis();
        int count = boundary
                ? options.space().boundary().dimension()
                : basis.functions().size();
        if (chosen == FileFormat.JSON) {
            console.write(output, out -> {
                Json.write(out, json -> writeJson(json, basis, count, cell, cartesian));
                out.write('\n');
            });
            return 0;
        }
        FormulaWriter style = FormulaWriter.of(chosen.notation());

        console.write(output, out -> {
            for (int i = 0; i < count; i++) {
                Form u = basis.functions().get(i);
                String formula = style.format(cell, cartesian, proxy, u);
                out.write(i + "\t" + basis.faces().apply(i) + "\t" + formula + "\n");
            }
        });
        return 0;
    }

    private static void writeJson(JsonGenerator out, SpaceOptions.Chosen basis, int count, Cell cell, boolean cartesian)
            throws IOException {
        Json.writeKind(out, "basis");
        out.writeStringField("description", basis.description());
        out.writeArrayFieldStart("functions");
        for (int i = 0; i < count; i++) {
            out.writeStartObject();
            Json.writeInts(out, "face", basis.faces().apply(i).toArray());
            out.writeFieldName("form");
            out.writeRawValue(JsonFormWriter.write(basis.functions().get(i), cell, cartesian));
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
