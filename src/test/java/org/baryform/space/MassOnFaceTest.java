package org.baryform.space;

import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.with;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.ScaledMatrix;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MassOnFaceTest {
    private static final Cell SKEW = Cell.of(new long[][] {{0, 0, 0}, {0, 2, 0}, {3, 0, 1}, {1, 1, 4}});

    private static boolean isPositiveDefinite(RationalMatrix matrix) {
        return IntStream.rangeClosed(1, matrix.rowCount())
                .mapToObj(size -> IntStream.range(0, size).toArray())
                .allMatch(first -> matrix.submatrix(first, first)
                                .determinant()
                                .getNumerator()
                                .signum()
                        > 0);
    }

    /** Warburton and Hesthaven: the mean of u² over a facet is at most (r+1)(r+n)/n times that over the cell, and may be. */
    @ParameterizedTest
    @CsvSource({"1,4", "2,1", "2,4", "3,3", "4,2"})
    void theSharpTraceConstantIsTheLargestEigenvalue(int n, int r) {
        Cell cell = n == 3 ? SKEW : Cell.reference(n);
        List<Form> basis = Space.full(n, 0, r).basis();
        RationalMatrix bound =
                InnerProducts.mass(cell, basis).multiply(q((r + 1) * (r + n), n).divide(cell.volume()));
        RationalMatrix onFacet = InnerProducts.massOnFace(
                        cell, cell.simplex().vertices().omit(0), basis)
                .rationalPart();
        assertEquals(q(0), bound.subtract(onFacet).determinant());
        assertTrue(isPositiveDefinite(
                bound.multiply(q(1_000_000_001, 1_000_000_000)).subtract(onFacet)));
    }

    @Test
    void aVectorCountsWithItsTangentialOrNormalPart() {
        Cell cell = Cell.reference(3);
        IndexSet slanted = IndexSet.of(3, 1, 2);
        // The unit normal is (1, 1, 1) over the root of 3, and the area is half that root.
        assertEquals(
                "sqrt(3/4) * [(2/3, -1/3), (-1/3, 2/3)]",
                InnerProducts.massOnFace(cell, slanted, List.of(cell.dx(1), cell.dx(2)))
                        .toString());
        assertEquals(
                "[(1/3)]",
                InnerProducts.massOnFace(cell, slanted, List.of(cell.hodgeStar(cell.dx(1))))
                        .rationalPart()
                        .toString());
        assertEquals(
                "[(0)]",
                InnerProducts.massOnFace(cell, IndexSet.of(0, 1), List.of(cell.hodgeStar(cell.dx(1))))
                        .rationalPart()
                        .toString());
    }

    @Provide
    Arbitrary<Tuple2<Form, Cell>> placedForms() {
        return with(inDimensions(1, 3, n -> forms(n, 0, n, 2)), u -> FormArbitraries.cells(u.dimension()));
    }

    @Property(seed = "1", tries = 20)
    void overTheWholeCellItIsTheInnerProduct(@ForAll("placedForms") Tuple2<Form, Cell> given) {
        Cell cell = given.get2();
        ScaledMatrix mass = InnerProducts.massOnFace(cell, cell.simplex().vertices(), List.of(given.get1()));
        assertEquals(cell.volume().pow(2), mass.squaredScale());
        assertEquals(
                cell.innerProduct(given.get1(), given.get1()),
                mass.rationalPart().get(0, 0).multiply(cell.volume()).reduce());
    }
}
