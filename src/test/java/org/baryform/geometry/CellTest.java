package org.baryform.geometry;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomCell;
import static org.baryform.Fixtures.randomForm;
import static org.baryform.Fixtures.randomPoint;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;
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
        assertRefused(() -> Cell.of(new long[][] {{0, 0, 0}, {1, 1, 0}, {0, 3, 3}}), "irrational");
        assertRefused(() -> Cell.of(new long[][] {{0, 0}, {1}, {3, 3}}), "vertex 1 has 1");
        assertRefused(() -> CLOCKWISE.vector(Proxy.CURL, CLOCKWISE.x(1)), "is a 1-form, not a 0-form");
        assertRefused(() -> CLOCKWISE.components(Simplex.of(3).zero(0)), "3-simplex");
    }

    @Property(seed = "1", tries = 15)
    void dIsGradCurlAndDiv(@ForAll long seed) {
        Random random = new Random(seed);
        Cell cell = randomCell(random, 3);
        List<Form> v =
                Stream.generate(() -> randomForm(random, 3, 0, 2)).limit(3).toList();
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

    @Property(seed = "2", tries = 20)
    void piolaMapsAndProxiesInAnyDimension(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        Cell cell = randomCell(random, n);
        Point x = randomPoint(random, n);
        assertEquals(cell.jacobian().inverse().transpose(), cell.piolaMap(Proxy.CURL));
        for (Proxy proxy : Proxy.values()) {
            Form u = randomForm(random, n, proxy.order(n), 2);
            List<BigFraction> reference = Cell.reference(n).vector(proxy, u).stream()
                    .map(f -> f.value(x))
                    .toList();
            assertEquals(
                    cell.piolaMap(proxy).multiply(reference),
                    cell.vector(proxy, u).stream().map(f -> f.value(x)).toList());
            assertEquals(u, cell.form(proxy, cell.vector(proxy, u)));
        }
    }

    @Property(seed = "3", tries = 20)
    void hodgeStar(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        Cell cell = randomCell(random, n);
        int k = random.nextInt(n + 1);
        Form u = randomForm(random, n, k, 1);
        Form v = randomForm(random, n, k, 1);
        Form dot = IntStream.range(0, cell.components(u).size())
                .mapToObj(
                        i -> cell.components(u).get(i).wedge(cell.components(v).get(i)))
                .reduce(Form::add)
                .orElseThrow();
        assertEquals(cell.form(n, List.of(dot)), u.wedge(cell.hodgeStar(v)));
        assertEquals(u.multiply(k * (n - k) % 2 == 0 ? 1 : -1), cell.hodgeStar(cell.hodgeStar(u)));
        assertEquals(u.isZero() ? 0 : 1, cell.innerProduct(u, u).getNumerator().signum());
    }
}
