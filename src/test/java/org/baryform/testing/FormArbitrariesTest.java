package org.baryform.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.baryform.blend.Blending;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.form.Monomials;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Space;

/** The example of the published arbitraries, and how they shrink. */
class FormArbitrariesTest {
    @Provide
    Arbitrary<BoundaryForm> data() {
        return FormArbitraries.boundaryForms(3, 1, 4);
    }

    @Property(seed = "1")
    void extensionCommutesWithD(@ForAll("data") BoundaryForm u) {
        assertEquals(Blending.extend(u.d()), Blending.extend(u).d());
    }

    @Provide
    Arbitrary<Form> trimmed() {
        return FormArbitraries.trimmedForms(3, 1, 3);
    }

    @Provide
    Arbitrary<IndexSet> faces() {
        return FormArbitraries.indexSets(3, 2, 4);
    }

    @Provide
    Arbitrary<Cell> cells() {
        return FormArbitraries.cells(3);
    }

    @Property(seed = "2", tries = 30)
    void tracesOfTrimmedFormsAreTrimmed(
            @ForAll("trimmed") Form u, @ForAll("faces") IndexSet face, @ForAll("cells") Cell cell) {
        assertTrue(Space.trimmed(face.size() - 1, 1, 3)
                .contains(cell.toCartesian(u).trace(face)));
    }

    @Property(seed = "3", tries = 10)
    void aCounterexampleShrinksToOneMonomial(@ForAll long seed) {
        Predicate<Form> fails = u -> !u.d().isZero();
        Random random = new Random(seed);
        net.jqwik.api.RandomGenerator<Form> generator =
                FormArbitraries.forms(3, 1, 4).generator(100);
        net.jqwik.api.Shrinkable<Form> current = Stream.generate(() -> generator.next(random))
                .filter(s -> fails.test(s.value()))
                .findFirst()
                .orElseThrow();
        for (int step = 0; step < 200; step++) {
            current = current.shrink()
                    .filter(s -> fails.test(s.value()))
                    .findFirst()
                    .orElse(current);
        }
        assertEquals(1, current.value().terms(Monomials.BARYCENTRIC).size(), current.value()::toString);
    }
}
