package org.baryform.exact.internal;

import static org.baryform.Fixtures.assertRefused;

import java.util.concurrent.ExecutorService;
import org.baryform.exact.Parallelism;
import org.junit.jupiter.api.Test;

class TasksTest {
    @Test
    void theFailureOfTheLowestNumberIsThrownEvenIfItIsNotTheLast() {
        ExecutorService pool = new java.util.concurrent.ForkJoinPool(2);
        java.util.concurrent.Phaser started = new java.util.concurrent.Phaser(2);
        try {
            for (int trial = 0; trial < 200; trial++) {
                assertRefused(
                        () -> Parallelism.with(
                                pool,
                                () -> Tasks.map(2, i -> {
                                    started.arriveAndAwaitAdvance();
                                    throw new BadInput("task " + i);
                                })),
                        "task 0");
            }
        } finally {
            pool.shutdown();
        }
    }
}
