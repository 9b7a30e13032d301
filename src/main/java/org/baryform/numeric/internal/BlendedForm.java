package org.baryform.numeric.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Remedy;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;

/** E of smooth data as a {@link SmoothForm}, with its d from the cochain property. */
public final class BlendedForm {
    private BlendedForm() {}

    /**
     * E of the data on the facets opposite vertices 0, 1, and so on.
     *
     * @param piecewise whether the facets have different formulas, which must then be compared
     */
    public static SmoothForm of(Cell cell, double tolerance, List<SmoothForm> facets, boolean piecewise) {
        int n = cell.dimension();
        int k = facets.get(0).order();
        BlendFormula.checkOrder(n, k);
        checkPlain(facets);
        List<UnaryOperator<double[]>> functions = new ArrayList<>();
        facets.forEach(facet -> functions.add(facet::at));
        Lazy<SmoothBlend> blend =
                new Lazy<>(() -> new SmoothBlend(new SmoothData(cell, k, functions, piecewise), tolerance));
        Supplier<SmoothForm> d = () -> {
            if (k < n - 1) {
                return of(cell, tolerance, facets.stream().map(SmoothForm::d).toList(), piecewise);
            }
            Lazy<Function<double[], Sample>> top = new Lazy<>(() -> blend.get().topDerivative());
            return SmoothForm.blended(
                    n,
                    n,
                    facets,
                    lambda -> converged(cell, top.get().apply(lambda), lambda),
                    SmoothForm.zero(n, n)::derivative);
        };
        return SmoothForm.blended(
                n, k, facets, lambda -> converged(cell, blend.get().at(lambda), lambda), i -> {
                    if (i == SmoothForm.D) {
                        return d.get();
                    }
                    if (k > 0) {
                        throw new BadInput(
                                "this needs the partial derivatives of E of smooth data, but only its d"
                                        + " is known: the grad of a scalar, the curl of a curl field and the div of a div field");
                    }
                    SmoothForm gradient = d.get();
                    return gradient.dx(i).wedge(gradient.star()).star();
                });
    }

    /** The lifting of the data on some faces. Nothing takes its derivative. */
    public static SmoothForm lifting(Cell cell, double tolerance, Map<IndexSet, SmoothForm> faces) {
        int n = cell.dimension();
        List<SmoothForm> parts = List.copyOf(faces.values());
        int k = parts.get(0).order();
        checkPlain(parts);
        Map<IndexSet, UnaryOperator<double[]>> functions = new HashMap<>();
        faces.forEach((face, form) -> functions.put(face, form::at));
        SmoothData boundary =
                SmoothLifting.complete(cell, k, functions, tolerance).apply(tolerance);
        if (k >= n) {
            return SmoothForm.zero(n, k);
        }
        SmoothBlend blend = new SmoothBlend(boundary, tolerance);
        return SmoothForm.blended(n, k, parts, lambda -> converged(cell, blend.at(lambda), lambda), i -> {
            throw new UnsupportedOperationException("the derivative of a smooth lifting");
        });
    }

    /** Each level would multiply the cost by the number of quadrature points. */
    private static void checkPlain(List<SmoothForm> data) {
        if (data.stream().anyMatch(SmoothForm::isBlended)) {
            throw new BadInput(
                    "smooth data for E cannot itself hold an E. On the boundary E(v) is v, so write v in its place");
        }
    }

    private static double[] converged(Cell cell, Sample sample, double[] lambda) {
        if (!sample.converged()) {
            throw new BadInput(sample.complaint(new DoubleCell(cell).place(lambda)), Remedy.TOLERANCE);
        }
        return sample.values();
    }
}
