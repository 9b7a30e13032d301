package org.baryform;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.denseForm;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baryform.blend.Blending;
import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.form.Term;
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
import org.baryform.space.Basis;
import org.baryform.space.Element;
import org.baryform.space.Family;
import org.baryform.space.InnerProducts;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Operators;
import org.baryform.space.Poincare;
import org.baryform.space.PolynomialComplex;
import org.baryform.space.Space;
import org.baryform.testing.FormArbitraries;
import org.baryform.verify.Claim;
import org.baryform.verify.Verifier;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Arguments that the public classes refuse, each with the words that name the cause. */
class ApiRefusalsTest {
    private static final Cell TRIANGLE = Cell.reference(2);
    private static final Form X = TRIANGLE.x(1);
    private static final Form DX = TRIANGLE.dx(1);
    private static final Form IN_SPACE = Cell.reference(3).x(1);
    private static final Point CENTRE = Simplex.of(2).barycenter();
    private static final Space<Form> LINEAR = Space.full(2, 0, 1);
    private static final RationalMatrix WIDE =
            RationalMatrix.ofRows(List.of(List.of(q(1), q(0), q(0)), List.of(q(0), q(1), q(0))));

    private static Arguments refusal(String cause, Executable action) {
        return arguments(cause, action);
    }

    private static Arguments past(Limit limit, long largest, String role, Supplier<?> work) {
        return arguments(role, limit, largest, work);
    }

    private static Form dense(int n, int k, int r) {
        return denseForm(new Random(1), n, k, r);
    }

    private static SmoothBoundaryForm smooth(Cell cell, int k) {
        return SmoothBoundaryForm.of(cell, k, x -> k == 0 ? new double[] {Math.exp(x[0])} : x);
    }

    static Stream<Arguments> matrices() {
        return Stream.of(
                refusal(
                        "expected 1 entries in row 1, but got 2",
                        () -> RationalMatrix.ofRows(List.of(List.of(q(1)), List.of(q(1), q(2))))),
                refusal("the size must be at least 0, but is -1", () -> RationalMatrix.identity(-1)),
                refusal("expected 3 entries in the vector, but got 1", () -> WIDE.multiply(List.of(q(1)))),
                refusal("expected 2 rows in the right side, but got 3", () -> WIDE.solve(RationalMatrix.identity(3))),
                refusal("the sign of the squared scale", () -> ScaledMatrix.of(WIDE, q(-2))),
                refusal(
                        "Matrix Market holds a matrix, and not a table",
                        () -> ExportFormat.MATRIX_MARKET.write(
                                Tabulator.of(TRIANGLE, List.of(X)),
                                List.of(List.of(q(0), q(0))),
                                OutputStream.nullOutputStream())));
    }

    static Stream<Arguments> cells() {
        return Stream.of(
                refusal("the dimension n must be at least 1, but is 0", () -> Cell.reference(0)),
                refusal("the number of vertices must be at least 2, but is 1", () -> Cell.of(new long[][] {{0}})),
                refusal("expected 2 coordinates, but got 1", () -> TRIANGLE.point(List.of(q(1)))),
                refusal("Cartesian coordinate must be between 1 and 2, but is 0", () -> TRIANGLE.x(0)),
                refusal("expected 2 components, but got 1", () -> TRIANGLE.form(1, List.of(X))),
                refusal("a component must be a 0-form, but one is a 1-form", () -> TRIANGLE.form(1, List.of(X, DX))),
                refusal("expected 2 components of the vector, but got 1", () -> TRIANGLE.form(Proxy.DIV, List.of(X))),
                refusal("the order k must be at least 0, but is -1", () -> TRIANGLE.piolaMap(-1)),
                refusal(
                        "the order k must be between 0 and 2, but is 3",
                        () -> TRIANGLE.hodgeStar(Simplex.of(2).zero(3))),
                refusal("a 0-form and a 1-form have no inner product", () -> TRIANGLE.innerProduct(X, DX)),
                refusal("expected 2 columns in the coefficient, but got 3", () -> Proxy.DIV.onComponents(WIDE)),
                refusal(
                        "expected 2 as the dimension of the cell, but got 3",
                        () -> FormDocument.of(X).withCell(Cell.reference(3))),
                refusal(
                        "the order k must be between 0 and",
                        () -> Stream.iterate(DX, u -> u.wedge(u)).limit(40).toList()));
    }

    static Stream<Arguments> spaces() {
        Element element = Element.of(LINEAR);
        return Stream.of(
                refusal("the dimension n must be at least 0, but is -1", () -> Space.full(-1, 0, 1)),
                refusal("the order k must be at least 0, but is -1", () -> Space.full(2, -1, 1)),
                refusal(
                        "a simplex with a boundary must be at least 1",
                        () -> Space.full(0, 0, 1).boundary()),
                refusal(
                        "has no boundary values but zero",
                        () -> LINEAR.withZeroTrace().boundary()),
                refusal(
                        "has no boundary space",
                        () -> LINEAR.withZeroTraceOn(List.of(IndexSet.of(0, 1))).boundary()),
                refusal("expected 3 coordinates, but got 1", () -> LINEAR.form(List.of(q(1)))),
                refusal("the dimension n must be at least 1, but is 0", () -> Family.LAGRANGE.space(0, 1)),
                refusal("the degree r of BDM must be at least 1, but is 0", () -> Family.BDM.space(2, 0)),
                refusal(
                        "expected 2 as the dimension of the cell, but got 3",
                        () -> Basis.of(Cell.reference(3), LINEAR, NodeNumbering.GMSH)),
                refusal("the number of functions must be at least 1", () -> Basis.of(List.of())),
                refusal("expected 2 as the dimension of function 1, but got 3", () -> Basis.of(List.of(X, IN_SPACE))),
                refusal(
                        "expected 2 as the dimension of each form, but got 3",
                        () -> Basis.of(LINEAR).coordinates(List.of(IN_SPACE))),
                refusal(
                        "expected 0 as the order of each form, but got 1",
                        () -> Basis.of(LINEAR).coordinates(List.of(DX))),
                refusal(
                        "expected 3 coordinates, but got 1",
                        () -> Basis.of(LINEAR).form(List.of(q(1)))),
                refusal(
                        "are other functions in the order [1,0]",
                        () -> Basis.of(List.of(Expressions.parse(2, "l0^2*l1"))).reordering(IndexSet.of(1, 0))),
                refusal(
                        "a simplex with a boundary must be at least 1",
                        () -> Operators.trace(Basis.of(Space.full(0, 0, 1)))),
                refusal(
                        "for d, the order k must be between 0 and 1, but is 2",
                        () -> Element.of(Space.full(2, 2, 1)).derivativeElement()),
                refusal("the dimension of the face must be between 0 and 2, but is 3", () -> element.testSpace(3)),
                refusal(
                        "expected 2 as the dimension of the form, but got 3",
                        () -> element.moments(IndexSet.of(0), IN_SPACE)),
                refusal("expected 0 as the order of the form, but got 1", () -> element.moments(IndexSet.of(0), DX)),
                refusal(
                        "expected 2 columns in the coefficient, but got 3",
                        () -> InnerProducts.mass(TRIANGLE, List.of(DX), WIDE)),
                refusal(
                        "expected 2 as the dimension of each form, but got 3",
                        () -> InnerProducts.massOnFace(TRIANGLE, IndexSet.of(0, 1), List.of(IN_SPACE))),
                refusal(
                        "expected 2 as the dimension of each form, but got 3",
                        () -> InnerProducts.mass(TRIANGLE, List.of(X, IN_SPACE))),
                refusal(
                        "expected 0 as the order of each form, but got 1",
                        () -> InnerProducts.mass(TRIANGLE, List.of(X, DX))));
    }

    static Stream<Arguments> complexes() {
        PolynomialComplex complex = PolynomialComplex.of(2, 2, Set.of());
        return Stream.of(
                refusal("Poincare operator must be at least 1, but is 0", () -> Poincare.Q(CENTRE, X)),
                refusal(
                        "expected 3 as the dimension of the base point, but got 2",
                        () -> Poincare.Q(CENTRE, IN_SPACE.d())),
                refusal("Poincare operator must be between 1 and 2, but is 0", () -> Poincare.zeroTraceQ(CENTRE, X)),
                refusal(
                        "the order of the right side must be between 1 and 2, but is 0",
                        () -> Poincare.solveWithZeroTrace(X)),
                refusal(
                        "a cell with a curl must be between 2 and 3, but is 4",
                        () -> Poincare.solveCurlWithZeroTrace(Cell.reference(4), List.of())),
                refusal("the dimension n must be at least 1, but is 0", () -> PolynomialComplex.of(0, 1, Set.of())),
                refusal("the degree r must be at least 0, but is -1", () -> PolynomialComplex.of(2, -1, Set.of())),
                refusal(
                        "a trimmed order must be between 1 and 1, but is 2",
                        () -> PolynomialComplex.of(2, 2, Set.of(2))),
                refusal("the dimension n must be between 1 and 32, but is 0", () -> PolynomialComplex.all(0, 1)),
                refusal("the order k must be between 0 and 1, but is 2", () -> complex.d(2)),
                refusal("the order k must be between 1 and 2, but is 0", () -> complex.homotopy(0, CENTRE)));
    }

    static Stream<Arguments> numbers() {
        Tabulator tabulator = Tabulator.of(TRIANGLE, List.of(X));
        SmoothExtension extension = SmoothExtension.of(smooth(TRIANGLE, 0));
        Cell huge = Cell.of(List.of(List.of(q(0)), List.of(q(10).pow(400))));
        Cell other = Cell.of(new long[][] {{0, 0}, {2, 0}, {0, 2}});
        return Stream.of(
                refusal("the number of forms must be at least 1", () -> Tabulator.of(TRIANGLE, List.of())),
                refusal(
                        "expected 2 as the dimension of each form, but got 3",
                        () -> Tabulator.of(TRIANGLE, List.of(IN_SPACE))),
                refusal(
                        "expected 0 as the order of each form, but got 1",
                        () -> Tabulator.of(TRIANGLE, List.of(X, DX))),
                refusal("the order of the derivatives must be at least 0", () -> tabulator.withDerivatives(-1)),
                refusal("expected 2 coordinates, but got 1", () -> tabulator.exact(List.of(List.of(q(1))))),
                refusal("expected 2 coordinates, but got 3", () -> tabulator.rounded(new double[1][3])),
                refusal(
                        "expected 3 barycentric coordinates, but got 2",
                        () -> FormEvaluator.of(TRIANGLE, X).evaluateBarycentric(0.5, 0.5)),
                refusal("the order k must be between 0 and 2, but is 3", () -> smooth(TRIANGLE, 3)),
                refusal(
                        "the number of faces with data must be at least 1",
                        () -> SmoothBoundaryForm.fromFaces(TRIANGLE, 0, Map.of())),
                refusal(
                        "the tolerance must be above 0 and below 1, but is NaN",
                        () -> SmoothExtension.of(smooth(TRIANGLE, 0), Double.NaN)),
                refusal("is out of the range of doubles", () -> SmoothExtension.of(smooth(huge, 0))),
                refusal("expected 1 as the order of du, but got 0", () -> extension.d(smooth(TRIANGLE, 0))),
                refusal("du is given on " + other + ", but u on " + TRIANGLE, () -> extension.d(smooth(other, 1))),
                refusal(
                        "overflows",
                        () -> SmoothExtension.of(SmoothBoundaryForm.of(TRIANGLE, 0, x ->
                                        new double[] {Double.MAX_VALUE * (1 - 2 * x[0] * x[0] * x[0] * x[0])}))
                                .evaluate(0.05, 0.05)));
    }

    static Stream<Arguments> proofs() {
        Verifier verifier = Verifier.of(1, 1, 1, 1);
        return Stream.of(
                refusal("the end of the range of r must be at least 2, but is 1", () -> Verifier.of(1, 1, 2, 1)),
                refusal("the dimension n must be at least 1, but is 0", () -> Verifier.of(0, 1, 1, 1)),
                refusal("the order k must be at least 0, but is -1", () -> verifier.withOrders(-1, 0)),
                refusal("the end of the range of k must be at least 1, but is 0", () -> verifier.withOrders(1, 0)),
                refusal("the number of claims must be at least 1", () -> verifier.withClaims(List.of())),
                refusal("the number of shards must be at least 1", () -> verifier.withShard(1, 0)),
                refusal(
                        "the claim cochain was not run",
                        () -> verifier.withClaims(List.of(Claim.EXTENSION))
                                .run()
                                .outcome(Claim.COCHAIN)),
                refusal("the degree r must be at least 0, but is -1", () -> FormArbitraries.forms(2, 0, -1)),
                refusal("the degree r must be at least 1, but is 0", () -> FormArbitraries.trimmedForms(2, 1, 0)),
                refusal("the dimension n must be at least 1, but is 0", () -> FormArbitraries.boundaryForms(0, 0, 1)),
                refusal("the largest size must be between 1 and 3, but is 4", () -> FormArbitraries.indexSets(2, 1, 4)),
                refusal(
                        "the smallest size must be between 1 and 2, but is 3",
                        () -> FormArbitraries.indexSets(2, 3, 2)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"matrices", "cells", "spaces", "complexes", "numbers", "proofs"})
    void aWrongArgumentIsRefusedWithItsCause(String cause, Executable action) {
        assertRefused(action, cause);
    }

    static Stream<Arguments> sizes() {
        Tabulator tabulator = Tabulator.of(TRIANGLE, List.of(X));
        Form large = dense(2, 0, 12);
        BoundaryForm data = dense(3, 1, 6).boundaryTrace();
        BoundaryForm term = Expressions.parse(4, "l0^30").boundaryTrace();
        return Stream.of(
                past(Limit.DIGITS, 5, "the number of digits", () -> Rationals.parse("1".repeat(30))),
                past(Limit.DIGITS, 5, "the number of digits in '1e9'", () -> Rationals.parse("1e9")),
                past(Limit.DIMENSION, 2, "the dimension n is 3", () -> Verifier.of(1, 3, 1, 1)),
                past(
                        Limit.DIMENSION,
                        2,
                        "the dimension n is 3",
                        () -> BoundaryForm.glue(Map.of(IndexSet.of(0, 1, 2), X))),
                past(Limit.DEGREE, 5, "the degree is 6", () -> Verifier.of(1, 1, 1, 6)),
                past(
                        Limit.DEGREE,
                        5,
                        "the degree is 6",
                        () -> Simplex.of(1)
                                .builder(0)
                                .add(Monomials.BERNSTEIN, Term.of(q(1), new int[] {3, 3}, IndexSet.of()))),
                past(Limit.TERMS, 5, "the size of the matrix is 6", () -> RationalMatrix.identity(6)),
                past(Limit.TERMS, 5, "the number of complexes is 8", () -> PolynomialComplex.all(4, 4)),
                past(Limit.TERMS, 5, "the number of derivatives is 6", () -> tabulator.withDerivatives(2)),
                past(
                        Limit.TERMS,
                        5,
                        "the number of orbits of vertex sets",
                        () -> Verifier.ofAllDegrees(3, 3).run()),
                past(
                        Limit.TERMS,
                        5,
                        "the number of weights in the blend",
                        () -> SmoothExtension.of(smooth(TRIANGLE, 0))),
                past(Limit.TERMS, 80, "the number of terms", () -> large.d()),
                past(Limit.TERMS, 100, "the number of terms that the product may have", () -> large.wedge(large)),
                past(
                        Limit.TERMS,
                        100,
                        "the number of vertex sets is 252",
                        () -> Cell.reference(10).components(Simplex.of(10).zero(5))),
                past(Limit.TERMS, 60, "the number of terms", () -> Blending.extend(data)),
                past(Limit.TERMS, 200, "the number of terms in the extension", () -> Blending.extend(term)));
    }

    static Stream<Arguments> entries() {
        Tabulator tabulator = Tabulator.of(TRIANGLE, List.of(X));
        Form large = dense(2, 0, 12);
        Space<Form> space = Space.full(3, 0, 7);
        return Stream.of(
                past(Limit.ENTRIES, 5, "the number of entries in the dense matrix is 6", WIDE::toDoubles),
                past(
                        Limit.ENTRIES,
                        5,
                        "the number of entries in the table is 6",
                        () -> tabulator.rounded(new double[6][2])),
                past(
                        Limit.ENTRIES,
                        5,
                        "the number of entries in the dual basis is 9",
                        () -> Element.of(LINEAR).basis()),
                past(
                        Limit.ENTRIES,
                        5,
                        "the number of entries in the matrix is 9",
                        () -> InnerProducts.mass(TRIANGLE, LINEAR.basis())),
                past(
                        Limit.ENTRIES,
                        5,
                        "the number of entries in the matrix",
                        () -> InnerProducts.mass(TRIANGLE, List.of(large))),
                past(
                        Limit.ENTRIES,
                        2,
                        "the number of entries in the matrix",
                        () -> Operators.matrix(LINEAR, LINEAR, u -> u, Runnable::run)),
                past(
                        Limit.ENTRIES,
                        5,
                        "the number of entries in the matrix",
                        () -> Operators.extension(space.boundary(), space)),
                past(
                        Limit.ENTRIES,
                        300,
                        "the number of entries in the matrix",
                        () -> Operators.extension(space.boundary(), space)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"sizes", "entries"})
    void aSizePastALimitIsRefusedWithThatLimit(String role, Limit limit, long largest, Supplier<?> work) {
        LimitExceededException refusal = assertThrows(LimitExceededException.class, () -> limit.with(largest, work));
        assertEquals(limit, refusal.limit());
        assertTrue(refusal.getMessage().contains(role), refusal.getMessage());
    }

    static Stream<Arguments> states() {
        SmoothExtension extension = SmoothExtension.of(smooth(TRIANGLE, 0));
        return Stream.of(
                refusal(
                        "holds boundary data, not a form",
                        () -> FormDocument.of(X.boundaryTrace()).form()),
                refusal(
                        "holds data on some faces",
                        () -> FormDocument.of(X.traceOn(List.of(IndexSet.of(0, 1))))
                                .boundaryForm()),
                refusal("d(E u) needs du", extension::d),
                refusal(
                        "this is already d(E u)",
                        () -> SmoothExtension.of(smooth(TRIANGLE, 1)).d().d()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("states")
    void whatAnObjectDoesNotHoldIsNotGiven(String cause, Executable action) {
        String message = assertThrows(IllegalStateException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
