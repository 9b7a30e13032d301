package org.baryform.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.baryform.io.internal.TextOutput;

/** NumPy's .npy: little-endian float64 in C order. The notes follow the data as comment lines, where NumPy does not look. */
public final class NpyWriter implements ArrayWriter {
    /** The first bytes of a file, as Latin-1. */
    public static final String MAGIC = "\u0093NUMPY";

    private static final int ALIGNMENT = 64;

    /** A shape as NumPy prints it. */
    public static String tuple(int[] shape) {
        return Arrays.toString(shape).replace('[', '(').replace("]", shape.length == 1 ? ",)" : ")");
    }

    @Override
    public void table(OutputStream out, ArrayData table, List<String> notes) throws IOException {
        Iterator<double[]> rows = table.rows().get().iterator();
        String dictionary = "{'descr': '<f8', 'fortran_order': False, 'shape': " + table + ", }";
        String header = dictionary + " ".repeat(ALIGNMENT - 1 - (dictionary.length() + 10) % ALIGNMENT) + "\n";
        out.write(MAGIC.getBytes(StandardCharsets.ISO_8859_1));
        out.write(new byte[] {1, 0, (byte) header.length(), (byte) (header.length() >> 8)});
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        while (rows.hasNext()) {
            double[] row = rows.next();
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * row.length).order(ByteOrder.LITTLE_ENDIAN);
            for (double value : row) {
                TextOutput.finite(value);
            }
            bytes.asDoubleBuffer().put(row);
            out.write(bytes.array());
        }
        String comments = ArrayWriter.comments("#", notes);
        out.write((comments.isEmpty() ? "" : "\n" + comments).getBytes(StandardCharsets.UTF_8));
    }
}
