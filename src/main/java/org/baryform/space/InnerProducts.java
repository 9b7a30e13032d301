package org.baryform.space;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Stage;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.internal.Combinations;
import org.baryform.space.internal.MonomialExpansion;

/**
 * Exact mass, stiffness and other bilinear matrices of any forms on a cell or in a {@link Metric}, such as the basis of a {@link Space} or an {@link Element}.
 *
 * <p>A coefficient K is a constant matrix that acts on a form's Cartesian components, or a number as a 1 by 1 matrix; for one that acts on vectors
 * see {@link org.baryform.geometry.Proxy#onComponents}. Every method throws {@link IllegalArgumentException} if the
 * forms are not all of one order and of the cell's dimension, or if K has the wrong shape.
 */
public final class InnerProducts {
    private InnerProducts() {}

    /**
     * {@return the matrix of ∫ ⟨u_i, u_j⟩}
     *
     * @param cell the cell
     * @param forms the u_i
     */
    public static RationalMatrix mass(Cell cell, List<Form> forms) {
        return mass(cell, forms, forms);
    }

    /**
     * {@return the matrix of ∫ ⟨u_i, K u_j⟩}
     *
     * @param cell the cell
     * @param forms the u_i
     * @param K the coefficient, with a row and a column for each component
     */
    public static RationalMatrix mass(Cell cell, List<Form> forms, RationalMatrix K) {
        return mass(cell, forms, forms, K);
    }

    /**
     * {@return the matrix of ∫ ⟨v_i, u_j⟩}
     *
     * @param cell the cell
     * @param rows the v_i
     * @param columns the u_j
     * @since 1.2
     */
    public static RationalMatrix mass(Cell cell, List<Form> rows, List<Form> columns) {
        return mass(cell, rows, columns, RationalMatrix.identity(1));
    }

    /**
     * {@return the matrix of ∫ ⟨v_i, K u_j⟩}
     *
     * @param cell the cell
     * @param rows the v_i
     * @param columns the u_j
     * @param K the coefficient, with a row and a column for each component
     * @since 1.2
     */
    public static RationalMatrix mass(Cell cell, List<Form> rows, List<Form> columns, RationalMatrix K) {
        return means(cell.dimension(), rows, columns, k -> {
            RationalMatrix piola = cell.piolaMap(k);
            RationalMatrix square = K.rowCount() == 1 && K.columnCount() == 1
                    ? RationalMatrix.identity(piola.rowCount()).multiply(K.get(0, 0))
                    : K;
            Checks.count("rows in the coefficient", square.rowCount(), piola.rowCount());
            Checks.count("columns in the coefficient", square.columnCount(), piola.rowCount());
            return piola.transpose().multiply(square).multiply(piola).multiply(cell.volume());
        });
    }

    /**
     * {@return the matrix of ∫ ⟨u_i, u_j⟩ in any metric} Its rational part holds the means, and its scale is the measure.
     *
     * @param metric such as that of a triangle in space
     * @param forms the u_i
     * @since 1.2
     */
    public static ScaledMatrix mass(Metric metric, List<Form> forms) {
        return mass(metric, forms, forms);
    }

    /**
     * {@return the matrix of ∫ ⟨v_i, u_j⟩ in any metric} Its rational part holds the means, and its scale is the measure.
     *
     * @param metric such as that of a triangle in space
     * @param rows the v_i
     * @param columns the u_j
     * @since 1.2
     */
    public static ScaledMatrix mass(Metric metric, List<Form> rows, List<Form> columns) {
        return ScaledMatrix.of(means(metric.dimension(), rows, columns, metric::onForms), metric.squaredVolume());
    }

    /**
     * {@return the matrix of ∫ ⟨tr u_i, tr u_j⟩ over a face, in that face's own metric}
     * Its rational part holds the means over the face, and its scale is the face's measure, which is 1 for a vertex.
     *
     * @param cell the cell
     * @param face a face, in any order
     * @param forms the u_i, on the cell
     * @throws IllegalArgumentException also if the face is empty or has an index out of range
     */
    public static ScaledMatrix massOnFace(Cell cell, IndexSet face, List<Form> forms) {
        forms.forEach(form -> Checks.count("as the dimension of each form", form.dimension(), cell.dimension()));
        Metric metric = Metric.of(cell).onFace(face);
        return mass(metric, forms.stream().map(form -> form.trace(face)).toList());
    }

    /** The means of ⟨v_i, u_j⟩ over an n-simplex, given for each order the inner products of {@link Metric#onForms}. */
    private static RationalMatrix means(
            int n, List<Form> rows, List<Form> columns, IntFunction<RationalMatrix> metric) {
        Checks.limit(Limit.ENTRIES, (long) rows.size() * columns.size(), "the number of entries in the matrix");
        List<Form> all = Stream.concat(rows.stream(), columns.stream()).toList();
        if (all.isEmpty()) {
            return RationalMatrix.identity(0);
        }
        for (Form form : all) {
            Checks.count("as the dimension of each form", form.dimension(), n);
            Checks.count("as the order of each form", form.order(), all.get(0).order());
        }
        MonomialExpansion left = MonomialExpansion.of(n, rows);
        MonomialExpansion right = columns.equals(rows) ? left : MonomialExpansion.of(n, columns);
        BigFraction scale =
                new BigFraction(Numbers.factorial(n), Numbers.factorial(left.degree() + right.degree() + n));
        RationalMatrix gram = gram(
                n,
                left.monomials(),
                right.monomials(),
                metric.apply(all.get(0).order()).multiply(scale));
        return left.coefficients().transpose().multiply(gram.multiply(right.coefficients()));
    }

    /** Between λ^α dλ_σ and λ^β dλ_τ the entry is (α + β)! times the metric at (σ, τ). */
    private static RationalMatrix gram(int n, KeyTable rows, KeyTable columns, RationalMatrix metric) {
        Checks.limit(Limit.ENTRIES, (long) rows.size() * columns.size(), "the number of entries in the matrix");
        return ColumnAccess.matrix(rows.size(), Tasks.map(columns.size(), j -> {
            SparseVector weights = ColumnAccess.columns(metric).get(ComponentLayout.place(n, columns.mask(j)));
            IntegerVector column = new IntegerVector(rows.size());
            int[] sum = new int[n + 1];
            for (int i = 0; i < rows.size(); i++) {
                int place = weights.find(ComponentLayout.place(n, rows.mask(i)));
                if (place >= 0) {
                    for (int v = 0; v <= n; v++) {
                        sum[v] = rows.entry(i, v) + columns.entry(j, v);
                    }
                    column.set(
                            i,
                            MultiIndices.factorial(sum)
                                    .multiply(weights.values().numerators().get(place)));
                }
            }
            return SparseVector.ofDense(column, weights.values().denominator());
        }));
    }

    /**
     * {@return the matrix of ∫ ⟨du_i, du_j⟩}
     *
     * @param cell the cell
     * @param forms the u_i
     */
    public static RationalMatrix stiffness(Cell cell, List<Form> forms) {
        return mass(cell, derivatives(forms));
    }

    /**
     * {@return the matrix of ∫ ⟨du_i, K du_j⟩}
     *
     * @param cell the cell
     * @param forms the u_i
     * @param K the coefficient, with a row and a column for each component of du
     */
    public static RationalMatrix stiffness(Cell cell, List<Form> forms, RationalMatrix K) {
        return mass(cell, derivatives(forms), K);
    }

    /**
     * {@return the matrix of ∫ ⟨dv_i, du_j⟩}
     *
     * @param cell the cell
     * @param rows the v_i
     * @param columns the u_j
     * @since 1.2
     */
    public static RationalMatrix stiffness(Cell cell, List<Form> rows, List<Form> columns) {
        return mass(cell, derivatives(rows), derivatives(columns));
    }

    /**
     * {@return the matrix of ∫ ⟨du_i, du_j⟩ in any metric} Its rational part holds the means, and its scale is the measure.
     *
     * @param metric such as that of a triangle in space
     * @param forms the u_i
     * @since 1.2
     */
    public static ScaledMatrix stiffness(Metric metric, List<Form> forms) {
        return mass(metric, derivatives(forms));
    }

    private static List<Form> derivatives(List<Form> forms) {
        return forms.stream().map(Form::d).toList();
    }

    /**
     * {@return the matrix of ∫ integrand(u_j, v_i)} The u_j and the v_i may have different orders.
     *
     * <p>A function cannot be proved to be bilinear. It is tried on one combination of the u_j and one of the v_i, with
     * large coefficients that have no pattern, and is refused if the matrix does not give its integral there.
     *
     * @param cell the cell
     * @param rows the v_i
     * @param columns the u_j
     * @param integrand takes u and then v, perhaps on several threads. It gives a function f, or the n-form f dx_1 ∧ … ∧ dx_n,
     *     and either stands for ∫ f dx, whatever the order of the vertices
     * @throws IllegalArgumentException also if the integrand gives a form of another order, or is found not to be bilinear
     * @since 1.2
     */
    public static RationalMatrix bilinear(
            Cell cell, List<Form> rows, List<Form> columns, BinaryOperator<Form> integrand) {
        Checks.limit(Limit.ENTRIES, (long) rows.size() * columns.size(), "the number of entries in the matrix");
        BiFunction<Form, Form, BigFraction> entry = integrand.andThen(f -> integral(cell, f));
        RationalMatrix matrix = ColumnAccess.matrix(
                rows.size(),
                Stage.map(
                        "integrating",
                        columns.size(),
                        j -> SparseVector.of(rows.stream()
                                .map(v -> entry.apply(columns.get(j), v))
                                .toList())));
        if (!rows.isEmpty() && !columns.isEmpty()) {
            List<BigFraction> a = Combinations.patternless(columns.size(), 1);
            List<BigFraction> b = Combinations.patternless(rows.size(), 2);
            Checks.refuseIf(
                    !entry.apply(Combinations.form(a, columns), Combinations.form(b, rows))
                            .equals(Numbers.dot(b, matrix.multiply(a))),
                    "the integrand is not bilinear: its integral for sums of the functions is not the sum of their entries");
        }
        return matrix;
    }

    private static BigFraction integral(Cell cell, Form f) {
        Checks.count("as the dimension of the integrand", f.dimension(), cell.dimension());
        if (f.order() != 0 && f.order() != cell.dimension()) {
            throw new BadInput("an integrand must be a function or a " + cell.dimension() + "-form, but this is a "
                    + f.order() + "-form");
        }
        return f.order() == 0
                ? f.mean(cell.simplex().vertices()).multiply(cell.volume())
                : f.integral().multiply(cell.orientation());
    }
}
