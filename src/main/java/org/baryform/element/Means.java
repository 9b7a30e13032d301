package org.baryform.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.MatrixBuilder;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.field.internal.Jets;
import org.baryform.form.Form;
import org.baryform.form.internal.TermAccess;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.space.InnerProducts;
import org.baryform.space.internal.MonomialExpansion;
import org.jspecify.annotations.Nullable;

/**
 * The mean values over a face of an integrand, for each function of the rows and of the columns.
 *
 * <p>Each term of the integrand is a polynomial times a derivative of u times a derivative of v. Let R have a column for each
 * function u, with the monomial coefficients of one derivative after those of the other, and let L be the same for v. The matrix
 * is then Lᵀ G R, where G has a block for each term: the means of its polynomial times each pair of monomials. The long
 * numbers that a cell brings are so multiplied only in those two products, however many terms there are.
 */
final class Means {
    private final Cell cell;
    private final IndexSet face;
    private final List<List<Form>> rows;

    /** The components of each function. A linear integrand has one column, which is the constant 1. */
    private final List<List<Form>> columns;

    /** The functions of an element with a shape share their components, whose derivatives are made once. */
    private final List<Map<Form, Form>> partials = new ArrayList<>();

    Means(Cell cell, IndexSet face, ShapeFunctions rows, @Nullable ShapeFunctions columns) {
        Checks.limit(
                Limit.ENTRIES,
                (long) rows.size() * (columns == null ? 1 : columns.size()),
                "the number of entries in the matrix");
        this.cell = cell;
        this.face = face;
        this.rows = components(rows);
        if (columns == null) {
            this.columns = List.of(List.of(cell.simplex().constant(1)));
        } else {
            this.columns = columns.equals(rows) ? this.rows : components(columns);
        }
        for (int axis = 0; axis < cell.dimension(); axis++) {
            partials.add(new IdentityHashMap<>());
        }
    }

    private List<List<Form>> components(ShapeFunctions functions) {
        return functions.fields().stream()
                .map(field -> field.restrictTo(cell).components())
                .toList();
    }

    /**
     * Some derivatives of some functions, on the face.
     *
     * @param jets which derivatives
     * @param monomials those that occur in any of them
     * @param coefficients a column for each function, and for each derivative a block with a row for each monomial
     */
    private record Stack(List<Jets.Jet> jets, List<Form> monomials, RationalMatrix coefficients) {
        int[] rowsOf(Jets.Jet jet) {
            int start = jets.indexOf(jet) * monomials.size();
            return IntStream.range(start, start + monomials.size()).toArray();
        }
    }

    private Form derivative(List<Form> components, Jets.Jet jet) {
        Form f = components.get(jet.component());
        for (int axis : jet.axes()) {
            f = f.isZero() ? f : partials.get(axis).computeIfAbsent(f, whole -> cell.partial(whole, axis + 1));
        }
        return f;
    }

    private Form trace(Form f) {
        return face.size() > cell.dimension() ? f : f.trace(face);
    }

    private Stack stack(List<List<Form>> functions, List<Jets.Jet> jets) {
        IdentityHashMap<Form, Integer> numbers = new IdentityHashMap<>();
        List<Form> distinct = new ArrayList<>();
        for (List<Form> function : functions) {
            for (Jets.Jet jet : jets) {
                Form f = derivative(function, jet);
                if (!f.isZero() && numbers.putIfAbsent(f, distinct.size()) == null) {
                    distinct.add(trace(f));
                }
            }
        }
        MonomialExpansion expansion = MonomialExpansion.of(face.size() - 1, distinct);
        int count = expansion.monomials().size();
        Checks.limit(Limit.TERMS, (long) count * jets.size(), "the number of monomials in the derivatives");
        List<SparseVector> stacked = new ArrayList<>();
        for (List<Form> function : functions) {
            List<SparseVector> blocks = new ArrayList<>();
            for (Jets.Jet jet : jets) {
                Integer number = numbers.get(derivative(function, jet));
                blocks.add(
                        number == null
                                ? SparseVector.ZERO
                                : ColumnAccess.columns(expansion.coefficients()).get(number));
            }
            stacked.add(SparseVector.stack(blocks, count));
        }
        List<Form> monomials =
                expansion.eachMonomial().stream().map(TermAccess::form).toList();
        return new Stack(jets, monomials, ColumnAccess.matrix(count * jets.size(), stacked));
    }

    /** The matrix of those terms of an integrand that have the root of a normal, or else of the others. The roots are left out. */
    RationalMatrix of(Jets integrand, boolean withRoot, BigFraction factor) {
        Map<Jets.Factors, Form> terms = new LinkedHashMap<>(integrand.terms());
        terms.keySet().removeIf(factors -> factors.hasRoot() != withRoot);
        List<Jets.Jet> ofV = terms.keySet().stream().map(Means::v).distinct().toList();
        List<Jets.Jet> ofU = terms.keySet().stream().map(Means::u).distinct().toList();
        Stack left = stack(rows, ofV);
        Stack right = columns.equals(rows) && Set.copyOf(ofU).equals(Set.copyOf(ofV)) ? left : stack(columns, ofU);
        Checks.limit(
                Limit.ENTRIES,
                (long) terms.size() * left.monomials.size() * right.monomials.size(),
                "the number of products of monomials");

        // A mean needs no metric, so any will do.
        Metric any = Metric.regular(cell.dimension()).onFace(face);
        Map<Form, RationalMatrix> blocks = new HashMap<>();
        MatrixBuilder G = RationalMatrix.builder(left.coefficients.rowCount(), right.coefficients.rowCount());
        terms.forEach((factors, polynomial) -> {
            RationalMatrix block = blocks.computeIfAbsent(
                    trace(polynomial),
                    weight -> InnerProducts.mass(
                                    any,
                                    left.monomials,
                                    right.monomials.stream().map(weight::wedge).toList())
                            .rationalPart());
            G.add(left.rowsOf(v(factors)), right.rowsOf(u(factors)), block);
        });
        return left.coefficients
                .transpose()
                .multiply(G.build().multiply(right.coefficients).multiply(factor));
    }

    private static Jets.Jet v(Jets.Factors factors) {
        return Objects.requireNonNull(factors.v());
    }

    private static Jets.Jet u(Jets.Factors factors) {
        return Objects.requireNonNullElse(factors.u(), new Jets.Jet(0, List.of()));
    }
}
