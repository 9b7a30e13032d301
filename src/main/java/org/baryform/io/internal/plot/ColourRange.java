package org.baryform.io.internal.plot;

/**
 * The values at the ends of a colour bar.
 *
 * @param low a finite number
 * @param high a greater one
 */
public record ColourRange(double low, double high) {
    public ColourRange {
        if (!(Double.isFinite(low) && Double.isFinite(high) && low < high)) {
            throw new IllegalArgumentException(
                    "a colour range must go from a finite number to a greater one, but goes from " + low + " to "
                            + high);
        }
    }
}
