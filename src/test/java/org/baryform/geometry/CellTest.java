package org.baryform.geometry;

import static org.baryform.Draws.both;
import static org.baryform.Draws.forms;
import static org.baryform.Draws.inDimensions;
import static org.baryform.Draws.with;
import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;
import org.baryform.testing.FormArbitraries;
import org.junit.jupiter.api.Test;

class CellTest {
    private static final Cell CLOCKWISE = Cell.of(new long[][] {{0, 0}, {2, 2}, {4, 0}});

    private static Form partial(Cell cell, Form f, int i) {
        List<BigFraction> unit = new ArrayList<>(Collections.nCopies(cell.dimension(), q(0)));
        unit.set(i, q(1));
        return f.d().contract(cell.tangent(unit));
    }

    @Test
    void measuresAndCoordinates() {
        assertEquals(-1, CLOCKWISE.orientation());
        assertEquals(q(4), CLOCKWISE.volume());
        assertEquals(q(-4), CLOCKWISE.dx(1).wedge(CLOCKWISE.dx(2)).integral());
        assertEquals(q(8), CLOCKWISE.squaredVolume(IndexSet.of(0, 1)));
        assertEquals(q(3, 4), Cell.reference(3).squaredVolume(IndexSet.of(1, 2, 3)));
        assertEquals(Simplex.of(2).barycenter(), CLOCKWISE.point(List.of(q(2), q(2, 3))));
        assertEquals(List.of(q(2), q(2)), CLOCKWISE.coordinates(Simplex.of(2).vertex(1)));
        // The area times the centroid's y.
        assertEquals(
                q(8, 3), CLOCKWISE.innerProduct(CLOCKWISE.x(2), Simplex.of(2).constant(1)));
    }

    @Test
    void doublesMeanWhatTheyHold() {
        assertEquals(
                q(3602879701896397L, 1L << 55),
                Cell.of(new double[][] {{0}, {0.1}}).volume());
        assertRefused(() -> Cell.of(new double[][] {{0}, {Double.NaN}}), "not a finite number");
    }

    @Test
    void badCellsAreRefused() {
        assertRefused(() -> Cell.of(new long[][] {{0, 0}, {1, 1}, {3, 3}}), "degenerate");
        assertRefused(() -> Cell.of(new long[][] {{0, 0, 0}, {1, 1, 0}, {0, 3, 3}}), "larger space");
        assertRefused(() -> Cell.of(new long[][] {{0, 0}, {1}, {3, 3}}), "vertex 1 has 1");
        assertRefused(() -> CLOCKWISE.vector(Proxy.CURL, CLOCKWISE.x(1)), "is a 1-form, not a 0-form");
        assertRefused(() -> CLOCKWISE.components(Simplex.of(3).zero(0)), "3-simplex");
    }

    /** A cell, and as many functions as it has dimensions. */
    private static Arbitrary<Tuple2<Cell, List<Form>>> fields(int n) {
        return both(FormArbitraries.cells(n), forms(n, 0, 2).list().ofSize(n));
    }

    @Provide
    Arbitrary<Tuple2<Cell, List<Form>>> fieldsInSpace() {
        return fields(3);
    }

    @Property(seed = "1", tries = 15)
    void dIsGradCurlAndDiv(@ForAll("fieldsInSpace") Tuple2<Cell, List<Form>> given) {
        Cell cell = given.get1();
        List<Form> v = given.get2();
        assertEquals(
                IntStream.range(0, 3).mapToObj(i -> partial(cell, v.get(0), i)).toList(),
                cell.vector(Proxy.CURL, v.get(0).d()));
        List<Form> curl = IntStream.range(0, 3)
                .mapToObj(i -> partial(cell, v.get((i + 2) % 3), (i + 1) % 3)
                        .subtract(partial(cell, v.get((i + 1) % 3), (i + 2) % 3)))
                .toList();
        assertEquals(curl, cell.vector(Proxy.DIV, cell.form(Proxy.CURL, v).d()));
        Form div = partial(cell, v.get(0), 0).add(partial(cell, v.get(1), 1)).add(partial(cell, v.get(2), 2));
        assertEquals(List.of(div), cell.components(cell.form(Proxy.DIV, v).d()));
    }

    @Provide
    Arbitrary<Tuple2<Cell, List<Form>>> fields() {
        return inDimensions(1, 4, CellTest::fields);
    }

    @Property(seed = "2", tries = 20)
    void aVectorComesBackFromItsForm(@ForAll("fields") Tuple2<Cell, List<Form>> given, @ForAll Proxy proxy) {
        assertEquals(given.get2(), given.get1().vector(proxy, given.get1().form(proxy, given.get2())));
    }

    @Property(seed = "2", tries = 20)
    void piolaMapsCarryVectorsFromTheReferenceCell(
            @ForAll("fields") Tuple2<Cell, List<Form>> given, @ForAll Proxy proxy) {
        Cell cell = given.get1();
        Point x = cell.simplex().barycenter();
        Form u = Cell.reference(cell.dimension()).form(proxy, given.get2());
        assertEquals(cell.jacobian().inverse().transpose(), cell.piolaMap(Proxy.CURL));
        assertEquals(
                cell.piolaMap(proxy)
                        .multiply(given.get2().stream().map(f -> f.value(x)).toList()),
                cell.vector(proxy, u).stream().map(f -> f.value(x)).toList());
    }

    @Provide
    Arbitrary<Tuple2<Form, Tuple2<Form, Cell>>> pairs() {
        return with(
                inDimensions(1, 4, n -> forms(n, 0, n, 1)),
                u -> both(forms(u.dimension(), u.order(), 1), FormArbitraries.cells(u.dimension())));
    }

    @Property(seed = "3", tries = 20)
    void theHodgeStarGivesTheEuclideanProduct(@ForAll("pairs") Tuple2<Form, Tuple2<Form, Cell>> given) {
        Form u = given.get1();
        Form v = given.get2().get1();
        Cell cell = given.get2().get2();
        Form dot = IntStream.range(0, cell.components(u).size())
                .mapToObj(
                        i -> cell.components(u).get(i).wedge(cell.components(v).get(i)))
                .reduce(Form::add)
                .orElseThrow();
        assertEquals(cell.form(u.dimension(), List.of(dot)), u.wedge(cell.hodgeStar(v)));
        assertEquals(
                u.multiply(u.order() * (u.dimension() - u.order()) % 2 == 0 ? 1 : -1),
                cell.hodgeStar(cell.hodgeStar(u)));
        assertEquals(u.isZero() ? 0 : 1, cell.innerProduct(u, u).getNumerator().signum());
    }
}
