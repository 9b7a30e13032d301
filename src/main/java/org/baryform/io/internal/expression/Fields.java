package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.baryform.blend.internal.Constants;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.Layout;
import org.baryform.numeric.FormEvaluator;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.numeric.internal.Sample;
import org.baryform.numeric.internal.SmoothBlend;
import org.baryform.numeric.internal.SmoothData;
import org.baryform.simplex.internal.Masks;

/** Builds fields, each with the rule for its derivative. */
public final class Fields {
    private Fields() {}

    /** Made on first use, since most expressions are never evaluated in doubles. */
    private static <T> Supplier<T> lazy(Supplier<T> maker) {
        AtomicReference<T> made = new AtomicReference<>();
        return () -> {
            T known = made.get();
            if (known == null) {
                known = maker.get();
                made.set(known);
            }
            return known;
        };
    }

    public static Field polynomial(Cell cell, Form form) {
        Supplier<FormEvaluator> evaluator = lazy(() -> FormEvaluator.of(cell, form));
        return new Field(
                cell.dimension(),
                form.order(),
                lambda -> evaluator.get().evaluateBarycentric(lambda),
                () -> polynomial(cell, form.d()));
    }

    static Field zero(int n, int order) {
        return new Field(n, order, lambda -> new double[Masks.choose(n, order)], () -> zero(n, order + 1));
    }

    static Field constant(int n, double value) {
        return new Field(n, 0, lambda -> new double[] {value}, () -> zero(n, 1));
    }

    static Field sum(List<Field> terms) {
        UnaryOperator<double[]> values = lambda -> {
            double[] sum = terms.get(0).at(lambda).clone();
            for (Field term : terms.subList(1, terms.size())) {
                double[] next = term.at(lambda);
                Arrays.setAll(sum, i -> sum[i] + next[i]);
            }
            return sum;
        };
        return new Field(
                terms.get(0).order(),
                terms,
                values,
                () -> sum(terms.stream().map(Field::d).toList()));
    }

    static Field wedge(int n, Field a, Field b) {
        Checks.range("the order k", a.order() + (long) b.order(), 0, Long.SIZE);
        Supplier<long[]> left = lazy(() -> Layout.differentials(n, a.order()));
        Supplier<long[]> right = lazy(() -> Layout.differentials(n, b.order()));
        UnaryOperator<double[]> values = lambda -> {
            double[] u = a.at(lambda);
            double[] v = b.at(lambda);
            double[] product = new double[Masks.choose(n, a.order() + b.order())];
            for (int i = 0; i < u.length; i++) {
                long sigma = left.get()[i];
                for (int j = 0; j < v.length; j++) {
                    long tau = right.get()[j];
                    if ((sigma & tau) == 0) {
                        product[Masks.rank(sigma | tau, Masks.all(n + 1) ^ 1)] +=
                                Masks.shuffle(sigma, tau) * u[i] * v[j];
                    }
                }
            }
            return product;
        };
        return new Field(a.order() + b.order(), List.of(a, b), values, () -> {
            Field second = wedge(n, a, b.d());
            return sum(List.of(wedge(n, a.d(), b), a.order() % 2 == 0 ? second : wedge(n, constant(n, -1), second)));
        });
    }

    /** f(u), whose derivative is f'(u) du. */
    private static Field compose(int n, DoubleUnaryOperator f, Field u, Supplier<Field> slope) {
        return new Field(
                0,
                List.of(u),
                lambda -> new double[] {f.applyAsDouble(u.at(lambda)[0])},
                () -> wedge(n, slope.get(), u.d()));
    }

    static Field power(int n, Field u, double exponent) {
        if (exponent == 0) {
            return constant(n, 1);
        }
        DoubleUnaryOperator f = exponent == -1 ? x -> 1 / x : exponent == 0.5 ? Math::sqrt : x -> Math.pow(x, exponent);
        return compose(n, f, u, () -> wedge(n, constant(n, exponent), power(n, u, exponent - 1)));
    }

    static Field function(int n, String name, Field u) {
        return switch (name) {
            case "sin" -> compose(n, Math::sin, u, () -> function(n, "cos", u));
            case "cos" -> compose(n, Math::cos, u, () -> wedge(n, constant(n, -1), function(n, "sin", u)));
            case "exp" -> compose(n, Math::exp, u, () -> function(n, "exp", u));
            case "log" -> compose(n, Math::log, u, () -> power(n, u, -1));
            default -> power(n, u, 0.5);
        };
    }

    /** E of the data on the facets opposite vertices 0, 1, ...; its derivative comes from the cochain property. */
    public static Field extension(Scope scope, List<Field> facets, boolean piecewise) {
        int n = scope.n();
        int k = facets.get(0).order();
        Constants.checkOrder(n, k);
        if (facets.stream().anyMatch(Field::isBlended)) {
            // Each level would multiply the cost by the number of quadrature points.
            throw new IllegalArgumentException(
                    "smooth data for E cannot itself hold an E. On the boundary E(v) is v, so write v in its place");
        }
        List<UnaryOperator<double[]>> functions = new ArrayList<>();
        facets.forEach(facet -> functions.add(facet::at));
        Supplier<SmoothBlend> blend =
                lazy(() -> new SmoothBlend(new SmoothData(scope.cell(), k, functions, piecewise), scope.tolerance()));
        return new Field(k, facets, lambda -> converged(scope, blend.get().at(lambda), lambda), () -> {
                    if (k < n - 1) {
                        return extension(scope, facets.stream().map(Field::d).toList(), piecewise);
                    }
                    Supplier<Function<double[], Sample>> top =
                            lazy(() -> blend.get().topDerivative());
                    return new Field(
                                    n,
                                    facets,
                                    lambda -> converged(scope, top.get().apply(lambda), lambda),
                                    () -> zero(n, n + 1))
                            .blended();
                })
                .blended();
    }

    private static double[] converged(Scope scope, Sample sample, double[] lambda) {
        if (!sample.converged()) {
            throw new IllegalArgumentException(
                    sample.complaint(new DoubleCell(scope.cell()).place(lambda)) + " (--tolerance)");
        }
        return sample.values();
    }

    /** The shown values at many points, which must all be finite. */
    public static List<double[]> sample(Scope scope, Field field, List<double[]> lambdas) {
        Layout layout = scope.layout(field.order());
        return Tasks.map(ForkJoinPool.commonPool(), lambdas.size(), i -> {
            double[] values = field.at(lambdas.get(i));
            if (!Arrays.stream(values).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException(
                        "the value at the point " + new DoubleCell(scope.cell()).place(lambdas.get(i)) + " is "
                                + DoubleCell.text(values) + ", which is not finite");
            }
            return layout.show(values);
        });
    }
}
