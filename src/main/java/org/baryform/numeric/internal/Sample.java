package org.baryform.numeric.internal;

/**
 * The Cartesian components of a form at one point.
 *
 * @param values the components
 * @param error an estimate of the quadrature error in any of them
 * @param converged whether the tolerance was met
 */
@SuppressWarnings("ArrayRecordComponent") // An internal carrier, never compared.
public record Sample(double[] values, double error, boolean converged) {
    public String complaint(String point) {
        return complaint("at the point " + point, error);
    }

    static String complaint(String where, double error) {
        return "the quadrature did not meet the tolerance " + where + ": the estimated error is " + error
                + ". The data may not be smooth, or may vary too fast; a larger tolerance accepts this";
    }
}
