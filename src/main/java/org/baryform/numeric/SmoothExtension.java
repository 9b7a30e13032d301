package org.baryform.numeric;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.baryform.exact.Parallelism;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;
import org.baryform.numeric.internal.Sample;
import org.baryform.numeric.internal.SmoothBlend;
import org.baryform.numeric.internal.SmoothData;
import org.jspecify.annotations.Nullable;

/**
 * E u for smooth boundary data, or its derivative, as something to evaluate anywhere in the closed cell.
 *
 * <p>Each fibre integral takes Gauss rules of rising order until two agree, starting from an order that resolves
 * the data along the edges and some chords of the facets. A narrow feature away from those can be missed.
 * The tolerance is relative to the largest sampled value of the data on the cell's edge vectors. The blend itself has
 * no threshold and no special case near the boundary. Immutable, and safe to share if the data's functions are.
 */
public final class SmoothExtension {
    private final SmoothData data;
    private final double tolerance;
    private final int order;
    private final Function<double[], Sample> function;
    /** Null for a derivative. */
    private final @Nullable SmoothBlend blend;

    private SmoothExtension(
            SmoothData data,
            double tolerance,
            int order,
            Function<double[], Sample> function,
            @Nullable SmoothBlend blend) {
        this.data = data;
        this.tolerance = tolerance;
        this.order = order;
        this.function = function;
        this.blend = blend;
    }

    /**
     * {@return E u, to a tolerance of 1e-12}
     *
     * @param u data of order k &lt; n
     * @throws IllegalArgumentException if k = n, or two facets disagree at a sample point of their shared face
     */
    public static SmoothExtension of(SmoothBoundaryForm u) {
        return of(u, SmoothBlend.DEFAULT_TOLERANCE);
    }

    /**
     * {@return E u}
     *
     * @param u data of order k &lt; n
     * @param tolerance for the quadrature, and for the agreement of the facets
     * @throws IllegalArgumentException if k = n, the tolerance is not between 0 and 1, or two facets disagree by more than it
     *     at a sample point of their shared face
     */
    public static SmoothExtension of(SmoothBoundaryForm u, double tolerance) {
        SmoothData data = u.data(tolerance);
        SmoothBlend blend = new SmoothBlend(data, tolerance);
        return new SmoothExtension(data, tolerance, u.order(), blend::at, blend);
    }

    /**
     * {@return d(E u), which is E du for k ≤ n − 2 and (∮u) ω for k = n − 1} For a 0-form it is the gradient, and so
     * gives the Jacobian of a blended map, at the vertices too.
     *
     * @param du the derivative of the data; it is not used for k = n − 1. It is checked by Stokes' theorem on a few
     *     parts of each face, and otherwise trusted.
     * @throws IllegalArgumentException if du has another cell or the wrong order, or breaks Stokes' theorem on a face
     * @throws IllegalStateException if this is already a derivative
     */
    public SmoothExtension d(SmoothBoundaryForm du) {
        Checks.count("as the order of du", du.order(), order + 1L);
        if (!du.cell().equals(data.cell())) {
            throw new BadInput("du is given on " + du.cell() + ", but u on " + data.cell());
        }
        if (du.order() == data.cell().dimension()) {
            return d();
        }
        SmoothBlend derivative = new SmoothBlend(du.data(tolerance), tolerance);
        blend().checkDerivative(derivative);
        return new SmoothExtension(data, tolerance, order + 1, derivative::at, null);
    }

    /**
     * {@return d(E u) = (∮u) ω for data of order n − 1, where no du is needed}
     *
     * @throws IllegalStateException for a lower order, or if this is already a derivative
     */
    public SmoothExtension d() {
        if (order < data.cell().dimension() - 1) {
            throw new IllegalStateException("below order n - 1, d(E u) needs du: call d(du)");
        }
        return new SmoothExtension(data, tolerance, order + 1, blend().topDerivative(), null);
    }

    private SmoothBlend blend() {
        if (blend == null) {
            throw new IllegalStateException("this is already d(E u), and its derivative is zero");
        }
        return blend;
    }

    /** {@return the order of the form that is evaluated} */
    public int order() {
        return order;
    }

    /**
     * {@return the value at a point}
     *
     * @param x the Cartesian coordinates of a point in the closed cell, or outside it by rounding alone
     * @throws IllegalArgumentException if the point is outside, or the data is not finite or disagrees where it is used
     */
    public Estimate evaluate(double... x) {
        return new Estimate(function.apply(data.doubles().lambda(x)), x.clone(), order);
    }

    /**
     * {@return the values at many points, shared out as {@link Parallelism} says}
     *
     * @param points Cartesian points, as for {@link #evaluate}
     * @throws IllegalArgumentException as {@link #evaluate} does
     */
    public List<Estimate> evaluateAll(double[][] points) {
        return List.copyOf(Tasks.map(points.length, i -> evaluate(points[i])));
    }

    /**
     * {@return the values at many points}
     *
     * @param points Cartesian points, as for {@link #evaluate}
     * @param executor helps the calling thread; {@code Runnable::run} keeps all work on the caller
     * @throws IllegalArgumentException as {@link #evaluate} does
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public List<Estimate> evaluateAll(double[][] points, Executor executor) {
        return Parallelism.with(executor, () -> evaluateAll(points));
    }

    /** {@return the order, the cell and the tolerance} */
    @Override
    public String toString() {
        return (blend == null ? "d(E u)" : "E u") + " of order " + order + " on " + data.cell() + ", to " + tolerance;
    }
}
