package org.baryform.geometry;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.geometry.internal.ComponentLayout;

/** The two ways to read a vector field v as a differential form. */
public enum Proxy {
    /** The 1-form Σ v_i dx_i. Then d of a 0-form is the gradient, and d of the field is its curl. */
    CURL,
    /** The (n−1)-form v ⌟ dx_1 ∧ … ∧ dx_n. Then d of the field is its divergence times dx_1 ∧ … ∧ dx_n. */
    DIV;

    /**
     * {@return the order of the form: 1 or n − 1}
     *
     * @param n the dimension
     */
    public int order(int n) {
        return this == CURL ? 1 : n - 1;
    }

    /**
     * {@return the matrix that does to a form's Cartesian components what K does to its vector}
     *
     * @param K an n by n matrix
     * @throws IllegalArgumentException if it is not square
     */
    public RationalMatrix onComponents(RationalMatrix K) {
        int n = K.rowCount();
        Checks.count("columns in the coefficient", K.columnCount(), n);
        ComponentLayout layout = new ComponentLayout(n, order(n), this);
        List<SparseVector> rows = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            rows.add(SparseVector.unit(layout.source(i)).times(new BigFraction(layout.sign(i))));
        }
        RationalMatrix toComponents = ColumnAccess.matrix(n, rows);
        return toComponents.multiply(K).multiply(toComponents.transpose());
    }
}
