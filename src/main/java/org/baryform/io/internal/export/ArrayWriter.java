package org.baryform.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;

/** Writes tables and matrices in one file format, with notes that say what they are. */
public interface ArrayWriter {
    void table(OutputStream out, ArrayData table, List<String> notes) throws IOException;

    default void matrix(OutputStream out, RationalMatrix matrix, List<String> notes) throws IOException {
        matrix(out, ScaledMatrix.of(matrix, BigFraction.ONE), notes);
    }

    /** Unless the format is sparse or exact, a matrix is a table. */
    default void matrix(OutputStream out, ScaledMatrix matrix, List<String> notes) throws IOException {
        table(out, ArrayData.of(matrix.rationalPart(), matrix.squaredScale()), notes);
    }

    /** The notes as comment lines. A line break in one starts a new comment, so that no text can pass for data. */
    static String comments(String mark, List<String> notes) {
        return notes.stream()
                .flatMap(String::lines)
                .map(line -> mark + " " + line + "\n")
                .collect(Collectors.joining());
    }
}
