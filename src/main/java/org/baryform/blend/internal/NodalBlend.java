package org.baryform.blend.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Fractions;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.KeyTable;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;

/**
 * E on the values of a function at the nodes α/r. Each P_{I,j} maps a node to a node, so the value of E u at an inner one
 * is (1/n) Σ_I (−1)^|I| Σ_(j∈I) (α_j/α_I) u(α with all of α_I moved to j), with no interpolation.
 */
public final class NodalBlend {
    private NodalBlend() {}

    /** For each of all the nodes, in the order given, the weights of the others in its value. Those on the boundary keep theirs. */
    public static List<SparseVector> weights(List<int[]> nodes) {
        int n = nodes.get(0).length - 1;
        return weights(nodes, total -> n * total);
    }

    /** The same for a sum that divides α_j by another function of α_I than n α_I. */
    public static List<SparseVector> weights(List<int[]> nodes, IntUnaryOperator divisor) {
        int n = nodes.get(0).length - 1;
        KeyTable numbers = new KeyTable(n + 1, nodes.size());
        nodes.forEach(alpha -> numbers.intern(alpha, 0));
        List<SparseVector> rows = new ArrayList<>();
        for (int[] alpha : nodes) {
            boolean inner = MultiIndices.support(alpha) == Masks.all(n + 1);
            rows.add(inner ? inside(alpha, numbers, divisor) : SparseVector.unit(rows.size()));
        }
        return rows;
    }

    private static SparseVector inside(int[] alpha, KeyTable numbers, IntUnaryOperator divisor) {
        int n = alpha.length - 1;
        Map<Integer, BigFraction> weights = new TreeMap<>();
        for (IndexSet I : BlendFormula.blocks(n)) {
            int total = Arrays.stream(I.toArray()).map(i -> alpha[i]).sum();
            for (int j : I.toArray()) {
                int[] moved = alpha.clone();
                Arrays.stream(I.toArray()).forEach(i -> moved[i] = i == j ? total : 0);
                weights.merge(
                        numbers.find(moved, 0),
                        new BigFraction(Numbers.sign(I.size()) * alpha[j], divisor.applyAsInt(total)),
                        BigFraction::add);
            }
        }
        Fractions values = Fractions.of(List.copyOf(weights.values()));
        return SparseVector.gather(
                weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
                values.numerators(),
                values.denominator());
    }
}
