package org.baryform.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.io.internal.export.ArrayData;
import org.baryform.io.internal.export.ArrayWriter;
import org.baryform.io.internal.export.CsvWriter;
import org.baryform.io.internal.export.JsonArrayWriter;
import org.baryform.io.internal.export.MatrixMarketWriter;
import org.baryform.io.internal.export.NpyWriter;
import org.baryform.numeric.Tabulator;

/**
 * The formats in which matrices and tables are written for other programs. docs/formats.md gives their layouts.
 * Every double is the exact value, correctly rounded.
 *
 * <p>Each method flushes the stream and leaves it open. It throws {@link IllegalArgumentException} if a value is too
 * large for a double, or there are more entries than {@link org.baryform.exact.Limit#ENTRIES}.
 */
@SuppressWarnings("ImmutableEnumChecker") // The writers hold no state.
public enum ExportFormat {
    /** Exact values in the format {@code baryform/1}. */
    JSON(new JsonArrayWriter()),
    /** The sparse coordinate format of Matrix Market. It holds only matrices. */
    MATRIX_MARKET(new MatrixMarketWriter()),
    /** NumPy's float64. Notes follow the data, which NumPy accepts and some other readers do not. */
    NPY(new NpyWriter()),
    /** Doubles with commas between. A table has a row for each derivative and point. */
    CSV(new CsvWriter());

    private final ArrayWriter writer;

    ExportFormat(ArrayWriter writer) {
        this.writer = writer;
    }

    /**
     * Writes a matrix.
     *
     * @param matrix the matrix
     * @param out where to write it
     * @param notes what the file should say about it, as comments
     * @throws IOException if the stream fails
     */
    public void write(RationalMatrix matrix, OutputStream out, String... notes) throws IOException {
        writer.matrix(out, matrix, List.of(notes));
        out.flush();
    }

    /**
     * Writes a matrix with a scale. JSON gives the two apart, and the other formats their product.
     *
     * @param matrix the matrix
     * @param out where to write it
     * @param notes what the file should say about it, as comments
     * @throws IOException if the stream fails
     */
    public void write(ScaledMatrix matrix, OutputStream out, String... notes) throws IOException {
        writer.matrix(out, matrix, List.of(notes));
        out.flush();
    }

    /**
     * Writes a matrix A + √s B. JSON gives A, s and B apart, and the other formats the sum.
     *
     * @param matrix the matrix
     * @param out where to write it
     * @param notes what the file should say about it, as comments
     * @throws IOException if the stream fails
     * @since 1.3
     */
    public void write(SurdMatrix matrix, OutputStream out, String... notes) throws IOException {
        writer.matrix(out, matrix, List.of(notes));
        out.flush();
    }

    /**
     * Writes a table, with the axes (derivative, point, function, component).
     *
     * @param tabulator what to tabulate
     * @param points Cartesian points
     * @param out where to write it
     * @param notes what the file should say about it, as comments
     * @throws IOException if the stream fails
     * @throws IllegalArgumentException if this format holds only matrices
     */
    public void write(Tabulator tabulator, List<List<BigFraction>> points, OutputStream out, String... notes)
            throws IOException {
        writer.table(out, ArrayData.of(tabulator, points), List.of(notes));
        out.flush();
    }
}
