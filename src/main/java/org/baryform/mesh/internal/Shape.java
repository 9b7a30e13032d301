package org.baryform.mesh.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * What det J says of a cell.
 *
 * @param quality bounds on its least value over its greatest, in size; 0 if it is known to vanish somewhere
 * @param leastScaled a lower bound of the scaled Jacobian
 * @param normal the orientation of the cell, in the manner of {@link Frame#normal}; 0 if it has no volume
 */
@SuppressWarnings("ArrayRecordComponent") // Shapes are never compared, and the array is never changed.
record Shape(Range quality, double leastScaled, double[] normal) {
    private static final Shape NONE = new Shape(Range.ZERO, 0, new double[3]);
    /** How far apart the bounds on an extreme of the scaled Jacobian may be, both as such and relative to it. */
    private static final double SHARPNESS = 1e-4;

    static Shape of(MeshCell cell, double[] xyz, boolean isStraight) {
        CellType type = cell.type();
        int[] nodes = cell.nodes();
        Optional<Frame> found = Frame.around(type.n, xyz, isStraight ? Arrays.copyOf(nodes, type.n + 1) : nodes);
        if (found.isEmpty()) {
            return NONE;
        }
        Frame frame = found.get();
        // The derivative of the straight cell's map, as a matrix of size 3 for a triangle too.
        double[][] linear = {{0, 0, 0}, {0, 0, 0}, {0, 0, 1}};
        for (int j = 0; j < type.n; j++) {
            double[] edge = Triples.between(xyz, nodes[0], nodes[j + 1]);
            for (int i = 0; i < type.n; i++) {
                linear[i][j] = frame.coordinate(i, edge);
            }
        }
        double straight = Triples.dot(Triples.cross(linear[0], linear[1]), linear[2]);
        if (isStraight) {
            return new Shape(Range.ONE, 1, Triples.divide(frame.normal, Math.signum(straight)));
        }
        Jacobian jacobian = type.jacobian.get();
        double[] determinant = jacobian.coefficients(frame, linear, cell.offsets(xyz));
        double mean = Arrays.stream(determinant).sum() / determinant.length;
        double scale = Math.abs(straight) > Range.MARGIN * Math.abs(mean) ? straight : mean;
        Shape shape =
                Double.isFinite(mean / scale) ? curved(jacobian.bisection, determinant, scale, frame.normal) : NONE;
        // A cell that is pressed onto a curve or a surface has only rounding for its det J, and that may have one sign.
        return shape.leastScaled < 0 || Math.abs(mean) > frame.rounding(xyz) ? shape : NONE;
    }

    private static Shape curved(Bisection bisection, double[] determinant, double scale, double[] normal) {
        Range least = least(bisection, determinant, scale);
        Range greatest = least(bisection, determinant, -scale).negate();
        if (greatest.lower() < 0) {
            // No value has the sign of the straight cell, so the cell's own sign counts.
            return curved(bisection, determinant, -scale, normal);
        }
        return new Shape(
                least.upper() > 0 ? least.over(greatest) : Range.ZERO,
                least.lower(),
                Triples.divide(normal, Math.signum(scale)));
    }

    private static Range least(Bisection bisection, double[] determinant, double scale) {
        double[] scaled = new double[determinant.length];
        Arrays.setAll(scaled, k -> determinant[k] / scale);
        return bisection.least(
                scaled, range -> range.upper() - range.lower() <= SHARPNESS * Math.min(1, Math.abs(range.upper())));
    }

    boolean isValid() {
        return quality.isPositive();
    }

    /** Whether the entry of the normal that is largest in size is negative. */
    boolean isMirrored() {
        return Math.max(normal[0], Math.max(normal[1], normal[2])) < Triples.size(normal);
    }
}
