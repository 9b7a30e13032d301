package org.baryform.cli.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baryform.form.internal.Spelling;
import org.baryform.io.internal.expression.Scope;

/** The many names that people give a column, folded into ours. */
final class ColumnNames {
    private static final Pattern COORDINATE = Pattern.compile("[xyz]|[xl][0-9]++");
    private static final Pattern COMPONENT =
            Pattern.compile("v_(?:[xyz]|x[0-9]++)|d(?:[xyz]|[xl][0-9]++)(?:\\^d[xyzl][0-9]*+){0,62}+");
    private static final Pattern UNIT = Pattern.compile("(?<=\\S)\\s*+[(\\[][^0-9][^)\\]]{0,40}+[)\\]]$");
    private static final Pattern INDEXED = Pattern.compile("(x|l|λ|\\\\?lambda)[_\\[]?+\\{?+([0-9]{1,2}+)[]}]?+");
    private static final Pattern POINT = Pattern.compile("(?:p|pt|point|pos|coords?)[_.]?+([xyz])");
    private static final Pattern VECTOR = Pattern.compile("[a-ce-w]_?([xyz]|x[0-9]++)");

    private ColumnNames() {}

    static boolean isCoordinate(String name) {
        return COORDINATE.matcher(name).matches();
    }

    static boolean isComponent(String name) {
        return COMPONENT.matcher(name).matches();
    }

    /** Our names for a header's fields. A name that we do not know only loses its case and its unit. */
    static List<String> of(List<String> fields, Columns columns) {
        List<String> bare = fields.stream()
                .map(field -> UNIT.matcher(
                                field.toLowerCase(Locale.ROOT).replace("'", "").replace('∧', '^'))
                        .replaceFirst(""))
                .toList();
        boolean fromZero = bare.stream().anyMatch(name -> name.matches("x[_\\[]?0]?"));
        List<String> expected = columns.names();
        List<String> names = countedFromZero(
                bare.stream().map(name -> canonical(name, expected, fromZero)).toList(), columns.n());
        boolean usual = names.stream().anyMatch(ColumnNames::isCoordinate);
        Optional<List<String>> renamed = declared(fields, columns.variables(), names, columns);
        for (int spelling = 1; spelling <= 2 && !usual && columns.n() <= 3; spelling++) {
            int index = spelling;
            List<String> greek = Scope.AXES.stream()
                    .limit(columns.n())
                    .map(axis -> axis.get(index))
                    .toList();
            renamed = renamed.or(() -> declared(bare, greek, names, columns));
        }
        if (usual || renamed.isPresent()) {
            return renamed.orElse(names);
        }
        // Beside coordinates q is a flux, and without them a quadrature point.
        return IntStream.range(0, names.size())
                .mapToObj(i -> bare.get(i).matches("q_?[xyz]") ? bare.get(i).replaceFirst("q_?", "") : names.get(i))
                .toList();
    }

    /** Engineers number the n + 1 barycentric coordinates from 1, as in L1, L2, L3 on a triangle. */
    private static List<String> countedFromZero(List<String> names, int n) {
        List<String> fromOne =
                IntStream.rangeClosed(1, n + 1).mapToObj(i -> "l" + i).toList();
        if (n == 0 || names.contains("l0") || !names.containsAll(fromOne)) {
            return names;
        }
        return names.stream()
                .map(name -> fromOne.contains(name) ? "l" + fromOne.indexOf(name) : name)
                .toList();
    }

    /** The names, if the fields have all of some other names for the coordinates. Those then count, and no others do. */
    private static Optional<List<String>> declared(
            List<String> fields, List<String> own, List<String> names, Columns columns) {
        if (own.isEmpty() || !fields.containsAll(own) || (own.size() != columns.n() && own.size() != columns.n() + 1)) {
            return Optional.empty();
        }
        List<String> ours = own.size() == columns.n() ? columns.names() : columns.barycentricNames();
        return Optional.of(IntStream.range(0, names.size())
                .mapToObj(i -> own.contains(fields.get(i))
                        ? ours.get(own.indexOf(fields.get(i)))
                        : isCoordinate(names.get(i)) ? "other " + names.get(i) : names.get(i))
                .toList());
    }

    /** So x_2 and x[1] become y, λ_0 becomes l0, and u_y becomes v_y, or dy for a 1-form. */
    private static String canonical(String name, List<String> expected, boolean fromZero) {
        Matcher indexed = INDEXED.matcher(name);
        if (indexed.matches()) {
            int index = Integer.parseInt(indexed.group(2));
            if (!indexed.group(1).equals("x")) {
                return "l" + index;
            }
            int i = index + (fromZero ? 1 : 0);
            return expected.contains("x") && i >= 1 && i <= 3 ? Spelling.coordinate(3, i) : "x" + i;
        }
        if (expected.contains("w") && name.matches("weights?|wts?")) {
            return "w";
        }
        Matcher point = POINT.matcher(name);
        if (point.matches()) {
            return point.group(1);
        }
        Matcher vector = VECTOR.matcher(name);
        if (vector.matches()) {
            return (expected.contains("d" + vector.group(1)) ? "d" : "v_") + vector.group(1);
        }
        return name;
    }
}
