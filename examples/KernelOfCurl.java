import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.baryform.exact.MatrixBuilder;
import org.baryform.exact.RationalMatrix;
import org.baryform.geometry.Cell;
import org.baryform.space.Element;
import org.baryform.space.Family;
import org.baryform.space.InnerProducts;

/**
 * Assembles the curl-curl matrix on six triangles around a hole, exactly, and finds the dimension of its kernel. That holds
 * the gradients, and one more field, which circles the hole.
 */
public final class KernelOfCurl {
    private static final long[][] POINTS = {{0, 0}, {9, 0}, {0, 9}, {2, 2}, {5, 2}, {2, 5}};

    /** The vertices of each increase, so that two triangles see their common edge in the same direction. */
    private static final int[][] TRIANGLES = {{0, 1, 3}, {1, 3, 4}, {1, 2, 4}, {2, 4, 5}, {0, 2, 5}, {0, 3, 5}};

    private KernelOfCurl() {}

    /** Numbers the unknowns of the mesh. Each is known by the vertices of its face, and by its place on that face. */
    private static int[] unknowns(Element element, int[] triangle, Map<List<Integer>, Integer> numbers) {
        return IntStream.range(0, element.basis().size())
                .map(i -> {
                    List<Integer> key = new ArrayList<>(List.of(i - element.indices(element.face(i))[0]));
                    IntStream.of(element.face(i).toArray()).forEach(vertex -> key.add(triangle[vertex]));
                    return numbers.computeIfAbsent(key, unused -> numbers.size());
                })
                .toArray();
    }

    private static RationalMatrix stiffness(Element element) {
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        List.of(TRIANGLES).forEach(triangle -> unknowns(element, triangle, numbers));
        MatrixBuilder assembly = RationalMatrix.builder(numbers.size(), numbers.size());
        for (int[] triangle : TRIANGLES) {
            Cell cell = Cell.of(
                    IntStream.of(triangle).mapToObj(vertex -> POINTS[vertex]).toArray(long[][]::new));
            int[] places = unknowns(element, triangle, numbers);
            assembly.add(places, places, InnerProducts.stiffness(cell, element.basis()));
        }
        return assembly.build();
    }

    public static void main(String[] args) {
        for (int r = 1; r <= 4; r++) {
            RationalMatrix curlCurl = stiffness(Element.of(Family.N1CURL.space(2, r)));
            int kernel = curlCurl.nullSpace().columnCount();
            int gradients = stiffness(Element.of(Family.LAGRANGE.space(2, r))).rank();
            System.out.printf(
                    "r = %d: of %d unknowns, the kernel of curl has %d, and %d of those are gradients%n",
                    r, curlCurl.rowCount(), kernel, gradients);
            if (kernel != gradients + 1) {
                throw new AssertionError("a mesh with one hole has one field without curl that is no gradient");
            }
        }
    }
}
