package org.baryform.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Stage;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;

/**
 * Finds the form with given degrees of freedom.
 *
 * <p>A moment on a face sees only the basis functions of that face and its subfaces, so the system is block
 * triangular, and is solved face by face from the vertices up. All faces of one dimension have the same block row
 * [C D], with D for the face's own functions, so just one block for each dimension is inverted.
 */
final class DualBasis {
    private final Element element;
    private final Space<Form> space;

    private final List<Step> steps = new ArrayList<>();
    private final Lazy<List<Form>> functions = new Lazy<>(this::solveForUnits);

    /**
     * The solution on one face: {@code local} numbers the functions of the face and its subfaces as on a simplex of
     * its own, and {@code solution} is [−D⁻¹C, D⁻¹], which takes the subfaces' coordinates and the face's moments to
     * the face's coordinates.
     */
    private record Step(Map<Integer, Integer> local, int start, RationalMatrix solution) {}

    DualBasis(Element element) {
        this.element = element;
        space = element.space();
        Checks.limit(
                Limit.ENTRIES, (long) space.dimension() * space.dimension(), "the number of entries in the dual basis");

        for (int m = space.order(); m <= space.n(); m++) {
            if (space.numbering().perFace(m) > 0) {
                addSteps(m);
            }
        }
    }

    private void addSteps(int m) {
        int k = space.order();
        Space<Form> onFace = space.isTrimmed() ? Space.trimmed(m, k, space.degree()) : Space.full(m, k, space.degree());
        int own = space.numbering().perFace(m);
        int inherited = onFace.dimension() - own;
        List<SparseVector> row = Moments.of(onFace, element.testSpace(m));
        // D · solution = [−C I].
        List<SparseVector> right = Tasks.map(
                row.size(),
                j -> j < inherited ? row.get(j).times(BigFraction.MINUS_ONE) : SparseVector.unit(j - inherited));
        RationalMatrix solution = ColumnAccess.matrix(own, row.subList(inherited, row.size()))
                .solve(ColumnAccess.matrix(own, right))
                .orElseThrow();
        int[] beta = new int[m + 1];
        int[] placed = new int[space.n() + 1];
        for (IndexSet face : space.simplex().faces(m)) {
            Map<Integer, Integer> local = new HashMap<>();
            int[] vertices = face.toArray();
            Arrays.fill(placed, 0);
            for (int j = 0; j < onFace.dimension(); j++) {
                long sigma = onFace.numbering().leadingTerm(j, beta);
                for (int v = 0; v <= m; v++) {
                    placed[vertices[v]] = beta[v];
                }
                local.put(space.numbering().indexOf(placed, Masks.map(sigma, vertices)), j);
            }
            steps.add(new Step(local, space.numbering().start(Masks.of(vertices)), solution));
        }
    }

    Form withDegreesOfFreedom(SparseVector values) {
        SparseVector x = values.reindex(element::renumbered);
        for (Step step : steps) {
            SparseVector seen = x.reindex(i -> step.local.getOrDefault(i, -1));
            if (seen.size() > 0) {
                int count = step.solution.rowCount();
                SparseVector own = seen.combine(ColumnAccess.columns(step.solution)::get, count);
                x = x.reindex(i -> i >= step.start && i < step.start + count ? -1 : i)
                        .add(own.reindex(i -> step.start + i));
            }
        }
        return space.form(x);
    }

    List<Form> functions() {
        return functions.get();
    }

    private List<Form> solveForUnits() {
        return List.copyOf(
                Stage.map("making the dual basis", space.dimension(), i -> withDegreesOfFreedom(SparseVector.unit(i))));
    }
}
