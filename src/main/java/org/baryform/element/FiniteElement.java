package org.baryform.element;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A finite element on a cell: its functions, what their values mean, and how they move to another cell. Immutable.
 *
 * <pre>{@code
 * FiniteElement rt = FiniteElement.of(Family.RT, 1, Cell.reference(2)).on(cell);
 * RationalMatrix mass = rt.matrix(Integrand.mass());
 * RationalMatrix div = rt.matrix(Integrand.bilinear("div(u)*v"), FiniteElement.of(Family.DG, 0, cell));
 * }</pre>
 *
 * <p>A matrix has a column for each function of this element, and a row for each function of its <em>target</em>. The
 * functions are made on first use, and are shared with the elements that {@link #on} gives. Every method throws
 * {@link IllegalArgumentException} for what does not fit this element, with a message that says why.
 *
 * @since 1.3
 */
public final class FiniteElement {
    private final ShapeFunctions functions;

    /** Null for one's own functions. */
    private final @Nullable NamedBasis named;

    private FiniteElement(ShapeFunctions functions, @Nullable NamedBasis named) {
        this.functions = functions;
        this.named = named;
    }

    /**
     * {@return the element of a family, with the basis that is dual to the canonical moments} The nodal basis of the textbooks is
     * {@link #withVariant the variant} EQUISPACED.
     *
     * @param family the family
     * @param r the highest degree, as for {@link Family#space}
     * @param cell the cell
     */
    public static FiniteElement of(Family family, int r, Cell cell) {
        NamedBasis named = NamedBasis.of(family, cell.dimension(), r);
        return new FiniteElement(named.on(cell), named);
    }

    /**
     * {@return the geometric basis of a space of forms, as an element}
     *
     * @param space any space of forms
     * @param cell a cell of its dimension
     */
    public static FiniteElement of(Space<Form> space, Cell cell) {
        NamedBasis named = NamedBasis.of(space);
        return new FiniteElement(named.on(cell), named);
    }

    /**
     * {@return any basis of forms, as an element} For vectors, go on with {@link #withProxy}.
     *
     * @param basis the functions
     * @param cell a cell of their dimension
     */
    public static FiniteElement of(Basis basis, Cell cell) {
        boolean values =
                basis.order() == 0 || (basis.size() > 0 && basis.node(0).isPresent());
        return new FiniteElement(
                new FormFunctions(cell, basis.on(cell), values ? Mapping.IDENTITY : Mapping.PULLBACK), null);
    }

    /**
     * {@return the element of your own functions, on their cell} It has no degrees of freedom, so it interpolates only what is in
     * their span.
     *
     * @param functions independent fields of one shape, on one cell. In place of a vector or a density there may be its form
     * @param mapping what their values mean
     */
    public static FiniteElement of(List<Field> functions, Mapping mapping) {
        boolean tensors =
                FieldType.common(functions).rank() > 0 && (mapping == Mapping.IDENTITY || mapping == Mapping.DENSITY);
        return new FiniteElement(
                tensors ? TensorFunctions.of(functions, mapping) : FormFunctions.of(functions, mapping), null);
    }

    /**
     * {@return the element of your own shape functions, which are written for the reference cell and carried to a cell}
     *
     * @param cell the cell to carry them to
     * @param mapping what their values mean
     * @param formulas such as {@code 1 - xi - eta}, or {@code (-y, x)} for a vector
     */
    public static FiniteElement ofShapeFunctions(Cell cell, Mapping mapping, String... formulas) {
        Cell reference = Cell.reference(cell.dimension());
        return of(
                        Arrays.stream(formulas)
                                .map(text -> Expressions.parseField(reference, text))
                                .toList(),
                        mapping)
                .on(cell);
    }

    /**
     * {@return this element on another cell, with its functions carried there by their {@link #mapping}}
     *
     * @param other a cell of this dimension
     */
    public FiniteElement on(Cell other) {
        Checks.count("as the dimension of the cell", other.dimension(), cell().dimension());
        return other.equals(cell()) ? this : new FiniteElement(functions.on(other), named);
    }

    /** Changes one choice of a named basis, and keeps any shape. */
    private FiniteElement with(UnaryOperator<NamedBasis> change) {
        NamedBasis changed = change.apply(named());
        FiniteElement scalar = new FiniteElement(changed.on(cell()), changed);
        return functions instanceof BlockedFunctions blocked
                ? scalar.withShape(blocked.shape(), blocked.ordering())
                : scalar;
    }

    private NamedBasis named() {
        if (named == null) {
            throw new BadInput("this needs the element of a family or a space, but has " + functions);
        }
        return named;
    }

    /**
     * {@return the element with another basis of the same space}
     *
     * @param variant for any family MOMENTS; for Lagrange and DG also EQUISPACED or BERNSTEIN
     */
    public FiniteElement withVariant(Variant variant) {
        return with(basis -> basis.withVariant(variant));
    }

    /**
     * {@return the element with its faces in another order}
     *
     * @param numbering UFC for that of Basix and FIAT
     */
    public FiniteElement withNumbering(FaceNumbering numbering) {
        return with(basis -> basis.withNumbering(numbering, null));
    }

    /**
     * {@return the element with its nodes in the order of a mesh format} Its variant must be EQUISPACED.
     *
     * @param numbering that of Gmsh or VTK
     */
    public FiniteElement withNumbering(NodeNumbering numbering) {
        return with(basis -> basis.withNumbering(FaceNumbering.LEXICOGRAPHIC, numbering));
    }

    /**
     * {@return the element without the functions that have a trace on some faces}
     *
     * @param faces all the faces with zero trace, of any dimensions; for the whole boundary, {@code simplex.faces(n - 1)}
     */
    public FiniteElement withZeroTraceOn(Collection<IndexSet> faces) {
        return with(basis -> basis.withZeroTraceOn(faces));
    }

    /**
     * {@return the element whose values are the vectors that these forms stand for}
     *
     * @param proxy how to read them
     */
    public FiniteElement withProxy(Proxy proxy) {
        if (!(functions instanceof FormFunctions forms)) {
            throw new BadInput("only forms can be read as vectors, but this is " + functions);
        }
        return new FiniteElement(
                new FormFunctions(cell(), forms.basis(), Mapping.of(proxy)),
                named == null ? null : named.withProxy(proxy));
    }

    /**
     * {@return this scalar element in each component of a vector or matrix, with the component changing fastest}
     *
     * @param shape the shape of the values
     */
    public FiniteElement withShape(ValueShape shape) {
        return withShape(shape, ComponentOrdering.INTERLEAVED);
    }

    /**
     * {@return this scalar element in each component of a vector or matrix}
     *
     * @param shape the shape of the values
     * @param ordering the order of the functions
     */
    public FiniteElement withShape(ValueShape shape, ComponentOrdering ordering) {
        ShapeFunctions scalar = functions instanceof BlockedFunctions blocked ? blocked.scalar() : functions;
        if (!(scalar instanceof FormFunctions forms) || !scalar.type().equals(FieldType.SCALAR)) {
            throw new BadInput("only a scalar element, such as Lagrange or DG, can be given a shape, but this one has "
                    + scalar.type().plural());
        }
        return new FiniteElement(
                shape == ValueShape.SCALAR ? forms : new BlockedFunctions(forms, shape, ordering), named);
    }

    /** {@return the cell} */
    public Cell cell() {
        return functions.cell();
    }

    /** {@return the family, if the element was made from one} */
    public Optional<Family> family() {
        return Optional.ofNullable(named).map(NamedBasis::family);
    }

    /** {@return the space of forms, or with a shape that of each component; nothing for your own functions} */
    public Optional<Space<Form>> space() {
        return Optional.ofNullable(named).map(NamedBasis::space);
    }

    /** {@return the number of functions} */
    public int size() {
        return functions.size();
    }

    /** {@return what the values mean, and how they move to another cell} */
    public Mapping mapping() {
        return functions.mapping();
    }

    /** {@return the {@link Field#shape shape} of each function} */
    public List<Integer> shape() {
        return Collections.nCopies(functions.type().rank(), cell().dimension());
    }

    /** {@return the functions} They are scalars, vectors or matrices; only forms that stand for none of those stay forms. */
    public List<Field> functions() {
        return functions.fields();
    }

    /** {@return the functions as differential forms, or nothing for an element with a shape, whose functions are no forms} */
    public Optional<Basis> basis() {
        return functions instanceof FormFunctions forms ? Optional.of(forms.basis()) : Optional.empty();
    }

    /**
     * {@return the face of a function: it has a trace there, and none on a face that does not hold that one} One of your own
     * may have no such face.
     *
     * @param i its number
     */
    public Optional<IndexSet> face(int i) {
        return functions.face(i);
    }

    /**
     * {@return the node of a nodal or Bernstein function, or nothing for another kind}
     *
     * @param i its number
     */
    public Optional<Point> node(int i) {
        return functions.node(i);
    }

    /** {@return the tabulator of the functions, which also gives exact tables} */
    public Tabulator tabulator() {
        Checks.refuseIf(size() == 0, functions + " has no functions");
        return functions.tabulator();
    }

    /**
     * {@return the correctly rounded table, with the axes (derivative, point, function, component) of Basix}
     *
     * @param points Cartesian points of this cell
     * @param derivatives the highest order of the partial derivatives
     */
    public double[][][][] tabulate(double[][] points, int derivatives) {
        return tabulator().withDerivatives(derivatives).rounded(points);
    }

    /**
     * {@return the interpolant of a polynomial field} It has the same values at the nodes if the variant is EQUISPACED, and
     * otherwise the same canonical moments. The interpolant of a form is a form.
     *
     * @param field a field like the functions, on this cell or, as the same function of x, y and z, on any other
     */
    public Field interpolate(Field field) {
        List<BigFraction> coefficients = coefficients(field);
        return field.order() > 0 ? Field.of(cell(), basis().orElseThrow().form(coefficients)) : field(coefficients);
    }

    /**
     * {@return the interpolant of a formula}
     *
     * @param formula a polynomial, such as {@code (0, x^2)}
     */
    public Field interpolate(String formula) {
        return interpolate(Expressions.parseField(cell(), formula));
    }

    /**
     * {@return the coefficients of the interpolant} For moments and for nodes they are the degrees of freedom of the field.
     *
     * @param field as for {@link #interpolate(Field)}
     */
    public List<BigFraction> coefficients(Field field) {
        return functions.coefficients(List.of(field.restrictTo(cell())), true).column(0);
    }

    /**
     * {@return the degrees of freedom of smooth data, if those are values at points} They are for the variant EQUISPACED, and
     * for linear Lagrange.
     *
     * @param data gives the components at a node, whose Cartesian coordinates are {@link Cell#coordinates}
     */
    public double[] valuesAtNodes(Function<Point, double[]> data) {
        Checks.refuseIf(
                named == null || !NodalValues.areDegreesOfFreedom(named),
                "only a polynomial with rational coefficients can be interpolated here: other data needs degrees of freedom that are values at points, as in the equispaced variant");
        return NodalValues.of(withZeroTraceOn(List.of()).functions, named().space(), data);
    }

    /**
     * {@return the field with these coefficients}
     *
     * @param coefficients one for each function
     */
    public Field field(List<BigFraction> coefficients) {
        Checks.count("coefficients", coefficients.size(), size());
        return functions.combination(coefficients);
    }

    /**
     * {@return the matrix of the integrals over the cell, with u and v both from this element}
     *
     * @param integrand what to integrate
     */
    public RationalMatrix matrix(Integrand integrand) {
        return matrix(integrand, this);
    }

    /**
     * {@return the matrix of the integrals over the cell} If the cells differ, it is over the smaller, which must lie in the other.
     *
     * @param integrand what to integrate
     * @param target the element of v, which gives the rows
     */
    public RationalMatrix matrix(Integrand integrand, FiniteElement target) {
        return new Integrals(integrand, target.functions, functions).overCell();
    }

    /**
     * {@return the matrix of the integrals over a face, with u and v both from this element}
     *
     * @param integrand what to integrate
     * @param face a face of any dimension, in any order
     */
    public SurdMatrix matrixOnFace(Integrand integrand, IndexSet face) {
        return matrixOnFace(integrand, this, face);
    }

    /**
     * {@return the matrix of the integrals over a face} A formula or a function sees the full values and derivatives of u and v.
     *
     * @param integrand what to integrate
     * @param target the element of v, on this cell
     * @param face a face of any dimension, in any order
     */
    public SurdMatrix matrixOnFace(Integrand integrand, FiniteElement target, IndexSet face) {
        return new Integrals(integrand, target.functions, functions).overFace(face);
    }

    /**
     * {@return the mass or stiffness matrix on a simplex that is known by its metric, such as a triangle in space} Both elements are
     * carried there, so their own cells do not matter.
     *
     * @param integrand mass or stiffness
     * @param target the element of v, which may be this one
     * @param metric the lengths and angles of the simplex
     * @param face the face to integrate over, or all the vertices
     */
    public ScaledMatrix matrixInMetric(Integrand integrand, FiniteElement target, Metric metric, IndexSet face) {
        Checks.count("as the dimension of the metric", metric.dimension(), cell().dimension());
        Cell standIn = Cell.reference(metric.dimension());
        return new Integrals(integrand, target.on(standIn).functions, on(standIn).functions).inMetric(metric, face);
    }

    /**
     * {@return the matrix that takes each function to its interpolant in another element} A function is taken as the same field
     * in space, so the target may be on a child or a neighbour of this cell.
     *
     * @param target an element with values of the same shape
     */
    public RationalMatrix transfer(FiniteElement target) {
        return Maps.transfer(functions, target.functions);
    }

    /**
     * {@return the matrix of the derivative: grad, curl or div, as the {@link #mapping} calls for}
     *
     * @param target an element that holds the derivatives, such as the {@link #derivativeElement}
     */
    public RationalMatrix d(FiniteElement target) {
        return Maps.d(functions, target.functions);
    }

    /** {@return the usual element of the derivatives, as N1curl is for linear Lagrange, and DG of matrices for Lagrange of vectors} */
    public FiniteElement derivativeElement() {
        if (!(functions instanceof BlockedFunctions blocked)) {
            return with(NamedBasis::derivatives);
        }
        Checks.refuseIf(
                blocked.shape() != ValueShape.VECTOR,
                "the gradients of matrices have three axes, and no element holds them");
        NamedBasis dg = named().partialDerivatives();
        return new FiniteElement(dg.on(cell()), dg).withShape(ValueShape.MATRIX, blocked.ordering());
    }

    /** {@return the matrix of the trace on the boundary, as {@code Operators.trace} gives it for each component} */
    public RationalMatrix trace() {
        return Maps.trace(functions, named);
    }

    /** {@return the matrix of the extension E, as {@code Operators.extension} gives it for each component} */
    public RationalMatrix extension() {
        return Maps.extension(functions, named);
    }

    /**
     * {@return the matrix of the harmonic extension from the whole boundary, with the columns of {@link #extension}}
     *
     * @param metric that of the cell, or any other
     */
    public RationalMatrix harmonicExtension(Metric metric) {
        return Maps.within(functions, basis -> Maps.harmonicExtension(basis, metric));
    }

    /**
     * {@return the matrix by which a face's functions change with the order of its vertices, as {@link Basis#reordering} gives it
     * for each component}
     *
     * @param face a face, in the new order
     */
    public RationalMatrix reordering(IndexSet face) {
        return Maps.within(functions, basis -> basis.reordering(face));
    }

    /** All that tells two elements apart. The description has the shape and the ordering. */
    private List<Object> identity() {
        return List.of(cell(), mapping(), functions.toString(), named != null ? named : functions());
    }

    /** {@return whether the other was made in the same way, and is on the same cell} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiniteElement element && identity().equals(element.identity());
    }

    @Override
    public int hashCode() {
        return Objects.hash(cell(), functions.toString());
    }

    /** {@return which functions these are and in which order, as in the equispaced basis of P_2 Lambda^0 on the 2-simplex, faces in UFC order} */
    @Override
    public String toString() {
        return functions.toString();
    }
}
