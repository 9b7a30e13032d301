package org.baryform.numeric.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;

/**
 * A {@link SmoothForm} as a straight list of steps on numbered registers. A form that occurs twice is evaluated once, and
 * an evaluation makes no array for a step. Read-only, and so safe to share, once it is made.
 */
final class Tape {
    /** The register of a component that is zero by the way the form is built. No step is made for it. */
    static final int ZERO = 0;

    private static final int ONE = 1;

    private final IdentityHashMap<Source, int[]> known = new IdentityHashMap<>();
    private final List<Step> recorded = new ArrayList<>();
    private final ResizableDoubleArray constants = new ResizableDoubleArray(new double[] {0, 1});
    private final int[] results;
    private final Step[] steps;
    private final double[] start;

    /** Records the steps for a form, and returns the register of each Cartesian component. */
    interface Source {
        int[] record(Tape tape);
    }

    private interface Step {
        void run(double[] registers, double[] lambda);
    }

    Tape(Source form) {
        results = registers(form);
        steps = recorded.toArray(Step[]::new);
        start = constants.getElements();
    }

    /** The components at some barycentric coordinates. */
    double[] run(double[] lambda) {
        double[] registers = start.clone();
        for (Step step : steps) {
            step.run(registers, lambda);
        }
        double[] values = new double[results.length];
        for (int c = 0; c < values.length; c++) {
            values[c] = registers[results[c]];
        }
        return values;
    }

    int[] registers(Source form) {
        int[] registers = known.get(form);
        if (registers == null) {
            registers = form.record(this);
            known.put(form, registers);
        }
        return registers;
    }

    /** A new register, with a value that stays unless a step writes it. */
    int constant(double value) {
        Checks.limit(Limit.TERMS, constants.getNumElements(), "the number of steps in a smooth form");
        constants.addElement(value);
        return constants.getNumElements() - 1;
    }

    /** The components of a constant form of order 1 or more, most of which are 0 or 1. */
    int[] constants(double[] values) {
        return Arrays.stream(values)
                .mapToInt(value -> value == 0 ? ZERO : value == 1 ? ONE : constant(value))
                .toArray();
    }

    /** The function of degree 1 with these values at the vertices. */
    int linear(double[] atVertices) {
        int to = constant(0);
        int[] used = IntStream.range(0, atVertices.length)
                .filter(i -> atVertices[i] != 0)
                .toArray();
        int first = used.length == 1 ? used[0] : 0;
        double factor = atVertices[first];
        recorded.add(
                used.length == 1
                        ? (r, lambda) -> r[to] = factor * lambda[first] + 0.0
                        : (r, lambda) -> r[to] = SmoothData.dot(atVertices, lambda));
        return to;
    }

    /** A function of the barycentric coordinates, with so many components. */
    int[] call(UnaryOperator<double[]> function, int count) {
        int first = constants.getNumElements();
        recorded.add((r, lambda) -> System.arraycopy(function.apply(lambda), 0, r, first, count));
        return IntStream.range(0, count).map(c -> constant(0)).toArray();
    }

    /** sum + sign · a · b. */
    int addProduct(int sum, int sign, int a, int b) {
        if (a == ZERO || b == ZERO) {
            return sum;
        }
        if (sum == ZERO && sign > 0 && b == ONE) {
            return a;
        }
        int to = constant(0);
        double factor = sign;
        recorded.add((r, lambda) -> r[to] = r[sum] + factor * r[a] * r[b]);
        return to;
    }

    /** sum + sign · a. */
    int add(int sum, int sign, int a) {
        return addProduct(sum, sign, a, ONE);
    }

    int apply(DoubleUnaryOperator f, int a) {
        int to = constant(0);
        recorded.add((r, lambda) -> r[to] = f.applyAsDouble(r[a]));
        return to;
    }

    int apply(DoubleBinaryOperator f, int a, int b) {
        int to = constant(0);
        recorded.add((r, lambda) -> r[to] = f.applyAsDouble(r[a], r[b]));
        return to;
    }

    /** a where the test is positive, and b where it is negative. At 0 they must agree, or give NaN. */
    int choose(int test, int a, int b) {
        int to = constant(0);
        recorded.add((r, lambda) ->
                r[to] = r[test] < 0 ? r[b] : r[test] > 0 || (r[test] == 0 && r[a] == r[b]) ? r[a] : Double.NaN);
        return to;
    }
}
