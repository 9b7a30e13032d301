package org.baryform.element;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Context;
import org.baryform.exact.internal.Place;
import org.baryform.field.Field;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.io.internal.expression.IntegrandText;
import org.baryform.io.internal.expression.Scope;
import org.baryform.simplex.IndexSet;
import org.jspecify.annotations.Nullable;

/**
 * What is integrated for each entry of a matrix of a {@link FiniteElement}. The function u comes from the element of the
 * columns, and v from that of the rows. An integrand belongs to no cell, so one serves them all. Immutable.
 *
 * <p>A formula or a Java function is evaluated once, on fields that stand for every u and v. So it is known exactly whether
 * it is linear in each, and one that is not is refused when a matrix is made. The result must be a scalar f, or the n-form
 * f dx_1 ∧ … ∧ dx_n; either stands for the integral of f, whatever the order of the vertices.
 *
 * @since 1.3
 */
public final class Integrand {
    /** The sorts of integrand. */
    enum Kind {
        MASS,
        STIFFNESS,
        BILINEAR,
        LINEAR
    }

    /**
     * Where an integrand is evaluated.
     *
     * @param u the unknown function of the columns
     * @param v that of the rows
     * @param face the face to integrate over, which may be the whole cell
     * @param twoCells whether the two elements have different cells
     */
    record Arguments(Field u, Field v, IndexSet face, boolean twoCells) {}

    /** Evaluates an integrand. */
    private interface Formula {
        Field at(Arguments arguments, Integrand integrand);
    }

    /** The place of whatever is wrong in an integrand. */
    static final Place PLACE = new Place.Argument("integrand", "");

    private final Kind kind;
    private final RationalMatrix coefficient;
    private final @Nullable Formula formula;
    private final String description;
    private final List<String> variables;
    private final @Nullable Proxy proxy;

    private Integrand(
            Kind kind,
            RationalMatrix coefficient,
            @Nullable Formula formula,
            String description,
            List<String> variables,
            @Nullable Proxy proxy) {
        this.kind = kind;
        this.coefficient = coefficient;
        this.formula = formula;
        this.description = description;
        this.variables = variables;
        this.proxy = proxy;
    }

    private static Integrand of(Kind kind, @Nullable Formula formula, String description) {
        return new Integrand(kind, RationalMatrix.identity(1), formula, description, List.of(), null);
    }

    /** {@return the inner product of u and v} On a face it is that of their traces: the tangential parts of H(curl) fields, the
     * normal parts of H(div) fields, and the values of Lagrange and DG. */
    public static Integrand mass() {
        return of(Kind.MASS, null, "mass");
    }

    /** {@return the inner product of the derivatives of u and v} They are grad for Lagrange, curl for H(curl), div for H(div)
     * and zero for DG. On a face they are the derivatives of the traces. */
    public static Integrand stiffness() {
        return of(Kind.STIFFNESS, null, "stiffness");
    }

    /**
     * {@return a formula in u and v, such as {@code div(u)*v}} On a facet, n is the outward unit normal.
     *
     * @param text in the language of {@link Expressions}
     */
    public static Integrand bilinear(String text) {
        return of(Kind.BILINEAR, (arguments, integrand) -> integrand.read(text, arguments), text.strip());
    }

    /**
     * {@return a function of u and v, such as {@code (u, v) -> u.div().multiply(v)}} Its coefficients must be fields on
     * {@code u.cell()}.
     *
     * @param function takes u and then v
     */
    public static Integrand bilinear(BinaryOperator<Field> function) {
        return of(
                Kind.BILINEAR,
                (arguments, integrand) -> function.apply(arguments.u, arguments.v),
                "a function of u and v");
    }

    /**
     * {@return a formula in v, such as {@code x*v}, whose matrix is one column: a load vector}
     *
     * @param text in the language of {@link Expressions}
     */
    public static Integrand linear(String text) {
        return of(Kind.LINEAR, (arguments, integrand) -> integrand.read(text, arguments), text.strip());
    }

    /**
     * {@return a function of v, whose matrix is one column: a load vector}
     *
     * @param function takes v
     */
    public static Integrand linear(UnaryOperator<Field> function) {
        return of(Kind.LINEAR, (arguments, integrand) -> function.apply(arguments.v), "a function of v");
    }

    /**
     * {@return the mass or stiffness with a constant coefficient K, as in v · K u}
     *
     * @param K a number as a 1 by 1 matrix, or a matrix that acts on the vectors u, grad u or curl u. For the stiffness of
     *     an element with several components it acts on the gradient of each
     * @throws IllegalArgumentException for any other integrand
     */
    public Integrand withCoefficient(RationalMatrix K) {
        Checks.refuseIf(formula != null, "only mass and stiffness take a coefficient: put it into the integrand");
        return new Integrand(kind, K, null, description, variables, proxy);
    }

    /**
     * {@return the same formula, read with your own names for the coordinates}
     *
     * @param names n names for the Cartesian coordinates, or n + 1 for the barycentric ones
     */
    public Integrand withVariables(List<String> names) {
        return new Integrand(kind, coefficient, formula, description, List.copyOf(names), proxy);
    }

    /**
     * {@return the same formula, in which a vector may also be used as a form, as in {@code d(u)}}
     *
     * @param vectors the form that a vector stands for
     */
    public Integrand withProxy(Proxy vectors) {
        return new Integrand(kind, coefficient, formula, description, variables, vectors);
    }

    Kind kind() {
        return kind;
    }

    RationalMatrix coefficient() {
        return coefficient;
    }

    /** Of a bilinear or linear one. */
    Field at(Arguments arguments) {
        return Objects.requireNonNull(formula).at(arguments, this);
    }

    private Field read(String text, Arguments arguments) {
        Cell cell = arguments.v.cell();
        Scope scope = new Scope(
                        cell,
                        variables,
                        proxy,
                        Scope.DEFAULT_TOLERANCE,
                        Context.current().notes())
                .at(PLACE);
        scope.noteCartesianNames();
        Map<String, Supplier<Field>> named = Map.of("u", arguments::u, "v", arguments::v, "n", () -> {
            Checks.refuseIf(
                    arguments.face.size() != cell.dimension(),
                    "n is the outward unit normal, which there is only in an integral over a facet");
            return Field.normal(cell, arguments.face);
        });
        Checks.refuseIf(
                arguments.twoCells && IntegrandText.needsVertices(scope, text, named.keySet()),
                "there are two cells, so barycentric coordinates are ambiguous: write the coefficients in x, y and z");
        return IntegrandText.read(scope, text, named);
    }

    /** {@return mass, stiffness, or the formula} */
    @Override
    public String toString() {
        return description;
    }
}
