package org.baryform.form;

/** The monomials that the coefficient of a {@link Term} multiplies. */
public enum Monomials {
    /** λ^α dλ_σ, with n + 1 powers and σ counted from 0. */
    BARYCENTRIC,
    /** (|α|!/α!) λ^α dλ_σ, with n + 1 powers and σ counted from 0. */
    BERNSTEIN,
    /** x^α dx_σ on the reference simplex 0, e_1, …, e_n, with n powers and σ counted from 1. */
    CARTESIAN
}
