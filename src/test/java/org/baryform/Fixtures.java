package org.baryform;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Monomials;
import org.baryform.form.Point;
import org.baryform.form.Simplex;
import org.baryform.form.Term;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.MultiIndices;

/** Seeded inputs and assertions that the tests share. */
public final class Fixtures {
    private Fixtures() {}

    public static BigFraction q(long numerator, long denominator) {
        return new BigFraction(numerator, denominator);
    }

    public static BigFraction q(long value) {
        return new BigFraction(value);
    }

    /** The action is refused as bad input, with a message that has each of these parts. */
    public static void assertRefused(org.junit.jupiter.api.function.Executable action, String... parts) {
        String message = assertThrows(BadInput.class, action).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "no '" + part + "' in: " + message);
        }
    }

    public static BigFraction randomFraction(Random random) {
        return q((1 + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1), 1 + random.nextInt(4));
    }

    public static IndexSet randomSet(Random random, int n, int size) {
        List<Integer> vertices =
                new ArrayList<>(IntStream.rangeClosed(0, n).boxed().toList());
        Collections.shuffle(vertices, random);
        return IndexSet.of(vertices.stream().limit(size).mapToInt(i -> i).toArray());
    }

    /** Every monomial of degree r, with random coefficients. */
    public static Form denseForm(Random random, int n, int k, int r) {
        FormBuilder sum = Simplex.of(n).builder(k);
        for (IndexSet sigma : Simplex.of(n).vertices().subsets(k)) {
            MultiIndices.forEach(
                    n + 1, r, alpha -> sum.add(Monomials.BARYCENTRIC, Term.of(randomFraction(random), alpha, sigma)));
        }
        return sum.build();
    }

    public static List<BigFraction> randomNumbers(Random random, int count) {
        return Stream.generate(() -> randomFraction(random)).limit(count).toList();
    }

    public static Point randomPoint(Random random, int n) {
        return Point.cartesian(randomNumbers(random, n));
    }

    /** A cell with small whole-number vertices, in the orientation given. */
    public static Cell randomCell(Random random, int n, int orientation) {
        while (true) {
            long[][] vertices = new long[n + 1][];
            Arrays.setAll(vertices, i -> random.longs(n, -4, 5).toArray());
            try {
                Cell cell = Cell.of(vertices);
                if (cell.orientation() == orientation && !cell.isReference()) {
                    return cell;
                }
            } catch (BadInput flat) {
                continue;
            }
        }
    }

    /** A scalar, vector or matrix of dense polynomials. */
    public static Field randomField(Random random, Cell cell, int rank, int r) {
        int n = cell.dimension();
        FieldType type = new FieldType(rank, 0);
        return type.field(
                cell,
                Stream.generate(() -> denseForm(random, n, 0, r))
                        .limit(type.size(n))
                        .toList());
    }
}
