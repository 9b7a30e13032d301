package org.baryform.io.internal.notation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.baryform.blend.FalkWinther;
import org.baryform.blend.internal.BlendFormula;
import org.baryform.form.BoundaryForm;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.jspecify.annotations.Nullable;

/** The paper's formula for one u, written out: the rational terms of each block, and what they cancel to. */
public final class Explanation {
    private Explanation() {}

    /** In the Cartesian coordinates of the cell, or in barycentric ones without. */
    public static String of(BoundaryForm u, FormulaWriter style, @Nullable Cell cell) {
        int n = u.dimension();
        BlendFormula.checkOrder(n, u.order());
        StringBuilder text = new StringBuilder(
                        "E u is 1/" + n + " of the sum of the blocks E(I) u, with the signs shown.\n")
                .append("A block is the sum of the terms phi_J / lambda_I^|J| ^ A_{I,J} u. Zero terms are left out.\n");
        for (IndexSet I : BlendFormula.blocks(n)) {
            text.append("\nI = ").append(I).append(I.size() % 2 == 0 ? ", sign +\n" : ", sign -\n");
            String lambda = Arrays.stream(I.toArray())
                    .mapToObj(i -> style.format(null, u.simplex().lambda(i)))
                    .collect(Collectors.joining(" + "));
            String lead = "    ";
            for (int s = 0; s <= u.order(); s++) {
                for (IndexSet J : I.subsets(s + 1)) {
                    Form coefficient = FalkWinther.A(I, J, u);
                    if (!coefficient.isZero()) {
                        String term = style.spelling().rationalTerm(J, lambda, style.format(cell, coefficient));
                        text.append(lead + term + "\n");
                        lead = "  + ";
                    }
                }
            }
            text.append("  = ").append(style.format(cell, FalkWinther.E(I, u))).append('\n');
        }
        return text.append("\nE u = ").toString();
    }

    /** What stands before that if the data was given on only some faces. */
    public static String ofFacets(BoundaryForm u, FormulaWriter style, @Nullable Cell cell) {
        StringBuilder text = new StringBuilder("With the missing faces filled in, u is this on the facets:\n");
        for (IndexSet facet : u.simplex().faces(u.dimension() - 1)) {
            Form trace = u.representative().traceOn(List.of(facet)).representative();
            text.append("    " + facet + ": " + style.format(cell, trace) + "\n");
        }
        return text.append('\n').toString();
    }
}
