package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.space.Variant;

/** What another code may have computed in place of what is expected. */
final class Neighbours {
    private Neighbours() {}

    /** Another degree, or another family of scalars or of vectors. */
    static Stream<Hypothesis<Expectation>> ofSpace(Expectation expected) {
        Space<Form> space = expected.space;
        if (space == null || !isWhole(space)) {
            return Stream.empty();
        }
        Expectation named = expected.with(copy -> copy.own = null);
        int n = expected.cell.dimension();
        List<Expectation> others = new ArrayList<>();
        for (int r = Math.max(0, space.degree() - 1); r <= space.degree() + 1; r++) {
            for (Family family : expected.family == null ? new Family[0] : Family.values()) {
                if ((r > 0 || family == Family.DG) && family.proxy().isPresent() == (expected.proxy != null)) {
                    others.add(named.element(family, r));
                }
            }
            for (Space<Form> other : List.of(Space.full(n, space.order(), r), Space.trimmed(n, space.order(), r))) {
                // At the orders 0 and n the two families have the same spaces.
                boolean distinct = other.isTrimmed() == space.isTrimmed() || space.order() % n != 0;
                if (r > 0 && expected.family == null && distinct) {
                    others.add(named.with(copy -> copy.space = other));
                }
            }
        }
        return others.stream().flatMap(other -> {
            boolean kin = other.family == expected.family && other.space().isTrimmed() == space.isTrimmed();
            int steps = Math.abs(other.degree() - space.degree()) + (kin ? 0 : 1);
            String how = (kin ? "the degree is off by one" : "it is another family") + ": the table is " + other;
            return Stream.of(Hypothesis.none(other).and(kin ? "degree" : "family", how, steps))
                    .filter(any -> steps > 0);
        });
    }

    /** The faces that the functions themselves show, in place of those that were given. */
    static Stream<Hypothesis<Expectation>> ofFaces(Expectation expected) {
        Expectation found = expected.with(copy -> {
            copy.faces = null;
            copy.traced = true;
        });
        String how =
                "each function belongs to a face, but not each to the one given, as when the faces are numbered in another order";
        return Stream.of(Hypothesis.of(found, "faces", how))
                .filter(any -> expected.faces != null && !expected.isFunctionByFunction());
    }

    /** The reference cell, or the one from −1 to 1. */
    static Stream<Hypothesis<Expectation>> ofCell(Expectation expected) {
        int n = expected.cell.dimension();
        return Stream.of(UsualCells.wide(n), Cell.reference(n))
                .filter(cell -> !cell.equals(expected.cell))
                .map(cell -> {
                    String how = "the functions are those of the cell " + cell;
                    return Hypothesis.of(
                            expected.with(copy -> copy.cell = cell), "cell", how, UsualCells.settings(cell));
                });
    }

    /** The other named bases of a space of scalars, with their faces in the order that the expected one has. */
    static Stream<Hypothesis<Expectation>> ofVariant(Expectation expected) {
        Space<Form> space = expected.space;
        if (space == null
                || space.degree() == 0
                || expected.layout().size() != 1
                || !expected.isFunctionByFunction()
                || !isWhole(space)) {
            return Stream.empty();
        }
        return Arrays.stream(Variant.values()).map(variant -> {
            Expectation other = expected.with(copy -> {
                copy.own = null;
                copy.kind = (cell, same) -> Basis.of(cell, same, variant, KnownOrders.ofFaces(expected.basis()));
            });
            return Hypothesis.of(other, "variant", "the basis is another", Map.of("variant", variant.toString()));
        });
    }

    private static boolean isWhole(Space<Form> space) {
        return space.equals(space.withZeroTraceOn(List.of()));
    }
}
