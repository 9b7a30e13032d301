package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Numbers;

/** A usual mistake in the components of a table, as the signed permutation that undoes it. */
public final class ComponentFault {
    private final String description;
    private final int[] source;
    private final int[] sign;

    private ComponentFault(String description, int count, IntUnaryOperator source, IntUnaryOperator sign) {
        this.description = description;
        this.source = IntStream.range(0, count).map(source).toArray();
        this.sign = IntStream.range(0, count).map(sign).toArray();
    }

    /** The usual mistakes, for components with these names. */
    public static List<ComponentFault> all(List<String> names) {
        int count = names.size();
        List<ComponentFault> faults = new ArrayList<>();
        for (int a = 0; a < count; a++) {
            int first = a;
            faults.add(new ComponentFault(
                    "component " + names.get(a) + " has the wrong sign" + (count > 1 ? " beside the others" : ""),
                    count,
                    i -> i,
                    i -> i == first ? -1 : 1));
            for (int b = a + 1; b < count; b++) {
                int second = b;
                faults.add(new ComponentFault(
                        "components " + names.get(a) + " and " + names.get(b) + " are swapped",
                        count,
                        i -> i == first ? second : i == second ? first : i,
                        i -> 1));
            }
        }
        if (count >= 2) {
            faults.add(new ComponentFault("every component has the wrong sign", count, i -> i, i -> -1));
            String turned = count == 2
                    ? "the components are rotated by a quarter turn, as between curl and div fields"
                    : "the components are reversed with alternating signs, as between a form's and its div vector's";
            faults.add(new ComponentFault(turned, count, i -> count - 1 - i, Numbers::sign));
            faults.add(new ComponentFault(turned, count, i -> count - 1 - i, i -> -Numbers.sign(i)));
        }
        for (int shift : count >= 3 ? new int[] {1, count - 1} : new int[0]) {
            faults.add(new ComponentFault(
                    "the components are rotated cyclically", count, i -> (i + shift) % count, i -> 1));
        }
        return faults;
    }

    public String description() {
        return description;
    }

    /** A flat table whose last axis is the component, with the mistake undone. */
    public double[] undo(double[] values) {
        double[] result = new double[values.length];
        int count = source.length;
        Arrays.setAll(result, i -> sign[i % count] * values[i - i % count + source[i % count]]);
        return result;
    }
}
