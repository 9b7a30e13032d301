package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.element.ComponentOrdering;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.NodeNumbering;
import org.baryform.space.internal.Nodes;

/** The orders in which other programs list the functions of a basis. */
public final class KnownOrders {
    private static final int MOST_SHOWN = 60;

    private KnownOrders() {}

    /** By its name, each order as the numbers of the basis's functions. */
    public static Map<String, List<Integer>> of(Basis basis) {
        Map<String, List<Integer>> orders = new LinkedHashMap<>();
        int n = basis.simplex().dimension();
        List<Integer> all = IntStream.range(0, basis.size()).boxed().toList();
        if (basis.node(0).isPresent()) {
            Map<Point, Integer> numbers =
                    all.stream().collect(Collectors.toMap(i -> basis.node(i).orElseThrow(), i -> i));
            int r = basis.functions().stream().mapToInt(Form::degree).max().orElseThrow();
            BiConsumer<Object, List<int[]>> add = (name, nodes) -> orders.put(
                    name.toString().toLowerCase(Locale.ROOT),
                    nodes.stream()
                            .flatMap(alpha -> Stream.ofNullable(numbers.get(Nodes.point(alpha))))
                            .toList());
            Arrays.stream(FaceNumbering.values())
                    .forEach(numbering -> add.accept(numbering, Nodes.of(n, r, numbering)));
            Arrays.stream(NodeNumbering.values())
                    .filter(numbering -> n <= 3)
                    .forEach(numbering -> add.accept(numbering, Nodes.of(n, r, numbering)));
        } else if (all.stream().allMatch(i -> basis.face(i).isPresent())) {
            for (FaceNumbering numbering : FaceNumbering.values()) {
                orders.put(
                        numbering.name().toLowerCase(Locale.ROOT),
                        all.stream()
                                .map(i -> basis.face(i).orElseThrow().size() - 1)
                                .distinct()
                                .sorted()
                                .flatMap(m -> numbering.faces(basis.simplex(), m).stream())
                                .flatMap(face ->
                                        Arrays.stream(basis.indices(face)).boxed())
                                .toList());
            }
        }
        return orders;
    }

    /** The same for the functions to compare with. With a shape, each order of the scalars goes with both of the components. */
    private static Map<String, List<Integer>> of(Expectation expected) {
        if (expected.rank() == 0 || expected.tensors != null) {
            return expected.tensors == null ? of(expected.basis()) : Map.of();
        }
        Map<String, List<Integer>> orders = new LinkedHashMap<>();
        int copies = expected.copies();
        int scalars = expected.basis().size();
        for (ComponentOrdering ordering : ComponentOrdering.values()) {
            boolean interleaved = ordering == ComponentOrdering.INTERLEAVED;
            of(expected.basis()).forEach((name, scalarOrder) -> {
                List<Integer> order = new ArrayList<>();
                for (int place = 0; place < copies * scalars; place++) {
                    int scalar = scalarOrder.get(interleaved ? place / copies : place % scalars);
                    int component = interleaved ? place % copies : place / scalars;
                    order.add(
                            expected.ordering == ComponentOrdering.INTERLEAVED
                                    ? copies * scalar + component
                                    : scalars * component + scalar);
                }
                orders.put(name + " " + ordering, order);
            });
        }
        return orders;
    }

    public static boolean isIdentity(List<Integer> order) {
        return IntStream.range(0, order.size()).allMatch(i -> order.get(i) == i);
    }

    /** As in "the ufc order", or else the numbers themselves. */
    static String describe(Expectation expected, List<Integer> order) {
        List<String> names = of(expected).entrySet().stream()
                .filter(known -> known.getValue().equals(order))
                .map(Map.Entry::getKey)
                .toList();
        if (isIdentity(order)) {
            return "the same order" + (names.isEmpty() ? "" : " (" + String.join(", ", names) + ")");
        }
        return names.isEmpty() ? list(order) : "the " + String.join(" or ", names) + " order";
    }

    static String list(List<Integer> order) {
        return "the order "
                + order.stream().limit(MOST_SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
                + (order.size() > MOST_SHOWN ? ", ..." : "");
    }

    /** UFC if the faces of a basis stand in that order, and otherwise the default. */
    static FaceNumbering ofFaces(Basis basis) {
        return isIdentity(of(basis).getOrDefault("ufc", List.of(1))) ? FaceNumbering.UFC : FaceNumbering.LEXICOGRAPHIC;
    }
}
