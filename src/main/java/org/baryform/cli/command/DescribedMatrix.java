package org.baryform.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.io.internal.export.ArrayWriter;
import org.baryform.verify.MatrixCheck;

/**
 * A matrix, and the notes that say what it is.
 *
 * @param entries the matrix
 * @param rows the functions that the rows stand for
 * @param columns the same for the columns
 * @param notes all that a file says of it
 */
record DescribedMatrix(Entries entries, String rows, String columns, List<String> notes) {
    /** Writes an exact matrix in the way of its type. */
    interface Output {
        void write(ArrayWriter writer, OutputStream out, List<String> notes) throws IOException;
    }

    /**
     * An exact matrix of any of the three types.
     *
     * @param check makes its check
     * @param output writes it
     */
    record Entries(Supplier<MatrixCheck> check, Output output) {
        static Entries of(RationalMatrix matrix) {
            return new Entries(() -> MatrixCheck.of(matrix), (writer, out, notes) -> writer.matrix(out, matrix, notes));
        }

        static Entries of(ScaledMatrix matrix) {
            return new Entries(() -> MatrixCheck.of(matrix), (writer, out, notes) -> writer.matrix(out, matrix, notes));
        }

        static Entries of(SurdMatrix matrix) {
            return new Entries(() -> MatrixCheck.of(matrix), (writer, out, notes) -> writer.matrix(out, matrix, notes));
        }
    }

    static DescribedMatrix between(Entries entries, String rows, String columns) {
        return new DescribedMatrix(entries, rows, columns, List.of("rows: " + rows, "columns: " + columns));
    }

    static DescribedMatrix within(Entries entries, String both) {
        return new DescribedMatrix(entries, both, both, List.of("rows and columns: " + both));
    }

    DescribedMatrix with(String note) {
        return new DescribedMatrix(
                entries,
                rows,
                columns,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }
}
