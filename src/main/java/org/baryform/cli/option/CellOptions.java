package org.baryform.cli.option;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.table.Table;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;
import org.baryform.geometry.Cell;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which simplex is meant, and what its coordinates are called. */
public final class CellOptions {
    @Option(names = "-n", paramLabel = "N", description = "The dimension of the simplex.")
    @Nullable
    Integer n;

    @Option(
            names = "--vertices",
            paramLabel = "POINTS",
            description = "The simplex, as in '0,0; 2,2; 4,0'. The default is 0, e_1, ..., e_n.")
    @Nullable
    String vertices;

    @Option(
            names = "--variables",
            paramLabel = "NAMES",
            description =
                    "Your names for the coordinates in expressions: n Cartesian ones, as in r,s, or n+1 barycentric ones, as in L1,L2,L3.")
    @Nullable
    String variables;

    public List<String> variables() {
        return variables == null ? List.of() : List.of(variables.strip().split("\\s*+,\\s*+|\\s++", -1));
    }

    /** Rows of exact numbers, as in '1,0; 0,1/2' or '[[1, 0], [0, 0.5]]'. */
    static List<List<BigFraction>> rows(String option, String text) {
        return new Place.Argument(option, "").around(() -> Table.inline(text));
    }

    /** The cell of --vertices, if that is given. */
    @Nullable
    Cell given() {
        if (vertices == null) {
            return null;
        }
        List<List<BigFraction>> rows = rows("vertices", vertices);
        // The ends of an interval may be a plain list.
        boolean ends = rows.size() == 1 && rows.get(0).size() == 2 && vertices.matches("(?s).*[\\[{].*");
        return checked(Cell.of(ends ? Numbers.transpose(rows) : rows));
    }

    Cell checked(Cell cell) {
        if (n != null && n != cell.dimension()) {
            throw new BadInput("«-n» is " + n + ", but the input has dimension " + cell.dimension());
        }
        return cell;
    }

    public Cell cell() {
        Cell given = given();
        if (given != null) {
            return given;
        }
        if (n == null) {
            throw new BadInput("the dimension is missing: give «-n N», or «--vertices»");
        }
        return Cell.reference(n);
    }
}
