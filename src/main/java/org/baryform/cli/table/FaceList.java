package org.baryform.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.baryform.cli.process.TextInput;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;
import org.baryform.simplex.IndexSet;

/** Reads faces, one a row, each as its vertices. */
public final class FaceList {
    private FaceList() {}

    public static List<IndexSet> read(byte[] bytes, Consumer<String> notes) {
        if (NpyReader.isNpy(bytes)) {
            throw new BadInput("faces have different lengths, so give them as text, one a row");
        }
        TextRows text = new TextRows(TextInput.decode(bytes), Columns.UNKNOWN, ReadOptions.of(notes), true);
        Header header = text.header();
        int first = header == null ? 0 : header.sources().get(0);
        List<IndexSet> faces = new ArrayList<>();
        for (Row row : text.body().rows()) {
            faces.add(Place.line(row.line())
                    .around(() -> IndexSet.of(row.fields().stream()
                            .skip(first)
                            .mapToInt(FaceList::vertex)
                            .toArray())));
        }
        return faces;
    }

    private static int vertex(String field) {
        return Numbers.whole(Rationals.parse(field.replace(',', '.')), Integer.MAX_VALUE)
                .orElseThrow(() -> new BadInput(Checks.quote(field) + " is not the number of a vertex"));
    }
}
