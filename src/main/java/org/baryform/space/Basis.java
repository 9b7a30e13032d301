package org.baryform.space;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.internal.Combinations;
import org.baryform.space.internal.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * Independent forms in a fixed order, with the face of each: the basis of a space or an element, a named one, or your
 * own. {@link Operators} gives matrices between bases, and {@link InnerProducts} those of their {@link #functions}.
 * Immutable.
 */
public final class Basis {
    private final Simplex simplex;
    private final int order;
    private final int size;

    /** Made on first use, since the degrees of freedom need none of them. */
    private final Supplier<List<Form>> functions;

    private final IntFunction<Optional<IndexSet>> faces;
    private final @Nullable Lattice lattice;
    /** Null for a user's own basis. */
    private final @Nullable Span span;

    private final String description;

    /**
     * What a nodal or Bernstein basis is made from.
     *
     * @param nodes the α of each function's node
     * @param scalars the polynomial of each node
     * @param numbering the order of the nodes, in words
     */
    private record Lattice(List<int[]> nodes, Variant variant, Supplier<List<Form>> scalars, String numbering) {
        Lattice select(int[] kept) {
            return new Lattice(
                    Arrays.stream(kept).mapToObj(nodes::get).toList(), variant, Basis.select(scalars, kept), numbering);
        }
    }

    /**
     * The space that the functions span.
     *
     * @param interpolants a column of coordinates for the interpolant of each of some forms of the right dimension and order
     */
    private record Span(Space<Form> space, Function<List<Form>, RationalMatrix> interpolants) {}

    private Basis(
            Simplex simplex,
            int order,
            int size,
            Supplier<List<Form>> functions,
            IntFunction<Optional<IndexSet>> faces,
            @Nullable Lattice lattice,
            @Nullable Span span,
            String description) {
        this.simplex = simplex;
        this.order = order;
        this.size = size;
        this.functions = new Lazy<>(functions);
        this.faces = faces;
        this.lattice = lattice;
        this.span = span;
        this.description = description;
    }

    /**
     * {@return the geometric basis of a space}
     *
     * @param space any space of forms on the simplex
     */
    public static Basis of(Space<Form> space) {
        Lazy<Element> element = new Lazy<>(() -> Element.of(space.whole()));
        Function<Form, SparseVector> interpolant = u -> Optional.ofNullable(space.find(u))
                .orElseGet(() -> space.sparseCoordinates(element.get().interpolate(u)));
        return new Basis(
                space.simplex(),
                space.order(),
                space.dimension(),
                space::basis,
                i -> Optional.of(space.face(i)),
                null,
                new Span(space, forms -> ColumnAccess.matrix(space.dimension(), Tasks.map(forms, interpolant))),
                "the geometric basis of " + space);
    }

    /**
     * {@return the basis that is dual to an element's moments}
     *
     * @param element the element
     */
    public static Basis of(Element element) {
        Space<Form> space = element.space();
        return new Basis(
                space.simplex(),
                space.order(),
                space.dimension(),
                element::basis,
                i -> Optional.of(element.face(i)),
                null,
                new Span(space, element::degreesOfFreedom),
                element.toString());
    }

    /**
     * {@return a named basis} Its functions are grouped by face. Nodal and Bernstein functions are ordered inside a face
     * as in Basix, and for DG they are the same polynomials times dx_1 ∧ … ∧ dx_n, in the same order.
     *
     * @param cell the cell, on which only the nodal and Bernstein bases of DG depend
     * @param space the space of an {@link Element}; but for moments, that of Lagrange or DG. If it has zero trace on some
     *     faces, the functions of those faces are left out
     * @param variant the kind of basis
     * @param numbering the order of the faces
     * @throws IllegalArgumentException if the space has no such basis, or the dimensions differ
     */
    public static Basis of(Cell cell, Space<Form> space, Variant variant, FaceNumbering numbering) {
        if (variant == Variant.MOMENTS) {
            return of(Element.of(space.whole(), numbering)).within(space);
        }
        String words = "faces in " + (numbering == FaceNumbering.UFC ? "UFC" : "lexicographic") + " order";
        List<int[]> nodes = Nodes.of(space.n(), latticeDegree(cell, space, variant), numbering);
        return onNodes(cell, space, lattice(nodes, variant, words));
    }

    /**
     * {@return the {@link Variant#EQUISPACED} basis in the order of a mesh format}
     *
     * @param cell an interval, a triangle or a tetrahedron
     * @param space the space of Lagrange or DG
     * @param numbering the order of the nodes
     * @throws IllegalArgumentException for another cell or space
     */
    public static Basis of(Cell cell, Space<Form> space, NodeNumbering numbering) {
        List<int[]> nodes = Nodes.of(space.n(), latticeDegree(cell, space, Variant.EQUISPACED), numbering);
        return onNodes(cell, space, lattice(nodes, Variant.EQUISPACED, "nodes in " + numbering + " order"));
    }

    /** The |α| of the nodes, for a space that has them. */
    private static int latticeDegree(Cell cell, Space<Form> space, Variant variant) {
        Checks.count("as the dimension of the cell", cell.dimension(), space.n());
        boolean density = space.order() == space.n();
        int r = density && space.isTrimmed() ? space.degree() - 1 : space.degree();
        if (!(density || space.order() == 0) || r < (density ? 0 : 1)) {
            throw new BadInput("the " + variant + " variant is for Lagrange and DG, but not for " + space.whole());
        }
        return r;
    }

    private static Lattice lattice(List<int[]> nodes, Variant variant, String numbering) {
        Supplier<List<Form>> scalars = () -> List.copyOf(
                Tasks.map(nodes, variant == Variant.EQUISPACED ? Nodes.nodalFunctions() : Nodes::bernstein));
        return new Lattice(nodes, variant, new Lazy<>(scalars), numbering);
    }

    /** The lattice is that of the whole space, or for n-forms also that of the subspace, which has the same functions. */
    private static Basis onNodes(Cell cell, Space<Form> subspace, Lattice lattice) {
        Space<Form> space = subspace.whole();
        boolean density = space.order() == space.n();
        List<int[]> nodes = lattice.nodes;
        Supplier<List<Form>> functions = !density
                ? lattice.scalars
                : new Lazy<>(() -> List.copyOf(Tasks.map(lattice.scalars.get(), cell::hodgeStar)));
        // Bernstein functions have no degrees of freedom of their own, and interpolate as the geometric basis does.
        Basis geometric = of(space);
        Function<List<Form>, RationalMatrix> interpolants = forms -> lattice.variant == Variant.EQUISPACED
                ? ColumnAccess.matrix(
                        nodes.size(),
                        Tasks.map(forms, u -> Nodes.values(cell.components(u).get(0), nodes)))
                : geometric
                        .coordinates(functions.get())
                        .solve(geometric.columns(forms, false))
                        .orElseThrow();
        return new Basis(
                        space.simplex(),
                        space.order(),
                        nodes.size(),
                        functions,
                        i -> Optional.of(
                                density ? space.simplex().vertices() : Masks.toSet(MultiIndices.support(nodes.get(i)))),
                        lattice,
                        new Span(space, interpolants),
                        "the " + lattice.variant + " basis of " + space + ", " + lattice.numbering)
                .within(subspace);
    }

    /**
     * {@return this basis for a cell} Forms know no cell, so it is this basis itself, except for the nodal and Bernstein
     * bases of DG. Those are polynomials times dx_1 ∧ … ∧ dx_n, which is another form on each cell.
     *
     * @param cell a cell of this dimension
     * @throws IllegalArgumentException if it has another
     * @since 1.3
     */
    public Basis on(Cell cell) {
        Checks.count("as the dimension of the basis", simplex.dimension(), cell.dimension());
        return lattice == null || span == null || order == 0 ? this : onNodes(cell, span.space, lattice);
    }

    private static Supplier<List<Form>> select(Supplier<List<Form>> functions, int[] kept) {
        return () -> Arrays.stream(kept).mapToObj(functions.get()::get).toList();
    }

    /** Those functions of a named basis that are in a subspace with zero trace. */
    private Basis within(Space<Form> subspace) {
        if (subspace.isWhole()) {
            return this;
        }
        int[] kept = IntStream.range(0, size())
                .filter(i -> subspace.indices(face(i).orElseThrow()).length > 0)
                .toArray();
        Function<List<Form>, RationalMatrix> interpolants = forms -> {
            RationalMatrix all = columns(forms, false);
            for (int j = 0; j < forms.size(); j++) {
                if (Arrays.stream(all.nonzeroRows(j)).anyMatch(i -> Arrays.binarySearch(kept, i) < 0)) {
                    throw new BadInput("the interpolant of " + Checks.brief(forms.get(j)) + " is not in " + subspace);
                }
            }
            return all.submatrix(kept, IntStream.range(0, forms.size()).toArray());
        };
        return new Basis(
                simplex,
                order,
                kept.length,
                select(functions, kept),
                i -> face(kept[i]),
                lattice == null ? null : lattice.select(kept),
                new Span(subspace, interpolants),
                description.replace(subspace.whole().toString(), subspace.toString()));
    }

    /**
     * {@return your own basis} It may span any space.
     *
     * @param functions at least one form, all of one dimension and order
     * @throws IllegalArgumentException if they are not, or one is a combination of those before it; the message names it
     */
    public static Basis of(List<Form> functions) {
        Checks.atLeast("the number of functions", functions.size(), 1);
        List<Form> copy = List.copyOf(functions);
        Form first = copy.get(0);
        for (int i = 0; i < copy.size(); i++) {
            Checks.count("as the dimension of function " + i, copy.get(i).dimension(), first.dimension());
            Checks.count("as the order of function " + i, copy.get(i).order(), first.order());
        }
        Combinations.checkIndependent(copy);
        List<Optional<IndexSet>> faces = copy.stream().map(Combinations::face).toList();
        return new Basis(
                first.simplex(),
                first.order(),
                copy.size(),
                () -> copy,
                faces::get,
                null,
                null,
                "the " + copy.size() + " given " + first.order() + "-forms on the " + first.simplex());
    }

    /** {@return the simplex} */
    public Simplex simplex() {
        return simplex;
    }

    /** {@return the order k of the functions} */
    public int order() {
        return order;
    }

    /** {@return the number of functions} */
    public int size() {
        return size;
    }

    /** {@return the functions, as an unmodifiable list} */
    public List<Form> functions() {
        return functions.get();
    }

    /**
     * {@return the face of a function: it has a trace there, and none on a face that does not hold that one}
     * One of your own may have no such face, as the constant 1 has not.
     *
     * @param i its number
     * @throws IndexOutOfBoundsException if there is no such function
     */
    public Optional<IndexSet> face(int i) {
        return faces.apply(Objects.checkIndex(i, size()));
    }

    /**
     * {@return the numbers of the functions of a face, without those of its subfaces}
     *
     * @param face a face, in any order
     * @throws IllegalArgumentException if it is empty or has an index out of range
     */
    public int[] indices(IndexSet face) {
        Optional<IndexSet> sorted = Optional.of(Masks.toSet(Masks.of(face, simplex.dimension())));
        return IntStream.range(0, size()).filter(i -> face(i).equals(sorted)).toArray();
    }

    /**
     * {@return the node α/r of a nodal or Bernstein function, or nothing for another kind}
     *
     * @param i its number
     * @throws IndexOutOfBoundsException if there is no such function
     */
    public Optional<Point> node(int i) {
        Objects.checkIndex(i, size());
        return Optional.ofNullable(lattice).map(known -> Nodes.point(known.nodes.get(i)));
    }

    /** The α of the nodes if this is a whole nodal basis of Lagrange, and otherwise nothing. */
    List<int[]> lagrangeNodes() {
        return lattice != null
                        && lattice.variant == Variant.EQUISPACED
                        && order == 0
                        && span != null
                        && span.space.isWhole()
                ? lattice.nodes
                : List.of();
    }

    /**
     * {@return the matrix with a column of coordinates for each of some forms}
     *
     * @param forms forms in the span of this basis
     * @throws IllegalArgumentException if one is not
     */
    public RationalMatrix coordinates(List<Form> forms) {
        return columns(forms, true);
    }

    /** The coordinates of the interpolants. If only members are allowed, those are the coordinates of the forms themselves. */
    RationalMatrix columns(List<Form> forms, boolean onlyMembers) {
        for (Form u : forms) {
            Checks.count("as the dimension of each form", u.dimension(), simplex.dimension());
            Checks.count("as the order of each form", u.order(), order);
        }
        Span known = span;
        if (known != null) {
            return known.interpolants.apply(onlyMembers ? Tasks.map(forms, known.space::member) : forms);
        }
        return Combinations.coordinates(functions(), forms).orElseThrow(() -> {
            Form outside = forms.stream()
                    .filter(u ->
                            Combinations.coordinates(functions(), List.of(u)).isEmpty())
                    .findFirst()
                    .orElseThrow();
            return new BadInput(Checks.brief(outside) + " is not in the span of " + this
                    + (onlyMembers ? "" : ", and a basis of your own has no interpolant"));
        });
    }

    /**
     * {@return the interpolant of a form} A form in the span is its own interpolant. Any other is interpolated at the nodes
     * if this basis is {@link Variant#EQUISPACED}, and otherwise by {@link Element#interpolate the canonical moments}.
     * {@link Operators#interpolation} gives the coordinates.
     *
     * @param u a form of this dimension and order, and of any degree
     * @throws IllegalArgumentException if it is outside the span of a basis of your own, which has no interpolant; or if
     *     its interpolant has a trace where this basis has none
     * @since 1.2
     */
    public Form interpolate(Form u) {
        return form(columns(List.of(u), false).column(0));
    }

    /**
     * {@return the form with these coordinates}
     *
     * @param coordinates one for each function
     * @throws IllegalArgumentException if there are more or fewer
     */
    public Form form(List<BigFraction> coordinates) {
        Checks.count("coordinates", coordinates.size(), size());
        return size == 0 ? simplex.zero(order) : Combinations.form(coordinates, functions());
    }

    /**
     * {@return the matrix T by which a face's functions change with the order of its vertices}
     * With u_j the functions of the face, u_j.trace(face) = Σ_i T_ij u_i.trace(face.sorted()). So where a form has the
     * coefficients c on this face, a cell that numbers its vertices in the order given sees T c. For moments it is
     * {@link Element#reordering}.
     *
     * @param face a face, in any order
     * @throws IllegalArgumentException if it is out of range; or, in your own basis, if a function has no face, or the
     *     traces of this face's functions are dependent or leave their span
     */
    public RationalMatrix reordering(IndexSet face) {
        checkFaces();
        List<Form> own = Arrays.stream(indices(face)).mapToObj(functions()::get).toList();
        return Combinations.reordering(own, face)
                .orElseThrow(() -> new BadInput("the traces of the functions of face " + face.sorted()
                        + " are dependent, or are other functions in the order " + face));
    }

    private void checkFaces() {
        IntStream.range(0, size()).filter(i -> face(i).isEmpty()).findFirst().ifPresent(i -> {
            throw new BadInput(
                    "function " + i + " belongs to no face: it has traces on faces that do not hold one another");
        });
    }

    /** The functions with a trace on the boundary, which must be a basis of the traces. */
    int[] boundaryIndices() {
        int n = simplex.dimension();
        Checks.atLeast("the dimension of a simplex with a boundary", n, 1);
        return boundaryIndices(FaceSet.of(n, simplex.faces(n - 1)));
    }

    /** The same for some faces. */
    int[] boundaryIndices(FaceSet given) {
        if (span != null && span.space.degree() > 0) {
            return IntStream.range(0, size())
                    .filter(i -> given.contains(Masks.of(face(i).orElseThrow(), simplex.dimension())))
                    .toArray();
        }
        List<Form> traces = functions().stream()
                .map(u -> u.traceOn(given.faces()).representative())
                .toList();
        int[] indices =
                IntStream.range(0, size()).filter(i -> !traces.get(i).isZero()).toArray();
        try {
            Combinations.checkIndependent(
                    Arrays.stream(indices).mapToObj(traces::get).toList());
        } catch (Combinations.Dependent e) {
            throw new BadInput(
                    "the trace of function " + indices[e.function()]
                            + " is a combination of those before it, so the functions with a trace give no basis on the boundary");
        }
        return indices;
    }

    /** {@return what basis this is, as in the equispaced basis of P_2 Lambda^0 on the 2-simplex, faces in UFC order} */
    @Override
    public String toString() {
        return description;
    }
}
