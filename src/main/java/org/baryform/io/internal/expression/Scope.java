package org.baryform.io.internal.expression;

import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.Layout;
import org.baryform.numeric.internal.SmoothBlend;
import org.jspecify.annotations.Nullable;

/**
 * What an expression is read against.
 *
 * @param cell the cell that Cartesian symbols refer to
 * @param proxy how a vector is read, if vectors are allowed
 * @param tolerance for E of smooth data
 */
public record Scope(Cell cell, @Nullable Proxy proxy, double tolerance) {
    public static Scope of(Cell cell, @Nullable Proxy proxy) {
        return new Scope(cell, proxy, SmoothBlend.DEFAULT_TOLERANCE);
    }

    public int n() {
        return cell.dimension();
    }

    /** How a k-form's values are shown: as the vector, if it fits. */
    public Layout layout(int k) {
        return Layout.of(n(), k, proxy);
    }
}
