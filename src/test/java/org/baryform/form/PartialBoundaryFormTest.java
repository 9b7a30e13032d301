package org.baryform.form;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;

class PartialBoundaryFormTest {
    private final Simplex s = Simplex.of(3);
    private final Form x = s.lambda(1);
    private final IndexSet edge = IndexSet.of(0, 1);
    private final IndexSet triangle = IndexSet.of(1, 2, 3);

    @Test
    void aFormMayBeGivenOnTheSimplexOrOnItsFace() {
        PartialBoundaryForm glued = PartialBoundaryForm.glue(
                s,
                Map.of(
                        IndexSet.of(1, 0),
                        Simplex.of(1).lambda(0).pow(2),
                        triangle,
                        x.pow(2).add(s.lambda(0))));
        assertEquals(x.pow(2).traceOn(List.of(triangle, edge)), glued);
        assertEquals(x.pow(2).traceOn(List.of(triangle, edge)).hashCode(), glued.hashCode());
    }

    @Test
    void onlyTheTraceAndTheLargestFacesCount() {
        PartialBoundaryForm u = x.add(s.lambda(2).pow(7)).traceOn(List.of(IndexSet.of(1), IndexSet.of(1, 0)));
        assertEquals(x.traceOn(List.of(edge)), u);
        assertEquals(List.of(edge), u.faces());
        assertNotEquals(x.traceOn(List.of(edge, IndexSet.of(2))), u);
    }

    @Test
    void dataOfTooHighAnOrderForItsFaceIsZero() {
        assertTrue(PartialBoundaryForm.glue(s, Map.of(edge, x.d().wedge(s.dLambda(2))))
                .isZero());
    }

    @Test
    void facesThatDisagreeAreNamed() {
        assertRefused(
                () -> PartialBoundaryForm.glue(s, Map.of(edge, x, triangle, s.constant(3))),
                "faces [1,2,3] and [0,1] disagree on their shared face [1]: there the first minus the second is 2");
    }

    @Test
    void badFacesAreNamed() {
        assertRefused(() -> PartialBoundaryForm.glue(s, Map.of()), "number of faces");
        assertRefused(() -> PartialBoundaryForm.glue(s, Map.of(s.vertices(), x)), "whole simplex");
        assertRefused(
                () -> PartialBoundaryForm.glue(s, Map.of(edge, x, IndexSet.of(1, 0), x)), "face [0,1] is given twice");
        assertRefused(() -> PartialBoundaryForm.glue(s, Map.of(edge, x, triangle, x.d())), "orders differ");
        assertRefused(() -> x.traceOn(List.of(edge)).trace(triangle), "no data on [1,2,3]");
    }

    @Test
    void sumsAndMultiplesAreThoseOfTheTraces() {
        List<IndexSet> faces = List.of(edge, triangle);
        Form y = s.lambda(2);
        assertEquals(
                x.pow(2).multiply(3).subtract(y.divide(2)).traceOn(faces),
                x.pow(2).traceOn(faces).multiply(3).add(y.traceOn(faces).multiply(q(-1, 2))));
        assertRefused(() -> x.traceOn(faces).add(x.traceOn(List.of(edge))), "cannot be added");
        assertRefused(() -> x.traceOn(faces).add(x.d().traceOn(faces)), "order");
    }

    @Test
    void theDegreeIsThatOnTheFaces() {
        List<IndexSet> faces = List.of(edge);
        assertEquals(2, x.pow(2).add(s.lambda(2).pow(7)).traceOn(faces).degree());
        assertEquals(1, x.wedge(x.add(s.lambda(0)).pow(3)).traceOn(faces).degree());
        assertEquals(0, x.add(s.lambda(0)).traceOn(faces).degree());
        assertEquals(-1, s.lambda(2).traceOn(faces).degree());
        assertEquals(Simplex.of(1).lambda(1), x.traceOn(faces).trace(edge));
    }
}
