package org.baryform.space;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.BinaryOperator;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.junit.jupiter.api.Test;

class BilinearTest {
    private static final Cell CLOCKWISE = Cell.of(new long[][] {{0, 0}, {2, 2}, {4, 0}});

    @Test
    void aBilinearFormGivesMassAndStiffnessAgain() {
        for (Cell cell : List.of(CLOCKWISE, Cell.of(new long[][] {{0, 0, 0}, {2, 0, 1}, {0, 3, 0}, {1, 1, 4}}))) {
            for (int k = 0; k < cell.dimension(); k++) {
                List<Form> rows = Space.full(cell.dimension(), k, 1).basis();
                List<Form> columns = Space.trimmed(cell.dimension(), k, 2).basis();
                assertEquals(
                        InnerProducts.mass(cell, rows, columns),
                        InnerProducts.bilinear(cell, rows, columns, (u, v) -> u.wedge(cell.hodgeStar(v))));
                assertEquals(
                        InnerProducts.stiffness(cell, rows, columns),
                        InnerProducts.bilinear(
                                cell, rows, columns, (u, v) -> cell.hodgeStar(u.d().wedge(cell.hodgeStar(v.d())))));
            }
        }
    }

    @Test
    void theCoefficientActsOnTheColumns() {
        RationalMatrix K = RationalMatrix.ofRows(List.of(List.of(q(0), q(5)), List.of(q(0), q(0))));
        // The area is 4, and K takes dy to 5 dx.
        assertEquals(
                q(20),
                InnerProducts.mass(CLOCKWISE, List.of(CLOCKWISE.dx(1)), List.of(CLOCKWISE.dx(2)), K)
                        .get(0, 0));
    }

    @Test
    void whatIsNoBilinearIntegrandIsRefused() {
        List<Form> hats = Space.full(2, 0, 1).basis();
        List<BinaryOperator<Form>> wrong = List.of(
                (u, v) -> u,
                (u, v) -> u.wedge(u).wedge(v),
                Form::add,
                (u, v) -> u.wedge(v).add(CLOCKWISE.x(1)));
        wrong.forEach(f -> assertRefused(() -> InnerProducts.bilinear(CLOCKWISE, hats, hats, f), "not bilinear"));
        assertRefused(
                () -> InnerProducts.bilinear(CLOCKWISE, hats, hats, (u, v) -> u.wedge(v.d())), "this is a 1-form");
        assertRefused(() -> InnerProducts.bilinear(Cell.reference(3), hats, hats, Form::wedge), "dimension");
        assertEquals(
                3,
                InnerProducts.bilinear(CLOCKWISE, hats, List.of(), Form::wedge).rowCount());
    }
}
