package org.baryform.field.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;

/**
 * Tensor calculus with the names and axes of UFL. Both {@code Field} and the reader of expressions use it.
 *
 * @param <T> an entry
 * @param algebra the arithmetic of the entries
 * @param rank the number of axes: 0 for a scalar, 1 for a vector, 2 for a matrix. Each has the length n
 * @param entries with the last axis running fastest, so that a matrix is stored row by row
 */
public record Tensor<T>(Algebra<T> algebra, int rank, List<T> entries) {
    public static <T> Tensor<T> scalar(Algebra<T> algebra, T value) {
        return new Tensor<>(algebra, 0, List.of(value));
    }

    /** The tensor that has this entry at each place of the flat list. */
    public static <T> Tensor<T> of(Algebra<T> algebra, int rank, IntFunction<T> entry) {
        List<T> entries = new ArrayList<>();
        for (int i = 0, size = size(algebra.dimension(), rank); i < size; i++) {
            Tasks.checkInterrupt();
            entries.add(entry.apply(i));
        }
        return new Tensor<>(algebra, rank, List.copyOf(entries));
    }

    public static <T> Tensor<T> identity(Algebra<T> algebra) {
        int n = algebra.dimension();
        return of(algebra, 2, i -> algebra.constant(i / n == i % n ? BigFraction.ONE : BigFraction.ZERO));
    }

    /** The tensor whose first index picks one of n rows, which have one shape. */
    public static <T> Tensor<T> ofRows(List<Tensor<T>> rows) {
        Tensor<T> first = rows.get(0);
        Checks.count("rows", rows.size(), first.n());
        List<T> entries = new ArrayList<>();
        for (Tensor<T> row : rows) {
            first.checkSameShape("a list of rows", row);
            entries.addAll(row.entries);
        }
        return of(first.algebra, first.rank + 1, entries::get);
    }

    /** The number of entries, n to the power of the rank. */
    public static int size(int n, int rank) {
        long size = 1;
        for (int axis = 0; axis < rank; axis++) {
            size = Numbers.times(size, n);
        }
        Checks.limit(Limit.TERMS, size, "the number of entries in the tensor");
        return (int) size;
    }

    /** A shape in words, as in "a matrix of shape (3, 3)". */
    public static String describe(int n, int rank) {
        String lengths = " of shape (" + String.join(", ", Collections.nCopies(rank, Integer.toString(n))) + ")";
        return switch (rank) {
            case 0 -> "a scalar";
            case 1 -> "a vector" + lengths;
            case 2 -> "a matrix" + lengths;
            default -> "a tensor" + lengths;
        };
    }

    public String describe() {
        return describe(n(), rank);
    }

    private int n() {
        return algebra.dimension();
    }

    private BadInput misfit(String operation, String needed, Tensor<T> other) {
        return new BadInput(operation + " needs " + needed + ", but has " + describe() + " and " + other.describe());
    }

    private void checkSameShape(String operation, Tensor<T> other) {
        if (rank != other.rank) {
            throw misfit(operation, "equal shapes", other);
        }
    }

    private void checkMatrix(String operation) {
        if (rank != 2) {
            throw new BadInput(operation + " needs a matrix, but has " + describe());
        }
    }

    public Tensor<T> map(UnaryOperator<T> change) {
        return of(algebra, rank, i -> change.apply(entries.get(i)));
    }

    public Tensor<T> times(BigFraction factor) {
        T number = algebra.constant(factor);
        return map(entry -> algebra.multiply(number, entry));
    }

    public Tensor<T> add(Tensor<T> other) {
        checkSameShape("a sum", other);
        return of(algebra, rank, i -> algebra.sum(List.of(entries.get(i), other.entries.get(i))));
    }

    public Tensor<T> subtract(Tensor<T> other) {
        return add(other.times(BigFraction.MINUS_ONE));
    }

    /** Fixes the first axes, so that one index of a matrix gives a row. */
    public Tensor<T> get(int... indices) {
        if (indices.length > rank) {
            throw new BadInput(
                    describe() + " cannot take " + indices.length + (indices.length == 1 ? " index" : " indices"));
        }
        int place = 0;
        for (int index : indices) {
            Checks.range("an index, which counts from 0,", index, 0, n() - 1L);
            place = place * n() + index;
        }
        int length = size(n(), rank - indices.length);
        return new Tensor<>(algebra, rank - indices.length, entries.subList(place * length, (place + 1) * length));
    }

    /** The sum over the index j of some terms. */
    private T sumOver(int count, IntFunction<T> term) {
        return algebra.sum(IntStream.range(0, count).mapToObj(term).toList());
    }

    /** The product with a scalar on either side, or of a matrix with a vector or matrix. */
    public Tensor<T> multiply(Tensor<T> other) {
        if (rank == 0 || other.rank == 0) {
            return outer(other);
        }
        if (rank != 2 || other.rank > 2) {
            throw misfit("a product", "a scalar, or a matrix on the left (otherwise write dot, inner or outer)", other);
        }
        return dot(other);
    }

    public Tensor<T> outer(Tensor<T> other) {
        int length = other.entries.size();
        return of(
                algebra,
                rank + other.rank,
                i -> algebra.multiply(entries.get(i / length), other.entries.get(i % length)));
    }

    /** The sum of the products of all entries. */
    public Tensor<T> inner(Tensor<T> other) {
        checkSameShape("inner", other);
        return scalar(algebra, sumOver(entries.size(), j -> algebra.multiply(entries.get(j), other.entries.get(j))));
    }

    /** Sums over the last index of this one and the first of the other. */
    public Tensor<T> dot(Tensor<T> other) {
        if (rank == 0 || other.rank == 0) {
            throw misfit("dot", "a vector or a matrix on each side", other);
        }
        int n = n();
        int rest = other.entries.size() / n;
        return of(
                algebra,
                rank + other.rank - 2,
                i -> sumOver(
                        n,
                        j -> algebra.multiply(entries.get(i / rest * n + j), other.entries.get(j * rest + i % rest))));
    }

    /** In the plane it is the scalar a_x b_y − a_y b_x. */
    public Tensor<T> cross(Tensor<T> other) {
        if (rank != 1 || other.rank != 1) {
            throw misfit("cross", "two vectors", other);
        }
        checkPlaneOrSpace("cross");
        return outer(other).alternate();
    }

    private void checkPlaneOrSpace(String operation) {
        Checks.range("for " + operation + ", the dimension", n(), 2, 3);
    }

    /** Replaces the last two axes by Σ ε_ijk A_jk in space, and by A_01 − A_10 in the plane. */
    private Tensor<T> alternate() {
        int n = n();
        T minusOne = algebra.constant(BigFraction.MINUS_ONE);
        return of(algebra, n == 2 ? rank - 2 : rank - 1, i -> {
            int start = n == 2 ? 4 * i : 9 * (i / 3);
            int j = n == 2 ? 0 : (i + 1) % 3;
            int k = (j + 1) % n;
            return algebra.sum(List.of(
                    entries.get(start + j * n + k), algebra.multiply(minusOne, entries.get(start + k * n + j))));
        });
    }

    /** The axis of the derivative is the last one. */
    public Tensor<T> grad() {
        int n = n();
        return of(algebra, rank + 1, i -> algebra.partial(entries.get(i / n), i % n));
    }

    /** Sums over the last axis, so that of a matrix it is the divergence of each row. */
    public Tensor<T> div() {
        Checks.refuseIf(rank == 0, "div needs a vector or a matrix, but has a scalar");
        int n = n();
        return of(algebra, rank - 1, i -> sumOver(n, j -> algebra.partial(entries.get(i * n + j), j)));
    }

    /** Acts on the last axis, as div does. In the plane a vector gives a scalar, and a scalar u gives (∂u/∂y, −∂u/∂x). */
    public Tensor<T> curl() {
        checkPlaneOrSpace("curl");
        if (rank > 0) {
            // The gradient has the derivative on its last axis, and the curl needs it on the one before.
            return grad().alternate().times(BigFraction.MINUS_ONE);
        }
        Checks.refuseIf(n() == 3, "in space curl needs a vector or a matrix, but has a scalar");
        Tensor<T> gradient = grad();
        return ofRows(List.of(gradient.get(1), gradient.get(0).times(BigFraction.MINUS_ONE)));
    }

    public Tensor<T> transpose() {
        checkMatrix("transpose");
        int n = n();
        return of(algebra, 2, i -> entries.get(i % n * n + i / n));
    }

    public Tensor<T> trace() {
        checkMatrix("trace");
        return scalar(algebra, sumOver(n(), j -> entries.get(j * n() + j)));
    }

    public Tensor<T> sym() {
        checkMatrix("sym");
        return add(transpose()).times(BigFraction.ONE_HALF);
    }

    public Tensor<T> skew() {
        checkMatrix("skew");
        return subtract(transpose()).times(BigFraction.ONE_HALF);
    }

    public Tensor<T> dev() {
        checkMatrix("dev");
        return subtract(trace().times(new BigFraction(1, n())).multiply(identity(algebra)));
    }
}
