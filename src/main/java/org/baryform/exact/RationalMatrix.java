package org.baryform.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.exact.internal.Tasks;
import org.baryform.exact.internal.modular.LinearAlgebra;
import org.jspecify.annotations.Nullable;

/**
 * An exact sparse matrix. Rank, null space, solutions and determinant come from arithmetic modulo primes, or for a small
 * or sparse matrix from fraction-free elimination. Every result is certain, and none depends on the method.
 *
 * <p>Immutable. Rows and columns count from 0. Long work throws
 * {@link java.util.concurrent.CancellationException} if its thread is interrupted.
 */
public final class RationalMatrix {
    private static final int LARGEST_SHOWN = 400;

    /** A product that may take so many multiplications is shared between threads. */
    private static final int SHARED_FROM = 1 << 18;

    static {
        ColumnAccess.install(new ColumnAccess.Access() {
            @Override
            public RationalMatrix of(int rows, List<SparseVector> columns) {
                return new RationalMatrix(rows, columns);
            }

            @Override
            public List<SparseVector> columns(RationalMatrix matrix) {
                return matrix.columns;
            }
        });
    }

    private final int rows;
    private final List<SparseVector> columns;

    private RationalMatrix(int rows, List<SparseVector> columns) {
        this.rows = rows;
        this.columns = List.copyOf(columns);
    }

    /**
     * {@return the matrix with these rows}
     *
     * @param rows lists of one length
     * @throws IllegalArgumentException if the lengths differ
     */
    public static RationalMatrix ofRows(List<List<BigFraction>> rows) {
        return ofVectors(rows, "row").transpose();
    }

    /**
     * {@return the matrix with these columns}
     *
     * @param columns lists of one length
     * @throws IllegalArgumentException if the lengths differ
     * @since 1.2
     */
    public static RationalMatrix ofColumns(List<List<BigFraction>> columns) {
        return ofVectors(columns, "column");
    }

    private static RationalMatrix ofVectors(List<List<BigFraction>> lists, String kind) {
        int length = lists.isEmpty() ? 0 : lists.get(0).size();
        List<SparseVector> vectors = new ArrayList<>();
        for (List<BigFraction> list : lists) {
            Checks.count("entries in " + kind + " " + vectors.size(), list.size(), length);
            vectors.add(SparseVector.of(list));
        }
        return new RationalMatrix(length, vectors);
    }

    /**
     * {@return a builder that assembles a matrix from blocks}
     *
     * @param rows the number of rows
     * @param columns the number of columns
     * @throws IllegalArgumentException if one is negative
     * @since 1.2
     */
    public static MatrixBuilder builder(int rows, int columns) {
        Checks.atLeast("the number of rows", rows, 0);
        Checks.atLeast("the number of columns", columns, 0);
        Checks.limit(Limit.TERMS, Math.max(rows, columns), "the size of the matrix");
        return new MatrixBuilder(rows, columns);
    }

    /**
     * {@return the identity matrix}
     *
     * @param size its number of rows and columns
     * @throws IllegalArgumentException if that is negative
     */
    public static RationalMatrix identity(int size) {
        Checks.atLeast("the size", size, 0);
        Checks.limit(Limit.TERMS, size, "the size of the matrix");
        return new RationalMatrix(
                size, IntStream.range(0, size).mapToObj(SparseVector::unit).toList());
    }

    /** {@return the number of rows} */
    public int rowCount() {
        return rows;
    }

    /** {@return the number of columns} */
    public int columnCount() {
        return columns.size();
    }

    /** {@return the number of entries that are not zero} */
    public long nonzeroCount() {
        return columns.stream().mapToLong(SparseVector::size).sum();
    }

    /**
     * {@return one entry}
     *
     * @param row its row
     * @param column its column
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public BigFraction get(int row, int column) {
        return columns.get(column).get(Objects.checkIndex(row, rows));
    }

    /**
     * {@return one column, with its zeros}
     *
     * @param column its number
     * @throws IndexOutOfBoundsException if there is no such column
     */
    public List<BigFraction> column(int column) {
        return columns.get(column).toList(rows);
    }

    /**
     * {@return the rows, in increasing order, at which a column is not zero}
     *
     * @param column its number
     * @throws IndexOutOfBoundsException if there is no such column
     */
    public int[] nonzeroRows(int column) {
        SparseVector vector = columns.get(column);
        return IntStream.range(0, vector.size()).map(vector::index).toArray();
    }

    /**
     * {@return the rows, with each entry the double nearest to it}
     *
     * @throws LimitExceededException if there are more entries than {@link Limit#ENTRIES}
     */
    public double[][] toDoubles() {
        return ColumnAccess.roundedRows(this, BigFraction.ONE).toArray(double[][]::new);
    }

    /**
     * {@return the matrix of some rows and columns, in the order given}
     *
     * @param rowIndices the rows; one may be taken more than once
     * @param columnIndices the columns, likewise
     * @throws IndexOutOfBoundsException if there is no such row or column
     */
    public RationalMatrix submatrix(int[] rowIndices, int[] columnIndices) {
        return select(columnIndices).transpose().select(rowIndices).transpose();
    }

    private RationalMatrix select(int[] indices) {
        return new RationalMatrix(
                rows, Arrays.stream(indices).mapToObj(columns::get).toList());
    }

    /** {@return the transpose} */
    public RationalMatrix transpose() {
        return new RationalMatrix(columns.size(), SparseVector.transpose(rows, columns));
    }

    /**
     * {@return the sum}
     *
     * @param other a matrix of the same shape
     * @throws IllegalArgumentException if the shapes differ
     */
    public RationalMatrix add(RationalMatrix other) {
        if (rows != other.rows || columns.size() != other.columns.size()) {
            throw new BadInput("a " + shape() + " and a " + other.shape() + " cannot be added");
        }
        List<SparseVector> sums = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            sums.add(columns.get(j).add(other.columns.get(j)));
        }
        return new RationalMatrix(rows, sums);
    }

    /**
     * {@return the difference}
     *
     * @param other a matrix of the same shape
     * @throws IllegalArgumentException if the shapes differ
     */
    public RationalMatrix subtract(RationalMatrix other) {
        return add(other.multiply(BigFraction.MINUS_ONE));
    }

    /**
     * {@return this matrix times a number}
     *
     * @param factor the number
     */
    public RationalMatrix multiply(BigFraction factor) {
        return new RationalMatrix(
                rows, columns.stream().map(column -> column.times(factor)).toList());
    }

    /**
     * {@return the product this · other}
     *
     * @param other a matrix with a row for each column of this one
     * @throws IllegalArgumentException if the shapes do not fit
     */
    public RationalMatrix multiply(RationalMatrix other) {
        if (columns.size() != other.rows) {
            throw new BadInput("a " + shape() + " cannot be multiplied by a " + other.shape());
        }
        boolean large = other.nonzeroCount() * rows >= SHARED_FROM;
        return new RationalMatrix(
                rows,
                Tasks.sharedIf(large, () -> Tasks.map(other.columns, column -> column.combine(columns::get, rows))));
    }

    /**
     * {@return this matrix times a vector}
     *
     * @param x one entry for each column
     * @throws IllegalArgumentException if it has more or fewer
     */
    public List<BigFraction> multiply(List<BigFraction> x) {
        Checks.count("entries in the vector", x.size(), columns.size());
        return SparseVector.of(x).combine(columns::get, rows).toList(rows);
    }

    /** {@return the rank} */
    public int rank() {
        return LinearAlgebra.rank(rows, columns);
    }

    /**
     * {@return the numbers of the columns that are no combination of those before them, in increasing order}
     * They are the pivots of the echelon form, and a basis of the column space.
     *
     * @since 1.3
     */
    public int[] pivotColumns() {
        return LinearAlgebra.pivots(rows, columns);
    }

    /**
     * {@return a factorisation, which solves for one right side after another without eliminating again}
     *
     * @throws LimitExceededException if there are more entries than {@link Limit#ENTRIES}
     * @since 1.3
     */
    public Factorisation factor() {
        Checks.limit(Limit.ENTRIES, (long) rows * columns.size(), "the number of entries in the factors");
        return new Factorisation(rows, columns);
    }

    /** {@return a matrix whose columns are a basis of the null space: the one that the reduced echelon form gives} */
    public RationalMatrix nullSpace() {
        return new RationalMatrix(columns.size(), LinearAlgebra.nullSpace(rows, columns));
    }

    /**
     * {@return a solution X of this · X = B, or nothing if there is none} Where there are many, the unknowns of
     * columns that depend on earlier columns are zero.
     *
     * @param B a matrix with as many rows as this one
     * @throws IllegalArgumentException if it has more or fewer
     */
    public Optional<RationalMatrix> solve(RationalMatrix B) {
        Checks.count("rows in the right side", B.rows, rows);
        return LinearAlgebra.solve(rows, columns, B.columns).map(solved -> new RationalMatrix(columns.size(), solved));
    }

    /**
     * {@return a solution x of this · x = b as in {@link #solve(RationalMatrix)}, or nothing if there is none}
     *
     * @param b one entry for each row
     * @throws IllegalArgumentException if it has more or fewer
     */
    public Optional<List<BigFraction>> solve(List<BigFraction> b) {
        return solve(new RationalMatrix(b.size(), List.of(SparseVector.of(b)))).map(x -> x.column(0));
    }

    /**
     * {@return the inverse}
     *
     * @throws IllegalArgumentException if the matrix is not square, or is singular
     */
    public RationalMatrix inverse() {
        checkSquare();
        return solve(identity(rows)).orElseThrow(() -> new BadInput("this " + shape() + " is singular"));
    }

    /**
     * {@return the determinant}
     *
     * @throws IllegalArgumentException if the matrix is not square
     */
    public BigFraction determinant() {
        checkSquare();
        return LinearAlgebra.determinant(columns);
    }

    private void checkSquare() {
        if (rows != columns.size()) {
            throw new BadInput("a " + shape() + " is not square");
        }
    }

    private String shape() {
        return rows + " by " + columns.size() + " matrix";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalMatrix matrix && rows == matrix.rows && columns.equals(matrix.columns);
    }

    @Override
    public int hashCode() {
        return 31 * rows + columns.hashCode();
    }

    /** {@return the rows of a small matrix, as in [(1, 0), (1/2, 1)], or the shape of a large one} */
    @Override
    public String toString() {
        if ((long) rows * columns.size() > LARGEST_SHOWN) {
            return shape() + " with " + nonzeroCount() + " nonzero entries";
        }
        return SparseVector.transpose(rows, columns).stream()
                .map(row -> Numbers.tuple(row.toList(columns.size())))
                .toList()
                .toString();
    }
}
