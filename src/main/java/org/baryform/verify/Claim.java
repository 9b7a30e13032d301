package org.baryform.verify;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;

/**
 * A statement that {@link Verifier} can check. The notation is that of {@link org.baryform.blend.FalkWinther};
 * {@link #statement()} spells each one out.
 */
public enum Claim {
    /** E is an extension. */
    EXTENSION("thm:extension", "tr E u = u"),
    /** E commutes with d. */
    COCHAIN(
            "thm:cochain",
            "d E u = E du for k < n-1, and d E u = (boundary integral of u) omega for k = n-1",
            "d E u = E du for k < n-1, and d E u = 0 for k = n-1"),
    /** E preserves the full spaces. */
    PRESERVES_FULL("thm:pol-preserve", "E maps P_r on the boundary into P_r"),
    /** E preserves the trimmed spaces. */
    PRESERVES_TRIMMED("thm:pol-preserve", "E maps P_r^- on the boundary into P_r^-"),
    /** The primal operator is an extension. */
    PRIMAL_EXTENSION("thm:extension", "tr E_{n,0} u = u"),

    /** The degree of the terms and blocks. */
    BLOCK_POLYNOMIAL(
            "E-map-prop", "lambda_I times each term is in P_{r+1} or P_{r+1}^-, and E(I) u is in P_r or P_r^-"),
    /** R for one vertex is a pullback. */
    P_PULLBACK("Rdef", "R_{I,j} is the pullback by P_{I,j}"),
    /** The difference of two pullbacks of a function. */
    P_DIFFERENCE("Pudiff", "P_{I,j}^* u - P_{I,p}^* u = R_{I,[p,j]} du for k = 0"),
    /** R is alternating in J, so the other claims need only increasing J. */
    R_ORIENTATION("Rdef", "exchanging two neighbours in J changes the sign of R"),
    /** The trace relation of R. */
    R_TRACE("lem:Rtrace", "R_{I,J} u and R_{I+j,J} u have the same trace on lambda_j = 0"),
    /** R depends only on the trace. */
    R_BOUNDARY("lem:Rtrace", "R_{I,J} u = 0 if u has zero trace and I is not in J"),
    /** R preserves both families. */
    R_POLYNOMIAL("lem:Rprop1", "lambda_I^(-s) R maps P_r into P_r, and P_r^- into P_r^-"),
    /** R commutes with the Koszul operator. */
    R_CONTRACTION("R-contract", "R commutes with contraction by x - x_j, for j in J and in I unless I misses J"),
    /** The d relation of R. */
    R_D("prop:d-of-Q", "d R u = R du + (-1)^(k-s) (delta R u)"),
    /** The relations of the constants. */
    C_RELATIONS("c-relations", "c^{k+1}_s = (-1)^s c^k_s, and c^k_s = (-1)^k s^2/(n-s) c^k_{s-1}"),
    /** The two formulas for A. */
    A_FORMULAS(
            "def-Ak",
            "both formulas in R give A for s > 0, and minus the sum of the other P^* for s = 0",
            "both formulas in R give A, for s = 0 too"),
    /** The trace relation of A. */
    A_TRACE("lem:Atrace", "A_{I,J} u and A_{I+j,J} u have the same trace on lambda_j = 0"),
    /** A depends only on the trace. */
    A_BOUNDARY("lem:Atrace", "A u = 0 if u has zero trace, and so for every n-form"),
    /** A preserves both families. */
    A_POLYNOMIAL("lem:Aprop1", "lambda_I^(-s) A maps P_r into P_r, and P_r^- into P_r^-"),
    /** The coboundary of A. */
    DELTA_A("delta-A", "delta A u = -s c_{s-1} delta R u"),
    /** The d relation of A. */
    A_D(
            "A-commute",
            "A du = (-1)^s d A u + s (delta A u) for s < n, and delta A u = (-1)^(n+1) n! (boundary integral of u) for s = n",
            "A du = (-1)^s d A u + s (delta A u) for all s <= k+1"),
    /** The Whitney forms are a basis. */
    WHITNEY_BASIS("sec:notation", "the phi_J are a basis of P_1^-"),
    /** The derivative of a rational Whitney form. */
    D_PHI("dphi-over-lambda", "d(phi_J/lambda_I^(s+1)) = (s+1) sum of phi_{i,J}/lambda_I^(s+2)"),
    /** The lemma on the derivative of (δφ)_J/λ_I^s. */
    D_DELTA_PHI(
            "lem:ddeltaphi",
            "the sum of d((delta phi)_J/lambda_I^s) ^ A u, in terms of phi ^ A u and delta phi ^ delta A u"),
    /** The representation of the primal block. */
    PRIMAL_REPRESENTATION(
            "lem:En0rep", "(m+1) E_{n,0}(I) u = sum of P^* u + sum of (delta phi) ^ (delta A u)/lambda_I"),
    /** The induction step of the alternative representation. */
    INDUCTION("Enlrep", "the representation of E_{n,l}(I) u, for every l from 0 to k"),
    /** The alternative representation of a block. */
    ALTERNATIVE(
            "lem:Enkrep",
            "(m+1) E(I) u = sum of P^* u + d Q u + Q du, plus a Whitney term for k = n-1 and I = N",
            "(m+1) E(I) u = sum of P^* u + d Q u + Q du"),
    /** The degree of Q. */
    Q_POLYNOMIAL("thm:pol-preserve", "Q(I) maps P_r into P_{r+1}"),
    /** The intersection in the proof for trimmed spaces. */
    INTERSECTION(
            "pol-intersect",
            "the u in P_r with lambda_I u in P_{r+1}^- are P_r^-, but all of P_r for I = N",
            "the u in P_r with lambda_I u in P_{r+1}^- are P_r^-"),
    /** The polynomial complexes are exact. They have every order, and are counted under k = 0. */
    COMPLEXES("pol-exact", "each complex is exact, with and without boundary conditions"),
    /** The Poincaré homotopy, about the last vertex and the barycenter. */
    POINCARE_HOMOTOPY("sec:poly-complex", "d Q u + Q du = u, but u - u(a) for k = 0", "d Q u + Q du = u"),
    /** The degree of the Poincaré operator, about the same two points. */
    POINCARE_MAPPING("sec:poly-complex", "Q maps P_r into P_{r+1}^-, and P_r^- into P_r"),
    /** The homotopy with zero trace, about the last vertex and the barycenter. */
    ZERO_TRACE_HOMOTOPY(
            "sec:poly-complex",
            "with zero trace, d Q u + Q du = u, but u - (integral of u) omega for k = n",
            "with zero trace, d Q u + Q du = u"),
    /** The degree and trace of the Poincaré operator with zero trace, about the same two points. */
    ZERO_TRACE_MAPPING("sec:poly-complex", "with zero trace, Q maps P_r into P_{r+1}^-, and P_r^- into P_r"),
    /** Not in the paper: the tuned kernel equals the paper's formula. */
    PATHS_AGREE("", "the tuned kernel and the paper's formula give the same E u"),
    /** Not in the paper: E commutes with a transposition and a cycle, which generate every relabelling. */
    RELABELLING("", "E commutes with relabelling the vertices"),
    /** Not in the paper: the lifting L from each nonempty set of facets but all of them. */
    LIFTING("", "from some but not all facets, L u has the traces of u, keeps P_r and P_r^-, and d L u = L du"),
    /**
     * Not in the paper: the harmonic extension H from the whole boundary is an extension, in the reference cell's metric.
     *
     * @since 1.2
     */
    HARMONIC_EXTENSION("", "tr H u = u, in P_r and P_r^-"),
    /**
     * Not in the paper: in the same metric, H commutes with d from each space to each that can follow it in a complex.
     *
     * @since 1.2
     */
    HARMONIC_COCHAIN(
            "", "in each complex, d H u = H du for k < n-1, and d H u = (boundary integral of u) omega for k = n-1"),
    /**
     * Not in the paper: in the regular metric, H commutes with a transposition and a cycle.
     *
     * @since 1.2
     */
    HARMONIC_RELABELLING("", "in the regular metric, H commutes with relabelling the vertices"),
    /**
     * Not in the paper: the two conditions that define H, on a skew cell, from the whole boundary and from one and two facets.
     *
     * @since 1.3
     */
    HARMONIC_ORTHOGONALITY(
            "",
            "on a skew cell, H u has the data, and for w that vanish where the data is, (d H u, dw) = 0, and (H u, w) = 0 if dw = 0");

    private final String source;
    private final String statement;
    private final String printed;

    Claim(String source, String statement) {
        this(source, statement, statement);
    }

    Claim(String source, String statement, String printed) {
        this.source = source;
        this.statement = statement;
        this.printed = printed;
    }

    /**
     * {@return the claim with a name as {@link #toString} gives it, in any case}
     *
     * @param name such as cochain or r-trace
     * @throws IllegalArgumentException if there is none
     */
    public static Claim parse(String name) {
        for (Claim claim : values()) {
            if (claim.toString().equalsIgnoreCase(name.replace('_', '-'))) {
                return claim;
            }
        }
        throw new BadInput("there is no claim " + Checks.quote(name) + ": the claims are " + Arrays.toString(values()));
    }

    /** {@return the label of the statement in the arXiv source, or an empty string for a claim of ours} */
    public String source() {
        return source;
    }

    /** {@return the statement that holds, in plain text} */
    public String statement() {
        return statement;
    }

    /** {@return the statement as the arXiv version prints it} */
    public String printedStatement() {
        return printed;
    }

    /** {@return whether the statement differs from the arXiv version} */
    public boolean isCorrected() {
        return !statement.equals(printed);
    }

    /** {@return the part of the claim that follows from how Baryform computes, and so is not checked by it, if there is one} */
    public Optional<String> byConstruction() {
        return Optional.ofNullable(Map.of(
                        BLOCK_POLYNOMIAL,
                        "the degree of the terms, given that A has the factor lambda_I^s",
                        R_POLYNOMIAL,
                        "the factor lambda_I^s, and the full spaces",
                        A_FORMULAS,
                        "the first formula, which is how A is computed, and for s = 0 is the expected sum itself",
                        A_POLYNOMIAL,
                        "the factor lambda_I^s, and the full spaces",
                        Q_POLYNOMIAL,
                        "all of it, given that A has the factor lambda_I^s",
                        HARMONIC_EXTENSION,
                        "all of it, since H u is an extension less forms with zero trace")
                .get(this));
    }

    /** {@return the name on the command line, such as preserves-full} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
