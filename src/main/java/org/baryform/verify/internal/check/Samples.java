package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.simplex.internal.MultiIndices;

/**
 * Some functions at some points, with their derivatives up to an order. It is a view, and copies nothing.
 *
 * @param raw the table that is viewed
 * @param layout the components of each function
 * @param order the highest order of the derivatives
 * @param entries the values
 */
public record Samples(RawTable raw, Components layout, int order, Entries entries) {
    /** A table in the layout of {@link Tabulator}. */
    public interface Entries {
        double at(int derivative, int point, int function, int component);
    }

    public Samples with(Entries other) {
        return new Samples(raw, layout, order, other);
    }

    /** Each derivative as its order in every coordinate. */
    List<List<Integer>> derivatives() {
        List<List<Integer>> all = new ArrayList<>();
        for (int total = 0; total <= order; total++) {
            MultiIndices.forEach(
                    layout.n(),
                    total,
                    alpha -> all.add(Arrays.stream(alpha).boxed().toList()));
        }
        return all;
    }

    /** The number of entries that one derivative of one function has. */
    int length() {
        return raw.points.size() * layout.size();
    }

    /** One function, with the axes (point, component). */
    public double[] values(int function) {
        return first(1, function);
    }

    /** One function, with the axes (derivative, point, component). */
    double[] whole(int function) {
        return first(raw.slices(order), function);
    }

    private double[] first(long slices, int function) {
        int length = length();
        int components = layout.size();
        return Doubles.vector(
                Math.toIntExact(slices * length),
                i -> entries.at(i / length, i % length / components, function, i % components));
    }

    /** Some forms of ours at these points, each as {@link #whole} gives one of theirs. */
    double[][] exact(Tabulator tabulator) {
        double[][][][] table = tabulator.withDerivatives(order).rounded(raw.points);
        Samples ours = with((d, p, f, c) -> table[d][p][f][c]);
        return IntStream.range(0, tabulator.functionCount())
                .mapToObj(ours::whole)
                .toArray(double[][]::new);
    }

    /** The point and the component of an entry, for a message. */
    public String place(int entry) {
        int p = entry % length() / layout.size();
        return "point " + p + " " + DoubleCell.text(DoubleCell.round(raw.points.get(p))) + " in component "
                + layout.names().get(entry % layout.size());
    }

    /** The words by which every pass says how much it has seen. */
    public String checked() {
        return "checked at " + raw.points.size() + (raw.points.size() == 1 ? " point" : " points");
    }
}
