package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** However a table is saved, check passes it only if every value in it is right. */
class SpoiltTableTest {
    /** E(x^2 dy) = (xy/3 - y^2/6 + y/6) dx + (x^2/6 - xy/3 + 5x/6) dy, at four points where that is a short decimal. */
    private static final String[][] RIGHT = {
        {"0.3", "0.3", "0.065", "0.235"}, {"0", "1", "0", "0"}, {"0.6", "0.3", "0.095", "0.5"}, {"1", "0", "0", "1"}
    };

    /** How a program lays a table out: what stands before the rows, around each, between fields and rows, and after. */
    enum Dialect {
        CSV("", "", ",", "", "\n", ""),
        SPACES("", "  ", "   ", "", "\n", ""),
        TABS("", "", "\t", "", "\n", "\n"),
        SEMICOLONS("", "", ";", "", "\r\n", ""),
        REMARKS("", "", " ", " % checked", "\n! next\n", ""),
        NOTES("x,y,dx,dy,note\n", "", ",", ",fine", "\n", ""),
        LABELS("id x y dx dy\n", "point ", " ", "", "\n", ""),
        PANDAS(",0,1,2,3\n", "7,", ",", "", "\n", ""),
        EIGEN("", "[", ", ", "]", "\n", ""),
        NUMPY("[", "[", " ", "]", "\n ", "]"),
        REPR("array([", "[", ", ", "]", ",\n       ", "])"),
        MATLAB("A = [", "", " ", "", ";\n", "];"),
        JULIA("[", "", " ", "", "; ", "]"),
        MATHEMATICA("{", "{", ", ", "}", ", ", "}");

        private final String[] parts;

        Dialect(String... parts) {
            this.parts = parts;
        }

        String write(List<List<String>> rows) {
            return rows.stream()
                    .map(row -> parts[1] + String.join(parts[2], row) + parts[3])
                    .collect(Collectors.joining(parts[4], parts[0], parts[5]));
        }
    }

    @Provide
    Arbitrary<String> headings() {
        return Arbitraries.of(
                "",
                "# y fastest\n",
                "Results of run 3\n\n",
                "% x y dx dy\n",
                "x,y,dx,dy\nm,m,m,m\n",
                "Increasing x\n# sorted by y\n");
    }

    @Provide
    Arbitrary<String> wrongValues() {
        return Arbitraries.of(
                "9",
                "0.0651",
                "",
                "nan",
                "-nan(ind)",
                "NA",
                "1.#INF",
                "#N/A",
                "#DIV/0!",
                "error",
                "missing",
                "pi/8",
                "Sqrt[2]",
                "*****",
                "...",
                "1.0-100 9",
                "9%",
                "%pi",
                "?");
    }

    private static Shell.Result check(String heading, Dialect layout, List<List<String>> rows, String charset) {
        // A layout with a header of its own takes no second one.
        String text = (layout.parts[0].contains("\n") && heading.contains("dx") ? "" : heading) + layout.write(rows);
        return Shell.run(
                Shell.words("check extension -n 2 x^2*dy --values -"), text.getBytes(Charset.forName(charset)), false);
    }

    private static List<List<String>> rows(int first) {
        List<List<String>> rows = new ArrayList<>();
        Arrays.stream(RIGHT).forEach(row -> rows.add(new ArrayList<>(List.of(row))));
        Collections.rotate(rows, first);
        return rows;
    }

    @Property(seed = "10", tries = 150)
    void aRightTablePassesWithAllItsPoints(
            @ForAll("headings") String heading,
            @ForAll Dialect layout,
            @ForAll @IntRange(max = 3) int first,
            @ForAll boolean wide) {
        Shell.Result result = check(heading, layout, rows(first), wide ? "UTF-16" : "UTF-8");
        assertTrue(result.out().matches("(?s)PASS.* 4 points.*"), result::toString);
    }

    @Property(seed = "10", tries = 600)
    void aSpoiltTableNeverPasses(
            @ForAll("headings") String heading,
            @ForAll Dialect layout,
            @ForAll @IntRange(max = 3) int first,
            @ForAll @IntRange(max = 3) int row,
            @ForAll @IntRange(min = 2, max = 3) int column,
            @ForAll("wrongValues") String wrong,
            @ForAll("remarks") UnaryOperator<List<String>> remark) {
        List<List<String>> rows = rows(first);
        rows.get(row).set(column, wrong);
        rows.set(row, remark.apply(rows.get(row)));
        Shell.Result result = check(heading, layout, rows, "UTF-8");
        assertTrue(result.status() == 1 || result.status() == 2, result::toString);
    }

    /** What people add to a row that they have doubts about. */
    @Provide
    Arbitrary<UnaryOperator<List<String>>> remarks() {
        return Arbitraries.of(
                row -> row,
                row -> Stream.concat(row.stream(), Stream.of("suspect")).toList(),
                row -> Stream.concat(Stream.of("values:"), row.stream()).toList(),
                row -> row.subList(0, 3));
    }
}
