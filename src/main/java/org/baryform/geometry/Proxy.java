package org.baryform.geometry;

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
}
