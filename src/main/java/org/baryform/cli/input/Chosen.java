package org.baryform.cli.input;

import java.util.List;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Remedy;
import org.baryform.form.AffineMap;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.space.Basis;
import org.baryform.space.Space;
import org.baryform.space.internal.Combinations;
import org.jspecify.annotations.Nullable;

/**
 * A basis on its cell.
 *
 * @param vector the vector as which its functions are shown, if there is one
 * @param description a sentence that names it
 */
public record Chosen(Cell cell, Basis basis, @Nullable Proxy vector, String description) {
    /** Whether another's functions are forms of this order, and are not shown as other vectors. */
    public boolean isLike(Chosen other) {
        return basis.order() == other.basis.order()
                && (vector == null || other.vector == null || vector == other.vector);
    }

    /** Whether the functions have one component, and are not shown as vectors. */
    public boolean isScalar() {
        return vector == null && basis.order() % cell.dimension() == 0;
    }

    public Chosen notEmpty() {
        Checks.refuseIf(basis.size() == 0, description + " has no functions");
        return this;
    }

    /** The full or trimmed space that the functions are a basis of. */
    public Space<Form> spannedSpace() {
        return Combinations.spannedBy(basis)
                .orElseThrow(
                        () -> new BadInput("this needs a basis of a whole space P_r or P_r^-, but has " + description));
    }

    /** The functions, as the same forms in space on another cell. */
    public List<Form> on(Cell other) {
        if (other.equals(cell)) {
            return basis.functions();
        }
        AffineMap map = other.mapInto(cell);
        return basis.functions().stream().map(u -> u.pullback(map)).toList();
    }

    /** The same, as forms of another's kind. A scalar or a vector keeps its values, though the form for it may change. */
    public List<Form> on(Cell other, Chosen kind) {
        Proxy theirs = kind.vector;
        if (isLike(kind)) {
            if (cell.dimension() == 2 && (vector == null) != (theirs == null)) {
                throw new BadInput(
                        "one space has vectors and the other has 1-forms, which in the plane stand for two kinds of vector: say which",
                        Remedy.PROXY);
            }
            return on(other);
        }
        if (vector != null && theirs != null) {
            return on(other).stream()
                    .map(u -> other.form(theirs, other.vector(vector, u)))
                    .toList();
        }
        Checks.refuseIf(
                !isScalar() || !kind.isScalar(),
                "one space has " + kind() + " and the other has " + kind.kind()
                        + ", which are not the same kind of field");
        return on(other).stream().map(other::hodgeStar).toList();
    }

    /** What the functions are, in the plural. */
    public String kind() {
        return vector != null ? "vectors" : isScalar() ? "scalars" : basis.order() + "-forms";
    }

    /** Whether another's cell lies in this one. */
    public boolean holds(Chosen other) {
        return other.cell.mapInto(cell).images().stream()
                .flatMap(vertex -> vertex.lambda().stream())
                .allMatch(lambda -> lambda.getNumerator().signum() >= 0);
    }
}
