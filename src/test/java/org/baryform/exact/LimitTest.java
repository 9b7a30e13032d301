package org.baryform.exact;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinPool;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.junit.jupiter.api.Test;

class LimitTest {
    private final Form x = Simplex.of(1).lambda(1);

    @Test
    void anOverrideEndsWithItsWorkEvenAfterAFailure() {
        assertEquals(1200, Limit.DEGREE.with(2000, () -> x.pow(1200).degree()));
        assertRefused(() -> Limit.DEGREE.with(5, () -> x.pow(6)), "degree limit of 5");
        assertEquals(1000, Limit.DEGREE.get());
    }

    @Test
    void overridesNest() {
        assertEquals(
                List.of(7L, 9L),
                Limit.DEGREE.with(
                        5,
                        () -> Limit.TERMS.with(
                                9, () -> Limit.DEGREE.with(7, () -> List.of(Limit.DEGREE.get(), Limit.TERMS.get())))));
    }

    @Test
    void otherThreadsKeepTheirLimit() {
        assertEquals(
                1000,
                Limit.DEGREE.with(
                        5,
                        () -> CompletableFuture.supplyAsync(Limit.DEGREE::get).join()));
    }

    @Test
    void helpersInheritAnOverrideAndThenForgetIt() {
        ForkJoinPool pool = new ForkJoinPool(1);
        // Neither task can end before the other has started, so one of them runs on the pool.
        CyclicBarrier both = new CyclicBarrier(2);
        List<Long> seen = Limit.DEGREE.with(
                5,
                () -> Parallelism.with(
                        pool,
                        () -> Tasks.map(2, i -> {
                            org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> both.await());
                            return Limit.DEGREE.get();
                        })));
        assertEquals(List.of(5L, 5L), seen);
        assertEquals(
                1000, CompletableFuture.supplyAsync(Limit.DEGREE::get, pool).join());
        pool.shutdown();
    }

    @Test
    void anOverrideHasTheBoundsOfTheLimit() {
        assertRefused(() -> Limit.DIMENSION.with(63, () -> x), "between 1 and 62");
    }
}
