package org.baryform.blend;

import static org.baryform.Fixtures.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.baryform.Fixtures;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Monomials;
import org.baryform.form.Simplex;
import org.baryform.form.Term;

/** The two paths where factorials no longer fit a long. */
class HighDegreeTest {
    @Property(seed = "3", tries = 1)
    void pathsAgreeAboveDegreeTwenty(@ForAll long seed) {
        Random random = new Random(seed);
        TwoPathsTest.orders().forEach(nk -> {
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
