package org.baryform.space;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.internal.NormalForm;
import org.baryform.form.internal.TermAccess;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * Exact mass and stiffness matrices of any forms on a cell, such as the basis of a {@link Space} or an {@link Element}.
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
        int k = forms.isEmpty() ? 0 : forms.get(0).order();
        return mass(cell, forms, RationalMatrix.identity(Masks.choose(cell.dimension(), k)));
    }

    /**
     * {@return the matrix of ∫ ⟨u_i, K u_j⟩}
     *
     * @param cell the cell
     * @param forms the u_i
     * @param K the coefficient, with a row and a column for each component
     */
    public static RationalMatrix mass(Cell cell, List<Form> forms, RationalMatrix K) {
        if (forms.isEmpty()) {
            return RationalMatrix.identity(0);
        }
        int n = cell.dimension();
        int k = forms.get(0).order();
        if (K.rowCount() == 1 && K.columnCount() == 1 && Masks.choose(n, k) != 1) {
            return mass(cell, forms, RationalMatrix.identity(Masks.choose(n, k)).multiply(K.get(0, 0)));
        }
        Checks.count("rows in the coefficient", K.rowCount(), Masks.choose(n, k));
        Checks.count("columns in the coefficient", K.columnCount(), Masks.choose(n, k));
        RationalMatrix piola = cell.piolaMap(k);
        return means(n, forms, piola.transpose().multiply(K).multiply(piola).multiply(cell.volume()));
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
        RationalMatrix minors = ComponentLayout.onFace(
                cell, forms.isEmpty() ? 0 : forms.get(0).order(), Masks.of(face, cell.dimension()));
        // This product is the Gram matrix of the face's k-vectors, and its inverse that of the dλ_σ dual to them.
        RationalMatrix metric = minors.multiply(minors.transpose()).inverse();
        List<Form> traces =
                forms.stream().map(form -> form.trace(face.sorted())).toList();
        return ScaledMatrix.of(means(face.size() - 1, traces, metric), cell.squaredVolume(face));
    }

    /** The means of ⟨u_i, u_j⟩ over an n-simplex, for these inner products of the dλ_σ with σ in 1, …, n. */
    private static RationalMatrix means(int n, List<Form> forms, RationalMatrix metric) {
        Checks.limit(Limit.ENTRIES, (long) forms.size() * forms.size(), "the number of entries in the matrix");
        List<Form> given = List.copyOf(forms);
        int degree = 0;
        for (Form form : given) {
            Checks.count("as the dimension of each form", form.dimension(), n);
            Checks.count("as the order of each form", form.order(), given.get(0).order());
            degree = Math.max(degree, form.degree());
        }
        KeyTable monomials = new KeyTable(n + 1, 0);
        List<SparseVector> columns = new ArrayList<>();
        for (Form form : given) {
            columns.add(NormalForm.byComponent(NormalForm.raise(TermAccess.terms(form), degree))
                    .numberedBy(monomials));
        }
        RationalMatrix expansion = ColumnAccess.matrix(monomials.size(), columns);
        BigFraction scale = new BigFraction(Numbers.factorial(n), Numbers.factorial(2 * degree + n));
        return expansion
                .transpose()
                .multiply(gram(monomials, n, metric.multiply(scale)).multiply(expansion));
    }

    /** Between λ^α dλ_σ and λ^β dλ_τ the entry is (α + β)! times the metric at (σ, τ). */
    private static RationalMatrix gram(KeyTable monomials, int n, RationalMatrix metric) {
        int size = monomials.size();
        Checks.limit(Limit.ENTRIES, (long) size * size, "the number of entries in the matrix");

        return ColumnAccess.matrix(size, Tasks.map(size, j -> {
            SparseVector weights = ColumnAccess.columns(metric).get(ComponentLayout.place(n, monomials.mask(j)));
            IntegerVector column = new IntegerVector(size);
            int[] sum = new int[n + 1];
            for (int i = 0; i < size; i++) {
                int place = weights.find(ComponentLayout.place(n, monomials.mask(i)));
                if (place >= 0) {
                    for (int v = 0; v <= n; v++) {
                        sum[v] = monomials.entry(i, v) + monomials.entry(j, v);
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
        return mass(cell, forms.stream().map(Form::d).toList());
    }

    /**
     * {@return the matrix of ∫ ⟨du_i, K du_j⟩}
     *
     * @param cell the cell
     * @param forms the u_i
     * @param K the coefficient, with a row and a column for each component of du
     */
    public static RationalMatrix stiffness(Cell cell, List<Form> forms, RationalMatrix K) {
        return mass(cell, forms.stream().map(Form::d).toList(), K);
    }
}
