package org.baryform.io.internal;

import org.baryform.exact.Limit;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A form that can be evaluated in doubles, and differentiated. Safe to share between threads. */
public final class Field {
    private final int order;
    private final int depth;
    private final UnaryOperator<double[]> values;
    private final Supplier<Field> derivative;

    Field(int order, List<Field> parts, UnaryOperator<double[]> values, Supplier<Field> derivative) {
        this.order = order;
        this.values = values;
        this.derivative = derivative;
        int deepest = 0;
        for (Field part : parts) {
            deepest = Math.max(deepest, part.depth);
        }
        depth = deepest + 1;
        // A long product is as deep to evaluate as nested brackets, which make a few levels each.
        Limit.NESTING.check(depth / 8, "the depth of nesting");
    }

    public int order() {
        return order;
    }

    /** The Cartesian components at some barycentric coordinates. The caller must not change them. */
    public double[] at(double[] lambda) {
        return values.apply(lambda);
    }

    Field d() {
        return derivative.get();
    }
}
