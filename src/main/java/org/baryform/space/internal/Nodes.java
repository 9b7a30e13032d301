package org.baryform.space.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.simplex.internal.NodeOrders;
import org.baryform.space.FaceNumbering;
import org.baryform.space.NodeNumbering;

/** The equispaced nodes α/r of an n-simplex in each of our orders, and the polynomials that belong to them. */
public final class Nodes {
    private Nodes() {}

    public static List<int[]> of(int n, int r, FaceNumbering numbering) {
        // A node inside a face needs a power at each of its vertices.
        return NodeOrders.byFaces(
                n,
                r,
                IntStream.range(0, Math.min(n + 1, r))
                        .boxed()
                        .flatMap(m -> numbering.faces(Simplex.of(n), m).stream())
                        .toList());
    }

    public static List<int[]> of(int n, int r, NodeNumbering numbering) {
        Checks.range("for the order of " + numbering + ", the dimension n", n, 1, 3);
        return switch (numbering) {
            case GMSH -> NodeOrders.gmsh(n, r);
            case VTK -> NodeOrders.vtk(n, r);
        };
    }

    /** For r = 0 it is the barycenter. */
    public static Point point(int[] alpha) {
        int r = Arrays.stream(alpha).sum();
        return r == 0
                ? Simplex.of(alpha.length - 1).barycenter()
                : Point.barycentric(Arrays.stream(alpha)
                        .mapToObj(power -> new BigFraction(power, r))
                        .toList());
    }

    public static Form bernstein(int[] alpha) {
        return TermAccess.form(Terms.single(new BigFraction(MultiIndices.multinomial(alpha)), alpha, 0));
    }

    /** The nodal functions Π_i Π_(j<α_i) (r λ_i − j)/(j + 1). Nodes that differ only in their order share the product. */
    public static Function<int[], Form> nodalFunctions() {
        Map<List<Integer>, Form> sorted = new ConcurrentHashMap<>();
        return alpha -> {
            int[] vertices = IntStream.range(0, alpha.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> alpha[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            return sorted.computeIfAbsent(
                            Arrays.stream(vertices).mapToObj(i -> alpha[i]).toList(), Nodes::product)
                    .relabel(IndexSet.of(vertices));
        };
    }

    private static Form product(List<Integer> alpha) {
        Simplex simplex = Simplex.of(alpha.size() - 1);
        int r = alpha.stream().mapToInt(Integer::intValue).sum();
        Form product = simplex.constant(1);
        for (int i = 0; i < alpha.size(); i++) {
            for (int j = 0; j < alpha.get(i); j++) {
                product = product.wedge(simplex.lambda(i)
                        .multiply(r)
                        .subtract(simplex.constant(j))
                        .divide(j + 1L));
            }
        }
        return product;
    }
}
