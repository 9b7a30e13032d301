package org.baryform.io.internal.table;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baryform.exact.internal.Checks;
import org.baryform.form.internal.Style;

/** Finds the expected columns of a table by the names in its header, and refuses names that contradict them. */
final class Header {
    private static final Pattern COORDINATE = Pattern.compile("[xyz]|x[0-9]++|(?:l|λ|lambda)[0-9]++");
    private static final Pattern COMPONENT =
            Pattern.compile("v_(?:[xyz]|x[0-9]++)|d(?:[xyz]|[xl][0-9]++)(?:\\^d[xyzl][0-9]*+)*+");

    private Header() {}

    /**
     * The field that holds each column. A column that the header names comes from there, and the others keep their
     * order. If it names them all, further columns are left out, unless one is another coordinate.
     */
    static int[] sources(List<String> header, List<String> columns, int width) {
        if (header.size() != width || columns.isEmpty()) {
            return IntStream.range(0, width).toArray();
        }
        boolean fromZero = header.stream().anyMatch(name -> name.matches("(?i)x[_\\[]?0]?"));
        List<String> names =
                header.stream().map(name -> canonical(name, columns, fromZero)).toList();
        boolean complete = names.containsAll(columns);
        for (int i = 0; i < width; i++) {
            String name = names.get(i);
            boolean conflict = columns.contains(name)
                    ? names.indexOf(name) < i
                    : COORDINATE.matcher(name).matches()
                            || (!complete && COMPONENT.matcher(name).matches());
            if (conflict) {
                throw new IllegalArgumentException("the header has the column " + Checks.quote(header.get(i))
                        + ", but the columns here are " + String.join(",", columns) + ", once each");
            }
        }
        if (!complete && columns.size() != width) {
            return IntStream.range(0, width).toArray();
        }
        Iterator<Integer> unnamed = IntStream.range(0, width)
                .filter(i -> !columns.contains(names.get(i)))
                .iterator();
        return columns.stream()
                .mapToInt(name -> names.contains(name) ? names.indexOf(name) : unnamed.next())
                .toArray();
    }

    /** Without case and units; x_2 and x[1] become y, and u_y becomes v_y, or dy for a 1-form. */
    private static String canonical(String given, List<String> columns, boolean fromZero) {
        String name = given.toLowerCase(Locale.ROOT)
                .replaceAll("\\s*+[(\\[][^0-9][^)\\]]*+[)\\]]$", "")
                .replace('∧', '^');
        Matcher indexed = Pattern.compile("x[_\\[]?([0-9]{1,2})]?").matcher(name);
        if (indexed.matches()) {
            int i = Integer.parseInt(indexed.group(1)) + (fromZero ? 1 : 0);
            return columns.contains("x") && i >= 1 && i <= 3 ? Style.coordinate(3, i) : "x" + i;
        }
        if (name.matches("p_?[xyz]")) {
            return name.substring(name.length() - 1);
        }
        Matcher vector = Pattern.compile("[a-ce-w]_?([xyz]|x[0-9]++)").matcher(name);
        if (vector.matches()) {
            return (columns.contains("d" + vector.group(1)) ? "d" : "v_") + vector.group(1);
        }
        return name;
    }
}
