package org.baryform.io.internal.expression;

import java.util.List;
import org.baryform.field.internal.Tensor;
import org.baryform.geometry.Proxy;

/** What part of an expression stands for: a form, a vector, a matrix, or a list whose use will show what it is. */
sealed interface Operand {
    /** A differential form, or a function. */
    record Plain(FormValue value) implements Operand {}

    /**
     * A vector field, held as one of the two forms that can stand for it.
     *
     * @param certain whether something besides its brackets shows that it is a vector: (0,5) may be a decimal number
     */
    record Vector(FormValue value, Proxy proxy, boolean certain) implements Operand {}

    /** A matrix, or a tensor with still more axes, whose entries are functions. */
    record Matrix(Tensor<FormValue> tensor) implements Operand {}

    /** Entries in brackets: a vector, a set of vertices, a point, or only one entry that the brackets group. */
    record Brackets(List<Operand> entries) implements Operand {}

    /** The entries of a list; anything else is a list of itself. */
    default List<Operand> entries() {
        return List.of(this);
    }

    /** A row of a column matrix, such as [a], is its entry. */
    default Operand single() {
        return this instanceof Brackets list && list.entries.size() == 1
                ? list.entries.get(0).single()
                : this;
    }
}
