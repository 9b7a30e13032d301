package org.baryform.io.internal.expression;

import java.util.List;
import java.util.function.Consumer;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.internal.SmoothBlend;
import org.baryform.numeric.internal.SmoothForm;
import org.jspecify.annotations.Nullable;

/**
 * What an expression is read against.
 *
 * @param cell the cell that Cartesian symbols refer to
 * @param proxy the form that a vector stands for, if that has been said
 * @param tolerance for E of smooth data
 * @param warnings takes one line for each reading that is in doubt
 */
public record Scope(Cell cell, @Nullable Proxy proxy, double tolerance, Consumer<String> warnings) {
    public static final double DEFAULT_TOLERANCE = SmoothBlend.DEFAULT_TOLERANCE;

    public int n() {
        return cell.dimension();
    }

    Scope withCell(Cell other) {
        return new Scope(other, proxy, tolerance, warnings);
    }

    public Scope withProxy(@Nullable Proxy other) {
        return new Scope(cell, other, tolerance, warnings);
    }

    /** The same scope, with a place in front of each warning. */
    public Scope at(String place) {
        return new Scope(cell, proxy, tolerance, warning -> warnings.accept(place + ": " + warning));
    }

    /** How a k-form's values are shown: as the vector, if it fits. */
    public ComponentLayout layout(int k) {
        return ComponentLayout.of(n(), k, proxy);
    }

    /** The shown values of a form at barycentric points. */
    public List<double[]> sample(SmoothForm form, List<double[]> lambdas) {
        return form.sample(cell, layout(form.order()), lambdas);
    }
}
