package org.baryform.blend;

import static org.baryform.Draws.forms;
import static org.baryform.Fixtures.q;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.space.Space;

/** The two paths for every n up to 5 and every k, also where coefficients and factorials no longer fit a long. */
class TwoPathsAtScaleTest {
    /** One form for each n and k. */
    private static Arbitrary<List<Form>> everyOrder(BiFunction<Integer, Integer, Arbitrary<Form>> forms) {
        return Combinators.combine(IntStream.rangeClosed(1, 5)
                        .boxed()
                        .flatMap(n -> IntStream.range(0, n).mapToObj(k -> forms.apply(n, k)))
                        .toList())
                .as(List::copyOf)
                .withoutEdgeCases();
    }

    /** Of the least degree that has interior terms, or a little more. */
    @Provide
    Arbitrary<List<Form>> small() {
        return everyOrder((n, k) -> Arbitraries.integers().between(0, 2).flatMap(more -> forms(n, k, n - k + more)));
    }

    @Property(seed = "1", tries = 3)
    void agreeForEveryDimensionAndOrder(@ForAll("small") List<Form> forms) {
        forms.forEach(TwoPathsTest::assertPathsAgree);
    }

    @Provide
    Arbitrary<List<Form>> wide() {
        Arbitrary<BigFraction> sizes = Combinators.combine(
                        Arbitraries.of(59, 62, 63, 64), Arbitraries.integers().between(-2, 2))
                .as((bits, offset) -> new BigFraction(BigInteger.ONE.shiftLeft(bits)).add(offset));
        return everyOrder((n, k) -> Combinators.combine(basisFunctions(n, k, n + 1 - k), sizes)
                .as(Form::multiply)
                .list()
                .ofSize(4)
                .map(terms -> terms.stream().reduce(Form::subtract).orElseThrow()));
    }

    /** Those of the boundary, so that each is data whatever its powers. */
    private static Arbitrary<Form> basisFunctions(int n, int k, int r) {
        List<BoundaryForm> basis = Space.full(n, k, r).boundary().basis();
        return Arbitraries.integers()
                .between(0, basis.size() - 1)
                .withDistribution(net.jqwik.api.RandomDistribution.uniform())
                .map(i -> basis.get(i).representative());
    }

    @Property(seed = "2", tries = 3)
    void agreeWhereCoefficientsLeaveALong(@ForAll("wide") List<Form> forms) {
        forms.forEach(TwoPathsTest::assertPathsAgree);
    }

    @Provide
    Arbitrary<List<Form>> high() {
        return everyOrder((n, k) -> basisFunctions(n, k, 21).map(u -> u.multiply(q(Long.MAX_VALUE, 7))));
    }

    @Property(seed = "3", tries = 1)
    void agreeAboveDegreeTwenty(@ForAll("high") List<Form> forms) {
        forms.forEach(TwoPathsTest::assertPathsAgree);
    }
}
