package org.baryform.cli.input;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Note;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Scope;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about a simplex and its coordinates.
 *
 * @param n the dimension, or null
 * @param given the cell of the vertices, or null if there are none. For a simplex in a larger space it is the reference cell
 * @param embedded the vertices of a simplex in a larger space, or else none
 * @param variables the user's names for the coordinates, or none
 */
public record CellDescription(
        @Nullable Integer n, @Nullable Cell given, List<List<BigFraction>> embedded, List<String> variables) {
    public CellDescription {
        if (given != null) {
            checkDimension(n, given);
        }
    }

    private static void checkDimension(@Nullable Integer n, Cell cell) {
        if (n != null && n != cell.dimension()) {
            throw new BadInput("«-n» is " + n + ", but the input has dimension " + cell.dimension());
        }
    }

    /** A cell that comes from a file must have the dimension that was given. */
    public Cell checked(Cell cell) {
        checkDimension(n, cell);
        return cell;
    }

    public Cell cell() {
        if (given != null) {
            return given;
        }
        if (n == null) {
            throw new BadInput("the dimension is missing: give «-n N», or «--vertices»");
        }
        return Cell.reference(n);
    }

    /** The same coordinates on another cell. */
    public CellDescription on(Cell other) {
        return new CellDescription(other.dimension(), other, embedded, variables);
    }

    public boolean isEmbedded() {
        return !embedded.isEmpty();
    }

    /** Those of a cell, or of the simplex that it stands in for. */
    public List<List<BigFraction>> vertices(Cell cell) {
        return isEmbedded() ? embedded : cell.vertices();
    }

    /** For reading an expression that must be a polynomial. */
    public Scope scope(Consumer<Note> notes, Cell cell, @Nullable Proxy proxy) {
        return scope(notes, cell, proxy, Scope.DEFAULT_TOLERANCE);
    }

    public Scope scope(Consumer<Note> notes, Cell cell, @Nullable Proxy proxy, double tolerance) {
        Scope scope = new Scope(cell, variables, proxy, tolerance, notes);
        scope.noteCartesianNames();
        return scope;
    }
}
