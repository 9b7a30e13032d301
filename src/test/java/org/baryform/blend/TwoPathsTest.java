package org.baryform.blend;

import static org.baryform.Fixtures.denseForm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tuned kernel against the paper's formula. */
class TwoPathsTest {
    static void assertPathsAgree(Form u) {
        assertEquals(FalkWinther.E(u.boundaryTrace()), Blending.extend(u.boundaryTrace()), u::toString);
    }

    @ParameterizedTest
    @CsvSource({"2,0,5", "2,1,4", "3,0,5", "3,1,4", "3,2,4", "4,2,3", "4,3,2", "3,1,0", "3,2,1"})
    void agreeOnDenseData(int n, int k, int r) {
        assertPathsAgree(denseForm(new Random(2), n, k, r));
    }

    @Test
    void stopsWhenInterrupted() {
        BoundaryForm u = denseForm(new Random(3), 2, 1, 6).boundaryTrace();
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Blending.extend(u));
            assertThrows(CancellationException.class, () -> FalkWinther.E(u));
        } finally {
            assertTrue(Thread.interrupted(), "the flag stays set");
        }
    }

    @Test
    void threadsDoNotChangeTheResult() {
        BoundaryForm u = denseForm(new Random(4), 3, 1, 16).boundaryTrace();
        AtomicInteger submitted = new AtomicInteger();
        ForkJoinPool pool = new ForkJoinPool(3) {
            @Override
            public void execute(Runnable task) {
                submitted.incrementAndGet();
                super.execute(task);
            }
        };
        Form serial = Blending.extend(u, Runnable::run);
        assertEquals(serial, Blending.extend(u, pool));
        assertTrue(submitted.get() > 0);
        pool.shutdown();
        assertEquals(serial, Blending.extend(u, pool), "a pool that refuses work leaves it to the caller");
        assertEquals(u, serial.boundaryTrace());
        assertEquals(Blending.extend(u.d()), serial.d());
    }

    /** Dense tables for these would have 10^8 entries and more. */
    @ParameterizedTest
    @CsvSource({"8,4,1", "10,0,3", "10,3,2", "16,2,2"})
    void sparseDataInHighDimensionCommutesWithD(int n, int k, int power) {
        Simplex s = Simplex.of(n);
        Form u = s.constant(1);
        for (int i = 0; i < n; i++) {
            u = u.wedge(i < k ? s.dLambda(i) : s.lambda(i).pow(i == k ? power + 2 : power));
        }
        Form extension = Blending.extend(u.boundaryTrace());
        assertNotEquals(u.boundaryTrace().representative(), extension);
        assertEquals(u.boundaryTrace(), extension.boundaryTrace());
        assertEquals(Blending.extend(u.d().boundaryTrace()), extension.d());
    }
}
