package org.baryform.io.internal.expression;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.jspecify.annotations.Nullable;

/**
 * Part of an integrand: a sum of polynomial forms, each times at most one partial derivative of a component of u and one of
 * v. Sums, products, d and the Hodge star keep that shape, so the shape of the result shows whether it is bilinear.
 *
 * @param order the order of the forms
 * @param terms the forms, none of them zero, each under the derivatives that multiply it
 */
public record Jets(int order, Map<Factors, Form> terms) {
    /**
     * A partial derivative of a Cartesian component.
     *
     * @param axes the coordinates to differentiate by, counted from 0, in increasing order
     */
    public record Jet(int component, List<Integer> axes) {
        Jet along(int axis) {
            return new Jet(
                    component,
                    Stream.concat(axes.stream(), Stream.of(axis)).sorted().toList());
        }

        public Form of(Cell cell, Form u) {
            Form f = cell.components(u).get(component);
            for (int axis : axes) {
                f = cell.components(f.d()).get(axis);
            }
            return f;
        }
    }

    /** A derivative of u times a derivative of v. Either may be missing. */
    public record Factors(@Nullable Jet u, @Nullable Jet v) {
        Factors times(Factors other) {
            if ((u != null && other.u != null) || (v != null && other.v != null)) {
                throw notBilinear((u != null && other.u != null ? "u" : "v") + " is multiplied by itself");
            }
            return new Factors(u == null ? other.u : u, v == null ? other.v : v);
        }
    }

    /**
     * How u or v enters an integrand.
     *
     * @param order that of its form, which is 0 for a scalar
     * @param vector the vector that the form stands for, or null
     */
    public record Kind(int order, @Nullable Proxy vector) {
        private Operand operand(Cell cell, boolean first) {
            FormValue value = new FormValue.Unknown(cell, unknown(cell, order, first));
            return vector == null ? new Operand.Plain(value) : new Operand.Vector(value, vector, true);
        }
    }

    /** A whole integrand, as a function. The n-form f dx_1 ∧ … ∧ dx_n counts as f. */
    public static Jets parse(Scope scope, String text, Kind u, Kind v) {
        Cell cell = scope.cell();
        Checks.refuseIf(
                scope.variables().contains("u") || scope.variables().contains("v"),
                "u and v are the two functions here, so no coordinate can have one of those names");
        Expression.noteReferenceNames(scope, text, Set.of("u", "v"));
        Parser.Result parsed =
                new Parser(scope, text, Map.of("u", u.operand(cell, true), "v", v.operand(cell, false))).parse();
        parsed.warnings().forEach(scope.warnings());
        int order = parsed.value().order();
        if (parsed.vector() || (order != 0 && order != scope.n())) {
            throw new BadInput("an integrand must be a function or a " + scope.n() + "-form, but this is a "
                    + (parsed.vector() ? "vector" : order + "-form")
                    + ". Write dot or inner for a product, and no dx for the measure");
        }
        return (order == 0 ? parsed.value() : parsed.value().star()).jets();
    }

    /** Whether an integrand has a barycentric coordinate, or an operator that depends on the vertices, as vector calculus does not. */
    public static boolean needsVertices(Scope scope, String text) {
        return new Lexer(scope, text, Set.of("u", "v"))
                .tokens()
                .filter(Expression::needsVertices)
                .anyMatch(token ->
                        EnumSet.range(Builtin.STAR, Builtin.CROSS).stream().noneMatch(token::is));
    }

    public static BadInput notBilinear(String why) {
        return new BadInput("the integrand is not bilinear: " + why);
    }

    static Jets of(Form known) {
        return collect(known.order(), Stream.of(Map.entry(new Factors(null, null), known)));
    }

    /** The unknown k-form u, or else v, as the sum of its components times their dx_σ. */
    private static Jets unknown(Cell cell, int k, boolean first) {
        long[] sets = ComponentLayout.differentials(cell.dimension(), k);
        return collect(k, IntStream.range(0, sets.length).mapToObj(i -> {
            Jet jet = new Jet(i, List.of());
            return Map.entry(
                    first ? new Factors(jet, null) : new Factors(null, jet),
                    cell.fromCartesian(ComponentLayout.differential(cell.dimension(), sets[i])));
        }));
    }

    private static Jets collect(int order, Stream<Map.Entry<Factors, Form>> terms) {
        Map<Factors, Form> sum = new LinkedHashMap<>();
        terms.forEachOrdered(term -> {
            Tasks.checkInterrupt();
            sum.merge(term.getKey(), term.getValue(), Form::add);
            Checks.limit(Limit.TERMS, sum.size(), "the number of terms in the integrand");
        });
        sum.values().removeIf(Form::isZero);
        return new Jets(order, sum);
    }

    static Jets sum(List<Jets> parts) {
        return collect(parts.get(0).order, parts.stream().flatMap(part -> part.terms.entrySet().stream()));
    }

    Jets times(Jets other) {
        return collect(
                order + other.order,
                terms.entrySet().stream()
                        .flatMap(a -> other.terms.entrySet().stream()
                                .map(b -> Map.entry(
                                        a.getKey().times(b.getKey()),
                                        a.getValue().wedge(b.getValue())))));
    }

    Jets star(Cell cell) {
        return collect(
                cell.dimension() - order,
                terms.entrySet().stream().map(term -> Map.entry(term.getKey(), cell.hodgeStar(term.getValue()))));
    }

    /** By the product rule. */
    Jets d(Cell cell) {
        Stream.Builder<Map.Entry<Factors, Form>> result = Stream.builder();
        terms.forEach((factors, form) -> {
            result.add(Map.entry(factors, form.d()));
            for (int axis = 0; axis < cell.dimension(); axis++) {
                Form raised = cell.dx(axis + 1).wedge(form);
                if (factors.u != null) {
                    result.add(Map.entry(new Factors(factors.u.along(axis), factors.v), raised));
                }
                if (factors.v != null) {
                    result.add(Map.entry(new Factors(factors.u, factors.v.along(axis)), raised));
                }
            }
        });
        return collect(order + 1, result.build());
    }
}
