package org.baryform.field.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.field.Field;
import org.baryform.form.Form;
import org.baryform.form.internal.Spelling;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.internal.Masks;

/**
 * What the values of a field are: a tensor of some rank, or a form of some order. At most one of the two is positive.
 *
 * @param rank the number of axes
 * @param order the order of the form
 */
public record FieldType(int rank, int order) {
    public static final FieldType SCALAR = new FieldType(0, 0);
    public static final FieldType VECTOR = new FieldType(1, 0);

    public static FieldType of(Field field) {
        return new FieldType(field.shape().size(), field.order());
    }

    /** The type of at least one field, which must all have it, and be on one cell. */
    public static FieldType common(List<Field> fields) {
        Checks.atLeast("the number of functions", fields.size(), 1);
        FieldType type = of(fields.get(0));
        for (int i = 1; i < fields.size(); i++) {
            if (!of(fields.get(i)).equals(type)) {
                throw new BadInput("function " + i + " is " + of(fields.get(i)).singular() + ", but function 0 is "
                        + type.singular());
            }
            if (!fields.get(i).cell().equals(fields.get(0).cell())) {
                throw new BadInput("function " + i + " is on another cell than function 0");
            }
        }
        return type;
    }

    /** A name for each component, as in a header: u; dx^dy; v_x; or v_xy. */
    public List<String> names(int n) {
        if (rank == 0) {
            return new ComponentLayout(n, order, null).names();
        }
        List<String> names = List.of("v_");
        for (int axis = 0; axis < rank; axis++) {
            names = names.stream()
                    .flatMap(start -> IntStream.rangeClosed(1, n).mapToObj(i -> start + Spelling.coordinate(n, i)))
                    .toList();
        }
        return names;
    }

    /** The number of components. */
    public int size(int n) {
        return order > 0 ? Masks.choose(n, order) : Tensor.size(n, rank);
    }

    /** The field of this type with these components, which are polynomials. */
    public Field field(Cell cell, List<Form> components) {
        return order > 0
                ? Field.of(cell, cell.form(order, components))
                : FieldAccess.field(
                        cell, rank, components.stream().map(Jets::of).toList());
    }

    /** The unknown field u of an integrand, or else v. Each of its components is a {@link Jets.Jet} of its own. */
    public Field unknown(Cell cell, boolean u) {
        int n = cell.dimension();
        long[] differentials = ComponentLayout.differentials(n, order);
        List<Jets> parts = new ArrayList<>();
        for (int i = 0; i < size(n); i++) {
            Jets.Jet jet = new Jets.Jet(i, List.of());
            Form unit = order == 0
                    ? cell.simplex().constant(1)
                    : cell.fromCartesian(ComponentLayout.differential(n, differentials[i]));
            parts.add(Jets.of(new Jets.Factors(u ? jet : null, u ? null : jet, BigFraction.ONE), unit));
        }
        if (order == 0) {
            return FieldAccess.field(cell, rank, parts);
        }
        parts.add(Jets.of(cell.simplex().zero(order)));
        return FieldAccess.field(cell, 0, List.of(Jets.sum(parts)));
    }

    /** As in "a vector" or "a 2-form". */
    public String singular() {
        return "a "
                + (order > 0
                        ? order + "-form"
                        : List.of("scalar", "vector", "matrix", "tensor").get(Math.min(rank, 3)));
    }

    /** As in "vectors" or "2-forms". */
    public String plural() {
        return rank == 2 ? "matrices" : singular().substring(2) + "s";
    }
}
