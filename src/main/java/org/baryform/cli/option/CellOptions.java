package org.baryform.cli.option;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.CellDescription;
import org.baryform.cli.table.Table;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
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

    /** Rows of exact numbers, as in '1,0; 0,1/2' or '[[1, 0], [0, 0.5]]'. */
    static List<List<BigFraction>> rows(String option, String text) {
        return new Place.Argument(option, "").around(() -> Table.inline(text));
    }

    private static List<List<BigFraction>> points(String text) {
        return points(rows("vertices", text), text);
    }

    private static List<List<BigFraction>> points(List<List<BigFraction>> rows, String text) {
        // The ends of an interval may be a plain list.
        boolean ends = rows.size() == 1 && rows.get(0).size() == 2 && text.matches("(?s).*[\\[{].*");
        return ends ? Numbers.transpose(rows) : rows;
    }

    public CellDescription read() {
        return read(false);
    }

    /**
     * Reads the cell.
     *
     * @param larger whether the vertices may be those of a simplex in a larger space
     */
    public CellDescription read(boolean larger) {
        List<String> names =
                variables == null ? List.of() : List.of(variables.strip().split("\\s*+,\\s*+|\\s++", -1));
        if (vertices == null) {
            return new CellDescription(n, null, List.of(), names);
        }
        List<List<BigFraction>> rows = points(vertices);
        if (larger && rows.size() > 1 && rows.get(0).size() >= rows.size()) {
            return new CellDescription(n, Cell.reference(Metric.of(rows).dimension()), rows, names);
        }
        return new CellDescription(n, Cell.of(rows), List.of(), names);
    }

    /** The cell of --target-vertices. */
    static Cell target(String text, int n) {
        return new Place.Argument("target-vertices", "").around(() -> {
            List<List<BigFraction>> rows = points(Table.inline(text), text);
            Checks.count("vertices", rows.size(), n + 1L);
            rows.forEach(row -> Checks.count("coordinates for each vertex", row.size(), n));
            return Cell.of(rows);
        });
    }
}
