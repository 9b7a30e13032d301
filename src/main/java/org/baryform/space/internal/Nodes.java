package org.baryform.space.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.FaceNumbering;
import org.baryform.space.NodeNumbering;

/** The equispaced nodes α/r of an n-simplex in each of our orders, and the polynomials that belong to them. */
public final class Nodes {
    /** By the dimension of the simplex, its edges and then its triangles, each from the vertex where its nodes start. */
    private static final int[][][] GMSH = {
        {},
        {},
        {{0, 1}, {1, 2}, {2, 0}},
        {{0, 1}, {1, 2}, {2, 0}, {3, 0}, {3, 2}, {3, 1}, {0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {3, 1, 2}}
    };

    private static final int[][][] VTK = {
        {},
        {},
        {{0, 1}, {1, 2}, {2, 0}},
        {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}, {0, 1, 3}, {2, 3, 1}, {0, 3, 2}, {0, 2, 1}}
    };

    private Nodes() {}

    /** Face by face. Inside one the power of its second vertex runs fastest and that of its last slowest, as in Basix. */
    public static List<int[]> of(int n, int r, FaceNumbering numbering) {
        if (r == 0) {
            return List.of(new int[n + 1]);
        }
        Comparator<int[]> lastPowerFirst = (a, b) -> {
            int i = n;
            while (i > 0 && a[i] == b[i]) {
                i--;
            }
            return a[i] - b[i];
        };
        List<int[]> nodes = new ArrayList<>();
        // A node inside a face needs a power at each of its vertices.
        for (int m = 0; m < Math.min(n + 1, r); m++) {
            for (IndexSet face : numbering.faces(Simplex.of(n), m)) {
                int start = nodes.size();
                MultiIndices.forEachFilling(new int[n + 1], Masks.of(face, n), r, 0, alpha -> nodes.add(alpha.clone()));
                nodes.subList(start, nodes.size()).sort(lastPowerFirst);
            }
        }
        return nodes;
    }

    public static List<int[]> of(int n, int r, NodeNumbering numbering) {
        Checks.range("for the order of " + numbering + ", the dimension n", n, 1, 3);
        return inShells(n, r, numbering == NodeNumbering.GMSH ? GMSH : VTK);
    }

    /** The vertices, and then the nodes inside each face and the simplex, which are those of a smaller one of its kind. */
    private static List<int[]> inShells(int n, int r, int[][][] faces) {
        if (r <= 0) {
            return r < 0 ? List.of() : List.of(new int[n + 1]);
        }
        List<int[]> nodes = new ArrayList<>();
        for (int v = 0; v <= n; v++) {
            nodes.add(new int[n + 1]);
            nodes.get(v)[v] = r;
        }
        for (int[] face : Stream.concat(Arrays.stream(faces[n]), Stream.of(Masks.toArray(Masks.all(n + 1))))
                .toList()) {
            List<int[]> inner = face.length == 2
                    ? IntStream.rangeClosed(0, r - 2)
                            .mapToObj(i -> new int[] {r - 2 - i, i})
                            .toList()
                    : inShells(face.length - 1, r - face.length, faces);
            for (int[] beta : inner) {
                int[] alpha = new int[n + 1];
                for (int i = 0; i < face.length; i++) {
                    alpha[face[i]] = beta[i] + 1;
                }
                nodes.add(alpha);
            }
        }
        return nodes;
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

    /** The values of a polynomial at some nodes of one lattice. Its terms have one degree, so these are sums of whole numbers. */
    public static SparseVector values(Form f, List<int[]> nodes) {
        int r = Arrays.stream(nodes.get(0)).sum();
        if (r == 0) {
            return SparseVector.of(List.of(f.value(point(nodes.get(0)))));
        }
        Terms terms = TermAccess.terms(f);
        int degree = Math.max(0, terms.degree());
        BigInteger[][] powers = new BigInteger[r + 1][];
        Arrays.setAll(powers, base -> Numbers.powers(BigInteger.valueOf(base), degree));
        IntegerVector sums = new IntegerVector(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            Tasks.checkInterrupt();
            BigInteger sum = BigInteger.ZERO;
            for (int t = 0; t < terms.size(); t++) {
                BigInteger product = terms.numerators().get(t);
                for (int v = 0; v < terms.variables(); v++) {
                    product = product.multiply(powers[nodes.get(i)[v]][terms.power(t, v)]);
                }
                sum = sum.add(product);
            }
            sums.set(i, sum);
        }
        return SparseVector.ofDense(sums, terms.denominator().multiply(powers[r][degree]));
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
