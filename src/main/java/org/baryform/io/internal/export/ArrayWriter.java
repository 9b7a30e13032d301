package org.baryform.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Numbers;
import org.baryform.io.internal.TextOutput;

/** Writes tables and matrices in one file format, with notes that say what they are. */
public interface ArrayWriter {
    void table(OutputStream out, ArrayData table, List<String> notes) throws IOException;

    default void matrix(OutputStream out, RationalMatrix matrix, List<String> notes) throws IOException {
        matrix(out, ScaledMatrix.of(matrix, BigFraction.ONE), notes);
    }

    /** A matrix is a table of doubles. A format that is sparse or exact has its own way to write one. */
    default void matrix(OutputStream out, ScaledMatrix matrix, List<String> notes) throws IOException {
        RationalMatrix part = matrix.rationalPart();
        Supplier<Stream<double[]>> rows = () -> ColumnAccess.roundedRows(part, matrix.squaredScale());
        table(out, new ArrayData(List.of(part.rowCount(), part.columnCount()), Stream::empty, rows, ""), notes);
    }

    /** The doubles of a sum are rationals too, which the other method writes as they are. */
    default void matrix(OutputStream out, SurdMatrix matrix, List<String> notes) throws IOException {
        if (matrix.termWithoutRoot().nonzeroCount() == 0) {
            matrix(out, matrix.termWithRoot(), notes);
            return;
        }
        double[][] rounded = matrix.toDoubles();
        Arrays.stream(rounded).flatMapToDouble(Arrays::stream).forEach(TextOutput::finite);
        matrix(out, RationalMatrix.ofRows(Numbers.exactly(rounded)), notes);
    }

    /** The notes as comment lines. A line break in one starts a new comment, so that no text can pass for data. */
    static String comments(String mark, List<String> notes) {
        return notes.stream()
                .flatMap(String::lines)
                .map(line -> mark + " " + line + "\n")
                .collect(Collectors.joining());
    }
}
