package org.baryform.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;

/**
 * The first functions of a basis, each with its face and its node.
 *
 * @param cell the cell of the nodes
 * @param basis the basis
 * @param count how many are listed
 * @param style writes a formula
 */
public record BasisList(Cell cell, Basis basis, int count, Function<Form, String> style) {
    /** So many formulas are made at a time, on all cores. */
    private static final int BATCH = 32;

    public void write(Writer out) throws IOException {
        for (int from = 0; from < count; from += BATCH) {
            int i = from;
            for (String formula : Tasks.map(basis.functions().subList(from, Math.min(count, from + BATCH)), style)) {
                out.write(i + "\t" + basis.face(i).map(IndexSet::toString).orElse("-") + "\t"
                        + basis.node(i)
                                .map(node -> Numbers.tuple(cell.coordinates(node)) + "\t")
                                .orElse("")
                        + formula + "\n");
                i++;
            }
        }
    }

    public List<Map<String, Object>> toData() {
        return Tasks.map(count, i -> {
            Map<String, Object> data =
                    new HashMap<>(Map.of("form", style.apply(basis.functions().get(i))));
            basis.face(i)
                    .ifPresent(face -> data.put(
                            "face", Arrays.stream(face.toArray()).boxed().toList()));
            basis.node(i)
                    .map(cell::coordinates)
                    .ifPresent(node -> data.put(
                            "node", node.stream().map(Rationals::format).toList()));
            return data;
        });
    }
}
