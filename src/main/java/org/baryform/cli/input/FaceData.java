package org.baryform.cli.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.baryform.blend.Blending;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Place;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.form.internal.Facets;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.Scope;
import org.baryform.io.internal.expression.VectorCalculus;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.simplex.IndexSet;

/** Reads faces, and data on them, as the command line gives them. */
public final class FaceData {
    private FaceData() {}

    /** From a text such as 0,1 or [0 1]. */
    public static IndexSet face(String text, String expected) {
        String vertices = text.replaceAll("[\\[\\]()]", "").strip();
        if (!vertices.matches("[0-9]{1,9}([, ]+[0-9]{1,9}){0,99}")) {
            throw new BadInput("expected " + expected);
        }
        return IndexSet.of(Arrays.stream(vertices.split("[, ]+", -1))
                .mapToInt(Integer::parseInt)
                .toArray());
    }

    /**
     * From options such as '0,1=x^2'. A plain 0 fits data of any order.
     *
     * @param facets whether they must be all the facets, or may be any faces
     */
    public static GivenForm read(Scope scope, List<String> options, boolean facets) {
        String noun = facets ? "facet" : "face";
        Map<IndexSet, Expression> given = new LinkedHashMap<>();
        for (String option : options) {
            Place place = new Place.Argument(noun, Checks.quote(option));
            try {
                int equals = option.indexOf('=');
                IndexSet face = face(
                        option.substring(0, Math.max(0, equals)),
                        "the " + noun + "'s vertices and its form, as in '0,1=x^2'");
                // Spaces in place of the vertices keep the columns in messages true.
                Expression expression =
                        Expression.parse(scope.at(place), " ".repeat(equals + 1) + option.substring(equals + 1));
                if (expression.isVector() && scope.proxy() == null) {
                    throw VectorCalculus.needsProxy();
                }
                if (given.put(face, expression) != null) {
                    throw Facets.repeated(face, scope.n());
                }
            } catch (BadInput e) {
                throw e.at(place);
            }
        }
        int order = given.values().stream().mapToInt(Expression::order).max().orElse(0);
        Form zero = scope.cell().simplex().zero(order);
        Map<IndexSet, SmoothForm> pieces = new LinkedHashMap<>();
        for (IndexSet face : (facets ? Facets.ordered(given, scope.n()) : given).keySet()) {
            Expression expression = Objects.requireNonNull(given.get(face));
            if (!expression.isPlainZero() && expression.order() != order) {
                throw new BadInput("the orders differ: " + noun + " " + face + " has a " + expression.order()
                        + "-form, but another has a " + order + "-form");
            }
            pieces.put(
                    face, expression.isPlainZero() ? SmoothForm.polynomial(scope.cell(), zero) : expression.smooth());
        }
        Supplier<Form> exact = () -> {
            Map<IndexSet, Form> forms = new LinkedHashMap<>();
            given.forEach((face, expression) -> forms.put(
                    face,
                    expression.isPlainZero()
                            ? zero
                            : new Place.Argument(noun, face.toString()).around(expression::polynomial)));
            return facets
                    ? BoundaryForm.glue(forms).representative()
                    : Blending.extend(PartialBoundaryForm.glue(zero.simplex(), forms));
        };
        return new GivenForm(
                scope,
                given.values().stream().anyMatch(Expression::isCartesian),
                String.join(";  ", options),
                new Lazy<>(exact),
                pieces,
                given.values().stream().allMatch(Expression::isPolynomial),
                facets ? GivenForm.Extent.FACETS : GivenForm.Extent.FACES);
    }
}
