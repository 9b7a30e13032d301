package org.baryform.verify;

import static org.baryform.Fixtures.assertRefused;
import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.blend.Blending;
import org.baryform.blend.FalkWinther;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.form.RationalForm;
import org.baryform.form.Simplex;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.HarmonicExtension;
import org.baryform.space.Operators;
import org.baryform.space.PolynomialComplex;
import org.baryform.space.Space;
import org.baryform.verify.internal.proof.OperatorCache;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static final Verifier SMALL = Verifier.of(1, 3, 1, 2);

    private static Set<Claim> failed(Report report) {
        return report.outcomes().stream()
                .filter(outcome -> outcome.status() == Outcome.Status.FAILED)
                .map(Outcome::claim)
                .collect(Collectors.toSet());
    }

    @Test
    void everyCorrectedClaimHolds() {
        Report report = Verifier.of(1, 3, 1, 3).run();
        assertTrue(report.passed(), report::toString);
        assertEquals(Claim.values().length, report.outcomes().size());
        report.outcomes().forEach(outcome -> assertEquals(Outcome.Status.PASSED, outcome.status(), outcome::toString));
        assertEquals("n=1..3 k=0..2 r=1..3", report.outcome(Claim.COCHAIN).range());
    }

    @Test
    void casesAreCountedOverTheWholeBasis() {
        // On a triangle's boundary P_3 has 9 functions and 12 one-forms; each is traced on 3 facets.
        Report report = Verifier.of(2, 2, 3, 3).run();
        assertEquals(21, report.outcome(Claim.COCHAIN).cases());
        assertEquals(63, report.outcome(Claim.EXTENSION).cases());
        // 10, 20 and 10 functions; 7 sets I; 6, 7 and 7 sets J with s <= k + 1.
        assertEquals(7 * (10 * 6 + 20 * 7 + 10 * 7), report.outcome(Claim.R_D).cases());
    }

    @Test
    void exactlyTheCorrectedClaimsFailAsPrinted() {
        Report report = SMALL.asPrinted().run();
        assertEquals(
                Arrays.stream(Claim.values()).filter(Claim::isCorrected).collect(Collectors.toSet()), failed(report));
        assertEquals(7, failed(report).size());
        Counterexample smallest = report.outcome(Claim.COCHAIN).counterexample().orElseThrow();
        assertEquals(Simplex.of(1).lambda(0), smallest.form());
        assertEquals("d(E(l0))", smallest.expression());
    }

    @Test
    void anEmptyRangeIsNoPass() {
        assertEquals(Outcome.Status.EMPTY, SMALL.withOrders(4, 4).run().status());
        assertFalse(SMALL.withOrders(3, 3)
                .withClaims(Set.of(Claim.COCHAIN, Claim.R_D))
                .run()
                .passed());
        assertEquals(
                Outcome.Status.EMPTY,
                Verifier.of(1, 1, 1, 1).run().outcome(Claim.Q_POLYNOMIAL).status());
    }

    @Test
    void badSettingsAreRefused() {
        assertRefused(() -> Verifier.of(3, 2, 1, 1), "range of n");
        assertRefused(() -> Verifier.of(1, 2, 0, 1), "degree r");
        assertRefused(() -> SMALL.withShard(0, 2), "shard");
        assertRefused(() -> Claim.parse("nonsense"), "cochain");
    }

    @Test
    void shardsAddUpToTheWholeAndThreadsChangeNothing() {
        Verifier verifier = Verifier.of(2, 2, 1, 2);
        AtomicReference<Double> done = new AtomicReference<>();
        Report whole =
                verifier.withExecutor(Runnable::run).withProgress(done::set).run();
        assertEquals(1.0, done.get());
        assertEquals(whole.toString(), verifier.run().toString());
        List<Report> shards = IntStream.rangeClosed(1, 3)
                .mapToObj(i -> verifier.withShard(i, 3).run())
                .toList();
        for (Claim claim : Claim.values()) {
            assertEquals(
                    whole.outcome(claim).cases(),
                    shards.stream().mapToLong(s -> s.outcome(claim).cases()).sum());
        }
    }

    @Test
    void aClaimThatMissesAShardDoesNotFailIt() {
        for (int i = 1; i <= 4; i++) {
            Verifier shard = Verifier.of(2, 2, 1, 1).withShard(i, 4);
            assertTrue(shard.withClaims(Set.of(Claim.COMPLEXES)).run().passed());
            assertFalse(shard.withClaims(Set.of(Claim.COCHAIN))
                    .withOrders(2, 2)
                    .run()
                    .passed());
        }
    }

    /** The paper's sum, with each term multiplied by a factor that depends on I and J. */
    private static Set<Claim> failedWith(BiFunction<IndexSet, IndexSet, BigFraction> factor) {
        return failed(SMALL.withRationalOperator(u -> {
                    RationalForm sum = RationalForm.of(u.simplex().zero(u.order()));
                    for (IndexSet I : BlendFormula.blocks(u.dimension())) {
                        for (int s = 0; s <= u.order(); s++) {
                            for (IndexSet J : I.subsets(s + 1)) {
                                BigFraction weight = q(I.size() % 2 == 0 ? 1 : -1, u.dimension());
                                sum = sum.add(FalkWinther.term(I, J, u).multiply(weight.multiply(factor.apply(I, J))));
                            }
                        }
                    }
                    return sum;
                })
                .run());
    }

    @Test
    void wrongOperatorsAreCaught() {
        Set<Claim> allButTrace = Set.of(Claim.COCHAIN, Claim.PRESERVES_FULL, Claim.PRESERVES_TRIMMED);
        assertEquals(Set.of(), failedWith((I, J) -> q(1)));
        assertEquals(allButTrace, failedWith((I, J) -> J.size() == 3 ? q(1, 2) : q(1)), "a wrong constant");
        assertEquals(allButTrace, failedWith((I, J) -> J.size() == 2 ? q(-1) : q(1)), "a flipped sign");
        assertTrue(
                failedWith((I, J) -> I.equals(IndexSet.of(1, 3)) ? q(0) : q(1)).contains(Claim.EXTENSION),
                "a dropped block");
        assertEquals(
                allButTrace,
                failed(SMALL.withRationalOperator(FalkWinther::primal).run()));
    }

    @Test
    void polynomialOperatorsOfOnesOwn() {
        assertTrue(SMALL.withOperator(Blending::extend).run().passed());
        assertTrue(
                failed(SMALL.withOperator(BoundaryForm::representative).run()).contains(Claim.COCHAIN));
        assertTrue(
                failed(SMALL.withOperator(u -> FalkWinther.primal(u).cancel()).run())
                        .contains(Claim.EXTENSION));
        assertEquals(
                4,
                failed(SMALL.withOperator(u -> u.simplex().zero(u.order() + 1)).run())
                        .size());
        Report pole = SMALL.withRationalOperator(u -> u.representative().over(IndexSet.of(0), 3))
                .run();
        assertTrue(pole.outcome(Claim.EXTENSION).toString().contains("no trace"));
        assertRefused(
                () -> SMALL.withOperator(Blending::extend)
                        .withClaims(Set.of(Claim.R_D))
                        .run(),
                "r-d");
    }

    /** Operators that are each spoiled by a term of too high a degree, which depends on the index sets. */
    private static final class Faulty extends OperatorCache {
        Faulty(Form u) {
            super(u);
        }

        private Form spoil(Form form, Object... arguments) {
            Simplex s = form.simplex();
            Form extra = s.lambda(0).pow(5).multiply(1 + (Objects.hash(arguments) & 63) + u.order());
            for (int i = 1; i <= form.order(); i++) {
                extra = extra.wedge(s.dLambda(Math.min(i, s.dimension())));
            }
            return form.add(extra);
        }

        @Override
        public OperatorCache on(Form other) {
            return new Faulty(other);
        }

        @Override
        public Form R(IndexSet I, IndexSet J) {
            return spoil(super.R(I, J), I, J);
        }

        @Override
        public Form A(IndexSet I, IndexSet J) {
            return spoil(super.A(I, J), J, I);
        }

        @Override
        public Form E(IndexSet I) {
            return spoil(super.E(I), I);
        }

        @Override
        public Form E() {
            return spoil(super.E());
        }

        @Override
        public RationalForm primal() {
            return super.primal().multiply(q(2));
        }

        @Override
        public BigFraction c(int s, int k) {
            return super.c(s, k).multiply(s + 1);
        }

        @Override
        public Form phi(IndexSet J) {
            return J.contains(0) ? super.phi(J).multiply(J.size() == 2 ? 0 : 2) : super.phi(J);
        }

        @Override
        public List<Integer> cohomology(PolynomialComplex complex) {
            return super.cohomology(complex.withZeroTrace());
        }

        @Override
        public Form L(List<IndexSet> faces) {
            return spoil(super.L(faces));
        }

        @Override
        public RationalMatrix H(Space<Form> space, Metric metric) {
            RationalMatrix H = super.H(space, metric);
            int[] first = {0};
            return H.add(RationalMatrix.builder(H.rowCount(), H.columnCount())
                    .add(first, first, RationalMatrix.identity(1))
                    .build());
        }

        @Override
        public Form Q(IndexSet I) {
            return spoil(super.Q(I), I);
        }

        @Override
        public Form poincare(Point a, boolean zeroTrace) {
            return spoil(super.poincare(a, zeroTrace));
        }
    }

    @Test
    void eachClaimFailsWhenItsOperatorsAreSpoiled() {
        Set<Claim> unaffected = EnumSet.allOf(Claim.class);
        unaffected.removeAll(failed(Verifier.of(2, 2, 1, 2)
                .with(settings -> settings.operators = Faulty::new)
                .run()));
        // That one fails as printed.
        assertEquals(Set.of(Claim.INTERSECTION), unaffected);
    }

    private static Set<Claim> failedWithH(BiFunction<Space<Form>, Metric, RationalMatrix> H) {
        class Other extends OperatorCache {
            Other(Form u) {
                super(u);
            }

            @Override
            public RationalMatrix H(Space<Form> space, Metric metric) {
                return H.apply(space, metric);
            }
        }
        return failed(Verifier.of(2, 2, 4, 4)
                .with(settings -> settings.operators = Other::new)
                .run());
    }

    @Test
    void theHarmonicClaimsAboutTheInsideFailForAnotherH() {
        Metric skew = Metric.of(Cell.of(new long[][] {{0, 0}, {3, 1}, {1, 2}}));
        assertEquals(
                Set.of(Claim.HARMONIC_RELABELLING, Claim.HARMONIC_ORTHOGONALITY),
                failedWithH((space, metric) -> HarmonicExtension.of(space, skew).matrix(Basis.of(space))));
        // E and H each commute, but not with one another.
        assertEquals(
                Set.of(Claim.HARMONIC_COCHAIN, Claim.HARMONIC_ORTHOGONALITY),
                failedWithH((space, metric) -> space.order() == 0
                        ? Operators.extension(space.boundary(), space)
                        : HarmonicExtension.of(space, metric).matrix(Basis.of(space))));
    }

    @Test
    void onlyOrthogonalityTellsHFromEAndFromAnHThatIgnoresItsMetric() {
        Set<Claim> alone = Set.of(Claim.HARMONIC_ORTHOGONALITY);
        assertEquals(alone, failedWithH((space, metric) -> Operators.extension(space.boundary(), space)));
        assertEquals(
                alone,
                failedWithH((space, metric) ->
                        HarmonicExtension.of(space, Metric.regular(2)).matrix(Basis.of(space))));
    }

    @Test
    void orthogonalityChecksTheDataAndTheMetricOnSomeFaces() {
        for (boolean zero : new boolean[] {true, false}) {
            class Other extends OperatorCache {
                Other(Form u) {
                    super(u);
                }

                @Override
                public RationalMatrix H(Space<Form> space, Metric metric, List<IndexSet> faces) {
                    return zero
                            ? super.H(space, metric, faces).multiply(BigFraction.ZERO)
                            : super.H(space, Metric.regular(2), faces);
                }
            }
            assertEquals(
                    Set.of(Claim.HARMONIC_ORTHOGONALITY),
                    failed(Verifier.of(2, 2, 2, 2)
                            .with(settings -> settings.operators = Other::new)
                            .run()));
        }
    }

    @Test
    void orientationIsCheckedAgainstTheIntegral() {
        // The sign of J is applied as it should be, but the integral over an increasing J is wrong.
        class Lopsided extends OperatorCache {
            Lopsided(Form u) {
                super(u);
            }

            @Override
            public OperatorCache on(Form other) {
                return new Lopsided(other);
            }

            @Override
            public Form R(IndexSet I, IndexSet J) {
                return super.R(I, J).multiply(I.contains(0) ? 2 : 1);
            }
        }
        assertTrue(failed(Verifier.of(2, 2, 1, 1)
                        .with(settings -> settings.operators = Lopsided::new)
                        .run())
                .contains(Claim.R_ORIENTATION));
    }

    @Test
    void whatHoldsByConstructionIsMarked() {
        assertTrue(Verifier.of(2, 2, 1, 1).run().toString().contains("By construction, in r-polynomial: "));
    }
}
