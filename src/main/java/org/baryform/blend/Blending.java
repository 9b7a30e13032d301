package org.baryform.blend;

import java.util.concurrent.Executor;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.blend.internal.Kernel;
import org.baryform.blend.internal.Lifting;
import org.baryform.exact.Parallelism;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.form.internal.Boundary;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.FaceSet;

/**
 * The extension operator E_n^k of Falk and Winther, by the fast method. {@link FalkWinther} has the same operator as
 * the paper writes it, and its parts.
 *
 * <p>For a boundary k-form u with k &lt; n, the form E u has the trace u; it lies in P_rΛ^k or P_r^-Λ^k if u does and
 * r ≥ 1; and d E u = E du for k ≤ n − 2, while d E u = (∮u) ω for k = n − 1.
 *
 * <p>Reference: R. S. Falk and R. Winther, <i>Construction of polynomial preserving cochain extensions by
 * blending</i>, arXiv:2202.02811.
 */
public final class Blending {
    private Blending() {}

    /**
     * {@return E u} Large data is shared out as {@link Parallelism} says.
     *
     * @param u boundary data of order k &lt; n
     * @throws IllegalArgumentException if k ≥ n, or the result would pass a {@link org.baryform.exact.Limit}
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Form extend(BoundaryForm u) {
        BlendFormula.checkOrder(u.dimension(), u.order());
        Terms boundary = TermAccess.terms(u);
        Terms extension = new Kernel(boundary.shape()).extend(boundary);
        // Above degree 1 the boundary terms already have their least degree, and so has any form with that trace.
        return boundary.degree() == 1 ? TermAccess.form(extension) : TermAccess.formOfLeast(extension);
    }

    /**
     * {@return E u, which does not depend on the threads that compute it}
     *
     * @param u boundary data of order k &lt; n
     * @param executor helps the calling thread with large data; {@code Runnable::run} keeps all work on the caller
     * @throws IllegalArgumentException if k ≥ n, or the result would pass a {@link org.baryform.exact.Limit}
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Form extend(BoundaryForm u, Executor executor) {
        return Parallelism.with(executor, () -> extend(u));
    }

    /**
     * {@return the lifting L u of data on some faces} It is not in the paper; docs/faces.md defines it.
     *
     * <p>L u has the given traces, lies in P_rΛ^k or P_r^-Λ^k if u does and r ≥ 1, and does not depend on how the vertices
     * are numbered. From the whole boundary it is E u, for k &lt; n. If the faces are acyclic, as any nonempty set of facets
     * but all of them is, then d L u = L du for every k. Otherwise the two may differ by a Whitney form.
     *
     * @param u data of any order
     * @throws IllegalArgumentException if the result would pass a {@link org.baryform.exact.Limit}
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Form extend(PartialBoundaryForm u) {
        FaceSet faces = FaceSet.of(u.dimension(), u.faces());
        return TermAccess.form(Lifting.of(Boundary.trace(TermAccess.terms(u.representative()), faces), faces));
    }

    /**
     * {@return L u, which does not depend on the threads that compute it}
     *
     * @param u data of any order
     * @param executor helps the calling thread; {@code Runnable::run} keeps all work on the caller
     * @throws IllegalArgumentException if the result would pass a {@link org.baryform.exact.Limit}
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Form extend(PartialBoundaryForm u, Executor executor) {
        return Parallelism.with(executor, () -> extend(u));
    }
}
