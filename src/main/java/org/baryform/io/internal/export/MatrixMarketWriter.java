package org.baryform.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.io.internal.TextOutput;

/** The coordinate format of Matrix Market, column by column. */
public final class MatrixMarketWriter implements ArrayWriter {
    /** The format allows 1,024 bytes a line, with its end. Past that Eigen loads an empty matrix, and NIST's reader hangs. */
    private static final int LONGEST_NOTE = 1020;
    /** Up to 100 characters that end before a space, or failing that any 100. */
    private static final Pattern PIECE = Pattern.compile("(?s)(.{1,100})(?: |$)|(.{100})");

    @Override
    public void table(OutputStream out, ArrayData table, List<String> notes) {
        throw new BadInput("Matrix Market holds a matrix, and not a table of the shape " + table);
    }

    @Override
    public void matrix(OutputStream stream, ScaledMatrix scaled, List<String> notes) throws IOException {
        RationalMatrix matrix = scaled.rationalPart();
        List<String> lines = notes.stream().flatMap(MatrixMarketWriter::wrap).toList();
        List<SparseVector> columns = ColumnAccess.columns(matrix);
        TextOutput.write(stream, out -> {
            out.write("%%MatrixMarket matrix coordinate real general\n" + ArrayWriter.comments("%", lines));
            out.write(matrix.rowCount() + " " + matrix.columnCount() + " " + matrix.nonzeroCount() + "\n");
            for (int j = 0; j < columns.size(); j++) {
                SparseVector column = columns.get(j);
                for (int i = 0; i < column.size(); i++) {
                    out.write((column.index(i) + 1) + " " + (j + 1) + " "
                            + TextOutput.number(column.values().round(i, scaled.squaredScale())) + "\n");
                }
            }
        });
    }

    private static Stream<String> wrap(String note) {
        return note.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NOTE
                ? Stream.of(note)
                : PIECE.matcher(note).results().map(piece -> piece.group().stripTrailing());
    }
}
