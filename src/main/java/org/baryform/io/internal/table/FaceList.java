package org.baryform.io.internal.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.io.internal.TextInput;
import org.baryform.simplex.IndexSet;

/** Reads faces, one a row, each as its vertices. */
public final class FaceList {
    private FaceList() {}

    public static List<IndexSet> read(byte[] bytes) {
        List<IndexSet> faces = new ArrayList<>();
        if (Npy.isNpy(bytes)) {
            throw new IllegalArgumentException("faces have different lengths, so give them as text, one a row");
        }
        for (DelimitedText.Row row : DelimitedText.rows(TextInput.decode(bytes))) {
            try {
                faces.add(IndexSet.of(
                        row.fields().stream().mapToInt(FaceList::vertex).toArray()));
            } catch (IllegalArgumentException e) {
                throw Checks.at("line " + row.line(), e);
            }
        }
        return faces;
    }

    private static int vertex(String field) {
        BigFraction number = Rationals.parse(field.replace(',', '.'));
        if (!number.getDenominator().equals(BigInteger.ONE)
                || number.getNumerator().bitLength() >= Integer.SIZE) {
            throw new IllegalArgumentException(Checks.quote(field) + " is not the number of a vertex");
        }
        return number.getNumerator().intValueExact();
    }
}
