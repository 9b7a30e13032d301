package org.baryform.field.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial k-form that may depend on two unknown fields u and v, linearly on each. It is a sum of known forms, each times
 * at most one partial derivative of a component of u and one of v. Sums, products and derivatives keep that shape, so an
 * expression is evaluated once for all u and v, and the result shows exactly whether it is linear in each.
 *
 * @param order the order of the forms
 * @param terms the forms, none of them zero, each under the factors that multiply it
 */
public record Jets(int order, Map<Factors, Form> terms) {
    /**
     * A partial derivative of a component of an unknown field.
     *
     * @param component its place in {@code Field.components}
     * @param axes the coordinates to differentiate by, counted from 0, in increasing order
     */
    public record Jet(int component, List<Integer> axes) {
        Jet along(int axis) {
            return new Jet(
                    component,
                    Stream.concat(axes.stream(), Stream.of(axis)).sorted().toList());
        }
    }

    /**
     * What multiplies a known form.
     *
     * @param u a derivative of u, or null
     * @param v a derivative of v, or null
     * @param radicand the square of a factor that may be irrational, which a unit normal brings; otherwise 1
     */
    public record Factors(@Nullable Jet u, @Nullable Jet v, BigFraction radicand) {
        static final Factors NONE = new Factors(null, null, BigFraction.ONE);

        public boolean hasRoot() {
            return !radicand.equals(BigFraction.ONE);
        }
    }

    /** The arithmetic of such forms on a cell. */
    public record On(Cell cell) implements Algebra<Jets> {
        @Override
        public int dimension() {
            return cell.dimension();
        }

        @Override
        public Jets constant(BigFraction value) {
            return of(cell.simplex().constant(value));
        }

        @Override
        public Jets sum(List<Jets> parts) {
            return Jets.sum(parts);
        }

        @Override
        public Jets multiply(Jets a, Jets b) {
            return a.times(b);
        }

        @Override
        public Jets partial(Jets a, int axis) {
            return a.partial(cell, axis);
        }
    }

    /** Collects terms, and leaves out those that cancel. */
    private static final class Sum {
        private final Map<Factors, Form> terms = new LinkedHashMap<>();

        void add(Factors factors, Form form) {
            Tasks.checkInterrupt();
            terms.merge(factors, form, Form::add);
            Checks.limit(Limit.TERMS, terms.size(), "the number of terms in the integrand");
        }

        Jets build(int order) {
            terms.values().removeIf(Form::isZero);
            return new Jets(order, terms);
        }
    }

    public static Jets of(Form known) {
        return of(Factors.NONE, known);
    }

    public static Jets of(Factors factors, Form form) {
        return new Jets(form.order(), form.isZero() ? Map.of() : Map.of(factors, form));
    }

    /** The form itself, if it has no unknown and no root. */
    public Optional<Form> known(Cell cell) {
        if (terms.isEmpty()) {
            return Optional.of(cell.simplex().zero(order));
        }
        return terms.size() == 1 ? Optional.ofNullable(terms.get(Factors.NONE)) : Optional.empty();
    }

    public static Jets sum(List<Jets> parts) {
        int order = parts.get(0).order;
        Sum sum = new Sum();
        for (Jets part : parts) {
            if (part.order != order) {
                throw new BadInput(
                        "a " + order + "-form and a " + part.order + "-form cannot be added: their orders differ");
            }
            part.terms.forEach(sum::add);
        }
        return sum.build(order);
    }

    /** The wedge product. */
    public Jets times(Jets other) {
        Sum sum = new Sum();
        terms.forEach((a, left) -> other.terms.forEach((b, right) -> {
            Jet u = single("u", a.u, b.u);
            Jet v = single("v", a.v, b.v);
            Form product = left.wedge(right);
            if (a.hasRoot() && b.hasRoot()) {
                Checks.refuseIf(
                        !a.radicand.equals(b.radicand), "the unit normals of two facets cannot be multiplied exactly");
                sum.add(new Factors(u, v, BigFraction.ONE), product.multiply(a.radicand));
            } else {
                sum.add(new Factors(u, v, a.hasRoot() ? a.radicand : b.radicand), product);
            }
        }));
        return sum.build(order + other.order);
    }

    private static @Nullable Jet single(String name, @Nullable Jet a, @Nullable Jet b) {
        if (a != null && b != null) {
            throw new BadInput(name + " is multiplied by itself, but an integrand must be linear or bilinear");
        }
        return a == null ? b : a;
    }

    /** Applies an operator that commutes with multiplying by a function, and gives forms of this order. */
    public Jets map(int newOrder, UnaryOperator<Form> operator) {
        Sum sum = new Sum();
        terms.forEach((factors, form) -> sum.add(factors, operator.apply(form)));
        return sum.build(newOrder);
    }

    public Jets star(Cell cell) {
        return map(cell.dimension() - order, cell::hodgeStar);
    }

    /** The derivative along an axis, counted from 0, by the product rule. */
    public Jets partial(Cell cell, int axis) {
        Sum sum = new Sum();
        terms.forEach((factors, form) -> {
            if (form.degree() > 0) {
                sum.add(factors, cell.partial(form, axis + 1));
            }
            if (factors.u != null) {
                sum.add(new Factors(factors.u.along(axis), factors.v, factors.radicand), form);
            }
            if (factors.v != null) {
                sum.add(new Factors(factors.u, factors.v.along(axis), factors.radicand), form);
            }
        });
        return sum.build(order);
    }

    /** The exterior derivative, Σ dx_i ∧ ∂/∂x_i. */
    public Jets d(Cell cell) {
        List<Jets> parts = new ArrayList<>();
        for (int axis = 0; axis < cell.dimension(); axis++) {
            parts.add(of(cell.dx(axis + 1)).times(partial(cell, axis)));
        }
        return sum(parts);
    }
}
