package org.baryform.io.internal.expression;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Limits;

/** A form that can be evaluated in doubles, and differentiated. Safe to share between threads. */
public final class Field {
    private final int n;
    private final int order;
    private final int depth;
    /** Whether evaluating it evaluates an extension. */
    private final boolean blended;

    private final UnaryOperator<double[]> values;
    private final Supplier<Field> derivative;

    /** A field that evaluates no other. */
    Field(int n, int order, UnaryOperator<double[]> values, Supplier<Field> derivative) {
        this(n, order, 1, false, values, derivative);
    }

    /** A field that evaluates some others. */
    Field(int order, List<Field> parts, UnaryOperator<double[]> values, Supplier<Field> derivative) {
        this(
                parts.get(0).n,
                order,
                1 + parts.stream().mapToInt(part -> part.depth).max().orElse(0),
                parts.stream().anyMatch(Field::isBlended),
                values,
                derivative);
    }

    private Field(
            int n, int order, int depth, boolean blended, UnaryOperator<double[]> values, Supplier<Field> derivative) {
        // A long product is as deep to evaluate as nested brackets, which make a few levels each.
        Limits.check(Limit.NESTING, depth / 8, "the depth of nesting");
        this.n = n;
        this.order = order;
        this.depth = depth;
        this.blended = blended;
        this.values = values;
        this.derivative = derivative;
    }

    /** The same field, marked as an extension. */
    Field blended() {
        return new Field(n, order, depth, true, values, derivative);
    }

    boolean isBlended() {
        return blended;
    }

    public int order() {
        return order;
    }

    /** The Cartesian components at some barycentric coordinates. The caller must not change them. */
    public double[] at(double[] lambda) {
        return values.apply(lambda);
    }

    /** The derivative, whose own derivative is exactly zero. */
    Field d() {
        Field d = derivative.get();
        return new Field(n, d.order, d.depth, d.blended, d.values, () -> Fields.zero(n, d.order + 1));
    }
}
