package org.baryform.exact.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Stage;
import org.baryform.exact.internal.Tasks;

/**
 * The determinant from its residues. By Cramer's rule the denominator of a solution divides it, and is usually most of
 * it. The other factor is found modulo primes whose product is more than twice what Hadamard's bound leaves for it.
 */
final class Determinant {
    private Determinant() {}

    /** The limit on digits does not hold for a determinant, so it must not stop the work for one. */
    static BigFraction of(List<SparseVector> columns) {
        return Limit.DIGITS.with(ColumnBasis.MOST_DIGITS, () -> {
            WholeMatrix matrix = WholeMatrix.of(columns.size(), columns);
            BigInteger numerator = ofWhole(matrix.entries());
            BigInteger denominator = BigInteger.ONE;
            for (int i = 0; i < columns.size(); i++) {
                BigFraction factor = matrix.columns()
                        .get(i)
                        .factor()
                        .multiply(matrix.rowFactors().get(i));
                numerator = numerator.multiply(factor.getDenominator());
                denominator = denominator.multiply(factor.getNumerator());
            }
            return new BigFraction(numerator, denominator);
        });
    }

    private static BigInteger ofWhole(List<SparseVector> columns) {
        int n = columns.size();
        Modulus prime = Modulus.forSumsOf(n);
        Lifting lifting = new Lifting(prime, n, columns);
        BigInteger divisor = BigInteger.ONE;
        if (lifting.pivots().length == n) {
            // Any right side gives a divisor, and one without a pattern gives a large one.
            List<BigFraction> right =
                    new Random(1).ints(n, -99, 100).mapToObj(BigFraction::new).toList();
            divisor = lifting.solve(List.of(SparseVector.of(right)))
                    .orElseThrow()
                    .get(0)
                    .reduced()
                    .denominator();
        } else if (ColumnBasis.rank(n, columns) < n) {
            return BigInteger.ZERO;
        }
        BigInteger needed = hadamard(columns).divide(divisor).shiftLeft(1);
        List<Modulus> primes = new ArrayList<>();
        for (BigInteger product = BigInteger.ONE; product.compareTo(needed) <= 0; prime = prime.next()) {
            Tasks.checkInterrupt();
            if (divisor.mod(prime.big()).signum() != 0) {
                primes.add(prime);
                product = product.multiply(prime.big());
            }
        }
        return cofactor(columns, divisor, primes).multiply(divisor);
    }

    /** A power of two that is at least the product of the lengths of the columns. */
    private static BigInteger hadamard(List<SparseVector> columns) {
        BigInteger square = Tasks.map(columns, column -> {
                    IntegerVector entries = column.values().numerators();
                    IntegerVector sum = new IntegerVector(1);
                    for (int i = 0; i < column.size(); i++) {
                        sum.addProduct(0, entries, i, entries, i, 1);
                    }
                    return sum.get(0);
                })
                .stream()
                .reduce(BigInteger.ONE, BigInteger::multiply);
        return BigInteger.ONE.shiftLeft((square.bitLength() + 1) / 2);
    }

    /** The determinant over its divisor, by the Chinese remainder theorem. */
    private static BigInteger cofactor(List<SparseVector> columns, BigInteger divisor, List<Modulus> primes) {
        int n = columns.size();
        List<double[][]> pieces = Tasks.map(columns, column -> Modulus.pieces(column, n));
        List<Long> residues = Stage.map("taking a determinant", primes.size(), i -> {
            Modulus prime = primes.get(i);
            double[][] reduced =
                    pieces.stream().map(column -> prime.digits(column, 1)[0]).toArray(double[][]::new);
            return Tasks.sharedIf(false, () -> new Elimination(prime, n, reduced).determinant());
        });
        BigInteger value = BigInteger.ZERO;
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < primes.size(); i++) {
            Tasks.checkInterrupt();
            BigInteger p = primes.get(i).big();
            BigInteger wanted =
                    BigInteger.valueOf(residues.get(i)).multiply(divisor.mod(p).modInverse(p));
            BigInteger digit =
                    wanted.subtract(value.mod(p)).multiply(product.mod(p).modInverse(p));
            value = value.add(product.multiply(digit.mod(p)));
            product = product.multiply(p);
        }
        return Expansion.nearest(value, product);
    }
}
