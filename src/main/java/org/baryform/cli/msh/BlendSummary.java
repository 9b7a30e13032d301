package org.baryform.cli.msh;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baryform.io.internal.json.Json;
import org.baryform.mesh.BlendedMesh;
import org.baryform.mesh.Validity;
import org.jspecify.annotations.Nullable;

/**
 * What blending did to a file, for people and for scripts.
 *
 * @param file the file as it was read
 * @param result its blended mesh
 * @param keepPlaced whether the cells with placed nodes were left alone
 */
public record BlendSummary(MshFile file, BlendedMesh result, boolean keepPlaced) {
    private static final int MOST_NAMED = 10;

    /** What a user should know before using the result. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(file.notes(result));
        int placed = result.placedCells().length;
        if (placed > 0 && !keepPlaced) {
            notes.add("in " + placed + (placed == 1 ? " cell" : " cells")
                    + " the inner nodes are not where Gmsh's rule, the straight cell or E would put them."
                    + " If an optimiser or a map placed them on purpose, «--keep-placed» leaves them alone");
        }
        if (result.tangledCells().length > 0) {
            notes.add("the mesh has a tangle, which blending cannot mend: neighbours lie on the same side of their"
                    + " common facet" + named(result.tangledCells()));
        }
        return notes;
    }

    /** Lines of text. Only the first few invalid or tangled elements are named. */
    public String toText() {
        List<String> lines = new ArrayList<>();
        lines.add("cells: " + result.cellCount());
        lines.add("nodes moved: " + result.movedNodes().length + " of " + file.nodeCount());
        lines.add("least scaled Jacobian: " + least(result.before()) + " before, " + least(result.after()) + " after");
        int[] invalid = result.after().invalidCells();
        lines.add("invalid cells: " + result.before().invalidCells().length + " before, " + invalid.length + " after"
                + named(invalid));
        lines.add("quality of cells: " + result.betterCells().length + " better, " + result.worseCells().length
                + " worse, " + result.keptCells().length + " kept with their old nodes");
        result.worstQualityRatio()
                .ifPresent(ratio -> lines.add("worst change: a cell has " + floor(ratio) + " of its old quality"));
        if (result.tangledCells().length > 0) {
            lines.add("tangled cells: " + result.tangledCells().length + named(result.tangledCells()));
        }
        addCount(
                lines,
                (keepPlaced ? "left as they are: " : "") + "cells with placed nodes",
                result.placedCells().length);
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

    private static String least(Validity validity) {
        OptionalDouble least = validity.leastScaledJacobian();
        return least.isPresent() ? floor(least.getAsDouble()) : "none";
    }

    /** Rounded down, so that it is still a lower bound. */
    private static String floor(double bound) {
        return BigDecimal.valueOf(bound).setScale(4, RoundingMode.FLOOR).toPlainString();
    }

    private String named(int[] cells) {
        String tags = tags(cells).limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
        String more = cells.length > MOST_NAMED ? ", ..." : "";
        return cells.length == 0 ? "" : (cells.length == 1 ? " (element " : " (elements ") + tags + more + ")";
    }

    private Stream<Long> tags(int[] cells) {
        long[] tags = file.cellTags();
        return Arrays.stream(cells).mapToObj(cell -> tags[cell]);
    }

    /** One object on one line. */
    public String toJson() {
        return Json.object(out -> {
            Json.writeKind(out, "blend");
            Json.put(out, "nodeCount", file.nodeCount());
            Json.put(out, "cellCount", result.cellCount());
            Json.put(out, "movedNodeCount", result.movedNodes().length);
            Json.put(out, "before", members(result.before()));
            Json.put(out, "after", members(result.after()));
            Json.put(out, "keptCells", tags(result.keptCells()));
            Json.put(out, "betterCellCount", result.betterCells().length);
            Json.put(out, "worseCellCount", result.worseCells().length);
            Json.put(out, "worstQualityRatio", orNull(result.worstQualityRatio()));
            Json.put(out, "placedCellCount", result.placedCells().length);
            Json.put(out, "tangledCells", tags(result.tangledCells()));
            Json.put(out, "mirroredCellCount", result.mirroredCells().length);
            Map<String, Integer> skipped = new LinkedHashMap<>();
            skipped.put("not flat", result.skippedCells().length);
            skipped.put("lower dimension", file.lowerElements());
            skipped.putAll(file.otherCells());
            Json.put(out, "skipped", skipped);
        });
    }

    private Json.Members members(Validity validity) {
        return out -> {
            Json.put(out, "leastScaledJacobian", orNull(validity.leastScaledJacobian()));
            Json.put(out, "invalidCells", tags(validity.invalidCells()));
        };
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
