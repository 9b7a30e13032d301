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
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.internal.Exterior;
import org.baryform.form.internal.TermAccess;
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
     * its own, and {@code change} is [−D⁻¹C, D⁻¹ − I], which turns its moments into its coordinates when added.
     */
    private record Step(Map<Integer, Integer> local, int start, RationalMatrix change) {}

    DualBasis(Element element) {
        this.element = element;
        space = element.space();
        Checks.limit(
                Limit.ENTRIES, (long) space.dimension() * space.dimension(), "the number of entries in the dual basis");

        for (int m = space.order(); m <= space.n(); m++) {
            if (space.numbering().perFace(m) > 0) {
                addSteps(m, List.copyOf(element.testSpace(m).basis()));
            }
        }
    }

    static List<BigFraction> moments(Form trace, List<Form> tests) {
        long face = Masks.all(trace.dimension() + 1);
        List<BigFraction> moments = new ArrayList<>();
        for (Form eta : tests) {
            moments.add(Exterior.integral(Exterior.wedge(TermAccess.terms(trace), TermAccess.terms(eta)), face));
        }
        return List.copyOf(moments);
    }

    private void addSteps(int m, List<Form> tests) {
        int k = space.order();
        Space<Form> onFace = space.isTrimmed() ? Space.trimmed(m, k, space.degree()) : Space.full(m, k, space.degree());
        int own = tests.size();
        int inherited = onFace.dimension() - own;
        List<SparseVector> row = Tasks.map(
                onFace.dimension(), j -> SparseVector.of(moments(onFace.basis().get(j), tests)));
        // D · change = [0 I] − [C D].
        List<SparseVector> right = new ArrayList<>();
        for (int j = 0; j < row.size(); j++) {
            SparseVector negated = row.get(j).times(BigFraction.MINUS_ONE);
            right.add(j < inherited ? negated : negated.add(SparseVector.unit(j - inherited)));
        }
        RationalMatrix change = ColumnAccess.matrix(own, row.subList(inherited, row.size()))
                .inverse()
                .multiply(ColumnAccess.matrix(own, right));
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
            steps.add(new Step(local, space.numbering().start(Masks.of(vertices)), change));
        }
    }

    Form withDegreesOfFreedom(SparseVector values) {
        SparseVector x = values.reindex(element::renumbered);
        for (Step step : steps) {
            SparseVector seen = x.reindex(i -> step.local.getOrDefault(i, -1));
            if (seen.size() > 0) {
                SparseVector change = seen.combine(ColumnAccess.columns(step.change)::get, step.change.rowCount());
                x = x.add(change.reindex(i -> step.start + i));
            }
        }
        return space.form(x);
    }

    List<Form> functions() {
        return functions.get();
    }

    private List<Form> solveForUnits() {
        return List.copyOf(Tasks.map(space.dimension(), i -> withDegreesOfFreedom(SparseVector.unit(i))));
    }
}
