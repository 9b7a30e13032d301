package org.baryform.io.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.baryform.blend.Blending;
import org.baryform.exact.internal.Checks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.internal.Facets;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.Scope;
import org.baryform.io.internal.expression.VectorCalculus;
import org.baryform.numeric.internal.BlendedForm;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.simplex.IndexSet;

/**
 * What a command was given to work on: one form, or data on each facet.
 *
 * @param scope the cell, and how vectors are read
 * @param cartesian whether the input had Cartesian symbols
 * @param title the input as the user wrote it
 * @param form the polynomial, or for boundary data its representative; it throws if there is none
 * @param fields the same in doubles: one field, or one for the facet opposite each vertex
 * @param polynomial whether there is a polynomial
 * @param extent how much of the form is given
 */
public record GivenForm(
        Scope scope,
        boolean cartesian,
        String title,
        Supplier<Form> form,
        List<SmoothForm> fields,
        boolean polynomial,
        Extent extent) {
    /** How much of a form is given. */
    public enum Extent {
        WHOLE,
        BOUNDARY,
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
                List.of(expression.smooth()),
                expression.isPolynomial(),
                bare ? Extent.VECTOR : Extent.WHOLE);
    }

    public static GivenForm of(Scope scope, Form form, boolean cartesian, String title, boolean boundary) {
        return new GivenForm(
                scope,
                cartesian,
                title,
                () -> form,
                List.of(SmoothForm.polynomial(scope.cell(), form)),
                true,
                boundary ? Extent.BOUNDARY : Extent.WHOLE);
    }

    /** From options such as '0,1=x^2'. A plain 0 fits data of any order. */
    public static GivenForm ofFacets(Scope scope, List<String> options) {
        Map<IndexSet, Expression> given = new LinkedHashMap<>();
        for (String option : options) {
            try {
                int equals = option.indexOf('=');
                String vertices = option.substring(0, Math.max(0, equals))
                        .replaceAll("[\\[\\]()]", "")
                        .strip();
                if (!vertices.matches("[0-9]{1,9}([, ]+[0-9]{1,9}){0,99}")) {
                    throw new IllegalArgumentException("expected the facet's vertices and its form, as in '0,1=x^2'");
                }
                IndexSet facet = IndexSet.of(Arrays.stream(vertices.split("[, ]+", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray());
                // Spaces in place of the vertices keep the columns in messages true.
                if (given.put(
                                facet,
                                Expression.parse(
                                        scope.at("--facet " + Checks.quote(option)),
                                        " ".repeat(equals + 1) + option.substring(equals + 1)))
                        != null) {
                    throw Facets.repeated(facet);
                }
            } catch (IllegalArgumentException e) {
                throw Checks.at("--facet " + Checks.quote(option), e);
            }
        }
        Facets.Index<Expression> index = Facets.index(given, scope.n());
        int order = given.values().stream().mapToInt(Expression::order).max().orElse(0);
        Form zero = scope.cell().simplex().zero(order);
        List<SmoothForm> fields = new ArrayList<>();
        for (Expression expression : index.values()) {
            if (expression.isVector() && scope.proxy() == null) {
                throw VectorCalculus.needsProxy();
            }
            if (!expression.isPlainZero() && expression.order() != order) {
                throw new IllegalArgumentException(
                        "the orders differ: facet " + index.keys().get(fields.size()) + " has a " + expression.order()
                                + "-form, but another has a " + order + "-form");
            }
            fields.add(expression.isPlainZero() ? SmoothForm.polynomial(scope.cell(), zero) : expression.smooth());
        }
        Supplier<Form> glued = () -> {
            Map<IndexSet, Form> forms = new LinkedHashMap<>();
            given.forEach((facet, expression) -> {
                try {
                    forms.put(facet, expression.isPlainZero() ? zero : expression.polynomial());
                } catch (IllegalArgumentException e) {
                    throw Checks.at("--facet " + facet, e);
                }
            });
            return BoundaryForm.glue(forms).representative();
        };
        boolean cartesian = given.values().stream().anyMatch(Expression::isCartesian);
        boolean polynomial = given.values().stream().allMatch(Expression::isPolynomial);
        return new GivenForm(scope, cartesian, String.join(";  ", options), glued, fields, polynomial, Extent.BOUNDARY);
    }

    public boolean isBoundary() {
        return extent == Extent.BOUNDARY;
    }

    public int order() {
        return fields.get(0).order();
    }

    private void checkHasTrace() {
        if (extent == Extent.VECTOR) {
            throw VectorCalculus.needsProxy();
        }
    }

    public BoundaryForm data() {
        checkHasTrace();
        return form.get().boundaryTrace();
    }

    /** E of the data: exact if that is polynomial. */
    public GivenForm extended() {
        checkHasTrace();
        String name = "E(" + title + ")";
        if (polynomial) {
            return of(scope, Blending.extend(data()), cartesian, name, false);
        }
        List<SmoothForm> facets = fields.size() > 1 ? fields : Collections.nCopies(scope.n() + 1, fields.get(0));
        SmoothForm extension = BlendedForm.of(scope.cell(), scope.tolerance(), facets, fields.size() > 1);
        return new GivenForm(scope, cartesian, name, form, List.of(extension), false, Extent.WHOLE);
    }
}
