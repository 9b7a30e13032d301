package org.baryform.blend.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.simplex.internal.FaceSet;
import org.baryform.simplex.internal.Masks;

/** Step 1 of the lifting in docs/faces.md: the integrals of a k-form over the k-faces that have no data. */
public final class FreeIntegrals {
    private FreeIntegrals() {}

    /**
     * The integral over each missing k-face. They make the sum of (∮u)² over the missing (k+1)-faces least, and among all
     * that do, they have the least sum of squares.
     *
     * @param given the integral over a k-face with data, oriented by its increasing vertices
     */
    public static Map<Long, BigFraction> of(FaceSet faces, int k, LongFunction<BigFraction> given) {
        long[] free = faces.missing(k);
        Map<Long, Integer> columns = new HashMap<>();
        Arrays.stream(free).forEach(face -> columns.put(face, columns.size()));
        Map<Long, BigFraction> known = new HashMap<>();
        List<SparseVector> rows = new ArrayList<>();
        List<BigFraction> right = new ArrayList<>();
        for (long face : faces.missing(k + 1)) {
            SparseVector row = SparseVector.ZERO;
            BigFraction around = BigFraction.ZERO;
            for (int v : Masks.toArray(face)) {
                long side = face ^ (1L << v);
                BigFraction sign = new BigFraction(Masks.sign(face, v));
                Integer column = columns.get(side);
                if (column != null) {
                    row = row.add(SparseVector.unit(column).times(sign));
                } else {
                    around =
                            around.add(known.computeIfAbsent(side, given::apply).multiply(sign));
                }
            }
            rows.add(row);
            right.add(around.negate());
        }
        List<BigFraction> x = leastSquares(ColumnAccess.matrix(free.length, rows), right);
        Map<Long, BigFraction> integrals = new LinkedHashMap<>();
        Arrays.stream(free).forEach(face -> integrals.put(face, x.get(integrals.size())));
        return integrals;
    }

    /**
     * The Moore–Penrose solution of A x = b, by conjugate gradients on AᵀA x = Aᵀb. From zero they stay in the range of
     * Aᵀ, so they find the solution of least norm. In exact arithmetic they end, after at most one step for each distinct
     * eigenvalue, and these symmetric problems have few.
     */
    private static List<BigFraction> leastSquares(RationalMatrix transposed, List<BigFraction> b) {
        RationalMatrix A = transposed.transpose();
        List<BigFraction> x = Collections.nCopies(A.columnCount(), BigFraction.ZERO);
        List<BigFraction> residual = transposed.multiply(b);
        List<BigFraction> direction = residual;
        BigFraction square = Numbers.dot(residual, residual);
        while (!Numbers.isZero(square)) {
            List<BigFraction> image = transposed.multiply(A.multiply(direction));
            BigFraction step = square.divide(Numbers.dot(direction, image));
            x = plus(x, step, direction);
            residual = plus(residual, step.negate(), image);
            BigFraction next = Numbers.dot(residual, residual);
            direction = plus(residual, next.divide(square), direction);
            square = next;
        }
        return x;
    }

    private static List<BigFraction> plus(List<BigFraction> a, BigFraction factor, List<BigFraction> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> a.get(i).add(b.get(i).multiply(factor)))
                .toList();
    }
}
