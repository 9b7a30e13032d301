package org.baryform.space;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baryform.blend.Blending;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.exact.Factorisation;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.space.internal.Combinations;

/**
 * The harmonic extension H, which commutes with d as E does and is also stable in the degree. It is not in the paper;
 * docs/stability.md compares the two.
 *
 * <p>Fix a metric, a space V, and data u on Γ, which is the boundary or some faces. Among the v in V with that data, take
 * those with the least ‖dv‖, and among them the one with the least ‖v‖. That is H u. With V_Γ the forms of V that vanish
 * on Γ, it is fixed by
 *
 * <pre>
 * (d H u, dw) = 0 for all w in V_Γ,        (H u, z) = 0 for all closed z in V_Γ.
 * </pre>
 *
 * <p>So it is any extension less two projections. The first extension factors their systems, and later ones use the
 * factors. Immutable, and safe for many threads.
 *
 * @since 1.2
 */
public final class HarmonicExtension {
    private final Space<Form> space;
    private final Metric metric;
    private final FaceSet faces;
    private final Lazy<List<Projection>> projections = new Lazy<>(this::projections);

    private HarmonicExtension(Space<Form> space, Metric metric, Collection<IndexSet> faces) {
        Checks.refuseIf(!space.isWhole(), "H needs a whole space, but has " + space);
        Checks.count("as the dimension of the metric", metric.dimension(), space.n());
        Checks.atLeast("the number of faces with data", faces.size(), 1);
        this.space = space;
        this.metric = metric;
        this.faces = FaceSet.of(space.n(), faces);
    }

    /**
     * {@return H for data on the whole boundary}
     *
     * @param space a whole space of order k &lt; n
     * @param metric that of the cell, or the {@link Metric#regular regular} one, for which H commutes with relabelling
     * @throws IllegalArgumentException if the space is another, or the dimensions differ
     */
    public static HarmonicExtension of(Space<Form> space, Metric metric) {
        BlendFormula.checkOrder(space.n(), space.order());
        return new HarmonicExtension(space, metric, space.simplex().faces(space.n() - 1));
    }

    /**
     * {@return H for data on some faces} It commutes with d wherever the lifting from those faces does.
     *
     * @param space a whole space
     * @param metric that of the cell, or any other
     * @param faces at least one face of the boundary, of any dimensions
     * @throws IllegalArgumentException if the space is another, the dimensions differ, or a face is not of the boundary
     */
    public static HarmonicExtension of(Space<Form> space, Metric metric, Collection<IndexSet> faces) {
        return new HarmonicExtension(space, metric, faces);
    }

    /**
     * {@return H u}
     *
     * @param u the trace of a form in the space
     * @throws IllegalArgumentException if it is not, or this extension is for only some faces
     */
    public Form extend(BoundaryForm u) {
        return extend(u.representative().traceOn(u.simplex().faces(u.dimension() - 1)));
    }

    /**
     * {@return H u}
     *
     * @param u the trace of a form in the space, on the faces that this extension is for
     * @throws IllegalArgumentException if it is not
     */
    public Form extend(PartialBoundaryForm u) {
        Checks.count("as the dimension of the data", u.dimension(), space.n());
        Checks.count("as the order of the data", u.order(), space.order());
        Checks.refuseIf(
                !u.faces().equals(faces.faces()),
                "this extension is for data on " + faces.faces() + ", but the data is on " + u.faces());
        int degree = Math.max(1, u.degree());
        RationalMatrix any = anyExtension(u)
                .orElseThrow(() -> new BadInput(
                        "the data is not the trace of a form in " + space + ". It is in the full space of degree "
                                + degree + ", and in the trimmed one of degree " + (degree + 1)));
        return space.form(ColumnAccess.columns(harmonic(any)).get(0));
    }

    /**
     * {@return the matrix of H, from the traces of those functions of a basis that have one, in their order, to the basis}
     * {@link #columnFunctions} says which those are.
     *
     * @param basis any basis of the space
     * @throws IllegalArgumentException if it is not one, or those traces are dependent
     */
    public RationalMatrix matrix(Basis basis) {
        int[] columns = columnFunctions(basis);
        RationalMatrix toBasis = basis.coordinates(space.basis());
        // Each function is an extension of its own trace.
        List<Form> withTrace =
                Arrays.stream(columns).mapToObj(basis.functions()::get).toList();
        return toBasis.multiply(harmonic(Basis.of(space).coordinates(withTrace)));
    }

    /**
     * {@return for each column of the {@link #matrix}, the number of the function whose trace it extends}
     * They are the functions that have a trace on the faces with data.
     *
     * @param basis any basis of the space
     * @throws IllegalArgumentException if it has another dimension, order or size, or those traces are dependent
     * @since 1.3
     */
    public int[] columnFunctions(Basis basis) {
        Checks.count("as the dimension of the basis", basis.simplex().dimension(), space.n());
        Checks.count("as the order of the basis", basis.order(), space.order());
        Checks.count("functions in a basis of " + space, basis.size(), space.dimension());
        return basis.boundaryIndices(faces);
    }

    /** The coordinates of some form in the space with these traces. The lifting keeps every space but those of constants. */
    private Optional<RationalMatrix> anyExtension(PartialBoundaryForm u) {
        if (space.degree() > 0) {
            return Optional.of(Blending.extend(u))
                    .filter(space::contains)
                    .map(v -> Basis.of(space).coordinates(List.of(v)));
        }
        List<Form> traces = space.basis().stream()
                .map(v -> v.traceOn(u.faces()).representative())
                .toList();
        return Combinations.coordinates(traces, List.of(u.representative()));
    }

    /** Takes the coordinates of some extensions to those of the harmonic ones with the same data. */
    private RationalMatrix harmonic(RationalMatrix extensions) {
        return projections.get().get(1).takeFrom(projections.get().get(0).takeFrom(extensions));
    }

    /** V_Γ is the sum of its closed forms and of some forms with independent derivatives. */
    private List<Projection> projections() {
        Space<Form> vanishing = space.withZeroTraceOn(faces.faces());
        List<SparseVector> kernel = ColumnAccess.columns(
                Operators.d(vanishing, vanishing.derivativeSpace()).nullSpace());
        // A vector of that null space ends at a function whose derivative depends on those before it.
        Set<Integer> dependent = kernel.stream().map(z -> z.index(z.size() - 1)).collect(Collectors.toSet());
        List<Form> others = IntStream.range(0, vanishing.dimension())
                .filter(i -> !dependent.contains(i))
                .mapToObj(vanishing.basis()::get)
                .toList();
        return List.of(
                new Projection(others, Form::d),
                new Projection(kernel.stream().map(vanishing::form).toList(), v -> v));
    }

    /** The orthogonal projection on the span of some forms, for the inner product (T u, T v). It acts on coordinates. */
    private final class Projection {
        private final RationalMatrix onto;
        /** The inner product of each of those forms with each function of the space. */
        private final RationalMatrix products;

        private final Factorisation gram;

        Projection(List<Form> forms, UnaryOperator<Form> T) {
            onto = Basis.of(space).coordinates(forms);
            products = InnerProducts.mass(metric, Tasks.map(forms, T), Tasks.map(space.basis(), T))
                    .rationalPart();
            gram = products.multiply(onto).factor();
        }

        RationalMatrix takeFrom(RationalMatrix x) {
            return x.subtract(onto.multiply(gram.solve(products.multiply(x)).orElseThrow()));
        }
    }

    /** {@return the space and the faces} */
    @Override
    public String toString() {
        return "H into " + space + ", from " + (faces.isBoundary() ? "the boundary" : faces.faces());
    }
}
