package org.baryform.verify;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.Fixtures;
import org.baryform.element.ComponentOrdering;
import org.baryform.element.FiniteElement;
import org.baryform.element.Integrand;
import org.baryform.element.Mapping;
import org.baryform.element.ValueShape;
import org.baryform.exact.RationalMatrix;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.space.internal.Nodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Their basis is a random exact combination C of ours, so their matrices are known exactly without any fit. */
class TabulatedBasisTest {
    private final Random random = new Random(31);

    /** Their functions, as an element of their own, and the table of those. */
    private record Theirs(FiniteElement element, TabulatedBasis table) {}

    private static List<List<BigFraction>> lattice(Cell cell) {
        return Nodes.of(cell.dimension(), 6, FaceNumbering.UFC).stream()
                .map(alpha -> cell.coordinates(Nodes.point(alpha)))
                .toList();
    }

    private Theirs mixed(FiniteElement ours) {
        FiniteElement own = FiniteElement.of(
                Stream.generate(() -> ours.field(Fixtures.randomNumbers(random, ours.size())))
                        .limit(ours.size())
                        .toList(),
                ours.mapping());
        return new Theirs(
                own,
                TabulatedBasis.of(ours, lattice(ours.cell()), own.tabulator().rounded(lattice(ours.cell()))));
    }

    private static void passesOnlyWhenRight(MatrixCheck check, RationalMatrix theirs) {
        double[][] matrix = theirs.toDoubles();
        CheckResult result = check.check(matrix);
        assertTrue(result.passed() && result.summary().contains("condition number"), result::toString);
        assertTrue(result.tolerance() > 1e-12 && result.tolerance() < 1e-9);
        matrix[0][0] += 1e-7
                * Arrays.stream(matrix)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
        assertFalse(check.check(matrix).passed());
    }

    @ParameterizedTest
    @CsvSource({"LAGRANGE,SCALAR", "LAGRANGE,VECTOR", "N1CURL,SCALAR", "BDM,SCALAR"})
    void integralsAndMapsChangeEachInItsOwnWay(Family family, ValueShape shape) {
        FiniteElement scalar = FiniteElement.of(family, 2, Fixtures.randomCell(random, 2, -1));
        FiniteElement ours = shape == ValueShape.SCALAR ? scalar : scalar.withShape(shape);
        FiniteElement next = ours.derivativeElement();
        Theirs first = mixed(ours);
        Theirs second = mixed(next);
        passesOnlyWhenRight(
                MatrixCheck.mass(ours).withTrialBasis(first.table).withTestBasis(first.table),
                first.element.matrix(Integrand.mass()));
        passesOnlyWhenRight(
                MatrixCheck.of(ours.d(next)).withTrialBasis(first.table).withTargetBasis(second.table),
                first.element.d(second.element));
        assertFalse(MatrixCheck.of(ours.d(next))
                .withTrialBasis(first.table)
                .withTestBasis(second.table)
                .check(first.element.d(second.element).toDoubles())
                .passed());
        assertTrue(ElementCheck.of(first.element)
                .check(lattice(ours.cell()), ours.tabulator().rounded(lattice(ours.cell())))
                .passed());
        assertFalse(BasisCheck.of(first.element)
                .check(lattice(ours.cell()), ours.tabulator().rounded(lattice(ours.cell())))
                .passed());
    }

    @ParameterizedTest
    @CsvSource({"SYMMETRIC,INTERLEAVED", "MATRIX,BY_COMPONENT"})
    void aTableOfScalarsStandsForEachComponent(ValueShape shape, ComponentOrdering ordering) {
        FiniteElement scalar = FiniteElement.of(Family.LAGRANGE, 1, Cell.reference(2));
        FiniteElement own = mixed(scalar).element;
        FiniteElement ours = scalar.withShape(shape, ordering);
        TabulatedBasis table =
                TabulatedBasis.of(ours, lattice(ours.cell()), own.tabulator().rounded(lattice(ours.cell())));
        passesOnlyWhenRight(
                MatrixCheck.mass(ours).withTrialBasis(table).withTestBasis(table),
                own.withShape(shape, ordering).matrix(Integrand.mass()));
        assertTrue(table.toString().contains("(1, 28, 3, 1)"));
    }

    @Test
    void aBasisThatIsAlmostDependentDecidesNothing() {
        FiniteElement ours = FiniteElement.of(Family.LAGRANGE, 1, Cell.reference(1));
        double[][][][] values = FiniteElement.ofShapeFunctions(ours.cell(), Mapping.IDENTITY, "1", "1 + x/100")
                .tabulator()
                .rounded(lattice(ours.cell()));
        values[0][2][1][0] += 1e-6;
        TabulatedBasis table = TabulatedBasis.of(ours, lattice(ours.cell()), values);
        double[][] stiffness = {{0, 0}, {0, 1e-4}};
        CheckResult strict = MatrixCheck.stiffness(ours).withTestBasis(table).check(stiffness);
        assertTrue(!strict.passed() && strict.summary().contains("basis of its rows fails"), strict::toString);
        TabulatedBasis loose = table.withTolerance(1e-5);
        assertRefused(
                () -> MatrixCheck.stiffness(ours)
                        .withTrialBasis(loose)
                        .withTestBasis(loose)
                        .check(stiffness),
                "in doubt by");
        assertRefused(() -> MatrixCheck.of(RationalMatrix.identity(3)).withTrialBasis(table), "3 functions");
    }

    @Test
    void checksOfShapesAndOwnElementsRefuseWhatTheyCannotJudge() {
        FiniteElement vectors =
                FiniteElement.of(Family.LAGRANGE, 1, Cell.reference(2)).withShape(ValueShape.VECTOR);
        FiniteElement own = FiniteElement.of(vectors.functions(), Mapping.IDENTITY);
        assertTrue(ElementCheck.of(vectors).checkFields(vectors.functions()).passed());
        assertRefused(() -> ElementCheck.of(vectors).checkFormulas(List.of()), "no forms");
        assertRefused(() -> ElementCheck.of(vectors).withProxy(Proxy.DIV), "only forms");
        assertRefused(() -> ElementCheck.of(Cell.reference(2), Family.RT, 1).checkFields(List.of()), "checkFormulas");
        assertRefused(() -> ElementCheck.of(own).withFaces(List.of()), "space of a family");
        assertRefused(
                () -> ElementCheck.of(FiniteElement.ofShapeFunctions(own.cell(), Mapping.IDENTITY, "x"))
                        .checkFormulas(List.of()),
                "space of a family");
        assertRefused(() -> ElementCheck.of(own).checkFields(own.functions()), "space of a family");
        assertFalse(BasisCheck.of(own).check(Basis.of(Space.full(2, 0, 1))).passed());
    }
}
