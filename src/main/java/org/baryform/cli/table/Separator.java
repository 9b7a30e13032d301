package org.baryform.cli.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Place;

/**
 * What stands between the fields of a table. A space stands for any run of spaces and tabs.
 *
 * @param mark the character
 */
record Separator(char mark) {
    static final Separator SPACE = new Separator(' ');

    /** In the order of their claims: a comma may also be a decimal mark, and a space padding. */
    private static final String MARKS = ";|\t, ";

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern UNCLOSED = Pattern.compile("(?:^|[,;|\\t ])\"");
    private static final Pattern SPACED = Pattern.compile("[^,\\s]\\s++[^,\\s]");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[+−-]?+[0-9]++(?:,[0-9]++)?+(?:[eEdD][+-]?+[0-9]++)?+");
    /** A character that is no part of a number, a separator or a bracket. */
    private static final Pattern TEXT = Pattern.compile("(?<![0-9.])[eEdDf]|[^-+−0-9.eEdDf/*^`_,;|\\t ()\\[\\]{}]");

    /**
     * The separator of some rows, taken from those that hold only numbers, since a note may hold anything.
     *
     * @param oneColumn whether one number is expected in each row, so that 0,25 may be one
     */
    static Separator of(List<Line> rows, boolean oneColumn) {
        List<String> numeric = rows.stream()
                .map(line -> unwrapped(masked(line.text())))
                .filter(text -> !TEXT.matcher(text).find())
                .toList();
        if (numeric.isEmpty()) {
            return MARKS.chars()
                    .mapToObj(mark -> new Separator((char) mark))
                    .max(Comparator.comparingLong(separator -> separator.valuesIn(rows.get(rows.size() - 1))))
                    .orElseThrow();
        }
        for (char mark : new char[] {';', '|'}) {
            if (numeric.stream().anyMatch(text -> text.indexOf(mark) >= 0)) {
                return new Separator(mark);
            }
        }
        if (numeric.stream().anyMatch(text -> SPACED.matcher(text).find())) {
            return numeric.stream().allMatch(text -> text.contains("\t") && !text.contains(" "))
                    ? new Separator('\t')
                    : SPACE;
        }
        // Rows such as 0,1 and 1,0 are more likely two columns by mistake.
        boolean decimalCommas = oneColumn
                && numeric.stream().allMatch(text -> DECIMAL_COMMA.matcher(text).matches())
                && !numeric.stream().allMatch(text -> text.endsWith(",0") || text.endsWith(",1"));
        // Rows of one number show no separator, but those with a note beside it may.
        if (numeric.size() < rows.size() && numeric.stream().noneMatch(text -> text.contains(","))) {
            Predicate<Line> hasNote = line -> TEXT.matcher(masked(line.text())).find();
            return of(rows.stream().filter(hasNote).toList(), false);
        }
        return new Separator(decimalCommas ? ';' : ',');
    }

    private long valuesIn(Line line) {
        return split(line.text()).stream().filter(NumberFields::isNumber).count();
    }

    /** With a 0 in place of each quoted field, which may hold any mark. */
    private static String masked(String text) {
        return text.contains("\"") ? QUOTED.matcher(text).replaceAll("0") : text;
    }

    /** The separator of a heading above rows with this one. It need not be the same. */
    Separator inHeading(String text) {
        String bare = masked(text);
        return ((isSpace() ? "" : "" + mark) + MARKS)
                .chars()
                .filter(candidate -> bare.indexOf(candidate) >= 0)
                .mapToObj(candidate -> new Separator((char) candidate))
                .findFirst()
                .orElse(SPACE);
    }

    boolean isSpace() {
        return mark == ' ';
    }

    Row row(Line line) {
        if (line.text().contains("\"") && UNCLOSED.matcher(masked(line.text())).find()) {
            throw new BadInput("a quoted field does not end on its line").at(Place.line(line.number()));
        }
        return new Row(line.number(), split(line.text()), line.indent());
    }

    /** Without the semicolon that ends a statement, and without brackets around the whole line. */
    private static String unwrapped(String text) {
        int end = text.length();
        while (end > 0 && ",; ".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        boolean bracketed = end > 1 && Literal.closer(text.charAt(0)) == text.charAt(end - 1);
        return bracketed ? text.substring(1, end - 1).strip() : text.substring(0, end);
    }

    /** The fields, without quotes, outer spaces, and empty ones at the end. */
    List<String> split(String text) {
        String inner = unwrapped(text);
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= inner.length(); i++) {
            char c = i < inner.length() ? inner.charAt(i) : mark;
            if (c == '"') {
                quoted = !quoted;
            } else if (i < inner.length() && (quoted || !(c == mark || (isSpace() && c == '\t')))) {
                field.append(c);
            } else if (!isSpace() || field.length() > 0) {
                fields.add(field.toString().strip());
                field.setLength(0);
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return List.copyOf(fields);
    }
}
