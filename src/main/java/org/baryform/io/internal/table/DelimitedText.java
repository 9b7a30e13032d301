package org.baryform.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.io.internal.TextInput;

/** Reads rows of numbers as people and programs save them, and refuses what could be read in two ways. */
public final class DelimitedText {
    private static final Pattern NUMERIC =
            Pattern.compile("(?i)[+−-]?+(?:[.,]?+[0-9][0-9.,/ed+−-]*+|nan|inf|infinity|#.*+)");
    /** A spreadsheet's #N/A or #DIV/0!, and the 1.#INF of some C libraries, are bad numbers and not comments. */
    private static final Pattern COMMENT =
            Pattern.compile("(?s)(?:(?<![0-9]\\.)#(?!N/[A-Z]\\b|NV\\b|[A-Z/0]{3,12}+[!?])|^```).*");

    private static final Pattern STARTS_NUMERIC =
            Pattern.compile("(?i)[\"'(\\[ ]*+[+−-]?+(?:[.,]?+[0-9]|nan\\b|inf\\b).*+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\uFFFD]{3}");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]{1,3}+)?+");
    private static final Pattern SPACED = Pattern.compile("[^,\\s]\\s++[^,\\s]");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    /** A row that is not blank: the number of its line, and its fields. */
    public record Row(int line, List<String> fields) {}

    /** The rows of numbers, and the fields of the last heading before them. */
    private record Rows(List<Row> data, List<String> header) {}

    private DelimitedText() {}

    /** The rows, which may have different lengths, after any headings. */
    public static List<Row> rows(String text) {
        return split(text, false).data;
    }

    private static Rows split(String text, boolean oneColumn) {
        List<String> lines = text.lines()
                .map(line -> TextInput.withPlainSpaces(COMMENT.matcher(line).replaceFirst(""))
                        .strip())
                .toList();
        List<String> numeric = lines.stream()
                .filter(line -> STARTS_NUMERIC.matcher(line).matches()
                        && !WORD.matcher(line.replaceAll("(?i)nan|inf(inity)?", ""))
                                .find())
                .map(line -> QUOTED.matcher(line).replaceAll("0"))
                .toList();
        char separator = separator(numeric, oneColumn);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> fields = fields(lines.get(i), separator);
            if (!fields.isEmpty()) {
                rows.add(new Row(i + 1, fields));
            }
        }
        int first = 0;
        while (first < rows.size()
                && isHeading(rows.get(first), rows.get(rows.size() - 1).fields.size())) {
            first++;
        }
        if (first == rows.size()) {
            throw new IllegalArgumentException("the file has no row of numbers");
        }
        List<String> header = first == 0 ? List.of() : rows.get(first - 1).fields;
        int width = rows.get(first).fields.size();
        if (header.size() != width) {
            // NumPy's savetxt writes its header as a comment.
            header = text.lines()
                    .limit(rows.get(first).line - 1L)
                    .map(line -> TextInput.withPlainSpaces(line).strip())
                    .filter(line -> line.startsWith("#"))
                    .map(line -> fields(
                            line.substring(1).strip().replaceAll("\\s*+[,;\\t]\\s*+", ","),
                            line.matches(".*[,;\\t].*") ? ',' : ' '))
                    .filter(fields -> fields.size() == width)
                    .reduce(List.of(), (earlier, later) -> later);
        }
        return new Rows(rows.subList(first, rows.size()), header);
    }

    private static char separator(List<String> lines, boolean oneColumn) {
        for (char candidate : new char[] {';', '|'}) {
            if (lines.stream().anyMatch(line -> line.indexOf(candidate) >= 0)) {
                return candidate;
            }
        }
        if (lines.stream().anyMatch(line -> SPACED.matcher(line).find())) {
            return lines.stream().allMatch(line -> line.contains("\t") && !line.contains(" ")) ? '\t' : ' ';
        }
        // In one column 0,25 is a number; but rows such as 0,1 and 1,0 are more likely two columns by mistake.
        boolean decimalCommas = oneColumn
                && lines.stream().allMatch(line -> line.matches("[+−-]?[0-9]+(,[0-9]+)?([eEdD][+-]?[0-9]+)?"))
                && !lines.stream().allMatch(line -> line.matches(".*,[01]"));
        return decimalCommas ? ';' : ',';
    }

    /** Without quotes, outer brackets and trailing empty fields. */
    private static List<String> fields(String line, char separator) {
        boolean bracketed = line.length() > 1
                && "()[]".contains("" + line.charAt(0) + line.charAt(line.length() - 1))
                && "([".indexOf(line.charAt(0)) >= 0;
        String inner = bracketed ? line.substring(1, line.length() - 1) : line;
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= inner.length(); i++) {
            char c = i < inner.length() ? inner.charAt(i) : separator;
            if (c == '"') {
                quoted = !quoted;
            } else if (i < inner.length() && (quoted || !(c == separator || (separator == ' ' && c == '\t')))) {
                field.append(c);
            } else if (separator != ' ' || field.length() > 0) {
                fields.add(field.toString().strip());
                field.setLength(0);
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** A title or header, as opposed to a first row of numbers with a slip in it, which must not be skipped. */
    private static boolean isHeading(Row row, int width) {
        long numbers = row.fields.stream()
                .filter(field -> NUMERIC.matcher(field).matches())
                .count();
        String joined = String.join(" ", row.fields);
        boolean words = row.fields.stream()
                .anyMatch(field ->
                        !NUMERIC.matcher(field).matches() && WORD.matcher(field).find());
        if (row.fields.size() == width
                && (row.fields.stream().allMatch(field -> field.matches(".*\\([+-]?[0-9.]+(e[+-]?[0-9]+)?\\)"))
                        || joined.codePoints().noneMatch(c -> Character.isLetter(c) || c == '\uFFFD'))) {
            // Wrapped numbers, such as np.float64(0.5), or marks for missing ones.
            return false;
        }
        if (numbers == 0) {
            return words || !(STARTS_NUMERIC.matcher(joined).matches() || joined.matches(".*\\.[0-9].*"));
        }
        return words && (row.fields.size() != width || 2 * numbers < row.fields.size());
    }

    static Table read(String text, List<String> columns) {
        Rows rows = split(text, columns.size() == 1);
        int width = rows.data.get(0).fields.size();
        int[] source = Header.sources(rows.header, columns, width);
        int[] shape = {rows.data.size(), source.length};
        String[] cells = new String[Table.entries(shape)];
        double[] doubles = new double[cells.length];
        boolean commas = rows.data.stream()
                .anyMatch(row -> Arrays.stream(source)
                        .anyMatch(
                                c -> c < row.fields.size() && row.fields.get(c).contains(",")));
        for (int r = 0; r < shape[0]; r++) {
            Row row = rows.data.get(r);
            if (row.fields.size() != width) {
                throw new IllegalArgumentException("line " + row.line + " has " + row.fields.size()
                        + " fields, but line " + rows.data.get(0).line + " has " + width);
            }
            for (int c = 0; c < source.length; c++) {
                int i = r * source.length + c;
                try {
                    cells[i] = plain(row.fields.get(source[c]), commas);
                    doubles[i] = value(cells[i]);
                } catch (IllegalArgumentException e) {
                    throw Checks.at("line " + row.line + ", field " + (source[c] + 1), e);
                }
            }
        }
        return new Table(shape, doubles, i -> Rationals.parse(cells[i]), false);
    }

    private static String plain(String field, boolean decimalCommas) {
        if (decimalCommas && field.contains(".")) {
            throw new IllegalArgumentException(
                    Checks.quote(field) + " has a point, but the file also has commas in numbers."
                            + " Use one decimal mark, and no thousands separator");
        }
        if (field.contains("\uFFFD")) {
            throw new IllegalArgumentException("a character could not be decoded; save the file as UTF-8");
        }
        return decimalCommas ? field.replace(',', '.') : field;
    }

    private static double value(String cell) {
        if (cell.matches("(?i)[+-]?(nan|inf|infinity)")) {
            throw new IllegalArgumentException(Checks.quote(cell) + " is not a finite number");
        }
        double value = cell.length() < 100 && DECIMAL.matcher(cell).matches()
                ? Double.parseDouble(cell)
                : Rationals.toDouble(Rationals.parse(cell));
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException(Checks.quote(cell) + " is too large for a double");
        }
        return value;
    }
}
