package org.baryform.numeric.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.FormEvaluator;
import org.baryform.simplex.internal.Masks;

/** A form that can be evaluated in doubles, built with the rule for its derivatives. Safe to share between threads. */
public final class SmoothForm {
    /** Where a derivative is asked for by number, this is d, and i from 1 is the partial derivative along x_i. */
    static final int D = 0;

    private final int n;
    private final int order;
    private final List<SmoothForm> parts;
    private final int depth;
    /** How many forms this one is made of, counting each as often as it occurs. */
    private final long cost;
    /** Whether one of those is an extension. */
    private final boolean blended;

    private final Tape.Source values;
    private final Lazy<Tape> compiled;
    private final IntFunction<SmoothForm> derivative;

    private SmoothForm(
            int n,
            int order,
            List<SmoothForm> parts,
            boolean blends,
            Tape.Source values,
            IntFunction<SmoothForm> derivative) {
        this.n = n;
        this.order = order;
        this.parts = parts;
        this.values = values;
        compiled = new Lazy<>(() -> new Tape(values));
        this.derivative = derivative;
        depth = 1 + parts.stream().mapToInt(part -> part.depth).max().orElse(0);
        cost = parts.stream().mapToLong(part -> part.cost).reduce(1, Numbers::plus);
        blended = blends || parts.stream().anyMatch(part -> part.blended);
        // A long product is as deep to evaluate as nested brackets, which make a few levels each.
        Checks.limit(Limit.NESTING, depth / 8, "the depth of nesting");
    }

    private SmoothForm with(int k, List<SmoothForm> of, Tape.Source source, IntFunction<SmoothForm> rule) {
        return new SmoothForm(n, k, of, false, source, rule);
    }

    /** A form that is made of no others. */
    private static SmoothForm leaf(int n, int k, Tape.Source source, IntFunction<SmoothForm> rule) {
        return new SmoothForm(n, k, List.of(), false, source, rule);
    }

    /** A function of this function and another. */
    private SmoothForm binary(DoubleBinaryOperator f, SmoothForm other, IntFunction<SmoothForm> rule) {
        return with(0, List.of(this, other), tape -> new int[] {tape.apply(f, on(tape)[0], other.on(tape)[0])}, rule);
    }

    public static SmoothForm polynomial(Cell cell, Form form) {
        IntFunction<SmoothForm> rule = i -> polynomial(cell, i == D ? form.d() : partial(cell, form, i));
        return leaf(cell.dimension(), form.order(), tape -> record(tape, cell, form), rule);
    }

    private static Form partial(Cell cell, Form form, int i) {
        Stream<Form> slopes =
                cell.components(form).stream().map(f -> cell.components(f.d()).get(i - 1));
        return cell.form(form.order(), slopes.toList());
    }

    /** Nearly all the polynomials in an expression are constants and coordinates, which need no table of powers. */
    private static int[] record(Tape tape, Cell cell, Form form) {
        FormEvaluator general = FormEvaluator.of(cell, form);
        if (form.degree() > (form.order() == 0 ? 1 : 0)) {
            return tape.call(general::evaluateBarycentric, Masks.choose(cell.dimension(), form.order()));
        }
        double[][] vertices =
                MatrixUtils.createRealIdentityMatrix(cell.dimension() + 1).getData();
        if (form.degree() <= 0) {
            double[] constant = general.evaluateBarycentric(vertices[0]);
            return form.order() == 0 ? new int[] {tape.constant(constant[0])} : tape.constants(constant);
        }
        DoubleStream atVertices = Arrays.stream(vertices).mapToDouble(vertex -> general.evaluateBarycentric(vertex)[0]);
        return new int[] {tape.linear(atVertices.toArray())};
    }

    /** An extension of some forms, which it evaluates by itself. */
    static SmoothForm blended(
            int n,
            int order,
            List<SmoothForm> data,
            UnaryOperator<double[]> values,
            IntFunction<SmoothForm> derivative) {
        return new SmoothForm(n, order, data, true, tape -> tape.call(values, Masks.choose(n, order)), derivative);
    }

    static SmoothForm zero(int n, int order) {
        Tape.Source zeros =
                tape -> order == 0 ? new int[] {tape.constant(0)} : tape.constants(new double[Masks.choose(n, order)]);
        return leaf(n, order, zeros, i -> zero(n, i == D ? order + 1 : order));
    }

    public static SmoothForm constant(int n, double value) {
        return leaf(n, 0, tape -> new int[] {tape.constant(value)}, zero(n, 0)::derivative);
    }

    /** The form dx_i. */
    SmoothForm dx(int i) {
        double[] unit = new double[n];
        unit[i - 1] = 1;
        return leaf(n, 1, tape -> tape.constants(unit), zero(n, 1)::derivative);
    }

    public static SmoothForm sum(List<SmoothForm> terms) {
        SmoothForm first = terms.get(0);
        Tape.Source values = tape -> {
            int[] sum = first.on(tape).clone();
            for (SmoothForm term : terms.subList(1, terms.size())) {
                int[] next = term.on(tape);
                Arrays.setAll(sum, c -> tape.add(sum[c], 1, next[c]));
            }
            return sum;
        };
        IntFunction<SmoothForm> rule =
                i -> sum(terms.stream().map(term -> term.derivative(i)).toList());
        return first.with(first.order, terms, values, rule);
    }

    public int order() {
        return order;
    }

    boolean isBlended() {
        return blended;
    }

    /** The Cartesian components at some barycentric coordinates.  */
    public double[] at(double[] lambda) {
        return compiled.get().run(lambda);
    }

    private int[] on(Tape tape) {
        return tape.registers(values);
    }

    /** The shown values at many points, which must all be finite. */
    public List<double[]> sample(Cell cell, ComponentLayout layout, List<double[]> lambdas) {
        return Tasks.map(lambdas.size(), i -> {
            double[] components = at(lambdas.get(i));
            if (!Arrays.stream(components).allMatch(Double::isFinite)) {
                throw new BadInput("the value at the point " + new DoubleCell(cell).place(lambdas.get(i)) + " is "
                        + DoubleCell.text(components) + ", which is not finite");
            }
            return layout.show(components);
        });
    }

    /** The exterior derivative, whose own is exactly zero. */
    public SmoothForm d() {
        SmoothForm d = derivative.apply(D);
        return new SmoothForm(
                n, d.order, d.parts, d.blended, d.values, i -> i == D ? zero(n, order + 2) : d.derivative(i));
    }

    SmoothForm derivative(int i) {
        return i == D ? d() : derivative.apply(i);
    }

    public SmoothForm plus(SmoothForm other) {
        return sum(List.of(this, other));
    }

    public SmoothForm plus(double number) {
        return plus(constant(n, number));
    }

    public SmoothForm times(double number) {
        return constant(n, number).wedge(this);
    }

    public SmoothForm wedge(SmoothForm other) {
        Checks.range("the order k", order + (long) other.order, 0, Long.SIZE);
        return with(order + other.order, List.of(this, other), tape -> products(tape, other), i -> {
            SmoothForm second = wedge(other.derivative(i));
            return derivative(i).wedge(other).plus(i == D && order % 2 == 1 ? second.times(-1) : second);
        });
    }

    private int[] products(Tape tape, SmoothForm other) {
        int k = order + other.order;
        int[] product = tape.constants(new double[Masks.choose(n, k)]);
        Checks.limit(
                Limit.TERMS,
                Numbers.times(product.length, Numbers.binomial(k, order)),
                "the number of products in a wedge");
        long[] left = ComponentLayout.differentials(n, order);
        long[] right = ComponentLayout.differentials(n, other.order);
        int[] u = on(tape);
        int[] v = other.on(tape);
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                if ((left[i] & right[j]) == 0) {
                    int c = ComponentLayout.place(n, left[i] | right[j]);
                    product[c] = tape.addProduct(product[c], Masks.shuffle(left[i], right[j]), u[i], v[j]);
                }
            }
        }
        return product;
    }

    /** The Hodge star of a form of order at most n. Its d is Σ dx_i ∧ ⋆∂_i u, which is why partial derivatives are kept. */
    public SmoothForm star() {
        long[] sets = ComponentLayout.differentials(n, order);
        Tape.Source starred = tape -> {
            int[] u = on(tape);
            int[] result = new int[u.length];
            for (int i = 0; i < u.length; i++) {
                result[u.length - 1 - i] = tape.add(Tape.ZERO, ComponentLayout.starSign(n, sets[i]), u[i]);
            }
            return result;
        };
        return with(n - order, List.of(this), starred, i -> {
            if (i != D) {
                return derivative(i).star();
            }
            Checks.limit(Limit.TERMS, Numbers.times(cost, (long) n * depth), "the size of the derivative");
            return order == 0
                    ? zero(n, n + 1)
                    : sum(IntStream.rangeClosed(1, n)
                            .mapToObj(j -> dx(j).wedge(derivative(j).star()))
                            .toList());
        });
    }

    /** f of this function u, whose derivative is slope(u) du. */
    public SmoothForm compose(DoubleUnaryOperator f, UnaryOperator<SmoothForm> slope) {
        Tape.Source composed = tape -> new int[] {tape.apply(f, on(tape)[0])};
        return with(0, List.of(this), composed, i -> slope.apply(this).wedge(derivative(i)));
    }

    public SmoothForm power(double exponent) {
        if (exponent == 0) {
            return constant(n, 1);
        }
        DoubleUnaryOperator f = exponent == -1 ? x -> 1 / x : exponent == 0.5 ? Math::sqrt : x -> Math.pow(x, exponent);
        return compose(f, u -> u.power(exponent - 1).times(exponent));
    }

    /** The sign of this function. It is NaN at 0, where the absolute value has no derivative. */
    public SmoothForm sign() {
        return compose(x -> x / Math.abs(x), u -> u.sign().times(0));
    }

    /** The angle of the point (x, y), where this is y. */
    public SmoothForm atan2(SmoothForm x) {
        return binary(Math::atan2, x, i -> {
            SmoothForm numerator =
                    x.wedge(derivative(i)).plus(wedge(x.derivative(i)).times(-1));
            return numerator.wedge(power(2).plus(x.power(2)).power(-1));
        });
    }

    /** The larger of two functions for the sign 1, and the smaller for −1. */
    public SmoothForm extreme(int sign, SmoothForm other) {
        DoubleBinaryOperator pick = sign > 0 ? Math::max : Math::min;
        return binary(pick, other, i -> plus(other.times(-1)).times(sign).choose(derivative(i), other.derivative(i)));
    }

    /** One form where this function is positive, and another where it is negative. At 0 they must agree, or give NaN. */
    private SmoothForm choose(SmoothForm positive, SmoothForm negative) {
        Tape.Source chosen = tape -> {
            int test = on(tape)[0];
            int[] u = positive.on(tape);
            int[] v = negative.on(tape);
            return IntStream.range(0, u.length)
                    .map(c -> tape.choose(test, u[c], v[c]))
                    .toArray();
        };
        IntFunction<SmoothForm> rule = i -> choose(positive.derivative(i), negative.derivative(i));
        return with(positive.order, List.of(this, positive, negative), chosen, rule);
    }
}
