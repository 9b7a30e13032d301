package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Remedy;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldAccess;
import org.baryform.field.internal.Jets;
import org.baryform.field.internal.Tensor;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;

/**
 * Vectors in one expression. A vector v is the 1-form Σ v_i dx_i or the Hodge star of that, so each operation here is a
 * wedge, d or star. Only a scope with a proxy says which of the two is meant where a vector meets a form.
 * Whatever involves a matrix is done on the entries, by {@link Tensor}.
 */
public final class VectorCalculus {
    private final Scope scope;
    private final Cell cell;
    private final int n;
    /** The form in which vectors are written, added and handed out. */
    private final Proxy home;

    private boolean used;

    VectorCalculus(Scope scope) {
        this.scope = scope;
        cell = scope.cell();
        n = scope.n();
        home = Objects.requireNonNullElse(scope.proxy(), Proxy.CURL);
    }

    public static BadInput needsProxy() {
        return new BadInput("a vector can stand for a 1-form or an (n-1)-form: say which", Remedy.PROXY);
    }

    /** Whether the expression has had a vector so far. */
    boolean wasUsed() {
        return used;
    }

    /** A list becomes a vector, unless it only groups one entry. Anything else stays as it is. */
    Operand resolve(Operand operand) {
        if (!(operand instanceof Operand.Brackets list)) {
            return operand;
        }
        if (list.entries().size() == 1) {
            Operand entry = resolve(list.entries().get(0));
            if (scope.proxy() == null || n > 1 || !isScalar(entry)) {
                return entry;
            }
        }
        if (n > 1 && list.entries().stream().anyMatch(row -> isRow(row.single()))) {
            return operand(Tensor.ofRows(list.entries().stream()
                    .map(row -> tensor("a matrix", row(row)))
                    .toList()));
        }
        if (scope.proxy() == null && list.entries().size() != n) {
            throw new BadInput(
                    "a list in brackets is ambiguous: write a decimal number with a point, as in 0.5. A vector here has "
                            + n + (n == 1 ? " entry" : " entries"));
        }
        return ofEntries(list.entries());
    }

    private static boolean isRow(Operand entry) {
        return !(entry instanceof Operand.Plain);
    }

    /** Within a matrix, a list in brackets is certainly a vector. */
    private Operand row(Operand entry) {
        if (entry.single() instanceof Operand.Brackets list) {
            Checks.count("entries in each row of the matrix", list.entries().size(), n);
        }
        return entry.single();
    }

    /** An operand as a tensor, for a function that takes no forms. */
    Tensor<FormValue> tensor(String function, Operand operand) {
        Operand resolved = resolve(operand);
        if (resolved instanceof Operand.Matrix matrix) {
            return matrix.tensor();
        }
        if (isScalar(resolved)) {
            return Tensor.scalar(new Functions(cell), held(resolved));
        }
        Operand.Vector vector = vector(function, resolved);
        ComponentLayout layout = ComponentLayout.of(n, vector.proxy());
        return Tensor.of(new Functions(cell), 1, i -> {
            // A vector of zeros is held as a plain 0.
            FormValue entry = vector.value().isPlainZero()
                    ? vector.value()
                    : vector.value().component(layout.source(i));
            return layout.sign(i) > 0 ? entry : entry.negate();
        });
    }

    /** The other way round. */
    Operand operand(Tensor<FormValue> tensor) {
        used |= tensor.rank() > 0;
        if (tensor.rank() != 1) {
            return tensor.rank() == 0 ? new Operand.Plain(tensor.entries().get(0)) : new Operand.Matrix(tensor);
        }
        List<Operand> entries =
                tensor.entries().stream().<Operand>map(Operand.Plain::new).toList();
        return new Operand.Vector(ofEntries(entries).value(), home, true);
    }

    Operand operand(Field field) {
        Tensor<Jets> entries = FieldAccess.entries(field);
        return operand(Tensor.of(
                new Functions(cell),
                entries.rank(),
                i -> FormValue.of(cell, entries.entries().get(i))));
    }

    Operand identity() {
        return operand(Tensor.identity(new Functions(cell)));
    }

    /** A function of tensor calculus with one argument. */
    Operand apply(String function, Operand a, UnaryOperator<Tensor<FormValue>> operator) {
        return operand(operator.apply(tensor(function, a)));
    }

    /** The same with two. */
    Operand apply(String function, Operand a, Operand b, BinaryOperator<Tensor<FormValue>> operator) {
        return operand(operator.apply(tensor(function, a), tensor(function, b)));
    }

    boolean isMatrix(Operand operand) {
        return resolve(operand) instanceof Operand.Matrix;
    }

    /** Whether a product of these is one for tensor calculus, which forms cannot give, or which names the shapes that misfit. */
    private boolean needTensors(Operand a, Operand b) {
        Operand left = resolve(a);
        Operand right = resolve(b);
        boolean scalarAndVector = (isScalar(left) && right instanceof Operand.Vector)
                || (left instanceof Operand.Vector && isScalar(right));
        return left instanceof Operand.Matrix || right instanceof Operand.Matrix || (scalarAndVector && n > 1);
    }

    private Operand.Vector ofEntries(List<Operand> entries) {
        Checks.count("entries in the vector", entries.size(), n);
        used = true;
        RunningSum sum = new RunningSum(cell);
        for (int i = 0; i < n; i++) {
            Operand entry = resolve(entries.get(i).single());
            if (!isScalar(entry)) {
                throw new BadInput("entry " + (i + 1) + " of the vector is " + describe(entry) + ", not a function");
            }
            List<Form> unit =
                    new ArrayList<>(Collections.nCopies(n, cell.simplex().zero(0)));
            unit.set(i, cell.simplex().constant(1));
            sum.add(form(entry).times(FormValue.of(cell, cell.form(home, unit))), false);
        }
        return new Operand.Vector(sum.total(), home, scope.proxy() != null);
    }

    static boolean isScalar(Operand resolved) {
        return resolved instanceof Operand.Plain plain && plain.value().order() == 0;
    }

    private static String describe(Operand resolved) {
        return resolved instanceof Operand.Plain plain
                ? (isScalar(plain) ? "a scalar" : "a " + plain.value().order() + "-form")
                : resolved instanceof Operand.Matrix matrix ? matrix.tensor().describe() : "a vector";
    }

    /** The form that an operand stands for. */
    FormValue form(Operand operand) {
        Operand resolved = resolve(operand);
        if (resolved instanceof Operand.Vector vector && scope.proxy() == null) {
            throw vector.certain()
                    ? needsProxy()
                    : new BadInput(
                            "a list in brackets is ambiguous: write a decimal number with a point, as in 0.5, or say which form a vector stands for",
                            Remedy.PROXY);
        }
        return held(resolved);
    }

    /** The same for the whole expression, which may be a vector even if the scope has no proxy. */
    FormValue result(Operand resolved) {
        return resolved instanceof Operand.Vector vector && vector.certain() ? held(resolved) : form(resolved);
    }

    /** The form, or the one that holds the vector. */
    FormValue held(Operand resolved) {
        if (resolved instanceof Operand.Matrix) {
            throw new BadInput("a scalar, a vector or a form is needed here, but this is " + describe(resolved)
                    + ". For a row or an entry write A[0] or A[0, 1]");
        }
        return resolved instanceof Operand.Vector vector ? as(home, vector) : ((Operand.Plain) resolved).value();
    }

    /** The result of an operator that takes vectors to vectors, as a sum does. */
    Operand like(Operand resolved, FormValue value) {
        return resolved instanceof Operand.Vector vector
                ? new Operand.Vector(value, home, vector.certain())
                : new Operand.Plain(value);
    }

    /** Applies an operator that is linear over functions, and so does not care which form holds a vector. */
    static Operand scale(Operand resolved, UnaryOperator<FormValue> operator) {
        if (resolved instanceof Operand.Matrix matrix) {
            return new Operand.Matrix(matrix.tensor().map(operator));
        }
        return resolved instanceof Operand.Vector vector
                ? new Operand.Vector(operator.apply(vector.value()), vector.proxy(), vector.certain())
                : new Operand.Plain(operator.apply(((Operand.Plain) resolved).value()));
    }

    /** Of two terms of a sum, the one whose kind the sum has. */
    Operand prevailing(Operand a, Operand b) {
        if (a instanceof Operand.Vector first && b instanceof Operand.Vector) {
            return first.certain() ? a : b;
        }
        Operand vector = a instanceof Operand.Vector ? a : b;
        Operand other = a instanceof Operand.Vector ? b : a;
        if (vector instanceof Operand.Vector given && !held(other).isPlainZero()) {
            if (isScalar(other) && given.certain() && home.order(n) > 0) {
                throw new BadInput("a vector and a scalar cannot be added");
            }
            form(vector);
        }
        return vector;
    }

    private FormValue as(Proxy proxy, Operand.Vector vector) {
        if (vector.proxy() == proxy) {
            return vector.value();
        }
        // The star of a star is (−1)^(n−1) here.
        FormValue starred = vector.value().star();
        return proxy == Proxy.CURL && n % 2 == 0 ? starred.negate() : starred;
    }

    /** The vector that a function needs. Under a proxy, a form of its order is one. */
    private Operand.Vector vector(String function, Operand operand) {
        Operand resolved = n == 1 && operand instanceof Operand.Brackets && isScalar(resolve(operand))
                ? ofEntries(operand.entries())
                : resolve(operand);
        used = true;
        if (resolved instanceof Operand.Vector vector) {
            return vector;
        }
        if (scope.proxy() == null || held(resolved).order() != home.order(n)) {
            throw new BadInput(
                    function + " needs a vector, with commas between its entries, but has " + describe(resolved)
                            + (isScalar(resolved) ? "" : ". For forms there are d, inner and the wedge ^"));
        }
        return new Operand.Vector(held(resolved), home, true);
    }

    Operand grad(Operand operand) {
        Operand resolved = resolve(operand);
        if (!isScalar(resolved)) {
            return apply("grad", resolved, Tensor::grad);
        }
        used = true;
        return new Operand.Vector(held(resolved).d(), Proxy.CURL, true);
    }

    /** In the plane, the curl of a vector is a scalar, and that of a scalar u is (∂u/∂y, −∂u/∂x). */
    Operand curl(Operand operand) {
        checkDimension("curl");
        Operand resolved = resolve(operand);
        if (resolved instanceof Operand.Matrix) {
            return apply("curl", resolved, Tensor::curl);
        }
        if (n == 2 && isScalar(resolved)) {
            used = true;
            return new Operand.Vector(held(resolved).d(), Proxy.DIV, true);
        }
        return ofTwoForm(as(Proxy.CURL, vector("curl", resolved)).d());
    }

    Operand div(Operand operand) {
        if (isMatrix(operand)) {
            return apply("div", operand, Tensor::div);
        }
        return new Operand.Plain(as(Proxy.DIV, vector("div", operand)).d().star());
    }

    Operand dot(Operand a, Operand b) {
        if (needTensors(a, b)) {
            return apply("dot", a, b, Tensor::dot);
        }
        return new Operand.Plain(as(Proxy.CURL, vector("dot", a))
                .times(as(Proxy.DIV, vector("dot", b)))
                .star());
    }

    /** In the plane it is the scalar a_x b_y − a_y b_x. */
    Operand cross(Operand a, Operand b) {
        checkDimension("the cross product");
        if (needTensors(a, b)) {
            return apply("cross", a, b, Tensor::cross);
        }
        return ofTwoForm(as(Proxy.CURL, vector("cross", a)).times(as(Proxy.CURL, vector("cross", b))));
    }

    Operand inner(Operand a, Operand b) {
        if (needTensors(a, b)) {
            return apply("inner", a, b, Tensor::inner);
        }
        Operand left = resolve(a);
        Operand right = resolve(b);
        return left instanceof Operand.Vector && right instanceof Operand.Vector
                ? dot(left, right)
                : new Operand.Plain(form(left).inner(form(right)));
    }

    private Operand ofTwoForm(FormValue form) {
        return n == 2 ? new Operand.Plain(form.star()) : new Operand.Vector(form, Proxy.DIV, true);
    }

    private void checkDimension(String operation) {
        if (n != 2 && n != 3) {
            throw new BadInput(operation + " needs the dimension 2 or 3, but it is " + n
                    + ". Forms have d and the wedge ^ in any");
        }
    }
}
