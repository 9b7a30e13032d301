package org.baryform.cli.plot;

/** Smooth runs of colour, from pale to dark. All stay light enough for black arrows, at a contrast of 4.5 or more. */
@SuppressWarnings("ImmutableEnumChecker") // The colours are never changed.
enum Palette {
    SEQUENTIAL(0xfffcd7, 0xafe8a5, 0x46c8c3, 0x3c9be1, 0x806cc8),
    /** The halves of the diverging map, which start at the same neutral grey. */
    NEGATIVE(0xf7f7f7, 0xa0cde6, 0x3480c3),
    POSITIVE(0xf7f7f7, 0xfdb48c, 0xd65042);

    /** The control points of a Bézier curve, which has no corner that the eye could take for an edge. */
    private final int[] controls;

    Palette(int... controls) {
        this.controls = controls;
    }

    /** The colour at a darkness from 0 to 1. */
    String colour(double darkness) {
        int rgb = 1;
        for (int shift = 16; shift >= 0; shift -= 8) {
            rgb = rgb << 8 | (int) Math.round(channel(shift, 0, controls.length - 1, Math.min(1, darkness)));
        }
        return "#" + Integer.toHexString(rgb).substring(1);
    }

    private double channel(int shift, int first, int last, double t) {
        return first == last
                ? (controls[first] >> shift) & 255
                : (1 - t) * channel(shift, first, last - 1, t) + t * channel(shift, first + 1, last, t);
    }
}
