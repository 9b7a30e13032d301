package org.baryform.io.internal.table;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Limits;
import org.baryform.exact.internal.Matrices;
import org.baryform.exact.internal.SparseVector;
import org.baryform.io.internal.json.Json;

/** Writes matrices and tables. Every double is the exact value, correctly rounded, in the shortest text that gives it. */
public final class Exports {
    private Exports() {}

    public static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "a value is too large for a double; use --format json for the exact one");
        }
        return value;
    }

    /** The same text on every JDK. */
    public static String text(double value) {
        return com.fasterxml.jackson.core.io.NumberOutput.toString(finite(value), true);
    }

    public static void csv(Writer out, List<String> headings, Iterator<double[]> rows) throws IOException {
        for (String heading : headings) {
            out.write(heading + "\n");
        }
        while (rows.hasNext()) {
            double[] row = rows.next();
            for (int i = 0; i < row.length; i++) {
                out.write(i == 0 ? text(row[i]) : "," + text(row[i]));
            }
            out.write('\n');
        }
    }

    /** The dense rows of a matrix, one at a time. */
    public static Iterator<double[]> rows(RationalMatrix matrix) {
        Limits.check(
                Limit.ENTRIES,
                (long) matrix.rowCount() * matrix.columnCount(),
                "the number of entries in the dense matrix");
        return Matrices.columns(matrix.transpose()).stream()
                .map(row -> {
                    double[] dense = new double[matrix.columnCount()];
                    for (int i = 0; i < row.size(); i++) {
                        dense[row.index(i)] = row.values().round(i);
                    }
                    return dense;
                })
                .iterator();
    }

    public static void matrixMarket(Writer out, RationalMatrix matrix, List<String> notes) throws IOException {
        out.write("%%MatrixMarket matrix coordinate real general\n% " + String.join("\n% ", notes) + "\n");
        out.write(matrix.rowCount() + " " + matrix.columnCount() + " " + matrix.nonzeroCount() + "\n");
        List<SparseVector> columns = Matrices.columns(matrix);
        for (int j = 0; j < columns.size(); j++) {
            SparseVector column = columns.get(j);
            for (int i = 0; i < column.size(); i++) {
                out.write((column.index(i) + 1) + " " + (j + 1) + " "
                        + text(column.values().round(i)) + "\n");
            }
        }
    }

    /** The nonzero entries as [row, column, "p/q"], counted from 0 and listed column by column. */
    public static void matrixJson(Writer writer, RationalMatrix matrix, List<String> notes) throws IOException {
        Json.write(writer, out -> {
            heading(out, "matrix", notes, new int[] {matrix.rowCount(), matrix.columnCount()});
            out.writeArrayFieldStart("entries");
            List<SparseVector> columns = Matrices.columns(matrix);
            for (int j = 0; j < columns.size(); j++) {
                for (int i = 0; i < columns.get(j).size(); i++) {
                    out.writeStartArray();
                    out.writeNumber(columns.get(j).index(i));
                    out.writeNumber(j);
                    out.writeString(columns.get(j).values().text(i));
                    out.writeEndArray();
                }
            }
            out.writeEndArray();
        });
        writer.write('\n');
    }

    /** Exact values, flat, with the last axis running fastest. */
    public static void tableJson(Writer writer, int[] shape, Iterator<BigFraction> values, List<String> notes)
            throws IOException {
        Json.write(writer, out -> {
            heading(out, "table", notes, shape);
            out.writeArrayFieldStart("values");
            while (values.hasNext()) {
                out.writeString(Rationals.format(values.next()));
            }
            out.writeEndArray();
        });
        writer.write('\n');
    }

    private static void heading(JsonGenerator out, String kind, List<String> notes, int[] shape) throws IOException {
        Json.writeKind(out, kind);
        out.writeFieldName("notes");
        out.writeArray(notes.toArray(String[]::new), 0, notes.size());
        Json.writeInts(out, "shape", shape);
    }
}
