package org.baryform.numeric.internal;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.baryform.exact.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model computes each value directly, at one point. */
class TapeTest {
    /** A register, and the value that it must have at the point. */
    private record Value(int register, double expected) {}

    /** Records one random step on earlier values. */
    private static List<Value> step(Tape tape, List<Value> earlier, double[] lambda, Random random) {
        Value a = earlier.get(random.nextInt(earlier.size()));
        Value b = earlier.get(random.nextInt(earlier.size()));
        Value c = earlier.get(random.nextInt(earlier.size()));
        int sign = random.nextBoolean() ? 1 : -1;
        double[] w = random.ints(3, -1, 3).asDoubleStream().toArray();
        return switch (random.nextInt(8)) {
            case 0 -> List.of(new Value(tape.constant(w[0]), w[0]));
            case 1 -> {
                int[] registers = tape.constants(w);
                yield IntStream.range(0, 3)
                        .mapToObj(i -> new Value(registers[i], w[i]))
                        .toList();
            }
            case 2 -> List.of(new Value(tape.linear(w), w[0] * lambda[0] + w[1] * lambda[1] + w[2] * lambda[2]));
            case 3 -> {
                int[] registers = tape.call(x -> new double[] {x[2] + w[0], x[0] * x[1]}, 2);
                yield List.of(
                        new Value(registers[0], lambda[2] + w[0]), new Value(registers[1], lambda[0] * lambda[1]));
            }
            case 4 ->
                List.of(new Value(
                        tape.addProduct(a.register, sign, b.register, c.register),
                        a.expected + sign * b.expected * c.expected));
            case 5 -> List.of(new Value(tape.add(a.register, sign, b.register), a.expected + sign * b.expected));
            case 6 -> List.of(new Value(tape.apply(StrictMath::sin, a.register), StrictMath.sin(a.expected)));
            default ->
                List.of(new Value(
                        tape.apply((x, y) -> x - 2 * y, a.register, b.register), a.expected - 2 * b.expected));
        };
    }

    @Property(seed = "1")
    void aRandomProgramHasTheValuesOfItsSteps(@ForAll long seed) {
        Random random = new Random(seed);
        // Sums of these are exact, in whichever order they are taken.
        double[] lambda = random.ints(3, 0, 65).mapToDouble(i -> i / 64.0).toArray();
        List<Value> values = new ArrayList<>(List.of(new Value(Tape.ZERO, 0)));
        Tape tape = new Tape(recorder -> {
            for (int i = 0; i < 60; i++) {
                values.addAll(step(recorder, values, lambda, random));
            }
            return values.stream().mapToInt(Value::register).toArray();
        });
        double[] expected = values.stream().mapToDouble(Value::expected).toArray();
        // A run leaves nothing behind for the next.
        tape.run(new double[] {7, 8, 9});
        assertArrayEquals(expected, tape.run(lambda), 0.0);
    }

    @Test
    void aFormThatOccursTwiceIsEvaluatedOnce() {
        AtomicInteger calls = new AtomicInteger();
        Tape.Source form = tape -> tape.call(lambda -> new double[] {calls.incrementAndGet() * lambda[0]}, 1);
        for (int i = 0; i < 20; i++) {
            Tape.Source half = form;
            form = tape -> new int[] {tape.add(tape.registers(half)[0], 1, tape.registers(half)[0])};
        }
        assertArrayEquals(new double[] {0x3p20}, new Tape(form).run(new double[] {3}));
        assertEquals(1, calls.get());
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, 3, 2",
        "-1, 2, 3, 3",
        "0, 2, 2, 2",
        "0, 2, 3, NaN",
        "NaN, 2, 2, NaN",
        "1, 2, NaN, 2",
        "-1, NaN, 3, 3"
    })
    void aChoiceIsUndefinedOnlyWhereItsTestCannotDecide(double test, double a, double b, double expected) {
        Tape choice =
                new Tape(tape -> new int[] {tape.choose(tape.constant(test), tape.constant(a), tape.constant(b))});
        assertArrayEquals(new double[] {expected}, choice.run(new double[] {1}));
    }

    @Test
    void aLongProgramIsPastTheLimitOnTerms() {
        Tape.Source form = tape -> IntStream.range(0, 20).map(tape::constant).toArray();
        assertRefused(() -> Limit.TERMS.with(10, () -> new Tape(form)), "steps in a smooth form", "terms limit of 10");
    }
}
