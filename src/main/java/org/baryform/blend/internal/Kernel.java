package org.baryform.blend.internal;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.List;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.internal.Merge;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * The tuned kernel: E on Bernstein coefficients, for one n, k and r ≥ 1. docs/kernel.md derives its formulas.
 *
 * <p>E u is the boundary terms of u, unchanged, plus interior terms. Those take two stages. For each set I a
 * {@link Block} sums the data into small tables; then for each multi-index {@link InteriorTerms} blends the tables.
 * All of it is linear with small integer factors, on {@link IntegerVector}s.
 */
public final class Kernel {
    /** Below this many terms or multi-indices, handing work to another thread costs more than it saves. */
    private static final int PARALLEL_FROM = 1024;

    private static final int MOST_CHUNKS = 64;

    private final Shape shape;
    private final Weights weights;
    /** Made on first use, and shared by the columns of a matrix. */
    private int[] everyIndex = {};

    public Kernel(Shape shape) {
        this.shape = shape;
        this.weights = new Weights(shape);
    }

    /** E of normal terms of this shape, none of them interior. The result is normal at the same degree. */
    public Terms extend(Terms boundary) {
        return Merge.of(boundary, interiorRuns(boundary));
    }

    /** The interior terms of {@link #extend} alone. */
    public Terms interior(Terms boundary) {
        return Merge.of(Terms.zero(shape), interiorRuns(boundary));
    }

    private List<Terms> interiorRuns(Terms boundary) {
        if (boundary.isZero() || shape.degree() + shape.order() < shape.variables()) {
            // Nothing to blend, or no term of this shape can touch every vertex.
            return List.of();
        }
        BernsteinData data = BernsteinData.of(boundary);
        long[] sets = data.sets();
        List<Block> blocks = Tasks.sharedIf(
                boundary.size() >= PARALLEL_FROM,
                () -> Tasks.map(sets.length, i -> new BlockSums(data, sets[i]).toBlock(weights)));
        blocks.removeIf(Block::isEmpty);

        int[] indices = multiIndices(blocks);
        int count = indices.length / shape.variables();
        int chunks = count < 2 * PARALLEL_FROM && boundary.size() < PARALLEL_FROM
                ? 1
                : Math.min(MOST_CHUNKS, 8 + count / PARALLEL_FROM);
        BigInteger denominator = data.denominator().multiply(weights.denominator());
        return Tasks.map(
                chunks,
                c -> new InteriorTerms(shape, blocks, count / chunks)
                        .compute(
                                indices,
                                (int) ((long) count * c / chunks),
                                (int) ((c + 1L) * count / chunks),
                                denominator));
    }

    /** Every α that may have an interior term, in order and in one flat array. Such an α has at most k zeros. */
    private int[] multiIndices(List<Block> blocks) {
        int variables = shape.variables();
        long all = MultiIndices.countFillings(variables, shape.degree(), shape.order());
        long reached = 0;
        for (Block block : blocks) {
            reached = Numbers.plus(reached, block.reach());
        }
        Checks.limit(Limit.TERMS, Math.min(all, reached), "the number of terms in the extension");
        if (all <= reached) {
            return allMultiIndices(all);
        }
        KeyTable marked = new KeyTable(variables, (int) reached);
        for (Block block : blocks) {
            block.forEachReached(index -> marked.intern(index, 0));
        }
        IntBuffer indices = IntBuffer.allocate(marked.size() * variables);
        int[] alpha = new int[variables];
        for (int key : marked.sorted(key -> true)) {
            marked.read(key, alpha);
            indices.put(alpha);
        }
        return indices.array();
    }

    private synchronized int[] allMultiIndices(long count) {
        if (everyIndex.length == 0) {
            int variables = shape.variables();
            IntBuffer indices = IntBuffer.allocate(Math.toIntExact(count * variables));
            MultiIndices.forEachFilling(
                    new int[variables], Masks.all(variables), shape.degree(), shape.order(), indices::put);
            everyIndex = indices.array();
        }
        return everyIndex;
    }
}
