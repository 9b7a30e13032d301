package org.baryform.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.baryform.element.FiniteElement;
import org.baryform.element.Mapping;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.field.Field;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.io.Notation;
import org.baryform.io.internal.notation.FormulaWriter;
import org.baryform.simplex.IndexSet;

/**
 * Some functions of an element, each with its face and its node.
 *
 * @param element the element
 * @param numbers those of the functions that are listed
 * @param style the notation
 * @param cartesian whether the formulas are in Cartesian coordinates
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record BasisList(FiniteElement element, int[] numbers, FormulaWriter style, boolean cartesian) {
    /** So many formulas are made at a time, on all cores. */
    private static final int BATCH = 32;

    /** What makes the formula of a function. A density is shown as its n-form, and a vector as a vector. */
    private IntFunction<String> formulas() {
        if (element.basis().isEmpty()) {
            List<Field> fields = element.functions();
            return i -> style.format(fields.get(i), cartesian);
        }
        List<Form> forms = element.basis().get().functions();
        return i -> style.format(
                element.cell(), cartesian, element.mapping().proxy().orElse(null), forms.get(i));
    }

    /** The same for a text that stands for the function on the reference cell. That of a form is right on every other cell too. */
    public static IntFunction<String> shapeFunctions(FiniteElement element) {
        FormulaWriter text = FormulaWriter.of(Notation.TEXT);
        if (element.basis().isEmpty()) {
            List<Field> fields =
                    element.on(Cell.reference(element.cell().dimension())).functions();
            return i -> text.format(fields.get(i), false);
        }
        List<Form> forms = element.basis().get().functions();
        boolean values =
                element.mapping() == Mapping.IDENTITY && element.basis().get().order() > 0;
        return i -> values
                ? "star(" + text.format(null, element.cell().hodgeStar(forms.get(i))) + ")"
                : text.format(null, forms.get(i));
    }

    public void write(Writer out) throws IOException {
        IntFunction<String> formulas = formulas();
        for (int from = 0; from < numbers.length; from += BATCH) {
            int start = from;
            List<String> batch =
                    Tasks.map(Math.min(BATCH, numbers.length - from), j -> formulas.apply(numbers[start + j]));
            for (int j = 0; j < batch.size(); j++) {
                int i = numbers[from + j];
                String face = element.face(i).map(IndexSet::toString).orElse("-");
                Optional<String> node = element.node(i)
                        .map(point -> Numbers.tuple(element.cell().coordinates(point)) + "\t");
                out.write((from + j) + "\t" + face + "\t" + node.orElse("") + batch.get(j) + "\n");
            }
        }
    }

    public List<Map<String, Object>> toData() {
        IntFunction<String> formulas = formulas();
        IntFunction<String> shapeFunctions = shapeFunctions(element);
        return Tasks.map(numbers.length, j -> {
            int i = numbers[j];
            Map<String, Object> data =
                    new HashMap<>(Map.of("form", formulas.apply(i), "shapeFunction", shapeFunctions.apply(i)));
            element.face(i).ifPresent(face -> data.put("face", face.toArray()));
            element.node(i).ifPresent(node -> data.put("node", element.cell().coordinates(node)));
            return data;
        });
    }
}
