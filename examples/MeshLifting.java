import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.baryform.blend.Blending;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.geometry.Cell;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;

/** Lifts Dirichlet data on two tetrahedra that share the triangle 1, 2, 3, so that the two liftings agree there. */
public final class MeshLifting {
    private static final long[][] POINTS = {{0, 0, 0}, {2, 0, 1}, {0, 3, 0}, {1, 1, 4}, {3, 3, 2}};

    /** The order of a cell's vertices does not matter. */
    private static final List<IndexSet> CELLS = List.of(IndexSet.of(0, 1, 2, 3), IndexSet.of(3, 4, 1, 2));

    private static final IndexSet SHARED = IndexSet.of(1, 2, 3);

    /** This triangle is a face of the first cell. The second cell has only its edge 1, 2. */
    private static final IndexSet DIRICHLET = IndexSet.of(0, 1, 2);

    private static final List<String> DATA = List.of("x^2*y + z + 1", "y^2*dx + x*z*dy + dz", "(x^2 + y)*dx^dy");

    private MeshLifting() {}

    /** Those vertices of a face of the mesh that a cell has, in the cell's own numbers. */
    private static IndexSet within(IndexSet cell, IndexSet face) {
        return IndexSet.of(IntStream.of(face.toArray())
                .filter(cell::contains)
                .map(cell::indexOf)
                .toArray());
    }

    private static Form data(IndexSet cell, int k) {
        return Expressions.parse(
                Cell.of(IntStream.of(cell.toArray()).mapToObj(i -> POINTS[i]).toArray(long[][]::new)), DATA.get(k));
    }

    /** The faces of one dimension that do not lie in the Dirichlet boundary. */
    private static List<IndexSet> freeFaces(IndexSet cell, int dimension) {
        List<IndexSet> faces = new ArrayList<>(Cell.reference(3).simplex().faces(dimension));
        faces.removeAll(within(cell, DIRICHLET).sorted().subsets(dimension + 1));
        return faces;
    }

    /** The lifting of a k-form from all of the Dirichlet boundary that the cell touches, with zero on its other k-faces. */
    private static Form lift(IndexSet cell, Form u) {
        Map<IndexSet, Form> faces = new HashMap<>(Map.of(within(cell, DIRICHLET), u));
        freeFaces(cell, u.order()).forEach(face -> faces.put(face, u.simplex().zero(u.order())));
        return Blending.extend(PartialBoundaryForm.glue(u.simplex(), faces));
    }

    private static void check(boolean holds, String statement) {
        if (!holds) {
            throw new AssertionError(statement);
        }
        System.out.println(statement);
    }

    public static void main(String[] args) {
        for (int k = 0; k < DATA.size(); k++) {
            List<Form> joined = new ArrayList<>();
            List<Form> apart = new ArrayList<>();
            for (IndexSet cell : CELLS) {
                Form u = data(cell, k);
                joined.add(lift(cell, u).trace(within(cell, SHARED)));
                apart.add(Blending.extend(u.traceOn(List.of(within(cell, DIRICHLET))))
                        .trace(within(cell, SHARED)));
            }
            check(!apart.get(0).equals(apart.get(1)), "k = " + k + ": left to themselves, the cells disagree");
            check(joined.get(0).equals(joined.get(1)), "k = " + k + ": with zero on the other k-faces, they agree");
        }
        IndexSet cell = CELLS.get(0);
        for (int k = 0; k < 2; k++) {
            Form u = data(cell, k);
            Form derivative = lift(cell, u).d();
            // The Whitney form of a face of dimension m has the integral 1/m! there, and m is 1 or 2.
            FormBuilder whitney = u.simplex().builder(k + 1);
            for (IndexSet face : freeFaces(cell, k + 1)) {
                whitney.add(
                        derivative.integral(face).multiply(k + 1), u.simplex().phi(face));
            }
            Form difference = derivative.subtract(lift(cell, u.d()));
            check(
                    !difference.isZero() && difference.equals(whitney.build()),
                    "k = " + k + ": d L u - L du is a Whitney form");
        }
    }
}
