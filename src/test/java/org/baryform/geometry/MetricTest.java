package org.baryform.geometry;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.simplex.IndexSet;
import org.baryform.space.InnerProducts;
import org.baryform.space.Space;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;

class MetricTest {
    /** A rotation with rational entries. */
    private static final RationalMatrix TURN = RationalMatrix.ofRows(
                    List.of(List.of(q(1), q(2), q(2)), List.of(q(2), q(1), q(-2)), List.of(q(2), q(-2), q(1))))
            .multiply(q(1, 3));

    @Property(tries = 20, seed = "1")
    void aTriangleTurnedIntoSpaceKeepsItsMatrices(@ForAll("triangles") Cell cell) {
        Metric metric = Metric.of(cell.vertices().stream()
                .map(x -> TURN.multiply(List.of(x.get(0), x.get(1), q(7))))
                .toList());
        assertEquals(Metric.of(cell), metric);
        assertEquals(Metric.of(cell).hashCode(), metric.hashCode());
        for (int k = 0; k <= 2; k++) {
            List<Form> forms = Space.trimmed(2, k, 2).basis();
            assertEquals(cell.volume().pow(2), InnerProducts.mass(metric, forms).squaredScale());
            assertEquals(
                    InnerProducts.mass(cell, forms),
                    InnerProducts.mass(metric, forms).rationalPart().multiply(cell.volume()));
            assertEquals(
                    InnerProducts.stiffness(cell, forms),
                    InnerProducts.stiffness(metric, forms).rationalPart().multiply(cell.volume()));
        }
    }

    @Provide
    Arbitrary<Cell> triangles() {
        return FormArbitraries.cells(2);
    }

    @Test
    void theRegularSimplexHasEdgesOfLengthOneAndRegularFaces() {
        assertEquals(q(3, 16), Metric.regular(2).squaredVolume());
        assertEquals(q(1, 72), Metric.regular(3).squaredVolume());
        assertEquals(Metric.regular(2), Metric.regular(4).onFace(IndexSet.of(3, 0, 2)));
        assertEquals(q(1), Metric.regular(4).onFace(IndexSet.of(3)).squaredVolume());
        // The gradients have the inner products 2 (δ_ij − 1/(n+1)).
        assertEquals("[(4/3, -2/3), (-2/3, 4/3)]", Metric.regular(2).onForms(1).toString());
        assertEquals("the metric [(1)]", Metric.regular(1).toString());
        assertNotEquals(Metric.regular(2), Metric.of(Cell.reference(2)));
    }

    @Test
    void whatIsNoSimplexIsRefused() {
        assertRefused(() -> Metric.of(new double[][] {{0, 0, 0}, {1, 1, 1}, {2, 2, 2}}), "degenerate");
        assertRefused(() -> Metric.of(new double[][] {{0}, {1}, {2}}), "degenerate");
        assertRefused(() -> Metric.of(new double[][] {{0, 0, 0}, {1, 1}}), "coordinates for each vertex");
        assertRefused(() -> Metric.of(new double[][] {{0, 0, 0}}), "number of vertices");
        assertRefused(() -> Metric.regular(0), "dimension");
        assertRefused(() -> Metric.regular(2).onFace(IndexSet.of(3)), "3");
        assertRefused(() -> Metric.regular(2).onForms(-1), "order");
        assertRefused(() -> Cell.of(new long[][] {{0, 0, 0}, {1, 2, 2}}), "larger space", "mass and stiffness");
    }
}
