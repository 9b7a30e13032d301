package org.baryform.verify;

import java.util.function.Consumer;

/**
 * How a claim is checked.
 *
 * @param bases the bases that u runs through. An identity needs only the full one, which spans the trimmed space too.
 * @param faces the functions of those bases that it takes
 * @param body the check on one function
 */
record Proof(Bases bases, Faces faces, Consumer<Trial> body) {
    enum Bases {
        NONE,
        FULL,
        TRIMMED,
        BOTH
    }

    enum Faces {
        ALL,
        BOUNDARY,
        INTERIOR
    }

    boolean takesNoForm() {
        return bases == Bases.NONE;
    }

    boolean takes(boolean trimmed, boolean interior) {
        return (bases == Bases.BOTH || bases == (trimmed ? Bases.TRIMMED : Bases.FULL))
                && (faces == Faces.ALL || faces == (interior ? Faces.INTERIOR : Faces.BOUNDARY));
    }

    private static Proof onBoundary(Consumer<Trial> body) {
        return new Proof(Bases.FULL, Faces.BOUNDARY, body);
    }

    private static Proof onSimplex(Consumer<Trial> body) {
        return new Proof(Bases.FULL, Faces.ALL, body);
    }

    private static Proof withoutForm(Consumer<Trial> body) {
        return new Proof(Bases.NONE, Faces.ALL, body);
    }

    static Proof of(Claim claim) {
        return switch (claim) {
            case EXTENSION -> onBoundary(ExtensionClaims::extension);
            case COCHAIN -> onBoundary(ExtensionClaims::cochain);
            case PRESERVES_FULL -> onBoundary(ExtensionClaims::preserves);
            case PRESERVES_TRIMMED -> new Proof(Bases.TRIMMED, Faces.BOUNDARY, ExtensionClaims::preserves);
            case PRIMAL_EXTENSION -> onBoundary(ExtensionClaims::primal);

            case BLOCK_POLYNOMIAL -> new Proof(Bases.BOTH, Faces.BOUNDARY, ExtensionClaims::blockPolynomial);
            case PATHS_AGREE -> onBoundary(ExtensionClaims::pathsAgree);
            case RELABELLING -> onBoundary(ExtensionClaims::relabelling);
            case P_PULLBACK -> onSimplex(FibreClaims::pullback);
            case P_DIFFERENCE -> onSimplex(FibreClaims::difference);
            case R_ORIENTATION -> onSimplex(FibreClaims::orientation);
            case R_TRACE -> onSimplex(FibreClaims::trace);
            case R_BOUNDARY -> new Proof(Bases.FULL, Faces.INTERIOR, FibreClaims::boundary);
            case R_POLYNOMIAL -> new Proof(Bases.BOTH, Faces.ALL, FibreClaims::polynomial);
            case R_CONTRACTION -> onSimplex(FibreClaims::contraction);
            case R_D -> onSimplex(FibreClaims::derivative);
            case C_RELATIONS -> withoutForm(CoefficientClaims::constants);
            case A_FORMULAS -> onBoundary(CoefficientClaims::formulas);
            case A_TRACE -> onBoundary(CoefficientClaims::trace);
            case A_BOUNDARY -> new Proof(Bases.FULL, Faces.INTERIOR, CoefficientClaims::boundary);
            case A_POLYNOMIAL -> new Proof(Bases.BOTH, Faces.BOUNDARY, CoefficientClaims::polynomial);
            case DELTA_A -> onSimplex(CoefficientClaims::coboundary);
            case A_D -> onBoundary(CoefficientClaims::derivative);
            case WHITNEY_BASIS -> withoutForm(SpaceClaims::whitneyBasis);
            case D_PHI -> withoutForm(RepresentationClaims::dPhi);
            case D_DELTA_PHI -> onBoundary(RepresentationClaims::dDeltaPhi);
            case PRIMAL_REPRESENTATION -> onBoundary(trial -> RepresentationClaims.induction(trial, 0));
            case INDUCTION -> onBoundary(trial -> RepresentationClaims.induction(trial, trial.k));
            case ALTERNATIVE -> onBoundary(RepresentationClaims::alternative);
            case Q_POLYNOMIAL -> onBoundary(RepresentationClaims::homotopyDegree);
            case INTERSECTION -> withoutForm(SpaceClaims::intersection);
            case COMPLEXES -> withoutForm(SpaceClaims::complexes);
            case POINCARE_HOMOTOPY -> onSimplex(trial -> SpaceClaims.homotopy(trial, false));
            case POINCARE_MAPPING -> new Proof(Bases.BOTH, Faces.ALL, trial -> SpaceClaims.mapping(trial, false));
            case ZERO_TRACE_HOMOTOPY ->
                new Proof(Bases.FULL, Faces.INTERIOR, trial -> SpaceClaims.homotopy(trial, true));
            case ZERO_TRACE_MAPPING -> new Proof(Bases.BOTH, Faces.INTERIOR, trial -> SpaceClaims.mapping(trial, true));
        };
    }
}
