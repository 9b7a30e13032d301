package org.baryform.form;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;

class BoundaryFormTest {
    private final Simplex s = Simplex.of(2);
    private final Form x = s.lambda(1);
    private final Form y = s.lambda(2);
    private final IndexSet bottom = IndexSet.of(0, 1);
    private final IndexSet left = IndexSet.of(0, 2);
    private final IndexSet slanted = IndexSet.of(1, 2);

    @Test
    void bubblesVanishAndTheDegreeFalls() {
        Form bubble = s.lambda(0).wedge(x).wedge(y);
        assertTrue(bubble.boundaryTrace().isZero());
        assertFalse(x.boundaryTrace().isZero());
        assertEquals(-1, bubble.boundaryTrace().degree());
        assertEquals(x.boundaryTrace(), x.add(bubble.pow(2)).boundaryTrace());
        assertEquals(1, x.boundaryTrace().degree());
        assertEquals(2, x.wedge(y).add(bubble).boundaryTrace().degree());
        assertEquals("tr(l1*l2)", x.wedge(y).add(bubble).boundaryTrace().toString());
    }

    @Test
    void facetwiseConstantsCanNeedDegreeOne() {
        BoundaryForm u = BoundaryForm.glue(Map.of(bottom, s.dLambda(1), left, s.zero(1), slanted, s.zero(1)));
        assertEquals(0, u.degree());
        assertEquals(s.phi(bottom), u.representative());
        assertEquals(q(1), u.integral());
        assertEquals(s.zero(2).boundaryTrace(), u.d());
    }

    @Test
    void arithmetic() {
        assertEquals(
                x.multiply(3).subtract(y.divide(2)).boundaryTrace(),
                x.boundaryTrace().multiply(3).subtract(y.boundaryTrace().multiply(q(1, 2))));
    }

    @Test
    void disagreementNamesTheFacetsTheFaceAndTheDifference() {
        assertRefused(
                () -> BoundaryForm.glue(
                        Map.of(bottom, x.pow(2), left, y, slanted, x.multiply(3).add(y))),
                "facets [0,1] and [1,2] disagree on their shared face [1]: there the first minus the second is -2");
        Simplex t = Simplex.of(3);
        Map<IndexSet, Form> facets = new HashMap<>();
        t.faces(2).forEach(facet -> facets.put(facet, t.zero(1)));
        facets.put(IndexSet.of(0, 2, 3), t.lambda(2).wedge(t.lambda(3)).wedge(t.dLambda(3)));
        assertRefused(() -> BoundaryForm.glue(facets), "[0,2,3] and [1,2,3]", "face [2,3]", "is l2*l3*dl3");
    }

    @Test
    void badFacetsAreNamed() {
        assertRefused(() -> BoundaryForm.glue(Map.of()), "no facet");
        assertRefused(() -> BoundaryForm.glue(Map.of(bottom, x, slanted, x)), "no data is given on facet [0,2]");
        assertRefused(() -> BoundaryForm.glue(Map.of(bottom, x, IndexSet.of(1, 0), x)), "facet [0,1] is given twice");
        assertRefused(
                () -> BoundaryForm.glue(Map.of(bottom, x, IndexSet.of(2), x)),
                "[2] is not a facet: those of a 2-simplex have 2");
        assertRefused(
                () -> BoundaryForm.glue(Map.of(bottom, x.d(), left, x, slanted, x)),
                "facet [0,1] has a 1-form, but facet [1,2] has a 0-form");
        assertRefused(() -> BoundaryForm.glue(Map.of(bottom, Simplex.of(3).zero(0), left, x, slanted, x)), "3-simplex");
        assertRefused(() -> x.boundaryTrace().trace(s.vertices()), "[0,1,2] is the whole simplex");
        assertRefused(
                () -> x.boundaryTrace().integral(),
                "a 0-form cannot be integrated over the boundary of a 2-simplex, which has dimension 1");
    }
}
