package org.baryform;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.baryform.exact.Limit;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.ExportFormat;
import org.baryform.io.Expressions;
import org.baryform.io.FormDocument;
import org.baryform.numeric.FormEvaluator;
import org.baryform.numeric.SmoothBoundaryForm;
import org.baryform.numeric.SmoothExtension;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Element;
import org.baryform.space.FaceNumbering;
import org.baryform.space.InnerProducts;
import org.baryform.space.Operators;
import org.baryform.space.Poincare;
import org.baryform.space.Space;
import org.junit.jupiter.api.Test;

/** The less used methods of the public classes, each against a value known from mathematics. */
class ApiOverloadsTest {
    private static final Cell TRIANGLE = Cell.reference(2);

    @Test
    void aLimitThatIsSetHoldsOnEveryThreadAndYieldsToAnOverride() {
        Form x = TRIANGLE.x(1);
        long before = Limit.DEGREE.get();
        try {
            Limit.DEGREE.set(5);
            assertRefused(() -> x.pow(6), "degree limit of 5", "Limit.DEGREE.set");
            assertEquals(5, CompletableFuture.supplyAsync(Limit.DEGREE::get).join());
            assertEquals(6, Limit.DEGREE.with(6, () -> x.pow(6).degree()));
            assertRefused(() -> Limit.DEGREE.set(0), "the limit on degree must be between 1 and 1000000, but is 0");
            assertEquals(5, Limit.DEGREE.get());
        } finally {
            Limit.DEGREE.set(before);
        }
    }

    @Test
    void aBubbleIsFoundFromItsDerivative() {
        Form bubble = Expressions.parse(2, "l0*l1*l2");
        assertEquals(bubble, Poincare.solveWithZeroTrace(bubble.d()));
    }

    @Test
    void theMatrixOfEOnAGivenExecutorIsARightInverseOfTheTrace() {
        Space<Form> space = Space.full(2, 1, 3);
        assertEquals(
                RationalMatrix.identity(space.boundary().dimension()),
                Operators.trace(space, space.boundary())
                        .multiply(Operators.extension(space.boundary(), space, Runnable::run)));
    }

    @Test
    void noFormsHaveAnEmptyMassMatrix() {
        assertEquals(0, InnerProducts.mass(TRIANGLE, List.of()).rowCount());
    }

    @Test
    void elementsAreEqualByTheirSpaceAndNumbering() {
        Element ufc = Element.of(Space.full(2, 0, 2), FaceNumbering.UFC);
        Set<Element> others =
                Set.of(Element.of(Space.full(2, 0, 2)), Element.of(Space.full(2, 0, 3), FaceNumbering.UFC));
        assertTrue(new HashSet<>(List.of(ufc)).contains(Element.of(Space.full(2, 0, 2), FaceNumbering.UFC)));
        others.forEach(other -> assertNotEquals(ufc, other));
    }

    @Test
    void aDocumentPrintsAsTextFromWhichAnEqualOneIsRead() {
        FormDocument document = FormDocument.of(TRIANGLE.x(1).traceOn(List.of(IndexSet.of(0, 1))));
        assertTrue(new HashSet<>(List.of(document)).contains(FormDocument.parse(document.toString())));
    }

    @Test
    void aScaledMatrixIsExportedWithItsScale() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExportFormat.CSV.write(ScaledMatrix.of(RationalMatrix.identity(1), q(2)), out);
        assertEquals(Math.sqrt(2), Double.parseDouble(out.toString(StandardCharsets.UTF_8)));
    }

    @Test
    void theDivVectorOfAFormIsTurnedByARightAngle() {
        Form u = Expressions.parse(2, "x*dy - 3*y*dx");
        assertArrayEquals(
                new double[] {0.5, 0.75},
                FormEvaluator.of(TRIANGLE, Proxy.DIV, u).evaluate(0.5, 0.25),
                1e-15);
    }

    @Test
    void aLinearVectorFieldGivenOnEachFacetIsReproduced() {
        Map<IndexSet, UnaryOperator<double[]>> facets = new HashMap<>();
        Simplex.of(2).faces(1).forEach(facet -> facets.put(facet, x -> new double[] {x[0] + 1, 3 * x[1]}));
        SmoothExtension extension = SmoothExtension.of(SmoothBoundaryForm.glue(TRIANGLE, Proxy.DIV, facets));
        assertEquals(1, extension.order());
        assertEquals(2, extension.d().order());
        assertArrayEquals(
                new double[] {1.5, 0.75},
                extension
                        .evaluateAll(new double[][] {{0.5, 0.25}}, Runnable::run)
                        .get(0)
                        .vector(Proxy.DIV),
                1e-12);
    }

    @Test
    void objectsPrintWhatTheyAre() {
        Form dx = TRIANGLE.dx(1);
        SmoothBoundaryForm data = SmoothBoundaryForm.of(TRIANGLE, 1, x -> x);
        Map.of(
                        RationalMatrix.identity(300),
                        "300 nonzero entries",
                        dx.traceOn(List.of(IndexSet.of(0, 1))),
                        "on [[0,1]]",
                        FormEvaluator.of(TRIANGLE, dx),
                        "1-form of degree 0",
                        Tabulator.of(TRIANGLE, List.of(dx, dx)).withDerivatives(3),
                        "2 forms of order 1 with derivatives to order 3",
                        data,
                        "smooth 1-form on the boundary",
                        SmoothExtension.of(data).d(),
                        "d(E u) of order 2",
                        SmoothExtension.of(data).evaluate(0.25, 0.25),
                        " +- ")
                .forEach((object, words) -> assertTrue(object.toString().contains(words), object.toString()));
    }

    @Test
    void aMonomialOfHighDegreeHasTheIntegralOfCalculus() {
        Cell interval = Cell.reference(1);
        assertEquals(q(1, 601), interval.x(1).pow(600).wedge(interval.dx(1)).integral());
    }
}
