package org.baryform.space;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Cell;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BasisTest {
    private static final Cell TRIANGLE = Cell.reference(2);
    private static final Cell SKEW = Cell.of(new long[][] {{0, 0, 0}, {0, 2, 0}, {3, 0, 1}, {1, 1, 4}});

    private static Basis lagrange(int n, int r, Variant variant) {
        return Basis.of(Cell.reference(n), Family.LAGRANGE.space(n, r), variant, FaceNumbering.LEXICOGRAPHIC);
    }

    private static Basis own(int n, String... functions) {
        return Basis.of(
                Arrays.stream(functions).map(text -> Expressions.parse(n, text)).toList());
    }

    private static String nodes(Basis basis, int r) {
        return IntStream.range(0, basis.size())
                .mapToObj(i -> basis.node(i).orElseThrow().lambda().stream()
                        .map(l -> Rationals.format(l.multiply(r)))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theStiffnessOfP2IsTheTextbooks() {
        assertEquals(
                List.of(q(1), q(1, 6), q(1, 6), q(-2, 3), q(-2, 3), q(0)),
                InnerProducts.stiffness(
                                TRIANGLE, lagrange(2, 2, Variant.EQUISPACED).functions())
                        .column(0));
    }

    static Stream<Basis> nodalBases() {
        return Stream.of(
                        Family.LAGRANGE.space(3, 5),
                        Family.DG.space(3, 2),
                        Family.DG.space(3, 0),
                        Space.trimmed(3, 3, 2))
                .flatMap(space -> Stream.of(
                        Basis.of(SKEW, space, Variant.EQUISPACED, FaceNumbering.UFC),
                        Basis.of(SKEW, space, NodeNumbering.GMSH),
                        Basis.of(SKEW, space, NodeNumbering.VTK)));
    }

    @ParameterizedTest
    @MethodSource("nodalBases")
    void aNodalFunctionIsOneAtItsNodeAndZeroAtTheOthers(Basis basis) {
        assertEquals(
                RationalMatrix.identity(basis.size()),
                RationalMatrix.ofRows(basis.functions().stream()
                        .map(u -> SKEW.components(u).get(0))
                        .map(f -> IntStream.range(0, basis.size())
                                .mapToObj(i -> f.value(basis.node(i).orElseThrow()))
                                .toList())
                        .toList()));
    }

    @Test
    void nodesAreInTheOrdersOfBasixGmshAndVtk() {
        assertEquals(
                "400 040 004 310 220 130 301 202 103 031 022 013 211 121 112",
                nodes(lagrange(2, 4, Variant.BERNSTEIN), 4));
        assertEquals(
                "400 040 004 310 220 130 031 022 013 103 202 301 211 121 112",
                nodes(Basis.of(TRIANGLE, Family.LAGRANGE.space(2, 4), NodeNumbering.GMSH), 4));
        assertTrue(nodes(Basis.of(SKEW, Family.LAGRANGE.space(3, 2), NodeNumbering.GMSH), 2)
                .endsWith("1100 0110 1010 1001 0011 0101"));
        assertTrue(nodes(Basis.of(SKEW, Family.LAGRANGE.space(3, 2), NodeNumbering.VTK), 2)
                .endsWith("1100 0110 1010 1001 0101 0011"));
    }

    /** The eigenvalue (r!)²/((r+i+n)!(r−i)!) belongs to the polynomials of degree i that are orthogonal to lower ones. */
    @ParameterizedTest
    @CsvSource({"1,5", "2,4", "3,3", "4,2"})
    void theBernsteinMassMatrixHasItsKnownEigenvalues(int n, int r) {
        Basis basis = lagrange(n, r, Variant.BERNSTEIN);
        RationalMatrix mass = InnerProducts.mass(Cell.reference(n), basis.functions());
        for (int i = 0; i <= r; i++) {
            BigFraction eigenvalue = new BigFraction(
                    Numbers.factorial(r).pow(2), Numbers.factorial(r + i + n).multiply(Numbers.factorial(r - i)));
            assertEquals(
                    Numbers.binomial(i + n - 1, n - 1),
                    mass.subtract(RationalMatrix.identity(basis.size()).multiply(eigenvalue))
                            .nullSpace()
                            .columnCount());
        }
    }

    @Test
    void theCentreOfACubicTriangleIsAQuarterOfItsEdgeNodesLessASixthOfItsVertices() {
        assertEquals(
                "(-1/6, -1/6, -1/6, 1/4, 1/4, 1/4, 1/4, 1/4, 1/4)",
                Numbers.tuple(Operators.extension(lagrange(2, 3, Variant.EQUISPACED))
                        .transpose()
                        .column(9)));
    }

    static Stream<Basis> bases() {
        return Stream.of(
                lagrange(1, 3, Variant.EQUISPACED),
                lagrange(3, 4, Variant.BERNSTEIN),
                Basis.of(SKEW, Family.LAGRANGE.space(3, 5), NodeNumbering.GMSH),
                Basis.of(Element.of(Family.N1CURL.space(3, 3), FaceNumbering.UFC)),
                own(2, "l0*l1*l2", "l1*l0", "l0", "l2", "l1*l2", "l0*l2", "l1"));
    }

    @ParameterizedTest
    @MethodSource("bases")
    void theMatrixOfEGivesTheExtensionOfEachBoundaryFunction(Basis basis) {
        RationalMatrix extension = Operators.extension(basis);
        RationalMatrix trace = Operators.trace(basis);
        assertEquals(RationalMatrix.identity(extension.columnCount()), trace.multiply(extension));
        for (int j = 0; j < extension.columnCount(); j++) {
            assertEquals(
                    Blending.extend(basis.form(trace.transpose().column(j)).boundaryTrace()),
                    basis.form(extension.column(j)));
        }
    }

    @ParameterizedTest
    @MethodSource("bases")
    void facesAndCoordinatesAreThoseThatTheFunctionsShow(Basis basis) {
        Basis found = Basis.of(basis.functions());
        IntStream.range(0, basis.size()).forEach(i -> assertEquals(basis.face(i), found.face(i)));
        assertEquals(RationalMatrix.identity(basis.size()), basis.coordinates(found.functions()));
    }

    @ParameterizedTest
    @EnumSource(names = {"LAGRANGE", "N1CURL", "BDM"})
    void theReorderingOfMomentsIsTheElements(Family family) {
        Element element = Element.of(family.space(3, family == Family.LAGRANGE ? 4 : 3));
        for (IndexSet face : List.of(IndexSet.of(3, 1, 2), IndexSet.of(0, 2, 1), IndexSet.of(2, 0, 3, 1))) {
            assertEquals(element.reordering(face), Basis.of(element).reordering(face));
        }
    }

    @Test
    void reorderingPermutesNodes() {
        // The nodes nearest to the vertices 1, 2 and 3 become those nearest to the second, third and first.
        assertEquals(
                "[(0, 0, 1), (1, 0, 0), (0, 1, 0)]",
                lagrange(3, 4, Variant.EQUISPACED)
                        .reordering(IndexSet.of(3, 1, 2))
                        .toString());
    }

    @Test
    void dIsWrittenInTheTargetsFunctions() {
        assertEquals(
                "[(1, 0), (0, 4)]",
                Operators.d(own(1, "x", "x^2"), own(1, "dx", "x/2*dx")).toString());
        assertRefused(() -> Operators.d(own(1, "x", "x^3"), own(1, "dx", "x*dx")), "is not in the span");
    }

    @Test
    void badBasesAreRefused() {
        assertRefused(() -> own(2, "x", "y", "1", "l0", "x^2"), "function 3 is a combination");
        assertRefused(() -> own(2, "x", "dx"), "order of function 1");
        assertRefused(() -> own(2, "1", "x", "y").reordering(IndexSet.of(1, 0)), "function 0 belongs to no face");
        assertRefused(() -> Operators.trace(own(1, "1", "x", "x^2")), "trace of function 2");
        assertRefused(
                () -> Basis.of(TRIANGLE, Family.RT.space(2, 1), Variant.EQUISPACED, FaceNumbering.UFC),
                "for Lagrange and DG");
        assertRefused(
                () -> Basis.of(Cell.reference(4), Family.LAGRANGE.space(4, 1), NodeNumbering.GMSH), "between 1 and 3");
    }
}
