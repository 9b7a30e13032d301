package org.baryform.blend.internal;

import java.util.Arrays;
import org.baryform.exact.internal.IntegerVector;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.internal.Shape;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * The first stage of the kernel for one set I: the operators R and A as sums of Bernstein coefficients.
 *
 * <p>A <em>cell</em> is a multi-index γ and a set ρ of differentials, both outside I, that together touch every vertex
 * outside I. It leaves the degree e = r − |γ| and the order t = k − |ρ| to I. Each cell holds four cochains on I:
 *
 * <ul>
 *   <li>{@code inner}, on t vertices: the dT ∧ dλ_ρ part of R, for fibres in I;
 *   <li>{@code plain}, on t + 1 vertices: the dλ_ρ part of R, for fibres in I;
 *   <li>{@code innerOut} and {@code plainOut}, on one vertex fewer: the same parts for the fibres (p, L), summed over
 *       the p outside I.
 * </ul>
 */
final class BlockSums {
    private final BernsteinData data;
    private final Shape shape;
    private final long I;
    private final int size;
    private final int[] outside;
    private final int[] gamma;
    private final KeyTable cells;
    private final IntegerVector sums;
    private final @Nullable Cochains[] cochains;
    private int[] starts = new int[8];

    BlockSums(BernsteinData data, long I) {
        this.data = data;
        this.I = I;
        shape = data.terms().shape();
        size = Long.bitCount(I);
        outside = Masks.toArray(Masks.all(shape.variables()) ^ I);
        gamma = new int[outside.length];
        cells = new KeyTable(outside.length, 16);
        sums = new IntegerVector(0, data.numerators().width());
        cochains = new Cochains[size + 1];
    }

    Block toBlock(Weights weights) {
        sumFibresInside();
        int sources = cells.size();
        for (int p = 0; p < outside.length && shape.order() > 0; p++) {
            sumFibresLeaving(p, sources);
        }
        Block block = new Block(
                shape, I, cochains, sums.width() + weights.numerators().width() - 1);
        for (int cell = 0; cell < cells.size(); cell++) {
            cells.read(cell, gamma);
            int e = degreeLeft();
            int t = orderLeft(cells.mask(cell));
            if (reachesInterior(e, t)) {
                combine(starts[cell], e, t);
                block.add(gamma, cells.mask(cell), e, sums, starts[cell], weights);
            }
        }
        return block;
    }

    private int degreeLeft() {
        int e = shape.degree();
        for (int power : gamma) {
            e -= power;
        }
        return e;
    }

    private int orderLeft(long rho) {
        return shape.order() - Long.bitCount(rho);
    }

    /** An interior term must touch each vertex of I with a power or a differential. */
    private boolean reachesInterior(int e, int t) {
        return e + t >= size;
    }

    private int count(int vertices) {
        return Masks.choose(size, vertices);
    }

    private Cochains on(int vertices) {
        Cochains known = cochains[vertices];
        if (known == null) {
            known = new Cochains(I, vertices);
            cochains[vertices] = known;
        }
        return known;
    }

    /** Where the cell of gamma and ρ starts. Its cochains are inner, plain, innerOut and plainOut, in that order. */
    private int cell(long rho) {
        int known = cells.size();
        int cell = cells.intern(gamma, rho);
        if (cell == known) {
            int t = orderLeft(rho);
            starts = cell < starts.length ? starts : Arrays.copyOf(starts, 2 * cell);
            starts[cell] = sums.append(2 * count(t) + count(t + 1) + count(t - 1));
        }
        return starts[cell];
    }

    /** A term whose differentials in I are S is seen by the fibres in I that hold S and the support of its β in I. */
    private void sumFibresInside() {
        Terms terms = data.terms();
        long all = Masks.all(shape.variables());
        for (int term = 0; term < terms.size(); term++) {
            long sigma = terms.mask(term);
            long extra = data.face(term) & ~sigma & I;
            if ((data.face(term) | I) != all || Long.bitCount(extra) > 1) {
                continue;
            }
            for (int i = 0; i < outside.length; i++) {
                gamma[i] = terms.power(term, outside[i]);
            }
            long S = sigma & I;
            int start = cell(sigma ^ S);
            int sign = Masks.shuffle(sigma ^ S, S);
            if (extra == 0) {
                sums.add(start + Masks.rank(S, I), data.numerators(), term, sign);
            } else {
                int plain = start + count(Long.bitCount(S));
                sums.add(
                        plain + Masks.rank(S | extra, I),
                        data.numerators(),
                        term,
                        sign * (long) Masks.shuffle(extra, S));
            }
        }
        for (int cell = 0; cell < cells.size(); cell++) {
            int t = orderLeft(cells.mask(cell));
            on(t).addCoboundary(sums, starts[cell] + count(t), starts[cell], 1);
        }
    }

    /** A fibre through the p-th outside vertex takes any part of the power there: a running sum along each line of γ. */
    private void sumFibresLeaving(int p, int sources) {
        Tasks.checkInterrupt();
        long vertex = 1L << outside[p];
        KeyTable lines = new KeyTable(outside.length, 16);
        int[] tops = new int[2 * sources];
        for (int cell = 0; cell < sources; cell++) {
            cells.read(cell, gamma);
            int power = gamma[p];
            gamma[p] = 0;
            long rho = cells.mask(cell);
            int line = lines.intern(gamma, rho);
            tops[line] = Math.max(tops[line], power);
            if ((rho & vertex) != 0) {
                line = lines.intern(gamma, rho ^ vertex);
                tops[line] = Math.max(tops[line], power);
            }
        }
        IntegerVector running = new IntegerVector(0, sums.width());
        for (int line = 0; line < lines.size(); line++) {
            lines.read(line, gamma);
            sumLine(p, lines.mask(line), tops[line], running);
        }
    }

    private void sumLine(int p, long rho, int top, IntegerVector running) {
        long vertex = 1L << outside[p];
        int t = orderLeft(rho);
        int e = degreeLeft();
        int bottom = (rho & vertex) != 0 ? 0 : 1;
        if (t == 0 || t > size || !reachesInterior(e - bottom, t)) {
            return;
        }
        // The running sums are innerOut and then plainOut.
        int lower = count(t - 1);
        int length = lower + count(t);
        running.append(Math.max(0, length - running.size()));
        running.clear(0, length);
        for (int power = top; power >= bottom; power--) {
            gamma[p] = power;
            int same = cells.find(gamma, rho);
            if (same >= 0) {
                running.addRange(lower, sums, starts[same], count(t), 1);
            }
            // If the term has dλ_p, the fibre may take that in place of a differential from I.
            int taken = bottom == 0 ? -1 : cells.find(gamma, rho | vertex);
            if (taken >= 0) {
                int sign = Masks.shuffle(rho, vertex);
                running.addRange(0, sums, starts[taken], lower, sign);
                running.addRange(lower, sums, starts[taken] + lower, count(t), -sign);
            }
            if (reachesInterior(e - power, t)) {
                int start = same >= 0 ? starts[same] : cell(rho);
                sums.addRange(start + count(t) + count(t + 1), running, 0, length, 1);
            }
        }
    }

    /** Turns inner and plain into the U and V of {@link Block}, before its weight. */
    private void combine(int inner, int e, int t) {
        int plain = inner + count(t);
        if (t > 0) {
            int k = shape.order();
            int innerOut = plain + count(t + 1);
            // These two factors are what is left of c_{s,n}^k, for s = t − 1 and s = t, after the weight.
            toA(inner, innerOut, t, Numbers.sign(k - 1) * (shape.variables() - 1L - t) * (e + t));
            toA(plain, innerOut + count(t - 1), t + 1, t == 1 ? Numbers.sign(k + 1) : Numbers.sign(k) * (long) t * t);
            on(t).addCoboundary(sums, plain, inner, -1);
            sums.scaleRange(inner, count(t), Math.max(e, 1));
        }
    }

    /** R becomes a multiple of A: with h(L) = Σ_p R(p, L), the paper's double sum is (δh)(J) − |J| R(J). */
    private void toA(int values, int leaving, int vertices, long factor) {
        if (vertices > 1) {
            on(vertices - 1).addBoundary(sums, leaving, values);
            sums.scaleRange(values, count(vertices), -vertices);
            on(vertices - 1).addCoboundary(sums, values, leaving, 1);
        }
        sums.scaleRange(values, count(vertices), factor);
    }
}
