package org.baryform.cli.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.baryform.blend.Blending;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Note;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.geometry.Proxy;
import org.baryform.io.FormDocument;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.Scope;
import org.baryform.io.internal.expression.VectorCalculus;
import org.baryform.numeric.internal.BlendedForm;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.simplex.IndexSet;

/**
 * What a command was given to work on: one form, or data on facets or faces.
 *
 * @param scope the cell, and how vectors are read
 * @param cartesian whether the input had Cartesian symbols
 * @param title the input as the user wrote it
 * @param form the polynomial; for facets a representative, and for faces the lifting. It throws if there is none
 * @param pieces the input in doubles: on the whole simplex, on each face, or on the facet opposite each vertex in turn
 * @param polynomial whether there is a polynomial
 * @param extent how much of the form is given
 */
public record GivenForm(
        Scope scope,
        boolean cartesian,
        String title,
        Supplier<Form> form,
        Map<IndexSet, SmoothForm> pieces,
        boolean polynomial,
        Extent extent) {
    /** How much of a form is given. */
    public enum Extent {
        WHOLE,
        FACETS,
        FACES,
        /** A vector, of which the user has not said which form it is. It can be shown, but has no trace. */
        VECTOR
    }

    public static GivenForm of(Scope scope, String text) {
        Expression u = Expression.parse(scope, text);
        Extent extent = u.isVector() && scope.proxy() == null ? Extent.VECTOR : Extent.WHOLE;
        Scope shown = extent == Extent.VECTOR ? scope.withProxy(Proxy.CURL) : scope;
        return new GivenForm(
                shown, u.isCartesian(), text, u::polynomial, whole(scope, u.smooth()), u.isPolynomial(), extent);
    }

    public static GivenForm of(Scope scope, FormDocument document, String title) {
        Extent extent = document.isPartial() ? Extent.FACES : document.isBoundary() ? Extent.FACETS : Extent.WHOLE;
        Form form = switch (extent) {
            case FACES -> Blending.extend(document.partialBoundaryForm());
            case FACETS -> document.boundaryForm().representative();
            default -> document.form();
        };
        SmoothForm smooth = SmoothForm.polynomial(scope.cell(), form);
        Map<IndexSet, SmoothForm> pieces = extent == Extent.FACES
                ? document.partialBoundaryForm().faces().stream()
                        .collect(Collectors.toMap(face -> face, face -> smooth))
                : whole(scope, smooth);
        return new GivenForm(scope, document.isCartesian(), title, () -> form, pieces, true, extent);
    }

    private static Map<IndexSet, SmoothForm> whole(Scope scope, SmoothForm form) {
        return Map.of(scope.cell().simplex().vertices(), form);
    }

    public boolean isBoundary() {
        return extent == Extent.FACETS || extent == Extent.FACES;
    }

    /** Whether the data on a face is the user's, and is not filled in. */
    public boolean isGivenOn(IndexSet face) {
        return extent != Extent.FACES
                || pieces.keySet().stream()
                        .anyMatch(given -> Arrays.stream(face.toArray()).allMatch(given::contains));
    }

    /** The form in doubles, or its first piece. */
    public SmoothForm smooth() {
        return pieces.values().iterator().next();
    }

    /** The data on the whole boundary, with missing faces filled in. */
    public BoundaryForm data() {
        checkHasTrace();
        return form.get().boundaryTrace();
    }

    private void checkHasTrace() {
        if (extent == Extent.VECTOR) {
            throw VectorCalculus.needsProxy();
        }
    }

    private void checkExtensible() {
        checkHasTrace();
        Proxy proxy = scope.proxy();
        if (proxy != null && smooth().order() == 0 && proxy.order(scope.n()) > 0) {
            scope.warnings()
                    .accept(new Note(
                            "the data is a scalar, and is extended as one. For a field, give a vector that has the "
                                    + (proxy == Proxy.DIV ? "normal" : "tangential") + " part that you want"));
        }
    }

    /** H of the data, by an operator that takes it on its faces or on all the facets. */
    public GivenForm harmonic(Function<PartialBoundaryForm, Form> H) {
        checkExtensible();
        Checks.refuseIf(
                !polynomial,
                "H needs polynomial data with rational coefficients, since it is the least extension within a space of polynomials."
                        + " Interpolate the data first, or use E, which takes smooth data");
        Collection<IndexSet> faces = extent == Extent.FACES
                ? pieces.keySet()
                : scope.cell().simplex().faces(scope.n() - 1);
        Form result = H.apply(form.get().traceOn(faces));
        SmoothForm smooth = SmoothForm.polynomial(scope.cell(), result);
        return new GivenForm(
                scope, cartesian, "H(" + title + ")", () -> result, whole(scope, smooth), true, Extent.WHOLE);
    }

    /** E of the data, or its lifting: exact if that is polynomial. */
    public GivenForm extended() {
        checkExtensible();
        String name = (extent == Extent.FACES ? "L(" : "E(") + title + ")";
        Supplier<Form> exact = polynomial && extent != Extent.FACES ? new Lazy<>(() -> Blending.extend(data())) : form;
        SmoothForm extension = polynomial ? SmoothForm.polynomial(scope.cell(), exact.get()) : blended();
        return new GivenForm(scope, cartesian, name, exact, whole(scope, extension), polynomial, Extent.WHOLE);
    }

    private SmoothForm blended() {
        if (extent == Extent.FACES) {
            return BlendedForm.lifting(scope.cell(), scope.tolerance(), pieces);
        }
        boolean piecewise = extent == Extent.FACETS;
        List<SmoothForm> facets =
                piecewise ? List.copyOf(pieces.values()) : Collections.nCopies(scope.n() + 1, smooth());
        return BlendedForm.of(scope.cell(), scope.tolerance(), facets, piecewise);
    }
}
