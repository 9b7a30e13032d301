package org.baryform.space;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.form.Form;
import org.baryform.form.internal.Boundary;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/** The forms of a whole space that have zero trace on some faces, in the coordinates of the whole space. Immutable. */
final class ZeroTraceSubspace {
    private final FaceSet faces;
    private final int wholeDimension;
    /** For each function, the whole space's function at which it has the coordinate 1 and all the others have 0. */
    private final int[] leading;

    private final IntFunction<SparseVector> functions;

    ZeroTraceSubspace(Space<Form> whole, FaceSet faces) {
        this.faces = faces;
        wholeDimension = whole.dimension();
        if (whole.degree() > 0) {
            // The traces of the functions of these faces are independent, and all the other functions have none.
            leading = IntStream.range(0, wholeDimension)
                    .filter(i -> !faces.contains(Masks.of(whole.face(i), whole.n())))
                    .toArray();
            functions = i -> SparseVector.unit(leading[i]);
            return;
        }
        // Constant forms belong to no face, so those without a trace must be solved for.
        List<Terms> traces = whole.basis().stream()
                .map(u -> Boundary.trace(TermAccess.terms(u), faces))
                .toList();
        List<SparseVector> kernel = ColumnAccess.columns(Terms.matrix(traces).nullSpace());
        leading = kernel.stream()
                .mapToInt(vector -> vector.index(vector.size() - 1))
                .toArray();
        functions = kernel::get;
    }

    FaceSet faces() {
        return faces;
    }

    int dimension() {
        return leading.length;
    }

    /** The number, in the whole space, of the function that one of ours is, or for constant forms ends with. */
    int inWhole(int i) {
        return leading[Objects.checkIndex(i, leading.length)];
    }

    /** The reverse, or a negative number. */
    int fromWhole(int index) {
        return Arrays.binarySearch(leading, index);
    }

    SparseVector inWhole(SparseVector coordinates) {
        IntStream.range(0, coordinates.size()).forEach(i -> Objects.checkIndex(coordinates.index(i), leading.length));
        return coordinates.combine(functions, wholeDimension);
    }

    /** Null if the form has a trace. */
    @Nullable
    SparseVector fromWhole(SparseVector coordinates) {
        SparseVector ours = coordinates.reindex(this::fromWhole);
        return inWhole(ours).equals(coordinates) ? ours : null;
    }
}
