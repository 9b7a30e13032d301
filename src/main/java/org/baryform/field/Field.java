package org.baryform.field;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.field.internal.FieldAccess;
import org.baryform.field.internal.FieldType;
import org.baryform.field.internal.Formulas;
import org.baryform.field.internal.Jets;
import org.baryform.field.internal.Tensor;
import org.baryform.form.AffineMap;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.internal.Spelling;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * A scalar, a vector or a matrix of polynomials on a {@link Cell}, with tensor calculus in the names and axes of UFL.
 * Every axis has the length n, indices count from 0, and components are Cartesian. Exact and immutable.
 *
 * <p>A field can also be a k-form, for the elements whose values are no vectors. Of the operations on fields, a form has
 * only sums, {@link #multiply(Field) the wedge product}, {@link #inner} and {@link #d}.
 *
 * <p>Inside an integrand the unknown functions u and v are fields too, and so is the {@link #normal}. They have all of the
 * calculus, but no {@link #components}. Every method throws {@link IllegalArgumentException} for a shape that does not fit
 * it, and for two fields on different cells.
 *
 * @since 1.3
 */
public final class Field {
    static {
        FieldAccess.install(new FieldAccess.Access() {
            @Override
            public Field of(Cell cell, Tensor<Jets> entries) {
                return new Field(cell, entries);
            }

            @Override
            public Tensor<Jets> entries(Field field) {
                return field.entries;
            }
        });
    }

    private final Cell cell;

    /** A form of positive order is the one entry of a tensor without axes. */
    private final Tensor<Jets> entries;

    private Field(Cell cell, Tensor<Jets> entries) {
        this.cell = cell;
        this.entries = entries;
    }

    /**
     * {@return a 0-form as a scalar field, or any other form as itself}
     *
     * @param cell the cell
     * @param u a form of its dimension
     */
    public static Field of(Cell cell, Form u) {
        Checks.count("as the dimension of the form", u.dimension(), cell.dimension());
        return new Field(cell, Tensor.scalar(new Jets.On(cell), Jets.of(u)));
    }

    /**
     * {@return the vector field with these components} {@link Cell#vector} gives those of a form.
     *
     * @param cell the cell
     * @param components n polynomials, as 0-forms
     */
    public static Field vector(Cell cell, List<Form> components) {
        Checks.count("components of the vector", components.size(), cell.dimension());
        return new Field(
                cell,
                Tensor.ofRows(components.stream()
                        .map(u -> of(cell, u).tensor("a component"))
                        .toList()));
    }

    /**
     * {@return the matrix field with these rows}
     *
     * @param cell the cell
     * @param rows n lists of n polynomials, as 0-forms
     */
    public static Field matrix(Cell cell, List<List<Form>> rows) {
        Checks.count("rows of the matrix", rows.size(), cell.dimension());
        return new Field(
                cell,
                Tensor.ofRows(
                        rows.stream().map(row -> vector(cell, row).entries).toList()));
    }

    /**
     * {@return the vector field x, whose components are the Cartesian coordinates}
     *
     * @param cell the cell
     */
    public static Field position(Cell cell) {
        return vector(
                cell,
                IntStream.rangeClosed(1, cell.dimension()).mapToObj(cell::x).toList());
    }

    /**
     * {@return the identity matrix}
     *
     * @param cell the cell
     */
    public static Field identity(Cell cell) {
        return new Field(cell, Tensor.identity(new Jets.On(cell)));
    }

    /**
     * {@return the outward unit normal of a facet, for use in an integrand on that facet} It holds its square root exactly.
     *
     * @param cell the cell
     * @param facet n of its vertices, in any order
     */
    public static Field normal(Cell cell, IndexSet facet) {
        int n = cell.dimension();
        long opposite = Masks.all(n + 1) ^ Masks.of(facet, n);
        Checks.refuseIf(facet.size() != n, "only a facet has a normal, and the face " + facet + " is none");
        // The gradient of the opposite λ points inward. Its length is the facet's measure √s over n times the volume.
        BigFraction s = cell.squaredVolume(facet);
        Jets root = Jets.of(
                new Jets.Factors(null, null, s),
                cell.simplex().constant(cell.volume().multiply(-n).divide(s)));
        Field gradient = of(cell, cell.simplex().lambda(Masks.first(opposite))).grad();
        return new Field(cell, gradient.entries.map(root::times));
    }

    /** {@return the cell} */
    public Cell cell() {
        return cell;
    }

    /** {@return the lengths of the axes: none for a scalar or a form, n for a vector, and n twice for a matrix} */
    public List<Integer> shape() {
        return Collections.nCopies(entries.rank(), cell.dimension());
    }

    /** {@return the order k of a form, and 0 for a scalar, a vector or a matrix} */
    public int order() {
        return entries.entries().get(0).order();
    }

    /** {@return the components as 0-forms} A matrix gives them row by row, and a form as {@link Cell#components} does. */
    public List<Form> components() {
        return order() > 0
                ? cell.components(form())
                : entries.entries().stream().map(this::known).toList();
    }

    private Form known(Jets entry) {
        return entry.known(cell)
                .orElseThrow(() -> new BadInput(
                        "this field depends on u, v or an irrational normal, so it has no polynomial components"));
    }

    /** {@return a scalar as a 0-form, or a form as itself} For a vector there is {@link Cell#form(Proxy, List)}. */
    public Form form() {
        return known(single("form"));
    }

    /**
     * {@return the values of the components at a point}
     *
     * @param x n Cartesian coordinates
     */
    public List<BigFraction> value(List<BigFraction> x) {
        Point point = cell.point(x);
        return components().stream().map(f -> f.value(point)).toList();
    }

    /**
     * {@return the mean values of the components over a face}
     *
     * @param face a face in any order, or all the vertices
     */
    public List<BigFraction> mean(IndexSet face) {
        return components().stream().map(f -> f.mean(face)).toList();
    }

    /**
     * {@return the same function of x, y and z, as a field on another cell} That is usually a part of this one.
     * Outside its cell a field goes on as the same polynomial. No Piola map is applied.
     *
     * @param other a cell of this dimension
     */
    public Field restrictTo(Cell other) {
        Checks.count("as the dimension of the cell", other.dimension(), cell.dimension());
        if (other.equals(cell)) {
            return this;
        }
        AffineMap map = other.mapInto(cell);
        return new Field(other, Tensor.of(new Jets.On(other), entries.rank(), i -> {
            Jets entry = entries.entries().get(i);
            return entry.map(entry.order(), form -> form.pullback(map));
        }));
    }

    /** The entries, for an operation that forms do not have. */
    private Tensor<Jets> tensor(String operation) {
        if (order() > 0) {
            throw new BadInput(operation + " cannot be a " + order()
                    + "-form: Cell.vector gives the vector that a form stands for");
        }
        return entries;
    }

    /** The one entry, for an operation that only scalars and forms have. */
    private Jets single(String operation) {
        if (entries.rank() > 0) {
            throw new BadInput(operation + " needs a scalar or a form, but has " + entries.describe());
        }
        return entries.entries().get(0);
    }

    private Tensor<Jets> tensor() {
        return tensor("an operand of tensor calculus");
    }

    private Field beside(Field other) {
        if (!cell.equals(other.cell)) {
            throw new BadInput("one field is on the cell " + cell + " and the other on " + other.cell
                    + "; restrictTo puts them on one");
        }
        return other;
    }

    private Field with(Tensor<Jets> result) {
        return new Field(cell, result);
    }

    private Field with(Jets result) {
        return with(Tensor.scalar(entries.algebra(), result));
    }

    /**
     * {@return the sum}
     *
     * @param other a field of the same shape
     */
    public Field add(Field other) {
        return with(entries.add(beside(other).entries));
    }

    /**
     * {@return the difference}
     *
     * @param other a field of the same shape
     */
    public Field subtract(Field other) {
        return with(entries.subtract(beside(other).entries));
    }

    /**
     * {@return this field times a number}
     *
     * @param factor the number
     */
    public Field multiply(BigFraction factor) {
        return with(entries.times(factor));
    }

    /**
     * {@return this field times a whole number}
     *
     * @param factor the number
     */
    public Field multiply(long factor) {
        return multiply(new BigFraction(factor));
    }

    /**
     * {@return the product, as with * in UFL} One factor is a scalar, or a matrix acts on a vector or a matrix. Between forms it
     * is the wedge product.
     *
     * @param other the right factor
     */
    public Field multiply(Field other) {
        if (order() > 0 || other.order() > 0) {
            return with(single("the wedge product").times(beside(other).single("the wedge product")));
        }
        return with(entries.multiply(beside(other).entries));
    }

    /**
     * {@return the sum of the products of all components, which is a scalar}
     *
     * @param other a field of the same shape, or a form of the same order
     */
    public Field inner(Field other) {
        if (order() == 0 && other.order() == 0) {
            return with(entries.inner(beside(other).entries));
        }
        Checks.count("as the order of the second form in an inner product", other.order(), order());
        return with(
                single("inner").times(beside(other).single("inner").star(cell)).star(cell));
    }

    /**
     * {@return the sum over this field's last index and the other's first}
     *
     * @param other a vector or a matrix
     */
    public Field dot(Field other) {
        return with(tensor().dot(beside(other).tensor()));
    }

    /**
     * {@return the tensor product, which has this field's axes and then the other's}
     *
     * @param other a field of any shape
     */
    public Field outer(Field other) {
        return with(tensor().outer(beside(other).tensor()));
    }

    /**
     * {@return the cross product of two vectors} In the plane it is a scalar.
     *
     * @param other a vector in 2 or 3 dimensions
     */
    public Field cross(Field other) {
        return with(tensor().cross(beside(other).tensor()));
    }

    /**
     * {@return a component, or for one index of a matrix a row}
     *
     * @param indices one for each of the first axes, from 0
     */
    public Field get(int... indices) {
        return with(tensor().get(indices));
    }

    /** {@return the gradient} The derivative has the last axis, so {@code u.grad().get(i, j)} is ∂u_i/∂x_j. */
    public Field grad() {
        return with(tensor().grad());
    }

    /** {@return the divergence of a vector, or that of each row of a matrix} */
    public Field div() {
        return with(tensor().div());
    }

    /** {@return the curl of a vector, or that of each row of a matrix} In the plane the curl of a vector is a scalar, and that
     * of a scalar u is (∂u/∂y, −∂u/∂x). */
    public Field curl() {
        return with(tensor().curl());
    }

    /** {@return the exterior derivative of a scalar or a form} */
    public Field d() {
        return with(single("d").d(cell));
    }

    /** {@return the transpose of a matrix} */
    public Field transpose() {
        return with(tensor().transpose());
    }

    /** {@return the sum of a matrix's diagonal} */
    public Field trace() {
        return with(tensor().trace());
    }

    /** {@return the symmetric part (A + Aᵀ)/2 of a matrix} */
    public Field sym() {
        return with(tensor().sym());
    }

    /** {@return the skew-symmetric part (A − Aᵀ)/2 of a matrix} */
    public Field skew() {
        return with(tensor().skew());
    }

    /** {@return the deviatoric part A − (trace A) I/n of a matrix} */
    public Field dev() {
        return with(tensor().dev());
    }

    /** {@return whether the other has the same cell, shape and components} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field field && entries.equals(field.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    /** {@return the formula in Cartesian coordinates, as in (x*y, 1) or ((x, 0), (0, y))} */
    @Override
    public String toString() {
        if (entries.entries().stream().anyMatch(entry -> entry.known(cell).isEmpty())) {
            return FieldType.of(this).singular() + " that depends on u, v or a normal";
        }
        return Formulas.of(this, Spelling.TEXT, true);
    }
}
