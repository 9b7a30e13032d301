package org.baryform.cli.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.Limit;
import org.baryform.form.internal.Spelling;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a table is expected to have: the Cartesian coordinates of a point, and then some components.
 *
 * @param cell the cell that barycentric columns would refer to, or null if nothing is known about the columns
 * @param components the names of the columns after the point
 * @param variables the user's names of the n Cartesian or the n + 1 barycentric coordinates, or none
 */
public record Columns(@Nullable Cell cell, List<String> components, List<String> variables) {
    public static final Columns UNKNOWN = new Columns(null, List.of());

    public Columns(@Nullable Cell cell, List<String> components) {
        this(cell, components, List.of());
    }

    public Columns withVariables(List<String> names) {
        return new Columns(cell, components, names);
    }

    /** A point alone. */
    public static Columns of(Cell cell) {
        return new Columns(cell, List.of());
    }

    /** A point, and the components of a k-form there: those of the vector, if the proxy fits the order. */
    public static Columns of(Cell cell, int k, @Nullable Proxy proxy) {
        return new Columns(cell, ComponentLayout.of(cell.dimension(), k, proxy).names());
    }

    /** Those of a header's names that are not the names of Cartesian coordinates. */
    public static List<String> besideCoordinates(List<String> header, List<String> variables) {
        List<String> fewest = header;
        // Declared and Greek names count only if all those of some dimension are there.
        for (int n = 1; n <= Math.min(header.size(), Limit.DIMENSION.get()); n++) {
            List<String> names = ColumnNames.of(header, of(Cell.reference(n)).withVariables(variables));
            List<String> others = IntStream.range(0, names.size())
                    .filter(i -> !ColumnNames.isCoordinate(names.get(i))
                            || names.get(i).startsWith("l"))
                    .mapToObj(header::get)
                    .toList();
            fewest = others.size() < fewest.size() ? others : fewest;
        }
        return fewest;
    }

    /** Whether the rows are the points and weights of a quadrature rule. */
    boolean isRule() {
        return components.equals(List.of("w"));
    }

    int n() {
        return cell == null ? 0 : cell.dimension();
    }

    public List<String> names() {
        return Stream.concat(
                        IntStream.rangeClosed(1, n()).mapToObj(i -> Spelling.coordinate(n(), i)), components.stream())
                .toList();
    }

    /** The names with l0, …, ln for the point. */
    List<String> barycentricNames() {
        return Stream.concat(IntStream.rangeClosed(0, n()).mapToObj(i -> "l" + i), components.stream())
                .toList();
    }

    @Override
    public String toString() {
        return String.join(",", names());
    }
}
