package org.baryform.exact;

import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Context;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.numeric.Tabulator;
import org.baryform.space.Basis;
import org.baryform.space.Element;
import org.baryform.space.InnerProducts;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParallelismTest {
    private static final Cell CELL = Cell.reference(2);
    private static final Space<Form> SPACE = Space.full(2, 0, 4);
    private static final List<Form> FORMS = List.copyOf(SPACE.basis());

    static Stream<Supplier<Object>> work() {
        double[][] points = new double[600][2];
        return Stream.of(
                () -> Arrays.toString(Tabulator.of(CELL, FORMS).roundedFlat(points)),
                () -> Basis.of(CELL, SPACE, NodeNumbering.GMSH).functions(),
                () -> Basis.of(SPACE).coordinates(FORMS),
                () -> Element.of(SPACE).basis(),
                () -> InnerProducts.mass(CELL, FORMS));
    }

    @ParameterizedTest
    @MethodSource("work")
    void theExecutorIsAskedForHelpAndChangesNoResult(Supplier<Object> work) {
        AtomicInteger asked = new AtomicInteger();
        ForkJoinPool counting = new ForkJoinPool(2) {
            @Override
            public void execute(Runnable task) {
                asked.incrementAndGet();
                super.execute(task);
            }
        };
        Object result = Parallelism.with(counting, work);
        int inside = asked.get();
        assertEquals(work.get(), result);
        assertTrue(inside > 0);
        assertEquals(inside, asked.get());
        counting.shutdown();
    }

    @Test
    void aStreamKeepsItsExecutorAfterTheCall() {
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        Tabulator tabulator = Tabulator.of(CELL, FORMS).withProgress(done -> workers.add(Thread.currentThread()));
        List<List<BigFraction>> points = Collections.nCopies(20_000, List.of(q(1, 3), q(1, 5)));
        assertEquals(
                20_000,
                Parallelism.with(Runnable::run, () -> tabulator.roundedRows(points))
                        .toList()
                        .size());
        assertEquals(Set.of(Thread.currentThread()), workers);
    }

    @Test
    void limitsAndExecutorsNestInEitherOrder() {
        Executor executor = Runnable::run;
        assertEquals(7, Limit.DEGREE.with(7, () -> Parallelism.with(executor, Limit.DEGREE::get)));
        assertSame(
                executor,
                Parallelism.with(executor, () -> Limit.DEGREE.with(7, Context::current))
                        .executor());
    }

    @Test
    void anErrorInATaskReachesTheCaller() {
        assertThrows(
                StackOverflowError.class,
                () -> Tasks.map(4, i -> {
                    throw new StackOverflowError();
                }));
    }

    @Test
    void anInterruptedCallerStopsAndKeepsItsFlag() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> Tasks.map(4, i -> i));
        assertTrue(Thread.interrupted());
    }
}
