package org.baryform.blend;

import static org.baryform.Fixtures.q;
import static org.baryform.Fixtures.randomForm;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.Fixtures;
import org.baryform.form.BoundaryForm;
import org.baryform.form.FormBuilder;
import org.baryform.form.Monomials;
import org.baryform.form.Simplex;
import org.baryform.form.Term;

/** The two paths for every n up to 5 and every k, also where coefficients and factorials no longer fit a long. */
class TwoPathsAtScaleTest {
    static Stream<int[]> orders() {
        return IntStream.rangeClosed(1, 5)
                .boxed()
                .flatMap(n -> IntStream.range(0, n).mapToObj(k -> new int[] {n, k}));
    }

    @Property(seed = "1", tries = 4)
    void agreeForEveryDimensionAndOrder(@ForAll long seed) {
        Random random = new Random(seed);
        orders().forEach(nk ->
                TwoPathsTest.assertPathsAgree(randomForm(random, nk[0], nk[1], nk[0] - nk[1] + random.nextInt(3))));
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
            TwoPathsTest.assertPathsAgree(u.build());
        });
    }

    @Property(seed = "3", tries = 1)
    void pathsAgreeAboveDegreeTwenty(@ForAll long seed) {
        Random random = new Random(seed);
        orders().forEach(nk -> {
            int n = nk[0];
            // A monomial of one facet, so that it is boundary data whatever its powers.
            Term onFacet = Fixtures.randomTerm(random, n - 1, nk[1], 21 + random.nextInt(3), q(Long.MAX_VALUE, 7));
            Term term = Term.of(onFacet.coefficient(), Arrays.copyOf(onFacet.powers(), n + 1), onFacet.differentials());
            BoundaryForm u = Simplex.of(n)
                    .builder(nk[1])
                    .add(Monomials.BARYCENTRIC, term)
                    .build()
                    .relabel(Fixtures.randomSet(random, n, n + 1))
                    .boundaryTrace();
            assertEquals(FalkWinther.E(u), Blending.extend(u), u::toString);
        });
    }
}
