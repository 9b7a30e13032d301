package org.baryform.verify.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.numeric.Tabulator;
import org.baryform.numeric.internal.DoubleCell;
import org.baryform.simplex.internal.MultiIndices;

/**
 * Some functions at some points, with their derivatives up to an order. It is a view, and copies nothing.
 *
 * @param points Cartesian points
 * @param order the highest order of the derivatives
 * @param functions their number
 * @param components the number that each has
 * @param entries the values
 * @param digits what rounding may have done to them
 */
public record Samples(
        List<List<BigFraction>> points,
        int order,
        int functions,
        int components,
        Entries entries,
        Supplier<Rounding> digits) {
    /** A table in the layout of {@link Tabulator}. */
    public interface Entries {
        double at(int derivative, int point, int function, int component);
    }

    static Samples of(Tabulator tabulator, int order, List<List<BigFraction>> points) {
        double[] flat = tabulator.withDerivatives(order).roundedFlat(points);
        int functions = tabulator.functionCount();
        int components = tabulator.componentNames().size();
        return new Samples(
                points,
                order,
                functions,
                components,
                (d, p, f, c) -> flat[((d * points.size() + p) * functions + f) * components + c],
                () -> new Rounding(0, 0));
    }

    public Samples with(Entries other) {
        return new Samples(points, order, functions, components, other, digits);
    }

    int slices() {
        return (int) MultiIndices.count(points.get(0).size() + 1, order);
    }

    /** The number of entries that one derivative of one function has. */
    int length() {
        return points.size() * components;
    }

    /** One derivative of one function, with the axes (point, component). */
    public double[] column(int derivative, int function) {
        double[] column = new double[length()];
        Arrays.setAll(column, i -> entries.at(derivative, i / components, function, i % components));
        return column;
    }

    /** All the derivatives of one function, one after the other. */
    double[] whole(int function) {
        return IntStream.range(0, slices())
                .mapToObj(d -> column(d, function))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The place of an entry of a column, for a message. */
    public static String place(List<List<BigFraction>> points, List<String> components, int entry) {
        int p = entry / components.size();
        return "point " + p + " " + DoubleCell.text(DoubleCell.round(points.get(p))) + " in component "
                + components.get(entry % components.size());
    }

    /** The sentence by which every pass says how much it has seen. */
    public static String checked(int points) {
        return "checked at " + points + (points == 1 ? " point" : " points");
    }
}
