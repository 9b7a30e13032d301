package org.baryform.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
                String face = basis.face(i).map(IndexSet::toString).orElse("-");
                Optional<String> node = basis.node(i).map(point -> Numbers.tuple(cell.coordinates(point)) + "\t");
                out.write(i + "\t" + face + "\t" + node.orElse("") + formula + "\n");
                i++;
            }
        }
    }

    public List<Map<String, Object>> toData() {
        return Tasks.map(count, i -> {
            Map<String, Object> data =
                    new HashMap<>(Map.of("form", style.apply(basis.functions().get(i))));
            basis.face(i).ifPresent(face -> data.put("face", face.toArray()));
            basis.node(i).ifPresent(node -> data.put("node", cell.coordinates(node)));
            return data;
        });
    }
}
