package org.baryform.cli.option;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.process.Console;
import org.baryform.cli.table.Table;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Scope;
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

    /** The metric of a cell in a larger space, once that has been allowed. The reference cell then stands in for it. */
    @Nullable
    public Metric embedded;

    /** A cell that has been read elsewhere. */
    private @Nullable Cell fixed;

    public List<String> variables() {
        return variables == null ? List.of() : List.of(variables.strip().split("\\s*+,\\s*+|\\s++", -1));
    }

    /** For reading an expression that must be a polynomial. */
    public Scope scope(Console console, Cell cell, @Nullable Proxy proxy) {
        return scope(console, cell, proxy, Scope.DEFAULT_TOLERANCE);
    }

    Scope scope(Console console, Cell cell, @Nullable Proxy proxy, double tolerance) {
        Scope scope = new Scope(cell, variables(), proxy, tolerance, console::note);
        scope.noteCartesianNames();
        return scope;
    }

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

    /** Lets --vertices give a cell in a larger space. */
    public void allowLargerSpace() {
        List<List<BigFraction>> rows = vertices == null ? List.of() : points(vertices);
        if (rows.size() > 1 && rows.get(0).size() >= rows.size()) {
            embedded = Metric.of(rows);
        }
    }

    /** The cell of --vertices, if that is given. */
    @Nullable
    Cell given() {
        return vertices == null
                ? fixed
                : checked(embedded == null ? Cell.of(points(vertices)) : Cell.reference(embedded.dimension()));
    }

    /** The options for a second cell of the same dimension, which without vertices of its own is the first. */
    CellOptions withVertices(@Nullable String others, Cell first) {
        Checks.refuseIf(
                others != null && embedded != null, "«--target-vertices» does not go with a cell in a larger space");
        CellOptions second = new CellOptions();
        second.variables = variables;
        second.embedded = embedded;
        second.fixed = others == null
                ? first
                : new Place.Argument("target-vertices", "").around(() -> {
                    List<List<BigFraction>> rows = points(Table.inline(others), others);
                    Checks.count("vertices", rows.size(), first.dimension() + 1L);
                    rows.forEach(row -> Checks.count("coordinates for each vertex", row.size(), first.dimension()));
                    return Cell.of(rows);
                });
        return second;
    }

    /** The vertices, for the notes of a file. */
    public String describe(Cell cell) {
        return (vertices == null || embedded == null ? cell.vertices() : points(vertices))
                .stream().map(Numbers::tuple).toList().toString();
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
