package org.baryform.field;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.baryform.Fixtures;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.io.Expressions;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTest {
    private static final Cell PLANE = Cell.of(new long[][] {{1, 0}, {0, 3}, {4, 2}});
    private static final Cell SPACE = Cell.of(new long[][] {{0, 0, 0}, {0, 3, 1}, {2, 0, 1}, {1, 1, 4}});

    private static Field plane(String text) {
        return Expressions.parseField(PLANE, text);
    }

    /** The right sides were worked out by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
2|grad((x*y, x^2))|((y, x), (2*x, 0))
2|grad((x*y, x^2))[1, 0]|2*x
2|grad((x*y, x^2))[0]|(y, x)
2|grad(grad(x^2*y))[0][1]|2*x
2|grad([[x, y], [0, x*y]])[1, 1]|(y, x)
2|div([[x*y, y^2], [x, 0]])|(3*y, 1)
2|curl([[y, 0], [0, x^2]])|(-1, 2*x)
3|curl([[y, 0, 0], [0, z, 0], [0, 0, x]])|((0, 0, -1), (-1, 0, 0), (0, -1, 0))
2|sym([[1, 2], [4, x]])|((1, 3), (3, x))
2|skew(as_matrix([[1, 2], [4, x]]))|((0, -1), (1, 0))
2|dev([[1, 2], [4, 5]])|((-2, 2), (4, 2))
2|transpose(((1, 2), (3, 4)))|((1, 3), (2, 4))
2|tr([[x, 2], [3, y]]) + trace(Identity(2))|x + y + 2
2|outer((1, x), (y, 2))|((y, 2), (x*y, 2*x))
2|inner([[1, 2], [3, 4]], [[x, y], [0, 1]])|x + 2*y + 4
2|dot([[1, 2], [3, 4]], (x, y))|(x + 2*y, 3*x + 4*y)
2|(x, y)·[[1, 2], [3, 4]]|(x + 3*y, 2*x + 4*y)
2|[[1, 2], [3, 4]]*[[0, 1], [0, 0]]|((0, 1), (0, 3))
2|-Identity(2)/2 + x*[grad(y), (0, 0)] - Identity(2)*y|((-y - 1/2, x), (0, -y - 1/2))
2|[[(x^2 - 1)/(x + 1), 0], [0, 0]]|((x - 1, 0), (0, 0))
2|(x, y)[1]^2|y^2
1|grad(grad(x^3))|[[6*x]]
""")
    void textHasTheNamesAndAxesOfUfl(int n, String text, String expected) {
        assertEquals(
                expected,
                Expressions.parseField(n == 2 ? PLANE : n == 3 ? SPACE : Cell.reference(1), text)
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Identity(2) + (x, y)|column 13: a sum needs equal shapes, but has a matrix of shape (2, 2) and a vector of shape (2)
x - Identity(2)|column 3: a sum needs equal shapes, but has a scalar and a matrix of shape (2, 2)
2*inner(grad(x), Identity(2))|column 3: inner needs equal shapes, but has a vector of shape (2) and a matrix
inner(x, grad(x))|a scalar and a vector
dot(grad(x), x)|a vector of shape (2) and a scalar
cross(Identity(2), grad(x))|cross needs two vectors
grad(x)*Identity(2)|a matrix on the left
Identity(2)*grad(Identity(2))|a tensor of shape (2, 2, 2)
Identity(2)×grad(x)|ambiguous
sym(grad(x))|sym needs a matrix, but has a vector
Identity(3)|write Identity(2)
grad(x)[2]|between 0 and 1
Identity(2)[0, 0, 0]|cannot take 3 indices
[[1, 2, 3], [4, 5, 6]]|2 entries in each row
[[1, 2], [3, 4], [5, 6]]|expected 2 rows
[[1, 2], 3]|equal shapes
d(Identity(2))|is needed here
Identity(2)^2|is needed here
grad(dx)|needs a vector
[[sin(x), 0], [0, 1]]|not a polynomial
""")
    void aShapeThatDoesNotFitIsRefused(String text, String says) {
        assertRefused(() -> plane(text), says);
    }

    /** The reader holds vectors as forms, and a field holds their entries, so these are two ways to one result. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theMethodsAgreeWithTheTextAndObeyTheIdentities(int n) {
        Random random = new Random(n);
        Cell cell = Fixtures.randomCell(random, n, -1);
        Field f = Fixtures.randomField(random, cell, 0, 3);
        Field a = Fixtures.randomField(random, cell, 1, 2);
        Field b = Fixtures.randomField(random, cell, 1, 2);
        Field A = Fixtures.randomField(random, cell, 2, 2);
        assertEquals(Expressions.parseField(cell, "curl(" + a + ")"), a.curl());
        assertEquals(Expressions.parseField(cell, "div(" + a + ")"), a.div());
        assertEquals(Expressions.parseField(cell, "cross(" + a + "," + b + ")"), a.cross(b));
        assertEquals(Expressions.parseField(cell, "dot(" + a + "," + b + ")"), a.dot(b));
        assertEquals(Expressions.parseField(cell, A.toString()), A);
        assertEquals(a.div(), a.grad().trace());
        assertEquals(A, A.sym().add(A.skew()));
        assertEquals(A.subtract(A.dev()).multiply(n), A.trace().multiply(Field.identity(cell)));
        assertEquals(A.transpose().multiply(a).div(), A.div().dot(a).add(A.inner(a.grad())));
        assertEquals(a.outer(b).div(), a.grad().dot(b).add(a.multiply(b.div())));
        assertEquals(A.get(1).curl(), A.curl().get(1));
        assertTrue(a.grad().curl().components().stream().allMatch(Form::isZero));
        assertEquals(Field.identity(cell), Field.position(cell).grad());
        assertEquals(f.d().components(), f.grad().components());
        assertEquals(f.grad().inner(f.grad()), f.d().inner(f.d()));
        assertEquals(Field.of(cell, f.form().wedge(f.form().d())), f.multiply(f.d()));
    }

    @Test
    void valuesMeansAndAnotherCell() {
        Field field = plane("(x*y, 1)");
        assertEquals(List.of(q(6), q(1)), field.value(List.of(q(2), q(3))));
        assertEquals(List.of(q(2), q(5, 2)), Field.position(PLANE).mean(IndexSet.of(1, 2)));
        assertEquals("(x*y, 1)", field.restrictTo(Cell.reference(2)).toString());
        assertEquals(
                field.hashCode(),
                field.restrictTo(Cell.reference(2)).restrictTo(PLANE).hashCode());
        assertNotEquals(field, field.restrictTo(Cell.reference(2)));
        assertEquals(plane("curl(x*y^2)"), plane("x*y^2").curl());
        assertEquals(List.of(2, 2), field.grad().shape());
    }

    @Test
    void whatHasNoMeaningIsRefused() {
        Field vector = Field.position(PLANE);
        Field form = Field.of(PLANE, PLANE.dx(1));
        Field normal = Field.normal(PLANE, IndexSet.of(0, 1));
        assertRefused(() -> vector.add(Field.position(Cell.reference(2))), "restrictTo");
        assertRefused(form::grad, "1-form");
        assertRefused(vector::form, "needs a scalar or a form");
        assertRefused(() -> form.add(vector.get(0)), "orders differ");
        assertRefused(() -> form.inner(vector.get(0)), "order");
        assertRefused(() -> vector.get(0).div(), "a scalar");
        assertRefused(() -> vector.get(0).get(0), "1 index");
        assertRefused(() -> Field.position(SPACE).get(0).curl(), "in space");
        assertRefused(() -> Field.position(Cell.reference(4)).curl(), "dimension");
        assertRefused(() -> Field.vector(PLANE, List.of(PLANE.x(1), PLANE.dx(1))), "a component");
        assertRefused(() -> Field.normal(SPACE, IndexSet.of(0, 1)), "only a facet");
        assertRefused(normal::components, "irrational normal");
        assertRefused(() -> normal.dot(Field.normal(PLANE, IndexSet.of(0, 2))), "two facets");
        assertEquals("a vector that depends on u, v or a normal", normal.toString());
        assertEquals("1", normal.dot(normal).toString());
    }
}
