package org.baryform.verify;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.simplex.internal.Masks;
import org.baryform.verify.internal.symbolic.Formula;
import org.baryform.verify.internal.symbolic.Orbit;
import org.junit.jupiter.api.Test;

class AllDegreesTest {
    private static final Verifier SMALL = Verifier.ofAllDegrees(1, 4);
    private static final Set<Claim> COVERED =
            Set.of(Claim.EXTENSION, Claim.COCHAIN, Claim.PRESERVES_FULL, Claim.PRESERVES_TRIMMED, Claim.R_D, Claim.A_D);

    private static Set<Claim> with(Outcome.Status status, Verifier verifier) {
        return verifier.run().outcomes().stream()
                .filter(outcome -> outcome.status() == status)
                .map(Outcome::claim)
                .collect(Collectors.toSet());
    }

    private static Set<Claim> failedWith(Formula formula) {
        return with(Outcome.Status.FAILED, Verifier.ofAllDegrees(3, 3).with(settings -> settings.formula = formula));
    }

    @Test
    void sixClaimsHoldAndTheOthersNeedADegree() {
        assertEquals(COVERED, with(Outcome.Status.PASSED, SMALL));
        Report report = SMALL.run();
        report.outcomes().forEach(outcome -> assertEquals(!COVERED.contains(outcome.claim()), outcome.needsDegree()));
        assertEquals("n=1..4 k=0..3 r=all", report.outcome(Claim.COCHAIN).range());
        assertFalse(SMALL.withClaims(Set.of(Claim.COCHAIN, Claim.R_TRACE)).run().passed());
        assertRefused(() -> SMALL.withOperator(Blending::extend).run(), "range of degrees");
    }

    @Test
    void thereIsOneCaseForEachOrbit() {
        Set<List<Integer>> kinds = new HashSet<>();
        for (int sets = 0; sets < 1 << 12; sets++) {
            kinds.add(kinds(new Orbit(3, sets & 15, sets >> 4 & 15, sets >> 8)));
        }
        assertEquals(kinds, Orbit.all(3).stream().map(AllDegreesTest::kinds).collect(Collectors.toSet()));
        assertEquals(kinds.size(), Orbit.all(3).size());
    }

    private static List<Integer> kinds(Orbit o) {
        return IntStream.range(0, 4)
                .mapToObj(v -> (int) ((o.I() >> v & 1) + 2 * (o.sigma() >> v & 1) + 4 * (o.J() >> v & 1)))
                .sorted()
                .toList();
    }

    @Test
    void asPrintedItFailsAtTopDegreeAndNowhereElse() {
        for (int n = 1; n <= 4; n++) {
            for (int k = 0; k <= n; k++) {
                assertEquals(
                        k == n - 1 ? Set.of(Claim.COCHAIN, Claim.A_D) : Set.of(),
                        with(
                                Outcome.Status.FAILED,
                                Verifier.ofAllDegrees(n, n).withOrders(k, k).asPrinted()));
            }
            Counterexample example = Verifier.ofAllDegrees(n, n)
                    .asPrinted()
                    .run()
                    .outcome(Claim.COCHAIN)
                    .counterexample()
                    .orElseThrow();
            assertEquals(1, example.degree());
            assertNotEquals(q(0), example.form().boundaryTrace().integral());
        }
    }

    @Test
    void aWrongConstantIsCaught() {
        assertEquals(
                Set.of(Claim.COCHAIN, Claim.PRESERVES_FULL, Claim.PRESERVES_TRIMMED, Claim.A_D),
                failedWith(new Formula() {
                    @Override
                    public BigFraction c(int s, int n, int k) {
                        return super.c(s, n, k).multiply(s == 2 ? 2 : 1);
                    }
                }));
    }

    @Test
    void aFlippedSignIsCaught() {
        assertEquals(COVERED, failedWith(new Formula() {
            @Override
            public void forEachPart(long sigma, long I, long K, BlendFormula.PartVisitor visitor) {
                super.forEachPart(
                        sigma, I, K, (rho, weight, sign) -> visitor.visit(rho, weight, weight < 0 ? sign : -sign));
            }
        }));
    }

    @Test
    void aDroppedFibreIsCaught() {
        assertTrue(failedWith(new Formula() {
                    @Override
                    public void forEachFibre(long J, int n, BlendFormula.FibreVisitor visitor) {
                        super.forEachFibre(J, n, (K, sign) -> visitor.visit(K, Masks.has(K & ~J, n) ? 0 : sign));
                    }
                })
                .containsAll(Set.of(Claim.COCHAIN, Claim.A_D)));
    }
}
