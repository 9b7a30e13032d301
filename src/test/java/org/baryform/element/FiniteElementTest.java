package org.baryform.element;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.Fixtures;
import org.baryform.exact.MatrixBuilder;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.SurdMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Context;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Numbers;
import org.baryform.field.Field;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.geometry.Proxy;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule is tested on every family, variant and shape, in the dimensions 1 to 3, on skew cells of both orientations. */
class FiniteElementTest {
    private static final Cell WIDE = Cell.of(new long[][] {{0, 0}, {2, 0}, {0, 1}});

    static Stream<FiniteElement> elements() {
        Random random = new Random(30);
        List<FiniteElement> all = new ArrayList<>();
        for (int n = 1; n <= 3; n++) {
            for (Family family : Family.values()) {
                boolean scalar = family.proxy().isEmpty();
                for (Variant variant : scalar ? List.of(Variant.values()) : List.of(Variant.MOMENTS)) {
                    for (int orientation : new int[] {1, -1}) {
                        Cell cell = Fixtures.randomCell(random, n, orientation);
                        FiniteElement element = FiniteElement.of(family, 1 + random.nextInt(2), cell)
                                .withVariant(variant)
                                .withNumbering(FaceNumbering.values()[random.nextInt(2)]);
                        all.add(element);
                        if (scalar && n < 3 + orientation) {
                            all.add(element.withShape(
                                    ValueShape.values()[1 + random.nextInt(n == 3 ? 1 : 3)],
                                    ComponentOrdering.values()[random.nextInt(2)]));
                        }
                    }
                }
            }
        }
        return all.stream();
    }

    /** The matrix of some products, from the means of each one. It shares no code with the assembly. */
    private static RationalMatrix means(FiniteElement element, IndexSet face, BinaryOperator<Field> product) {
        return RationalMatrix.ofRows(element.functions().stream()
                .map(v -> element.functions().stream()
                        .map(u -> product.apply(u, v).mean(face).get(0))
                        .toList())
                .toList());
    }

    @ParameterizedTest
    @MethodSource("elements")
    void theFunctionsMoveByTheirMapping(FiniteElement element) {
        Cell cell = element.cell();
        int n = cell.dimension();
        RationalMatrix J = cell.jacobian();
        int components = element.functions().get(0).components().size();
        RationalMatrix map = switch (element.mapping()) {
            case COVARIANT -> J.inverse().transpose();
            case CONTRAVARIANT -> J.multiply(J.determinant().reciprocal());
            case DENSITY ->
                RationalMatrix.identity(components).multiply(J.determinant().reciprocal());
            default -> RationalMatrix.identity(components);
        };
        FiniteElement reference = element.on(Cell.reference(n));
        List<BigFraction> point = Fixtures.randomNumbers(new Random(n), n);
        BigFraction[][] table =
                element.tabulator().exact(List.of(cell.coordinates(Point.onReferenceCell(point))))[0][0];
        for (int i = 0; i < element.size(); i++) {
            assertEquals(map.multiply(reference.functions().get(i).value(point)), List.of(table[i]));
        }
        // The same functions, given as one's own on either cell, are the same element.
        assertEquals(
                element.functions(),
                FiniteElement.of(reference.functions(), element.mapping())
                        .on(cell)
                        .functions());
        FiniteElement own = FiniteElement.of(element.functions(), element.mapping());
        assertEquals(reference.functions(), own.on(reference.cell()).functions());
        assertEquals(element.matrix(Integrand.mass()), own.matrix(Integrand.mass()));
        assertEquals(RationalMatrix.identity(element.size()), element.transfer(own));
        assertEquals(element, reference.on(cell));
        assertEquals(element.hashCode(), reference.on(cell).hashCode());
        assertNotEquals(element, reference);
    }

    @ParameterizedTest
    @MethodSource("elements")
    void massIsTheIntegralOfTheValuesAndOnAFacetOfTheirTraces(FiniteElement element) {
        Cell cell = element.cell();
        int n = cell.dimension();
        RationalMatrix mass =
                means(element, cell.simplex().vertices(), Field::inner).multiply(cell.volume());
        assertEquals(mass, element.matrix(Integrand.mass()));
        assertEquals(mass, element.matrix(Integrand.bilinear("inner(u, v)")));
        for (IndexSet facet : cell.simplex().faces(n - 1)) {
            Field normal = Field.normal(cell, facet);
            BinaryOperator<Field> traces = switch (element.mapping()) {
                case CONTRAVARIANT -> (u, v) -> u.dot(normal).multiply(v.dot(normal));
                case COVARIANT -> (u, v) -> u.dot(v).subtract(u.dot(normal).multiply(v.dot(normal)));
                default -> Field::inner;
            };
            SurdMatrix expected =
                    SurdMatrix.of(ScaledMatrix.of(means(element, facet, traces), cell.squaredVolume(facet)));
            assertEquals(
                    expected,
                    Context.current().withNotes(note -> {}).run(() -> element.matrixOnFace(Integrand.mass(), facet)));
            assertEquals(expected, element.matrixOnFace(Integrand.bilinear(traces), facet));
        }
    }

    @ParameterizedTest
    @MethodSource("elements")
    void interpolationIsAProjectionAndDIsTheDerivative(FiniteElement element) {
        List<BigFraction> coefficients = Fixtures.randomNumbers(new Random(1), element.size());
        Field u = element.field(coefficients);
        assertEquals(coefficients, element.coefficients(u));
        assertEquals(u, element.interpolate(u.restrictTo(Cell.reference(u.cell().dimension()))));
        boolean top = element.space().orElseThrow().order() == u.cell().dimension();
        if (top || element.shape().size() == 2) {
            assertThrows(BadInput.class, () -> element.d(element.derivativeElement()));
            return;
        }
        FiniteElement next = element.derivativeElement();
        Field derivative = switch (element.mapping()) {
            case COVARIANT -> u.curl();
            case CONTRAVARIANT -> u.div();
            default -> u.grad();
        };
        assertEquals(
                derivative.components(),
                next.field(element.d(next).multiply(coefficients)).components());
        assertEquals(
                element.d(next)
                        .transpose()
                        .multiply(next.matrix(Integrand.mass()))
                        .multiply(element.d(next)),
                element.matrix(Integrand.stiffness()));
    }

    /** ∫ div(A) · v + A : grad v = ∮ (A n) · v, and likewise for a vector and a scalar. */
    @ParameterizedTest
    @CsvSource({"1,1", "1,2", "2,1", "2,2", "3,1", "3,2"})
    void integrationByPartsJoinsTheCellAndItsFacets(int n, int rank) {
        Random random = new Random(10L * n + rank);
        for (int orientation : new int[] {1, -1}) {
            Cell cell = Fixtures.randomCell(random, n, orientation);
            FiniteElement fluxes = FiniteElement.of(
                    List.of(Fixtures.randomField(random, cell, rank, 3), Fixtures.randomField(random, cell, rank, 1)),
                    Mapping.IDENTITY);
            FiniteElement tests =
                    FiniteElement.of(List.of(Fixtures.randomField(random, cell, rank - 1, 2)), Mapping.IDENTITY);
            RationalMatrix rest = fluxes.matrix(Integrand.bilinear("inner(div(x*u), v) + inner(x*u, grad(v))"), tests);
            assertTrue(rest.nonzeroCount() > 0);
            for (IndexSet facet : cell.simplex().faces(n - 1)) {
                SurdMatrix term = fluxes.matrixOnFace(Integrand.bilinear("x*inner(dot(u, n), v)"), tests, facet);
                rest = rest.subtract(term.termWithoutRoot());
                // Only a facet of measure 1 leaves a part under the root.
                rest = rest.subtract(term.termWithRoot().rationalPart());
            }
            assertEquals(0, rest.nonzeroCount());
        }
    }

    @ParameterizedTest
    @CsvSource({"2,1,INTERLEAVED", "2,3,BY_COMPONENT", "3,2,INTERLEAVED"})
    void theKernelOfElasticityIsTheRigidMotions(int n, int r, ComponentOrdering ordering) {
        Cell cell = Fixtures.randomCell(new Random(r), n, -1);
        FiniteElement element = FiniteElement.of(Family.LAGRANGE, r, cell)
                .withVariant(Variant.EQUISPACED)
                .withShape(ValueShape.VECTOR, ordering);
        RationalMatrix K = element.matrix(Integrand.bilinear("2*inner(sym(grad(u)), sym(grad(v))) + 3*div(u)*div(v)"));
        assertEquals(
                K,
                element.matrix(Integrand.bilinear((u, v) -> u.grad()
                        .sym()
                        .multiply(2)
                        .add(u.div().multiply(3).multiply(Field.identity(cell)))
                        .inner(v.grad()))));
        List<String> motions = n == 2
                ? List.of("(1, 0)", "(0, 1)", "(-y, x)")
                : List.of("(1, 0, 0)", "(0, 1, 0)", "(0, 0, 1)", "(-y, x, 0)", "(0, -z, y)", "(z, 0, -x)");
        assertEquals(motions.size(), K.nullSpace().columnCount());
        for (String motion : motions) {
            assertTrue(K.multiply(element.coefficients(Expressions.parseField(cell, motion))).stream()
                    .allMatch(Numbers::isZero));
        }
    }

    @Test
    void theOrderOfComponents() {
        FiniteElement hats = FiniteElement.of(Family.LAGRANGE, 1, Cell.reference(2));
        assertEquals(
                "(0, x)", hats.withShape(ValueShape.VECTOR).functions().get(3).toString());
        assertEquals(
                "(0, x)",
                hats.withShape(ValueShape.VECTOR, ComponentOrdering.BY_COMPONENT)
                        .functions()
                        .get(4)
                        .toString());
        assertEquals(
                "((0, 0), (x, 0))",
                hats.withShape(ValueShape.MATRIX).functions().get(6).toString());
        FiniteElement symmetric = hats.withShape(ValueShape.SYMMETRIC).withVariant(Variant.EQUISPACED);
        assertEquals("((0, x), (x, 0))", symmetric.functions().get(4).toString());
        assertEquals(Optional.of(hats.cell().simplex().vertex(1)), symmetric.node(4));
        assertEquals(
                List.of("v_xx", "v_xy", "v_yx", "v_yy"), symmetric.tabulator().componentNames());
        assertEquals(hats, hats.withShape(ValueShape.VECTOR).withShape(ValueShape.SCALAR));
    }

    @Test
    void mapsOfScalarsActOnEachComponent() {
        FiniteElement scalar = FiniteElement.of(Family.LAGRANGE, 3, WIDE).withVariant(Variant.EQUISPACED);
        FiniteElement vectors = scalar.withShape(ValueShape.VECTOR, ComponentOrdering.BY_COMPONENT);
        RationalMatrix K = RationalMatrix.ofRows(List.of(List.of(q(2), q(1)), List.of(q(0), q(3))));
        IndexSet edge = IndexSet.of(2, 1);
        List<Function<FiniteElement, RationalMatrix>> maps = List.of(
                FiniteElement::extension,
                FiniteElement::trace,
                element -> element.harmonicExtension(Metric.of(WIDE)),
                element -> element.reordering(edge),
                element -> element.matrix(Integrand.stiffness().withCoefficient(K)),
                element -> element.matrixOnFace(Integrand.stiffness(), edge)
                        .termWithRoot()
                        .rationalPart());
        for (Function<FiniteElement, RationalMatrix> map : maps) {
            RationalMatrix one = map.apply(scalar);
            MatrixBuilder both = RationalMatrix.builder(2 * one.rowCount(), 2 * one.columnCount());
            for (int c = 0; c < 2; c++) {
                both.add(
                        IntStream.range(c * one.rowCount(), (c + 1) * one.rowCount())
                                .toArray(),
                        IntStream.range(c * one.columnCount(), (c + 1) * one.columnCount())
                                .toArray(),
                        one);
            }
            assertEquals(both.build(), map.apply(vectors));
        }
        assertEquals(
                vectors.matrix(Integrand.bilinear("dot(v, [[2, 1], [0, 3]]*u)")),
                vectors.matrix(Integrand.mass().withCoefficient(K)));
        assertEquals(
                0,
                FiniteElement.of(Family.DG, 1, WIDE)
                        .withShape(ValueShape.VECTOR)
                        .matrix(Integrand.stiffness())
                        .nonzeroCount());
    }

    @Test
    void fieldsPassBetweenShapesAndFamilies() {
        Cell cell = Fixtures.randomCell(new Random(3), 3, -1);
        FiniteElement vectors = FiniteElement.of(Family.LAGRANGE, 2, cell).withShape(ValueShape.VECTOR);
        FiniteElement edges = FiniteElement.of(Family.N1CURL, 1, cell);
        FiniteElement dg = FiniteElement.of(Family.DG, 1, cell).withShape(ValueShape.VECTOR);
        Field u = Expressions.parseField(cell, "(x*y, z^2, x)");
        assertEquals(edges.coefficients(u), vectors.transfer(edges).multiply(vectors.coefficients(u)));
        assertEquals(edges.matrix(Integrand.bilinear("dot(u, v)"), vectors), edges.matrix(Integrand.mass(), vectors));
        FiniteElement scalars = vectors.withShape(ValueShape.SCALAR);
        assertEquals(
                "(y, x, 0)",
                dg.field(scalars.d(dg).multiply(scalars.coefficients(u.get(0)))).toString());
        assertEquals(
                "(0, 0, 2)",
                dg.field(edges.d(dg).multiply(edges.coefficients(Expressions.parseField(cell, "(-y, x, 0)"))))
                        .toString());
        assertEquals("(0, 0, 0)", vectors.interpolate("0").toString());
        assertEquals("dx", edges.interpolate("dx").toString());
        assertRefused(() -> FiniteElement.of(Family.RT, 1, cell).d(dg), "the derivatives are scalars");
    }

    @Test
    void aLoadIsTheMassMatrixTimesTheCoefficientsOfItsData() {
        FiniteElement element = FiniteElement.of(Family.BDM, 2, WIDE);
        Field f = Expressions.parseField(WIDE, "(x*y, 1 - x)");
        List<BigFraction> expected = element.matrix(Integrand.mass()).multiply(element.coefficients(f));
        assertEquals(
                expected,
                element.matrix(Integrand.linear("dot((x*y, 1 - x), v)")).column(0));
        assertEquals(expected, element.matrix(Integrand.linear(f::dot)).column(0));
        assertEquals(
                expected,
                element.matrix(Integrand.linear("dot((s*t, 1 - s), v)").withVariables(List.of("s", "t")))
                        .column(0));
    }

    @Test
    void smoothDataGetsItsValuesAtTheNodes() {
        FiniteElement element =
                FiniteElement.of(Family.LAGRANGE, 2, Cell.reference(1)).withVariant(Variant.EQUISPACED);
        Function<Point, double[]> sine = node -> new double[] {
            Math.sin(Math.PI * Rationals.toDouble(node.lambda().get(1)))
        };
        assertArrayEquals(new double[] {0, Math.sin(Math.PI), 1}, element.valuesAtNodes(sine));
        FiniteElement inner = element.withZeroTraceOn(Simplex.of(1).faces(0));
        assertArrayEquals(new double[] {1}, inner.valuesAtNodes(sine));
        assertRefused(() -> inner.valuesAtNodes(node -> new double[] {1}), "zero trace");
        assertRefused(() -> element.valuesAtNodes(node -> new double[] {Double.NaN}), "not finite");
        assertRefused(() -> element.withVariant(Variant.BERNSTEIN).valuesAtNodes(sine), "values at points");
        FiniteElement symmetric = FiniteElement.of(Family.LAGRANGE, 1, WIDE)
                .withShape(ValueShape.SYMMETRIC, ComponentOrdering.BY_COMPONENT);
        assertArrayEquals(
                new double[] {1, 1, 1, 2, 2, 2, 3, 3, 3}, symmetric.valuesAtNodes(node -> new double[] {1, 2, 2, 3}));
        assertRefused(() -> symmetric.valuesAtNodes(node -> new double[] {1, 2, 0, 3}), "not symmetric");
    }

    @Test
    void aChildMayReachOutsideByRoundingAlone() {
        FiniteElement parent =
                FiniteElement.of(Family.LAGRANGE, 1, Cell.of(new double[][] {{0.1, 0.2}, {0.7, 0.3}, {0.2, 0.9}}));
        List<Note> notes = new ArrayList<>();
        for (double off : new double[] {2e-16, 1e-13}) {
            FiniteElement child =
                    parent.on(Cell.of(new double[][] {{0.1, 0.2}, {(0.1 + 0.7) / 2, (0.2 + 0.3) / 2 - off}, {0.3, 0.5}
                    }));
            Supplier<RationalMatrix> mass =
                    () -> Context.current().withNotes(notes::add).run(() -> parent.matrix(Integrand.mass(), child));
            if (off > 1e-15) {
                assertRefused(mass::get, "neither lies in the other");
            } else {
                assertEquals(child.matrix(Integrand.mass()).multiply(parent.transfer(child)), mass.get());
                assertEquals(
                        mass.get().transpose(),
                        Context.current().withNotes(notes::add).run(() -> child.matrix(Integrand.mass(), parent)));
            }
        }
        assertEquals(3, notes.size());
        assertTrue(notes.get(0).text().contains("rounding of doubles"));
    }

    @Test
    void whatDoesNotFitIsRefused() {
        FiniteElement hats = FiniteElement.of(Family.LAGRANGE, 1, WIDE);
        FiniteElement rt = FiniteElement.of(Family.RT, 1, WIDE);
        FiniteElement vectors = hats.withShape(ValueShape.VECTOR);
        FiniteElement own = FiniteElement.ofShapeFunctions(WIDE, Mapping.IDENTITY, "(x, 0)", "(1, y)");
        FiniteElement forms = FiniteElement.of(Space.full(2, 1, 1), WIDE);
        IndexSet edge = IndexSet.of(1, 2);
        RationalMatrix two = RationalMatrix.identity(2);
        assertRefused(() -> rt.withShape(ValueShape.VECTOR), "only a scalar element");
        assertRefused(() -> vectors.withProxy(Proxy.DIV), "only forms");
        assertRefused(() -> vectors.tabulator().withProxy(Proxy.DIV), "only forms");
        assertRefused(() -> hats.withProxy(Proxy.DIV), "not a 0-form");
        assertRefused(() -> hats.withNumbering(NodeNumbering.GMSH), "equispaced");
        assertRefused(() -> forms.withNumbering(FaceNumbering.UFC), "choose a variant");
        assertRefused(() -> own.withVariant(Variant.MOMENTS), "a family or a space");
        assertRefused(own::extension, "needs forms");
        assertRefused(() -> own.interpolate("(y, 0)"), "has no interpolant");
        assertRefused(() -> vectors.d(own), "the derivatives are matrices");
        assertRefused(() -> forms.d(vectors), "forms and densities");
        assertRefused(() -> vectors.interpolate("x"), "has vectors, but this is a scalar");
        assertRefused(() -> hats.withShape(ValueShape.SYMMETRIC).interpolate("[[0, 1], [0, 0]]"), "not symmetric");
        assertRefused(() -> vectors.transfer(hats), "not the same kind");
        assertRefused(() -> vectors.matrix(Integrand.mass(), hats), "not the same kind");
        assertRefused(() -> vectors.matrix(Integrand.stiffness(), rt), "the same d");
        assertRefused(() -> vectors.matrixOnFace(Integrand.mass(), rt, edge), "of one kind");
        assertRefused(() -> vectors.matrixOnFace(Integrand.mass().withCoefficient(two), edge), "must be a number");
        assertRefused(() -> vectors.matrixInMetric(Integrand.mass(), vectors, Metric.regular(2), edge), "larger space");
        assertRefused(() -> hats.matrixOnFace(Integrand.mass(), hats.on(Cell.reference(2)), edge), "on one cell");
        assertRefused(() -> hats.matrix(Integrand.linear("v"), rt), "no target");
        assertRefused(() -> hats.matrix(Integrand.linear("u*v")), "v alone");
        assertRefused(() -> hats.matrix(Integrand.linear("v + 1")), "not linear");
        assertRefused(() -> hats.matrix(Integrand.bilinear((u, v) -> u.multiply(u))), "multiplied by itself");
        assertRefused(() -> hats.matrix(Integrand.bilinear("u*v*n[0]")), "over a facet");
        assertRefused(() -> hats.matrix(Integrand.bilinear("u[0]*v")), "a scalar cannot take 1 index");
        assertRefused(() -> hats.matrix(Integrand.bilinear("nabla(u)*v")), "no function or coordinate 'nabla'");
        assertRefused(() -> hats.matrix(Integrand.bilinear("tr(x^2*y)*u*v"), hats.on(Cell.reference(2))), "two cells");
        assertRefused(
                () -> hats.matrix(
                        Integrand.linear(v -> Field.position(Cell.reference(2)).get(0))),
                "another cell");
        Integrand flux = Integrand.linear(v -> v.grad().dot(Field.normal(WIDE, edge)));
        assertRefused(() -> hats.matrix(flux), "over its facet");
        assertRefused(() -> hats.matrixOnFace(flux, IndexSet.of(0, 1)), "another facet");
        assertRefused(() -> flux.withCoefficient(two), "only mass and stiffness");
        assertRefused(() -> FiniteElement.ofShapeFunctions(WIDE, Mapping.COVARIANT, "x"), "not for scalars");
        assertRefused(() -> FiniteElement.ofShapeFunctions(WIDE, Mapping.PULLBACK, "(x, y)"), "not for vectors");
        assertRefused(
                () -> FiniteElement.ofShapeFunctions(WIDE, Mapping.IDENTITY, "x", "(x, y)"), "function 1 is a vector");
        assertRefused(
                () -> FiniteElement.ofShapeFunctions(WIDE, Mapping.IDENTITY, "(x, y)", "(2*x, 2*y)"),
                "function 1 is a combination");
        assertRefused(
                () -> FiniteElement.of(
                        List.of(Field.position(WIDE), Field.position(Cell.reference(2))), Mapping.IDENTITY),
                "another cell");
        assertEquals(Optional.empty(), own.face(1));
        assertEquals(Optional.empty(), own.node(0));
        assertEquals("a function of v", flux.toString());
    }

    /** The tr of a scalar is its trace on the boundary, which depends on the vertices. */
    @Test
    void anIntegrandThatDependsOnTheVerticesIsReadOnItsCell() {
        FiniteElement hats = FiniteElement.of(Family.LAGRANGE, 1, Fixtures.randomCell(new Random(5), 2, 1));
        Field coefficient = Expressions.parseField(hats.cell(), "tr(x^2*y)");
        assertEquals(
                hats.matrix(Integrand.linear(coefficient::multiply)), hats.matrix(Integrand.linear("tr(x^2*y)*v")));
        assertEquals(
                hats.matrix(Integrand.stiffness()), hats.matrix(Integrand.bilinear("tr(outer(grad(u), grad(v)))")));
    }
}
