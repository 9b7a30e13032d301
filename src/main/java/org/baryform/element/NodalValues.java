package org.baryform.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Space;
import org.baryform.space.Variant;

/** The degrees of freedom of smooth data, in an element whose degrees of freedom are values at points. */
final class NodalValues {
    /** Values that differ by less than this share of the largest count as equal. */
    private static final double ROUNDING = 1e-12;

    private NodalValues() {}

    /** Whether a basis is dual to values at points. Those of linear Lagrange are the vertices, in every variant. */
    static boolean areDegreesOfFreedom(NamedBasis named) {
        return named.variant() == Variant.EQUISPACED
                || (named.whole().order() == 0 && named.whole().degree() == 1);
    }

    /**
     * The value that each function of an element is dual to.
     *
     * @param whole the functions without any zero trace
     * @param space that of the scalar functions, with its zero trace
     */
    static double[] of(ShapeFunctions whole, Space<Form> space, Function<Point, double[]> data) {
        Cell cell = whole.cell();
        List<List<Integer>> units = List.of(List.of(0));
        int[] unitOf = new int[whole.size()];
        if (whole instanceof BlockedFunctions blocked) {
            units = blocked.units();
            for (int unit = 0; unit < units.size(); unit++) {
                for (int i : blocked.numbers(unit, blocked.scalar().size())) {
                    unitOf[i] = unit;
                }
            }
        }
        Map<Point, double[]> sampled = new HashMap<>();
        List<Point> nodes = new ArrayList<>();
        double largest = 0;
        for (int i = 0; i < whole.size(); i++) {
            IndexSet face = whole.face(i).orElseThrow();
            nodes.add(whole.node(i).orElseGet(() -> cell.simplex().vertex(face.toArray()[0])));
            for (double value : sampled.computeIfAbsent(nodes.get(i), node -> sample(whole, data, node))) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        DoubleStream.Builder result = DoubleStream.builder();
        for (int i = 0; i < whole.size(); i++) {
            double[] values = Objects.requireNonNull(sampled.get(nodes.get(i)));
            List<Integer> places = units.get(unitOf[i]);
            double value = values[places.get(0)];
            Checks.refuseIf(
                    Math.abs(value - values[places.get(places.size() - 1)]) > ROUNDING * largest,
                    BlockedFunctions.NOT_SYMMETRIC);
            if (space.indices(whole.face(i).orElseThrow()).length > 0) {
                result.add(value);
            } else if (Math.abs(value) > ROUNDING * largest) {
                throw new BadInput("the data is " + value + " at the node "
                        + Numbers.tuple(cell.coordinates(nodes.get(i))) + ", where the space has zero trace");
            }
        }
        return result.build().toArray();
    }

    private static double[] sample(ShapeFunctions functions, Function<Point, double[]> data, Point node) {
        double[] values = data.apply(node).clone();
        Checks.count(
                "components of the data",
                values.length,
                functions.type().size(functions.cell().dimension()));
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new BadInput("the data is not finite at the node "
                    + Numbers.tuple(functions.cell().coordinates(node)));
        }
        return values;
    }
}
