package org.baryform.space;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.blend.internal.NodalBlend;
import org.baryform.exact.Limit;
import org.baryform.exact.Parallelism;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.AffineMap;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.space.internal.Combinations;

/**
 * Exact matrices of linear operators between {@link Space}s, or any {@link Basis}. Column j holds the coordinates, in the basis of the target,
 * of the image of the domain's basis function j.
 *
 * <p>Large matrices are shared out as {@link Parallelism} says. Every method throws
 * {@link IllegalArgumentException} if an image is not in the target, and
 * {@link java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public final class Operators {
    private static final int PARALLEL_FROM = 64;

    private Operators() {}

    /**
     * {@return the matrix of any linear operator}
     *
     * <p>A function cannot be proved to be linear. It is tried on one combination of the basis, with large coefficients that
     * have no pattern, and is refused if the matrix does not give its image there.
     *
     * @param <S> the forms of the domain
     * @param <T> the forms of the target
     * @param from the domain
     * @param to the target
     * @param operator a linear function that may be called from several threads
     * @param executor helps the calling thread; {@code Runnable::run} keeps all work on the caller
     * @throws IllegalArgumentException also if the operator is found not to be linear
     */
    public static <S, T> RationalMatrix matrix(Space<S> from, Space<T> to, Function<S, T> operator, Executor executor) {
        return Parallelism.with(executor, () -> {
            RationalMatrix matrix = matrix(from, to, operator);
            if (from.dimension() > 0) {
                List<BigFraction> trial = Combinations.patternless(from.dimension(), 1);
                SparseVector image = to.find(operator.apply(from.form(trial)));
                Checks.refuseIf(
                        image == null || !image.toList(to.dimension()).equals(matrix.multiply(trial)),
                        "the operator is not linear: its image of a sum of the basis functions is not the sum of their images");
            }
            return matrix;
        });
    }

    static <S, T> RationalMatrix matrix(Space<S> from, Space<T> to, Function<S, T> operator) {
        List<S> basis = from.basis();
        AtomicLong entries = new AtomicLong();
        Function<S, SparseVector> column = u -> {
            SparseVector image = to.sparseCoordinates(operator.apply(u));
            Checks.limit(Limit.ENTRIES, entries.addAndGet(image.size()), "the number of entries in the matrix");
            return image;
        };
        return ColumnAccess.matrix(
                to.dimension(), Tasks.sharedIf(basis.size() >= PARALLEL_FROM, () -> Tasks.map(basis, column)));
    }

    /**
     * {@return the matrix of the exterior derivative, on the simplex or on its boundary}
     *
     * @param <T> the forms of both spaces
     * @param from the domain
     * @param to the target
     */
    public static <T> RationalMatrix d(Space<T> from, Space<T> to) {
        checkFit(from, to, 1);
        @SuppressWarnings("unchecked") // Each kind of form has a derivative of its own kind.
        Function<T, T> d = u -> (T) (u instanceof BoundaryForm data ? data.d() : ((Form) u).d());
        return matrix(from, to, d);
    }

    /**
     * {@return the matrix of the exterior derivative between the bases of two elements}
     *
     * @param from the domain
     * @param to the target, such as {@link Element#derivativeElement}
     */
    public static RationalMatrix d(Element from, Element to) {
        checkFit(from.space(), to.space(), 1);
        return d(Basis.of(from), Basis.of(to));
    }

    /**
     * {@return the matrix of the exterior derivative between any bases}
     *
     * @param from the domain
     * @param to the target
     */
    public static RationalMatrix d(Basis from, Basis to) {
        return to.coordinates(from.functions().stream().map(Form::d).toList());
    }

    /**
     * {@return the matrix with a column for each of some forms, which holds the coordinates of its interpolant}
     * In the basis of an element, or a nodal one, those are the form's degrees of freedom.
     *
     * @param forms forms of the target's dimension and order
     * @param to the target
     * @throws IllegalArgumentException if {@link Basis#interpolate} refuses one
     * @since 1.2
     */
    public static RationalMatrix interpolation(List<Form> forms, Basis to) {
        return to.columns(forms, false);
    }

    /**
     * {@return the matrix that takes each function of one basis to its interpolant in another, on the same cell}
     * It is a prolongation, a restriction or a change of basis.
     *
     * @param from the domain
     * @param to the target, of the same dimension and order
     * @throws IllegalArgumentException if {@link Basis#interpolate} refuses a function
     * @since 1.2
     */
    public static RationalMatrix transfer(Basis from, Basis to) {
        return interpolation(from.functions(), to);
    }

    /**
     * {@return the same between two cells, such as a cell and its child} Each function stays the same polynomial form in
     * space, outside its own cell too.
     *
     * @param fromCell the cell of the domain
     * @param from the domain
     * @param toCell the cell of the target
     * @param to the target, of the same dimension and order
     * @throws IllegalArgumentException if the dimensions differ, or {@link Basis#interpolate} refuses a function
     * @since 1.2
     */
    public static RationalMatrix transfer(Cell fromCell, Basis from, Cell toCell, Basis to) {
        AffineMap map = toCell.mapInto(fromCell);
        return interpolation(Tasks.map(from.on(fromCell).functions(), u -> u.pullback(map)), to.on(toCell));
    }

    /**
     * {@return the matrix of the trace, from a basis to the traces of those of its functions that have one, in their order}
     *
     * @param basis the basis
     * @throws IllegalArgumentException if those traces are dependent
     */
    public static RationalMatrix trace(Basis basis) {
        return ColumnAccess.matrix(
                        basis.size(),
                        Arrays.stream(basis.boundaryIndices())
                                .mapToObj(SparseVector::unit)
                                .toList())
                .transpose();
    }

    /**
     * {@return the matrix of E, from the traces of those functions of a basis that have one, in their order, to the basis}
     * In a nodal basis it gives the value at each node from those at the boundary nodes.
     *
     * @param basis a basis of order k &lt; n
     * @throws IllegalArgumentException if those traces are dependent
     */
    public static RationalMatrix extension(Basis basis) {
        BlendFormula.checkOrder(basis.simplex().dimension(), basis.order());
        int[] boundary = basis.boundaryIndices();
        if (!basis.lagrangeNodes().isEmpty()) {
            return ColumnAccess.matrix(basis.size(), NodalBlend.weights(basis.lagrangeNodes()))
                    .transpose()
                    .submatrix(IntStream.range(0, basis.size()).toArray(), boundary);
        }
        return basis.coordinates(Tasks.map(
                boundary.length,
                j -> Blending.extend(basis.functions().get(boundary[j]).boundaryTrace(), Tasks.SERIAL)));
    }

    /**
     * {@return the matrix of the trace on the boundary}
     *
     * @param from the domain
     * @param to the target
     */
    public static RationalMatrix trace(Space<Form> from, Space<BoundaryForm> to) {
        checkFit(from, to, 0);
        return matrix(from, to, Form::boundaryTrace);
    }

    /**
     * {@return the matrix of the inclusion of one space in another}
     *
     * @param <T> the forms of both spaces
     * @param from the smaller space
     * @param to the larger space
     */
    public static <T> RationalMatrix inclusion(Space<T> from, Space<T> to) {
        checkFit(from, to, 0);
        return matrix(from, to, u -> u);
    }

    /**
     * {@return the matrix of the extension E_n^k}
     *
     * @param from boundary data of order k &lt; n
     * @param to the target
     */
    public static RationalMatrix extension(Space<BoundaryForm> from, Space<Form> to) {
        checkFit(from, to, 0);
        BlendFormula.checkOrder(from.n(), from.order());
        if (from.degree() >= 1 && to.equals(Space.full(to.n(), to.order(), from.degree())) && !from.isTrimmed()) {
            return ExtensionMatrix.of(to.numbering());
        }
        return matrix(from, to, u -> Blending.extend(u, Tasks.SERIAL));
    }

    /**
     * {@return the matrix of the extension E_n^k}
     *
     * @param from boundary data of order k &lt; n
     * @param to the target
     * @param executor helps the calling thread; {@code Runnable::run} keeps all work on the caller
     */
    public static RationalMatrix extension(Space<BoundaryForm> from, Space<Form> to, Executor executor) {
        return Parallelism.with(executor, () -> extension(from, to));
    }

    private static void checkFit(Space<?> from, Space<?> to, int rise) {
        if (from.n() != to.n() || from.order() + rise != to.order()) {
            throw new BadInput("the operator does not map " + from + " into " + to);
        }
    }
}
