package org.baryform.cli.command;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A matrix, and the notes that say what it is.
 *
 * @param rows the functions that the rows stand for
 * @param columns the same for the columns
 * @param notes all that a file says of it
 * @param squaredScale null unless the matrix is to be multiplied by the measure of a face, or of a cell in a larger space
 */
record DescribedMatrix(
        RationalMatrix matrix, @Nullable BigFraction squaredScale, String rows, String columns, List<String> notes) {
    static DescribedMatrix between(RationalMatrix matrix, String rows, String columns) {
        return new DescribedMatrix(matrix, null, rows, columns, List.of("rows: " + rows, "columns: " + columns));
    }

    static DescribedMatrix within(RationalMatrix matrix, String both) {
        return new DescribedMatrix(matrix, null, both, both, List.of("rows and columns: " + both));
    }

    DescribedMatrix with(String note) {
        return new DescribedMatrix(
                matrix,
                squaredScale,
                rows,
                columns,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    DescribedMatrix timesRootOf(BigFraction square) {
        return new DescribedMatrix(matrix, square, rows, columns, notes);
    }

    ScaledMatrix scaled() {
        return ScaledMatrix.of(matrix, Objects.requireNonNullElse(squaredScale, BigFraction.ONE));
    }
}
