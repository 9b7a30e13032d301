package org.baryform.space;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.baryform.Fixtures;
import org.baryform.Vectors;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.form.Form;
import org.baryform.form.PartialBoundaryForm;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;

class HarmonicExtensionTest {
    private static final Cell SKEW = Cell.of(new long[][] {{0, 0, 0}, {0, 3, 1}, {2, 0, 1}, {1, 1, 4}});
    private static final Metric METRIC = Metric.of(SKEW);

    private static Form member(Random random, Space<Form> space) {
        return space.form(Fixtures.randomNumbers(random, space.dimension()));
    }

    @Test
    void theReferenceValues() {
        assertEquals(19, Vectors.rows("H").size());
        for (Vectors.Row row : Vectors.rows("H")) {
            Form u = row.form("input");
            int n = u.dimension();
            int r = Integer.parseInt(row.field("degree", "(\\d+)"));
            Space<Form> space =
                    row.line().contains("trimmed") ? Space.trimmed(n, u.order(), r) : Space.full(n, u.order(), r);
            Metric metric = row.line().contains("regular")
                    ? Metric.regular(n)
                    : Metric.of(
                            Arrays.stream(row.field("metric", "\\[\\[(.*?)]]").split("],\\["))
                                    .map(vertex -> Arrays.stream(vertex.split(","))
                                            .map(Rationals::parse)
                                            .toList())
                                    .toList());
            Form actual = row.line().contains("faces")
                    ? HarmonicExtension.of(space, metric, row.sets("faces")).extend(u.traceOn(row.sets("faces")))
                    : HarmonicExtension.of(space, metric).extend(u.boundaryTrace());
            assertEquals(row.form("expected"), actual, row::line);
        }
    }

    /** The inner products here go by the Hodge star, and the closed forms are found anew. */
    @Test
    void itHasTheTracesAndIsOrthogonalFromAnyFaces() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            int k = random.nextInt(4);
            Space<Form> space =
                    random.nextBoolean() ? Space.full(3, k, random.nextInt(4)) : Space.trimmed(3, k, random.nextInt(4));
            List<IndexSet> faces = Stream.generate(() ->
                            Fixtures.randomSet(random, 3, 1 + random.nextInt(3)).sorted())
                    .limit(1 + random.nextInt(3))
                    .distinct()
                    .toList();
            PartialBoundaryForm u = member(random, space).traceOn(faces);
            Form v = HarmonicExtension.of(space, METRIC, faces).extend(u);
            assertTrue(space.contains(v));
            assertEquals(u, v.traceOn(faces));
            Space<Form> vanishing = space.withZeroTraceOn(faces);
            vanishing
                    .basis()
                    .forEach(w ->
                            assertTrue(k == 3 || SKEW.innerProduct(v.d(), w.d()).equals(q(0))));
            RationalMatrix closed =
                    InnerProducts.stiffness(SKEW, vanishing.basis()).nullSpace();
            for (int j = 0; j < closed.columnCount(); j++) {
                assertEquals(q(0), SKEW.innerProduct(v, vanishing.form(closed.column(j))));
            }
        }
    }

    @Test
    void itCommutesWithDInEveryComplexFromAcyclicFaces() {
        Random random = new Random(2);
        for (List<IndexSet> faces :
                List.of(List.of(IndexSet.of(0, 1, 3)), List.of(IndexSet.of(0, 1, 2), IndexSet.of(2, 3)))) {
            for (int r : new int[] {1, 3}) {
                for (PolynomialComplex complex : PolynomialComplex.all(3, r)) {
                    for (int k = 0; k < 3; k++) {
                        PartialBoundaryForm u =
                                member(random, complex.spaces().get(k)).traceOn(faces);
                        assertEquals(
                                HarmonicExtension.of(complex.spaces().get(k), METRIC, faces)
                                        .extend(u)
                                        .d(),
                                HarmonicExtension.of(complex.spaces().get(k + 1), METRIC, faces)
                                        .extend(u.d()));
                    }
                }
            }
        }
    }

    @Test
    void aHarmonicPolynomialIsItsOwnExtension() {
        Form u = Expressions.parse(SKEW, "x^4 - 6*x^2*y^2 + y^4 + x*y*z");
        assertEquals(u, HarmonicExtension.of(Space.full(3, 0, 5), METRIC).extend(u.boundaryTrace()));
        assertEquals(u.d(), HarmonicExtension.of(Space.trimmed(3, 1, 5), METRIC).extend(u.d().boundaryTrace()));
    }

    @Test
    void theMatrixInAnyBasisHasTheExtensionsOfItsFunctions() {
        Space<Form> scalars = Space.full(3, 0, 4);
        Space<Form> fields = Space.trimmed(3, 1, 3);
        List<Form> reversed = new ArrayList<>(fields.basis());
        Collections.reverse(reversed);
        Map<Basis, Space<Form>> bases = Map.of(
                Basis.of(SKEW, scalars, NodeNumbering.VTK),
                scalars,
                Basis.of(Element.of(fields, FaceNumbering.UFC)),
                fields,
                Basis.of(reversed),
                fields);
        for (List<IndexSet> faces : List.of(SKEW.simplex().faces(2), List.of(IndexSet.of(1, 2, 3)))) {
            bases.forEach((basis, space) -> {
                HarmonicExtension H = HarmonicExtension.of(space, METRIC, faces);
                List<Form> expected = basis.functions().stream()
                        .map(u -> u.traceOn(faces))
                        .filter(u -> !u.isZero())
                        .map(H::extend)
                        .toList();
                assertEquals(basis.coordinates(expected), H.matrix(basis));
            });
        }
    }

    @Test
    void refusals() {
        Space<Form> space = Space.trimmed(3, 1, 2);
        HarmonicExtension H = HarmonicExtension.of(space, METRIC);
        List<IndexSet> face = List.of(IndexSet.of(0, 1, 2));
        assertEquals("H into P_2^- Lambda^1 on the 3-simplex, from the boundary", H.toString());
        assertTrue(HarmonicExtension.of(space, METRIC, face).toString().endsWith("from [[0,1,2]]"));
        assertRefused(
                () -> H.extend(Expressions.parse(3, "x^2*dx").boundaryTrace()), "not the trace of a form in P_2^-");
        assertRefused(() -> H.extend(Expressions.parse(3, "x").boundaryTrace()), "order of the data");
        assertRefused(() -> H.extend(Expressions.parse(2, "dx").boundaryTrace()), "dimension of the data");
        assertRefused(() -> H.extend(Expressions.parse(3, "dx").traceOn(face)), "the data is on [[0,1,2]]");
        assertRefused(() -> H.matrix(Basis.of(Space.full(3, 1, 2))), "functions in a basis of");
        assertRefused(() -> H.matrix(Basis.of(Space.full(3, 1, 3).basis().subList(0, 20))), "not in the span");
        assertRefused(
                () -> HarmonicExtension.of(Space.full(3, 0, 0), METRIC)
                        .extend(SKEW.x(1).boundaryTrace()),
                "not the trace");
        assertRefused(() -> HarmonicExtension.of(space.withZeroTrace(), METRIC), "whole space");
        assertRefused(() -> HarmonicExtension.of(space, Metric.regular(2)), "dimension of the metric");
        assertRefused(() -> HarmonicExtension.of(space, METRIC, List.of()), "number of faces");
        assertRefused(() -> HarmonicExtension.of(Space.full(3, 3, 1), METRIC), "3-form cannot be extended");
    }
}
