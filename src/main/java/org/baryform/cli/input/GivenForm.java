package org.baryform.cli.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.baryform.blend.Blending;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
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
        Expression expression = Expression.parse(scope, text);
        boolean bare = expression.isVector() && scope.proxy() == null;
        return new GivenForm(
                bare ? scope.withProxy(Proxy.CURL) : scope,
                expression.isCartesian(),
                text,
                expression::polynomial,
                whole(scope, expression.smooth()),
                expression.isPolynomial(),
                bare ? Extent.VECTOR : Extent.WHOLE);
    }

    public static GivenForm of(Scope scope, FormDocument document, String title) {
        if (document.isPartial()) {
            Form lifting = Blending.extend(document.partialBoundaryForm());
            SmoothForm smooth = SmoothForm.polynomial(scope.cell(), lifting);
            Map<IndexSet, SmoothForm> pieces = document.partialBoundaryForm().faces().stream()
                    .collect(Collectors.toMap(face -> face, face -> smooth));
            return new GivenForm(scope, document.isCartesian(), title, () -> lifting, pieces, true, Extent.FACES);
        }
        return document.isBoundary()
                ? exact(
                        scope,
                        document.isCartesian(),
                        title,
                        document.boundaryForm().representative(),
                        Extent.FACETS)
                : exact(scope, document.isCartesian(), title, document.form(), Extent.WHOLE);
    }

    private static GivenForm exact(Scope scope, boolean cartesian, String title, Form form, Extent extent) {
        return new GivenForm(
                scope,
                cartesian,
                title,
                () -> form,
                whole(scope, SmoothForm.polynomial(scope.cell(), form)),
                true,
                extent);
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

    /** E of the data, or its lifting: exact if that is polynomial. */
    public GivenForm extended() {
        checkHasTrace();
        Proxy proxy = scope.proxy();
        if (proxy != null && smooth().order() == 0 && proxy.order(scope.n()) > 0) {
            scope.warnings()
                    .accept("the data is a scalar, and is extended as one. For a field, give a vector that has the "
                            + (proxy == Proxy.DIV ? "normal" : "tangential") + " part that you want");
        }
        String name = (extent == Extent.FACES ? "L(" : "E(") + title + ")";
        if (polynomial) {
            return exact(
                    scope,
                    cartesian,
                    name,
                    extent == Extent.FACES ? form.get() : Blending.extend(data()),
                    Extent.WHOLE);
        }
        SmoothForm extension = extent == Extent.FACES
                ? BlendedForm.lifting(scope.cell(), scope.tolerance(), pieces)
                : BlendedForm.of(
                        scope.cell(),
                        scope.tolerance(),
                        extent == Extent.FACETS
                                ? List.copyOf(pieces.values())
                                : Collections.nCopies(scope.n() + 1, smooth()),
                        extent == Extent.FACETS);
        return new GivenForm(scope, cartesian, name, form, whole(scope, extension), false, Extent.WHOLE);
    }
}
