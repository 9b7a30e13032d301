package org.baryform.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.baryform.exact.RationalMatrix;
import org.baryform.form.Form;
import org.baryform.form.Simplex;
import org.baryform.simplex.IndexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroTraceOnFacesTest {
    private static final List<IndexSet> FACES = List.of(IndexSet.of(2, 0, 1), IndexSet.of(1, 3));

    /** The rank of the map from a space to its traces on the faces. */
    private static int rankOfTraces(Space<Form> whole) {
        return RationalMatrix.ofRows(whole.basis().stream()
                        .map(u -> FACES.stream()
                                .flatMap(face -> Space.full(face.size() - 1, whole.order(), whole.degree())
                                        .coordinates(u.trace(face))
                                        .stream())
                                .toList())
                        .toList())
                .rank();
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1,0", "2,0", "3,0", "0,3", "1,1", "1,3", "2,2", "3,1"})
    void theBasisSpansExactlyTheFormsWithoutThoseTraces(int k, int r) {
        for (Space<Form> whole : List.of(Space.full(3, k, r), Space.trimmed(3, k, r))) {
            Space<Form> space = whole.withZeroTraceOn(FACES);
            assertEquals(whole.dimension() - rankOfTraces(whole), space.dimension());
            assertEquals(space.dimension(), Operators.inclusion(space, whole).rank());
            assertEquals(RationalMatrix.identity(space.dimension()), Operators.inclusion(space, space));
            whole.basis()
                    .forEach(u -> assertEquals(
                            FACES.stream().allMatch(face -> u.trace(face).isZero()), space.contains(u)));
            space.basis()
                    .forEach(u -> FACES.forEach(face -> assertTrue(u.trace(face).isZero())));
        }
    }

    @Test
    void allOrNoFacetsGiveTheOldSpaces() {
        Space<Form> whole = Space.trimmed(2, 1, 3);
        assertEquals(
                whole.withZeroTrace(), whole.withZeroTraceOn(whole.simplex().faces(1)));
        assertEquals(whole, whole.withZeroTraceOn(List.of()));
        assertNotEquals(whole, whole.withZeroTraceOn(List.of(IndexSet.of(0, 1))));
    }

    @Test
    void facesAndIndicesCountOnlyTheFunctionsThatAreLeft() {
        Space<Form> space = Space.full(2, 0, 2).withZeroTraceOn(List.of(IndexSet.of(0, 1)));
        assertEquals(
                "[[2], [0,2], [1,2]]",
                IntStream.range(0, 3).mapToObj(space::face).toList().toString());
        assertArrayEquals(new int[] {2}, space.indices(IndexSet.of(1, 2)));
        assertArrayEquals(new int[0], space.indices(IndexSet.of(0, 1)));
    }

    @Test
    void theComplexWithZeroTraceOnSomeFacetsIsExact() {
        Space<Form> space =
                Space.full(3, 0, 3).withZeroTraceOn(Simplex.of(3).faces(2).subList(0, 2));
        int rank = 0;
        for (int k = 0; k <= 3; k++, space = space.derivativeSpace()) {
            int next = Operators.d(space, space.derivativeSpace()).rank();
            assertEquals(space.dimension(), rank + next);
            rank = next;
        }
    }
}
