package org.baryform.verify.internal.proof;

import java.util.function.Consumer;
import org.baryform.verify.Claim;

/**
 * How a claim is checked.
 *
 * @param bases the bases that u runs through. An identity needs only the full one, which spans the trimmed space too.
 * @param faces the functions of those bases that it takes
 * @param body the check on one function
 */
record ClaimRecipe(Bases bases, Faces faces, Consumer<ClaimCheck> body) {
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

    private static ClaimRecipe onBoundary(Consumer<ClaimCheck> body) {
        return new ClaimRecipe(Bases.FULL, Faces.BOUNDARY, body);
    }

    private static ClaimRecipe onSimplex(Consumer<ClaimCheck> body) {
        return new ClaimRecipe(Bases.FULL, Faces.ALL, body);
    }

    private static ClaimRecipe withoutForm(Consumer<ClaimCheck> body) {
        return new ClaimRecipe(Bases.NONE, Faces.ALL, body);
    }

    static ClaimRecipe of(Claim claim) {
        return switch (claim) {
            case EXTENSION -> onBoundary(ExtensionClaims::extension);
            case COCHAIN -> onBoundary(ExtensionClaims::cochain);
            case PRESERVES_FULL -> onBoundary(ExtensionClaims::preserves);
            case PRESERVES_TRIMMED -> new ClaimRecipe(Bases.TRIMMED, Faces.BOUNDARY, ExtensionClaims::preserves);
            case PRIMAL_EXTENSION -> onBoundary(ExtensionClaims::primal);

            case BLOCK_POLYNOMIAL -> new ClaimRecipe(Bases.BOTH, Faces.BOUNDARY, ExtensionClaims::blockPolynomial);
            case PATHS_AGREE -> onBoundary(ExtensionClaims::pathsAgree);
            case RELABELLING -> onBoundary(ExtensionClaims::relabelling);
            case LIFTING -> new ClaimRecipe(Bases.BOTH, Faces.BOUNDARY, ExtensionClaims::lifting);
            case HARMONIC_EXTENSION -> withoutForm(HarmonicClaims::extension);
            case HARMONIC_COCHAIN -> withoutForm(HarmonicClaims::cochain);
            case HARMONIC_RELABELLING -> withoutForm(HarmonicClaims::relabelling);
            case HARMONIC_ORTHOGONALITY -> withoutForm(HarmonicClaims::orthogonality);
            case P_PULLBACK -> onSimplex(FibreClaims::pullback);
            case P_DIFFERENCE -> onSimplex(FibreClaims::difference);
            case R_ORIENTATION -> onSimplex(FibreClaims::orientation);
            case R_TRACE -> onSimplex(FibreClaims::trace);
            case R_BOUNDARY -> new ClaimRecipe(Bases.FULL, Faces.INTERIOR, FibreClaims::boundary);
            case R_POLYNOMIAL -> new ClaimRecipe(Bases.BOTH, Faces.ALL, FibreClaims::polynomial);
            case R_CONTRACTION -> onSimplex(FibreClaims::contraction);
            case R_D -> onSimplex(FibreClaims::derivative);
            case C_RELATIONS -> withoutForm(CoefficientClaims::constants);
            case A_FORMULAS -> onBoundary(CoefficientClaims::formulas);
            case A_TRACE -> onBoundary(CoefficientClaims::trace);
            case A_BOUNDARY -> new ClaimRecipe(Bases.FULL, Faces.INTERIOR, CoefficientClaims::boundary);
            case A_POLYNOMIAL -> new ClaimRecipe(Bases.BOTH, Faces.BOUNDARY, CoefficientClaims::polynomial);
            case DELTA_A -> onSimplex(CoefficientClaims::coboundary);
            case A_D -> onBoundary(CoefficientClaims::derivative);
            case WHITNEY_BASIS -> withoutForm(SpaceClaims::whitneyBasis);
            case D_PHI -> withoutForm(RepresentationClaims::dPhi);
            case D_DELTA_PHI -> onBoundary(RepresentationClaims::dDeltaPhi);
            case PRIMAL_REPRESENTATION -> onBoundary(check -> RepresentationClaims.induction(check, 0));
            case INDUCTION -> onBoundary(check -> RepresentationClaims.induction(check, check.k));
            case ALTERNATIVE -> onBoundary(RepresentationClaims::alternative);
            case Q_POLYNOMIAL -> onBoundary(RepresentationClaims::homotopyDegree);
            case INTERSECTION -> withoutForm(SpaceClaims::intersection);
            case COMPLEXES -> withoutForm(SpaceClaims::complexes);
            case POINCARE_HOMOTOPY -> onSimplex(check -> SpaceClaims.homotopy(check, false));
            case POINCARE_MAPPING -> new ClaimRecipe(Bases.BOTH, Faces.ALL, check -> SpaceClaims.mapping(check, false));
            case ZERO_TRACE_HOMOTOPY ->
                new ClaimRecipe(Bases.FULL, Faces.INTERIOR, check -> SpaceClaims.homotopy(check, true));
            case ZERO_TRACE_MAPPING ->
                new ClaimRecipe(Bases.BOTH, Faces.INTERIOR, check -> SpaceClaims.mapping(check, true));
        };
    }
}
