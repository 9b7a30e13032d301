package org.baryform.space;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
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
    private final List<Form> functions;
    private final IntFunction<Optional<IndexSet>> faces;
    private final @Nullable Lattice lattice;
    /** The coordinates of one form, where there is a faster way than to solve for them. */
    private final @Nullable Function<Form, SparseVector> functionals;

    private final String description;

    /** The α of each function's node, and which kind of function belongs to a node. */
    private record Lattice(List<int[]> nodes, Variant variant) {}

    private Basis(
            Simplex simplex,
            int order,
            List<Form> functions,
            IntFunction<Optional<IndexSet>> faces,
            @Nullable Lattice lattice,
            @Nullable Function<Form, SparseVector> functionals,
            String description) {
        this.simplex = simplex;
        this.order = order;
        this.functions = functions;
        this.faces = faces;
        this.lattice = lattice;
        this.functionals = functionals;
        this.description = description;
    }

    /**
     * {@return the geometric basis of a space}
     *
     * @param space any space of forms on the simplex
     */
    public static Basis of(Space<Form> space) {
        return new Basis(
                space.simplex(),
                space.order(),
                space.basis(),
                i -> Optional.of(space.face(i)),
                null,
                space::sparseCoordinates,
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
                element.basis(),
                i -> Optional.of(element.face(i)),
                null,
                u -> SparseVector.of(element.degreesOfFreedom(space.member(u))),
                element.toString());
    }

    /**
     * {@return a named basis} Its functions are grouped by face. Nodal and Bernstein functions are ordered inside a face
     * as in Basix, and for DG they are the same polynomials times dx_1 ∧ … ∧ dx_n, in the same order.
     *
     * @param cell the cell, on which only the nodal and Bernstein bases of DG depend
     * @param space the space of an {@link Element}; but for moments, that of Lagrange or DG
     * @param variant the kind of basis
     * @param numbering the order of the faces
     * @throws IllegalArgumentException if the space has no such basis, or the dimensions differ
     */
    public static Basis of(Cell cell, Space<Form> space, Variant variant, FaceNumbering numbering) {
        return variant == Variant.MOMENTS
                ? of(Element.of(space, numbering))
                : onNodes(
                        cell,
                        space,
                        variant,
                        r -> Nodes.of(space.n(), r, numbering),
                        "faces in " + (numbering == FaceNumbering.UFC ? "UFC" : "lexicographic") + " order");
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
        return onNodes(
                cell,
                space,
                Variant.EQUISPACED,
                r -> Nodes.of(space.n(), r, numbering),
                "nodes in " + numbering + " order");
    }

    private static Basis onNodes(
            Cell cell, Space<Form> space, Variant variant, IntFunction<List<int[]>> order, String numbering) {
        int n = space.n();
        Checks.count("as the dimension of the cell", cell.dimension(), n);
        boolean density = space.order() == n;
        int r = density && space.isTrimmed() ? space.degree() - 1 : space.degree();
        if (!space.isWhole() || !(density || space.order() == 0) || r < (density ? 0 : 1)) {
            throw new BadInput("the " + variant + " variant is for Lagrange and DG, but not for " + space);
        }
        List<int[]> nodes = order.apply(r);
        Form unit = cell.form(space.order(), List.of(cell.simplex().constant(1)));
        Function<int[], Form> scalar = variant == Variant.EQUISPACED ? Nodes.nodalFunctions() : Nodes::bernstein;
        List<Form> functions = List.copyOf(
                Tasks.map(nodes.size(), i -> scalar.apply(nodes.get(i)).wedge(unit)));
        Function<Form, SparseVector> values = u -> {
            Form f = cell.components(space.member(u)).get(0);
            return SparseVector.of(
                    nodes.stream().map(alpha -> f.value(Nodes.point(alpha))).toList());
        };
        return new Basis(
                space.simplex(),
                space.order(),
                functions,
                i -> Optional.of(
                        density ? space.simplex().vertices() : Masks.toSet(MultiIndices.support(nodes.get(i)))),
                new Lattice(nodes, variant),
                variant == Variant.EQUISPACED ? values : null,
                "the " + variant + " basis of " + space + ", " + numbering);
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
                copy,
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
        return functions.size();
    }

    /** {@return the functions, as an unmodifiable list} */
    public List<Form> functions() {
        return functions;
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

    /** The α of the nodes if this is a nodal basis of Lagrange, and otherwise nothing. */
    List<int[]> lagrangeNodes() {
        return lattice != null && lattice.variant == Variant.EQUISPACED && order == 0 ? lattice.nodes : List.of();
    }

    /**
     * {@return the matrix with a column of coordinates for each of some forms}
     *
     * @param forms forms in the span of this basis
     * @throws IllegalArgumentException if one is not
     */
    public RationalMatrix coordinates(List<Form> forms) {
        for (Form u : forms) {
            Checks.count("as the dimension of each form", u.dimension(), simplex.dimension());
            Checks.count("as the order of each form", u.order(), order);
        }
        Function<Form, SparseVector> known = functionals;
        if (known != null) {
            return ColumnAccess.matrix(size(), Tasks.map(forms, known));
        }
        return Combinations.coordinates(functions, forms).orElseThrow(() -> {
            Form outside = forms.stream()
                    .filter(u -> Combinations.coordinates(functions, List.of(u)).isEmpty())
                    .findFirst()
                    .orElseThrow();
            return new BadInput(Checks.brief(outside) + " is not in the span of " + this);
        });
    }

    /**
     * {@return the form with these coordinates}
     *
     * @param coordinates one for each function
     * @throws IllegalArgumentException if there are more or fewer
     */
    public Form form(List<BigFraction> coordinates) {
        Checks.count("coordinates", coordinates.size(), size());
        FormBuilder sum = simplex.builder(order);
        IntStream.range(0, size()).forEach(i -> sum.add(coordinates.get(i), functions.get(i)));
        return sum.build();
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
        List<Form> own = Arrays.stream(indices(face)).mapToObj(functions::get).toList();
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

    /** The functions with a trace, which must be a basis of the traces. */
    int[] boundaryIndices() {
        Checks.atLeast("the dimension of a simplex with a boundary", simplex.dimension(), 1);
        if (lattice != null) {
            return IntStream.range(0, size())
                    .filter(i -> !face(i).equals(Optional.of(simplex.vertices())))
                    .toArray();
        }
        List<Form> traces =
                functions.stream().map(u -> u.boundaryTrace().representative()).toList();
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
