package org.baryform.blend.internal;

import java.util.ArrayList;
import java.util.List;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Simplex;
import org.baryform.form.internal.Exterior;
import org.baryform.form.internal.NormalForm;
import org.baryform.form.internal.OneDegreeSum;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.Substitution;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;

/** The lifting of docs/faces.md, on normal terms: each missing face gets its own terms, by rising dimension. */
public final class Lifting {
    private Lifting() {}

    /** The lifting of normal terms of degree at least 1, none of them outside the faces. It has the same shape. */
    public static Terms of(Terms given, FaceSet faces) {
        if (given.isZero()) {
            return given;
        }
        int k = given.order();
        Simplex own = Simplex.of(k);
        Terms unit = NormalForm.raise(TermAccess.terms(own.volumeForm()), given.degree());
        List<Terms> parts = new ArrayList<>(List.of(given));
        FreeIntegrals.of(faces, k, face -> Exterior.integral(given, face))
                .forEach((face, integral) -> parts.add(placed(unit.times(integral), face, given)));
        Terms filled = OneDegreeSum.total(given.shape(), parts);
        // A term touches at most r + k vertices, so larger faces have none of their own.
        for (int m = k + 1; m <= Math.min(faces.dimension(), given.degree() + k - 1); m++) {
            long[] missing = faces.missing(m);
            Kernel kernel = new Kernel(new Shape(m + 1, k, given.degree()));
            Terms lower = filled;
            List<Terms> layer = new ArrayList<>(List.of(lower));
            layer.addAll(Tasks.map(missing.length, i -> {
                Terms boundary = Substitution.trace(lower, Masks.toSet(missing[i]));
                return placed(kernel.interior(boundary), missing[i], given);
            }));
            filled = OneDegreeSum.total(given.shape(), layer);
        }
        return filled;
    }

    private static Terms placed(Terms onFace, long face, Terms like) {
        return Substitution.rename(onFace, Masks.toArray(face), like.variables());
    }
}
