package org.baryform.cli.plot;

import org.baryform.exact.internal.BadInput;

/**
 * The values at the ends of a colour bar.
 *
 * @param low a finite number
 * @param high a greater one
 */
public record ColourRange(double low, double high) {
    public ColourRange {
        if (!(Double.isFinite(low) && Double.isFinite(high) && low < high)) {
            throw new BadInput("a colour range must go from a finite number to a greater one, but goes from " + low
                    + " to " + high);
        }
    }
}
