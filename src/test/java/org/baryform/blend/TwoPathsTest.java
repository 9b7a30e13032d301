package org.baryform.blend;

import static org.baryform.Fixtures.denseForm;
import static org.baryform.Fixtures.randomForm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.Fixtures;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Monomials;
import org.baryform.form.Simplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tuned kernel against the paper's formula. */
class TwoPathsTest {
    private static void assertPathsAgree(Form u) {
        assertEquals(FalkWinther.E(u.boundaryTrace()), Blending.extend(u.boundaryTrace()), u::toString);
    }

    static Stream<int[]> orders() {
        return IntStream.rangeClosed(1, 5)
                .boxed()
                .flatMap(n -> IntStream.range(0, n).mapToObj(k -> new int[] {n, k}));
    }

    @Property(seed = "1", tries = 4)
    void agreeForEveryDimensionAndOrder(@ForAll long seed) {
        Random random = new Random(seed);
        orders().forEach(nk -> assertPathsAgree(randomForm(random, nk[0], nk[1], nk[0] - nk[1] + random.nextInt(3))));
    }

    @ParameterizedTest
    @CsvSource({"2,0,5", "2,1,4", "3,0,5", "3,1,4", "3,2,4", "4,1,4", "4,2,4", "4,3,3", "5,4,2", "3,1,0", "3,2,1"})
    void agreeOnDenseData(int n, int k, int r) {
        assertPathsAgree(denseForm(new Random(2), n, k, r));
    }

    @Property(seed = "2", tries = 3)
    void agreeWhereCoefficientsLeaveALong(@ForAll long seed) {
        Random random = new Random(seed);
        orders().forEach(nk -> {
            FormBuilder u = Simplex.of(nk[0]).builder(nk[1]);
            for (int bits : new int[] {59, 62, 63, 64}) {
                BigInteger size = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(5) - 2));
                BigFraction c = new BigFraction(random.nextBoolean() ? size : size.negate());
                u.add(Monomials.BARYCENTRIC, Fixtures.randomTerm(random, nk[0], nk[1], nk[0] + 1 - nk[1], c));
            }
            assertPathsAgree(u.build());
        });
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
        BoundaryForm u = denseForm(new Random(4), 3, 1, 21).boundaryTrace();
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
    @CsvSource({"8,4,1", "10,0,3", "10,3,2", "20,2,2", "32,1,2"})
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
