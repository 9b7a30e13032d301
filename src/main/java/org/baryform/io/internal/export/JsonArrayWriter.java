package org.baryform.io.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.io.internal.TextOutput;
import org.baryform.io.internal.json.Json;

/** Exact tables and matrices in the format baryform/1. */
public final class JsonArrayWriter implements ArrayWriter {
    /** Flat, with the last axis running fastest. */
    @Override
    public void table(OutputStream stream, ArrayData table, List<String> notes) throws IOException {
        Stream<BigFraction> values = table.exact().get();
        write(stream, "table", notes, table.shape(), out -> Json.put(out, "values", values));
    }

    @Override
    public void matrix(OutputStream stream, RationalMatrix matrix, List<String> notes) throws IOException {
        write(
                stream,
                "matrix",
                notes,
                List.of(matrix.rowCount(), matrix.columnCount()),
                out -> entries(out, "entries", matrix));
    }

    /** It has a kind of its own, so that no reader of plain matrices takes the entries without their scale. */
    @Override
    public void matrix(OutputStream stream, ScaledMatrix scaled, List<String> notes) throws IOException {
        RationalMatrix matrix = scaled.rationalPart();
        write(stream, "scaled-matrix", notes, List.of(matrix.rowCount(), matrix.columnCount()), out -> {
            Json.put(out, "squaredScale", scaled.squaredScale());
            entries(out, "entries", matrix);
        });
    }

    /** It has no key "entries", so that no reader takes one term for the whole. */
    @Override
    public void matrix(OutputStream stream, SurdMatrix sum, List<String> notes) throws IOException {
        RationalMatrix A = sum.termWithoutRoot();
        write(stream, "surd-matrix", notes, List.of(A.rowCount(), A.columnCount()), out -> {
            Json.put(out, "radicand", sum.termWithRoot().squaredScale());
            entries(out, "entriesWithoutRoot", A);
            entries(out, "entriesWithRoot", sum.termWithRoot().rationalPart());
        });
    }

    /** The nonzero entries as [row, column, "p/q"], counted from 0 and listed column by column. */
    private static void entries(JsonGenerator out, String key, RationalMatrix matrix) throws IOException {
        List<SparseVector> columns = ColumnAccess.columns(matrix);
        out.writeArrayFieldStart(key);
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
    }

    private static void write(
            OutputStream stream, String kind, List<String> notes, List<Integer> shape, Json.Members contents)
            throws IOException {
        TextOutput.write(stream, writer -> {
            Json.write(writer, out -> {
                Json.writeKind(out, kind);
                Json.put(out, "notes", notes);
                Json.put(out, "shape", shape);
                contents.write(out);
            });
            writer.write('\n');
        });
    }
}
