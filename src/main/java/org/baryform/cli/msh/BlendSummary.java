package org.baryform.cli.msh;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baryform.io.internal.json.Json;
import org.baryform.mesh.BlendedMesh;
import org.baryform.mesh.Validity;

/**
 * What blending did to a file, for people and for scripts.
 *
 * @param file the file as it was read
 * @param result its blended mesh
 */
public record BlendSummary(MshFile file, BlendedMesh result) {
    private static final int MOST_NAMED = 10;

    /** Lines of text. Only the first few invalid elements are named. */
    public String toText() {
        List<String> lines = new ArrayList<>();
        lines.add("cells: " + result.cellCount());
        lines.add("nodes moved: " + result.movedNodes().length + " of " + file.nodeCount());
        lines.add("least scaled Jacobian: " + least(result.before()) + " before, " + least(result.after()) + " after");
        int[] invalid = result.after().invalidCells();
        lines.add("invalid cells: " + result.before().invalidCells().length + " before, " + invalid.length + " after"
                + named(invalid));
        addCount(lines, "cells that keep their old nodes, to stay valid", result.keptCells().length);
        addCount(lines, "cells with their vertices in negative order", result.mirroredCells().length);
        addCount(
                lines,
                "left as they are, and not checked: triangles of surfaces that are not flat",
                result.skippedCells().length);
        file.otherCells()
                .forEach((type, count) ->
                        addCount(lines, "left as they are, and not checked: elements of type " + type, count));
        addCount(lines, "left as they are: elements of lower dimension", file.lowerElements());
        return String.join("\n", lines);
    }

    private static void addCount(List<String> lines, String what, int count) {
        if (count > 0) {
            lines.add(what + ": " + count);
        }
    }

    /** Rounded down, so that it is still a lower bound. */
    private static String least(Validity validity) {
        return validity.leastScaledJacobian().stream()
                .mapToObj(least -> BigDecimal.valueOf(least)
                        .setScale(4, RoundingMode.FLOOR)
                        .toPlainString())
                .findFirst()
                .orElse("none");
    }

    private String named(int[] cells) {
        return cells.length == 0
                ? ""
                : Arrays.stream(tags(cells))
                        .limit(MOST_NAMED)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(
                                ", ",
                                cells.length == 1 ? " (element " : " (elements ",
                                cells.length > MOST_NAMED ? ", ...)" : ")"));
    }

    private long[] tags(int[] cells) {
        long[] tags = file.cellTags();
        return Arrays.stream(cells).mapToLong(cell -> tags[cell]).toArray();
    }

    /** One object on one line. */
    public String toJson() {
        return Json.object(out -> {
            Json.writeKind(out, "blend");
            out.writeNumberField("nodeCount", file.nodeCount());
            out.writeNumberField("cellCount", result.cellCount());
            out.writeNumberField("movedNodeCount", result.movedNodes().length);
            write(out, "before", result.before());
            write(out, "after", result.after());
            write(out, "keptCells", result.keptCells());
            out.writeNumberField("mirroredCellCount", result.mirroredCells().length);
            out.writeObjectFieldStart("skipped");
            out.writeNumberField("not flat", result.skippedCells().length);
            out.writeNumberField("lower dimension", file.lowerElements());
            for (Map.Entry<String, Integer> other : file.otherCells().entrySet()) {
                out.writeNumberField(other.getKey(), other.getValue());
            }
            out.writeEndObject();
        });
    }

    private void write(JsonGenerator out, String name, Validity validity) throws IOException {
        out.writeObjectFieldStart(name);
        out.writeFieldName("leastScaledJacobian");
        if (validity.leastScaledJacobian().isPresent()) {
            out.writeNumber(validity.leastScaledJacobian().getAsDouble());
        } else {
            out.writeNull();
        }
        write(out, "invalidCells", validity.invalidCells());
        out.writeEndObject();
    }

    private void write(JsonGenerator out, String name, int[] cells) throws IOException {
        out.writeFieldName(name);
        out.writeArray(tags(cells), 0, cells.length);
    }
}
