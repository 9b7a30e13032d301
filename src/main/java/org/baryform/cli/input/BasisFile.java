package org.baryform.cli.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.baryform.element.FiniteElement;
import org.baryform.element.Mapping;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.field.Field;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.space.Family;
import org.baryform.space.internal.Combinations;

/**
 * A user's functions, as a file has them.
 *
 * @param cell the cell that they are wanted on
 * @param functions each under its place in the file. They are on the cell that they were written for, which may be another
 * @param mapping what their values mean
 * @param needsCell whether they could be other forms on another cell, as those written with x or with vectors are
 */
public record BasisFile(Cell cell, Map<Place, Field> functions, Mapping mapping, boolean needsCell) {
    /**
     * How to read a file whose mapping is not declared.
     *
     * @param vectors the form that a vector stands for, by the dimension
     * @param formsToo whether forms of that order count as such vectors, even if none is written as one
     * @param densities whether a scalar stands for an n-form
     */
    public record Reading(IntFunction<Optional<Proxy>> vectors, boolean formsToo, boolean densities) {}

    /** Refuses functions that are dependent. */
    public FiniteElement element() {
        try {
            return FiniteElement.of(List.copyOf(functions.values()), mapping).on(cell);
        } catch (Combinations.Dependent e) {
            throw e.at(List.copyOf(functions.keySet()).get(e.function()));
        }
    }

    /** The functions on the cell. They may be dependent, unless they had to be carried there. */
    public List<Field> fields() {
        List<Field> written = List.copyOf(functions.values());
        return written.get(0).cell().equals(cell) ? written : element().functions();
    }

    /** The same as forms. */
    public List<Form> forms() {
        List<Field> written = List.copyOf(functions.values());
        Checks.refuseIf(
                !written.get(0).shape().isEmpty(),
                "these functions are no forms: to check vectors or matrices, give «--shape»");
        return written.get(0).cell().equals(cell)
                ? written.stream().map(Field::form).toList()
                : element().basis().orElseThrow().functions();
    }

    /** The same, as the forms that a family has for these scalars or vectors. */
    public List<Form> formsOf(Family family) {
        List<Form> forms = forms();
        if (family == Family.DG && forms.get(0).order() == 0 && mapping.proxy().isEmpty()) {
            return forms.stream().map(cell::hodgeStar).toList();
        }
        if (family.proxy().isEmpty()
                || mapping.proxy().isEmpty()
                || family.proxy().equals(mapping.proxy())) {
            return forms;
        }
        return forms.stream()
                .map(u -> cell.form(
                        family.proxy().orElseThrow(),
                        cell.vector(mapping.proxy().orElseThrow(), u)))
                .toList();
    }
}
