package org.baryform.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which simplex is meant. */
final class CellOptions {
    @Option(names = "-n", paramLabel = "N", order = 1, description = "The dimension of the simplex.")
    @Nullable
    Integer n;

    @Option(
            names = "--vertices",
            paramLabel = "POINTS",
            order = 2,
            description = "The simplex, as in '0,0; 2,2; 4,0'. The default is 0, e_1, ..., e_n.")
    @Nullable
    String vertices;

    /** Rows of exact numbers, as in '1,0; 0,1/2'. */
    static List<List<BigFraction>> rows(String option, String text) {
        try {
            List<List<BigFraction>> rows = new ArrayList<>();
            for (String row : TextInput.content(text).replaceAll(";\\s*$", "").split(";", -1)) {
                String bare = row.strip().replaceAll("^[(\\[]|[)\\]]$", "");
                rows.add(Arrays.stream(bare.split(bare.contains(",") ? "," : "\\s+", -1))
                        .map(Rationals::parse)
                        .toList());
            }
            return rows;
        } catch (IllegalArgumentException e) {
            throw Checks.at(option, e);
        }
    }

    /** The cell of --vertices, if that is given. */
    @Nullable
    Cell given() {
        return vertices == null ? null : checked(Cell.of(rows("--vertices", vertices)));
    }

    Cell checked(Cell cell) {
        if (n != null && n != cell.dimension()) {
            throw new IllegalArgumentException("-n is " + n + ", but the input has dimension " + cell.dimension());
        }
        return cell;
    }

    Cell cell() {
        Cell given = given();
        if (given != null) {
            return given;
        }
        if (n == null) {
            throw new IllegalArgumentException("the dimension is missing: give -n N, or --vertices");
        }
        return Cell.reference(n);
    }
}
