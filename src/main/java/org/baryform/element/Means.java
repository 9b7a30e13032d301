package org.baryform.element;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;
import org.baryform.field.internal.Jets;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.space.InnerProducts;
import org.jspecify.annotations.Nullable;

/**
 * The mean values over a face of an integrand, for each function of the rows and of the columns.
 *
 * <p>Each term of the integrand is a polynomial times a derivative of u times a derivative of v. The terms with the same
 * derivative of v are summed for each u, and then give one mass matrix of polynomials.
 */
final class Means {
    private final Cell cell;
    private final IndexSet face;
    private final Side rows;

    /** Null for a linear integrand, which has one column. */
    private final @Nullable Side columns;

    Means(Cell cell, IndexSet face, ShapeFunctions rows, @Nullable ShapeFunctions columns) {
        this.cell = cell;
        this.face = face;
        this.rows = new Side(rows);
        this.columns = columns == null ? null : columns.equals(rows) ? this.rows : new Side(columns);
        Checks.limit(Limit.ENTRIES, (long) rows.size() * columnCount(), "the number of entries in the matrix");
    }

    /** The functions of one element, with each derivative made once. */
    private final class Side {
        private final List<List<Form>> components;
        private final Map<Jets.Jet, List<Form>> derivatives = new HashMap<>();

        Side(ShapeFunctions functions) {
            components = Tasks.map(
                    functions.fields(), field -> field.restrictTo(cell).components());
        }

        List<Form> derivative(Jets.Jet jet) {
            List<Form> found = derivatives.get(jet);
            if (found == null) {
                List<Integer> axes = jet.axes();
                found = axes.isEmpty()
                        ? components.stream()
                                .map(all -> all.get(jet.component()))
                                .toList()
                        : Tasks.map(
                                derivative(new Jets.Jet(jet.component(), axes.subList(1, axes.size()))),
                                f -> f.isZero() ? f : cell.partial(f, axes.get(0) + 1));
                derivatives.put(jet, found);
            }
            return found;
        }
    }

    private int columnCount() {
        return columns == null ? 1 : columns.components.size();
    }

    /** The matrix of a sum of the terms, each with a weight. */
    RationalMatrix of(Jets integrand, Function<Jets.Factors, BigFraction> weight) {
        Map<Jets.Jet, List<Form>> besideV = new LinkedHashMap<>();
        integrand.terms().forEach((factors, polynomial) -> {
            Form coefficient = polynomial.multiply(weight.apply(factors));
            if (!coefficient.isZero()) {
                List<Form> products = columns == null
                        ? List.of(coefficient)
                        : Tasks.map(columns.derivative(Objects.requireNonNull(factors.u())), coefficient::wedge);
                besideV.merge(
                        Objects.requireNonNull(factors.v()),
                        products,
                        (a, b) -> Tasks.map(a.size(), j -> a.get(j).add(b.get(j))));
            }
        });
        RationalMatrix sum =
                RationalMatrix.builder(rows.components.size(), columnCount()).build();
        Metric any = Metric.regular(cell.dimension()).onFace(face);
        for (Map.Entry<Jets.Jet, List<Form>> term : besideV.entrySet()) {
            sum = sum.add(InnerProducts.mass(any, traces(rows.derivative(term.getKey())), traces(term.getValue()))
                    .rationalPart());
        }
        return sum;
    }

    private List<Form> traces(List<Form> forms) {
        return face.size() > cell.dimension() ? forms : Tasks.map(forms, f -> f.trace(face));
    }
}
