package org.baryform.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.baryform.io.internal.TextOutput;

/** Doubles with commas between, under the names of the columns, or else under the notes. */
public final class CsvWriter implements ArrayWriter {
    @Override
    public void table(OutputStream stream, ArrayData table, List<String> notes) throws IOException {
        Iterator<double[]> rows = table.rows().get().iterator();
        TextOutput.write(stream, out -> {
            out.write(table.header().isEmpty() ? ArrayWriter.comments("#", notes) : table.header() + "\n");
            while (rows.hasNext()) {
                double[] row = rows.next();
                for (int i = 0; i < row.length; i++) {
                    out.write(i == 0 ? TextOutput.number(row[i]) : "," + TextOutput.number(row[i]));
                }
                out.write('\n');
            }
        });
    }
}
