package org.baryform.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.AffineMap;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.form.Tangent;
import org.baryform.form.internal.Exterior;
import org.baryform.form.internal.NormalForm;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.simplex.IndexSet;
import org.jspecify.annotations.Nullable;

/**
 * An n-simplex with rational vertices in R^n, in either orientation. It ties forms, which know no coordinates, to
 * Cartesian coordinates x_1, …, x_n and to the Euclidean metric. Immutable.
 *
 * <p>The <em>components</em> of a k-form are the 0-forms u_σ in u = Σ u_σ dx_σ, in lexicographic order of σ. Every
 * method throws {@link IllegalArgumentException} for a form or point of another dimension.
 */
public final class Cell {
    private final List<List<BigFraction>> vertices;
    private final Simplex simplex;
    private final RationalMatrix jacobian;
    private final BigFraction determinant;
    /** Sends the reference simplex's vertex j to our vertex j, with Cartesian coordinates on both sides. */
    private final AffineMap placement;

    private final AffineMap inverse;
    private final boolean reference;
    private final Map<Integer, RationalMatrix> piolaMaps = new ConcurrentHashMap<>();
    private final Map<Integer, List<Form>> differentials = new ConcurrentHashMap<>();

    /** For each Cartesian coordinate, the derivatives of the λ_i along it. */
    private final Map<Integer, Fractions> slopes = new ConcurrentHashMap<>();

    private Cell(List<List<BigFraction>> given) {
        int n = given.size() - 1;
        simplex = Simplex.of(n);
        placement = AffineMap.of(given.stream().map(Point::onReferenceCell).toList());
        vertices = placement.images().stream()
                .map(image -> image.lambda().subList(1, n + 1))
                .toList();
        List<List<BigFraction>> edges = new ArrayList<>();
        List<Point> units = new ArrayList<>();
        for (Point image : placement.images()) {
            edges.add(image.subtract(placement.images().get(0)).dLambda().subList(1, n + 1));
            units.add(simplex.vertex(units.size()));
        }
        jacobian = RationalMatrix.ofRows(edges.subList(1, n + 1)).transpose();
        reference = units.equals(placement.images());
        determinant = reference ? BigFraction.ONE : jacobian.determinant();
        if (Numbers.isZero(determinant)) {
            throw new BadInput("the cell " + this + " is degenerate: its vertices lie in a hyperplane");
        }
        if (!reference) {
            units.replaceAll(unit -> {
                List<BigFraction> offset =
                        unit.subtract(placement.images().get(0)).dLambda();
                return Point.onReferenceCell(
                        jacobian.solve(offset.subList(1, n + 1)).orElseThrow());
            });
        }
        inverse = AffineMap.of(units);
    }

    /**
     * {@return the reference cell, with the vertices 0, e_1, …, e_n}
     *
     * @param n the dimension, from 1
     * @throws IllegalArgumentException if it is out of range
     */
    public static Cell reference(int n) {
        Checks.atLeast("the dimension n", n, 1);
        Checks.dimension(n);
        long[][] vertices = new long[n + 1][n];
        for (int i = 1; i <= n; i++) {
            vertices[i][i - 1] = 1;
        }
        return of(vertices);
    }

    /**
     * {@return the cell with these vertices}
     *
     * @param vertices n + 1 lists of n coordinates, for n ≥ 1
     * @throws IllegalArgumentException if the counts are wrong, or the cell is degenerate
     */
    public static Cell of(List<List<BigFraction>> vertices) {
        int n = vertices.size() - 1;
        Checks.atLeast("the number of vertices", n + 1L, 2);
        for (int i = 0; i <= n; i++) {
            int length = vertices.get(i).size();
            if (length != n) {
                String why = length < n || vertices.stream().anyMatch(vertex -> vertex.size() != length)
                        ? ""
                        : "; a cell in a larger space has only its mass and stiffness matrices, which in Java take a Metric";
                throw new BadInput("a cell with " + (n + 1) + " vertices needs " + n
                        + " coordinates for each, but vertex " + i + " has " + length + why);
            }
        }
        return new Cell(vertices);
    }

    /**
     * {@return the cell with these whole-number vertices}
     *
     * @param vertices n + 1 arrays of n coordinates, for n ≥ 1
     * @throws IllegalArgumentException if the counts are wrong, or the cell is degenerate
     */
    public static Cell of(long[][] vertices) {
        return of(Arrays.stream(vertices)
                .map(vertex -> Arrays.stream(vertex).mapToObj(BigFraction::new).toList())
                .toList());
    }

    /**
     * {@return the cell with these vertices, where each double means exactly the number that it holds}
     * So 0.1 is not one tenth; for that use {@link Rationals#parse}.
     *
     * @param vertices n + 1 arrays of n finite coordinates, for n ≥ 1
     * @throws IllegalArgumentException if the counts are wrong, a coordinate is not finite, or the cell is degenerate
     */
    public static Cell of(double[][] vertices) {
        return of(Numbers.exactly(vertices));
    }

    /** {@return the dimension n} */
    public int dimension() {
        return simplex.dimension();
    }

    /** {@return the simplex that forms on this cell live on} */
    public Simplex simplex() {
        return simplex;
    }

    /** {@return the Cartesian coordinates of each vertex} */
    public List<List<BigFraction>> vertices() {
        return vertices;
    }

    /** {@return whether the vertices are 0, e_1, …, e_n, in that order} */
    public boolean isReference() {
        return reference;
    }

    /** {@return the Jacobian J of the map from the reference cell: column i is x_(i+1) − x_0} */
    public RationalMatrix jacobian() {
        return jacobian;
    }

    /** {@return 1 if the order of the vertices agrees with the orientation of R^n, and otherwise −1} */
    public int orientation() {
        return determinant.getNumerator().signum();
    }

    /** {@return the volume |det J|/n!, which is always rational} */
    public BigFraction volume() {
        return determinant.abs().divide(Numbers.factorial(dimension()));
    }

    /**
     * {@return the square of a face's length, area or volume} The measure itself is irrational in general, as for the
     * reference triangle's longest edge, and so cannot be given exactly. No integral of a form needs it.
     *
     * @param face a face
     * @throws IllegalArgumentException if it is empty or has an index out of range
     */
    public BigFraction squaredVolume(IndexSet face) {
        return Metric.of(this).onFace(face).squaredVolume();
    }

    /**
     * {@return the point with these Cartesian coordinates}
     *
     * @param x n coordinates
     */
    public Point point(List<BigFraction> x) {
        Checks.count("coordinates", x.size(), dimension());
        return reference ? Point.onReferenceCell(x) : inverse.apply(Point.onReferenceCell(x));
    }

    /**
     * {@return the Cartesian coordinates of a point}
     *
     * @param point a point
     */
    public List<BigFraction> coordinates(Point point) {
        return placement.apply(point).lambda().subList(1, dimension() + 1);
    }

    /**
     * {@return the tangent vector with these Cartesian components}
     *
     * @param v n components
     */
    public Tangent tangent(List<BigFraction> v) {
        return point(v).subtract(inverse.images().get(0));
    }

    /**
     * {@return the map that takes each point of this cell to the same point in space, as another cell sees it}
     * The {@link Form#pullback pullback} by it makes a form on the other cell the same field on this one.
     *
     * @param other a cell of this dimension
     * @since 1.2
     */
    public AffineMap mapInto(Cell other) {
        return AffineMap.of(vertices.stream().map(other::point).toList());
    }

    /**
     * {@return the coordinate x_i, as a 0-form}
     *
     * @param i from 1 to n
     * @throws IllegalArgumentException if i is out of range
     */
    public Form x(int i) {
        Checks.range("the index of a Cartesian coordinate", i, 1, dimension());
        return fromCartesian(simplex.lambda(i));
    }

    /**
     * {@return the 1-form dx_i}
     *
     * @param i from 1 to n
     * @throws IllegalArgumentException if i is out of range
     */
    public Form dx(int i) {
        return x(i).d();
    }

    /**
     * {@return the partial derivative ∂u/∂x_i} Of a k-form it is the k-form whose components are the derivatives of u's.
     *
     * @param u a form of any order
     * @param i from 1 to n, as for {@link #x}
     * @throws IllegalArgumentException if i is out of range
     * @since 1.3
     */
    public Form partial(Form u, int i) {
        checkDimension(u);
        Checks.range("the index of a Cartesian coordinate", i, 1, dimension());
        Fractions along = slopes.computeIfAbsent(
                i,
                axis -> Fractions.of(inverse.images()
                        .get(axis)
                        .subtract(inverse.images().get(0))
                        .dLambda()));
        return TermAccess.form(Exterior.along(TermAccess.terms(u), along));
    }

    /**
     * {@return the form whose {@link org.baryform.form.Monomials#CARTESIAN} terms are those of u in this cell's
     * coordinates}
     *
     * @param u a form on this cell
     */
    public Form toCartesian(Form u) {
        checkDimension(u);
        return reference ? u : u.pullback(inverse);
    }

    /**
     * {@return the form on this cell that has, in its coordinates, the Cartesian terms of u}
     * This undoes {@link #toCartesian}.
     *
     * @param u a form that stands for its Cartesian terms
     */
    public Form fromCartesian(Form u) {
        checkDimension(u);
        return reference ? u : u.pullback(placement);
    }

    private void checkDimension(Form u) {
        if (u.dimension() != dimension()) {
            throw new BadInput("a form of a " + u.simplex() + " cannot be used on a cell of dimension " + dimension());
        }
    }

    /** The dx_σ of one order. */
    private List<Form> differentials(int k) {
        return differentials.computeIfAbsent(k, order -> {
            List<Form> result = new ArrayList<>();
            for (long sigma : ComponentLayout.differentials(dimension(), order)) {
                result.add(fromCartesian(ComponentLayout.differential(dimension(), sigma)));
            }
            return result;
        });
    }

    /**
     * {@return the components of a form}
     *
     * @param u a k-form
     */
    public List<Form> components(Form u) {
        checkDimension(u);
        Terms terms = NormalForm.byComponent(TermAccess.terms(u));
        List<Form> own = new ArrayList<>();
        for (long sigma : ComponentLayout.differentials(dimension(), u.order())) {
            own.add(TermAccess.form(terms.component(sigma)));
        }
        if (reference) {
            return List.copyOf(own);
        }
        RationalMatrix map = piolaMap(u.order());
        List<Form> result = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            FormBuilder sum = simplex.builder(0);
            for (int j = 0; j < own.size(); j++) {
                sum.add(map.get(i, j), own.get(j));
            }
            result.add(sum.build());
        }
        return List.copyOf(result);
    }

    /**
     * {@return the k-form with these components}
     *
     * @param k the order
     * @param components n choose k 0-forms
     * @throws IllegalArgumentException if there are more or fewer, or one is not a 0-form
     */
    public Form form(int k, List<Form> components) {
        FormBuilder sum = simplex.builder(k);
        List<Form> dx = differentials(k);
        Checks.count("components", components.size(), dx.size());
        for (int i = 0; i < dx.size(); i++) {
            if (components.get(i).order() != 0) {
                throw new BadInput("a component must be a 0-form, but one is a "
                        + components.get(i).order() + "-form");
            }
            sum.add(components.get(i).wedge(dx.get(i)));
        }
        return sum.build();
    }

    /**
     * {@return the form that a vector field stands for}
     *
     * @param proxy how to read the field
     * @param field its n Cartesian components, as 0-forms
     * @throws IllegalArgumentException if there are more or fewer, or one is not a 0-form
     */
    public Form form(Proxy proxy, List<Form> field) {
        Checks.count("components of the vector", field.size(), dimension());
        ComponentLayout layout = ComponentLayout.of(dimension(), proxy);
        List<Form> components = new ArrayList<>();
        for (int i = 0; i < field.size(); i++) {
            components.add(field.get(layout.source(i)).multiply(layout.sign(layout.source(i))));
        }
        return form(layout.k(), components);
    }

    /**
     * {@return the Cartesian components of the vector field that stands for a form}
     *
     * @param proxy how to read the field
     * @param u a form of the proxy's order
     * @throws IllegalArgumentException if it has another order
     */
    public List<Form> vector(Proxy proxy, Form u) {
        return new ComponentLayout(dimension(), u.order(), null).as(proxy).show(components(u));
    }

    /**
     * {@return the matrix that takes a k-form's components on the reference cell to its components here}
     * It is 1 for k = 0, the covariant Piola map J^(−T) for k = 1, and 1/det J for k = n.
     *
     * @param k the order, from 0; above n the matrix is empty
     * @throws IllegalArgumentException if it is negative
     */
    public RationalMatrix piolaMap(int k) {
        Checks.atLeast("the order k", k, 0);
        return piolaMaps.computeIfAbsent(
                k, order -> ComponentLayout.compound(jacobian.inverse().transpose(), order));
    }

    /**
     * {@return the Piola map of a vector field: the covariant J^(−T) for CURL, the contravariant J/det J for DIV}
     *
     * @param proxy how the field is read
     */
    public RationalMatrix piolaMap(Proxy proxy) {
        return proxy == Proxy.CURL ? piolaMap(1) : jacobian.multiply(determinant.reciprocal());
    }

    /**
     * {@return the Hodge star, for which u ∧ ⋆v = ⟨u, v⟩ dx_1 ∧ … ∧ dx_n} It uses the orientation of R^n, not the
     * order of the vertices.
     *
     * @param u a form of order at most n
     * @throws IllegalArgumentException if the order is higher
     */
    public Form hodgeStar(Form u) {
        Checks.range("the order k", u.order(), 0, dimension());
        List<Form> components = components(u);
        long[] sets = ComponentLayout.differentials(dimension(), u.order());
        List<Form> starred = new ArrayList<>();
        for (int i = sets.length - 1; i >= 0; i--) {
            starred.add(components.get(i).multiply(ComponentLayout.starSign(dimension(), sets[i])));
        }
        return form(dimension() - u.order(), starred);
    }

    /**
     * {@return the L² inner product ∫ ⟨u, v⟩ over the cell} It does not depend on the order of the vertices.
     *
     * @param u a form of order at most n
     * @param v a form of the same order
     * @throws IllegalArgumentException if the orders differ or exceed n
     */
    public BigFraction innerProduct(Form u, Form v) {
        if (u.order() != v.order()) {
            throw new BadInput("a " + u.order() + "-form and a " + v.order() + "-form have no inner product");
        }
        return u.wedge(hodgeStar(v)).integral().multiply(orientation());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && vertices.equals(cell.vertices);
    }

    @Override
    public int hashCode() {
        return vertices.hashCode();
    }

    /** {@return the vertices, as in [(0, 0), (2, 2), (4, 0)]} */
    @Override
    public String toString() {
        return vertices.stream().map(Numbers::tuple).toList().toString();
    }
}
