package org.baryform.cli.table;

import java.util.List;
import java.util.regex.Pattern;
import org.baryform.exact.internal.BadInput;

/** Tells the titles above a table from its first rows. Whatever could be a row counts as one, and is read or refused. */
final class LeadingLines {
    private static final Pattern RULE = Words.withLegacyLetters("[^\\p{L}0-9.?]*?([-=_~+*])\\1\\1[^\\p{L}0-9.?]*+");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|[µμumckn]?m|in|ft|s|(?:milli|centi)?met(?:er|re)s?|length|float[0-9]*+|double|real|num(?:ber|eric)");
    /** MATLAB and Octave may print one above a matrix, and the numbers below are then not the values. */
    private static final Pattern SCALE = Pattern.compile("(?i)scale factor.{0,9}[0-9]|^[0-9.e+-]++ *+\\*$");

    private LeadingLines() {}

    /**
     * The place of the first line that is a row however the table is laid out, or else of the last with a value. The
     * separator and the width are taken from the lines that start there.
     */
    static int bodyStart(List<Line> lines) {
        int last = -1;
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i).text();
            if (text.isEmpty()) {
                continue;
            }
            if (Literal.opens(lines, i)) {
                return i;
            }
            if (SCALE.matcher(text).find()) {
                throw new BadInput(
                        lines.get(i) + " scales the numbers below it, which is not"
                                + " supported. Save the matrix with all its digits, as writematrix or save -ascii -double does");
            }
            Words words = new Words(text);
            if (words.areValues() || words.startOrPairValues()) {
                return i;
            }
            last = words.values() > 0 ? i : last;
        }
        if (last < 0) {
            throw new BadInput("the file has no row of numbers");
        }
        return last;
    }

    /** Whether a line before the body could be a row of this width. Under a header, any value makes it one. */
    static boolean couldBeRow(Line line, Separator separator, int width, boolean underHeader) {
        // A label may hold a comment's mark, as in "item #3,0.25,0.5".
        String text = line.text() + " " + line.comment();
        Words words = new Words(text);
        List<String> fields = separator.split(text.strip());
        if (words.names() == 0 && words.values() == 0) {
            // A rule is drawn with dashes, but Fortran fills a field that overflows with stars.
            return !RULE.matcher(line.text()).matches() || (text.contains("*") && fields.size() == width);
        }
        if (words.values() == 0) {
            return width > 1 && fields.size() == width && isOneWordRepeated(fields);
        }
        long valued =
                fields.stream().filter(field -> new Words(field).areValues()).count();
        boolean delimited = !separator.isSpace() && fields.size() > 1;
        boolean labelled = width == 1 && (words.names() == 1 || text.contains(":") || text.contains("="));
        return underHeader
                || words.names() == 0
                || words.startOrPairValues()
                || (delimited && new Words(fields.get(0)).areValues())
                || (fields.size() == width && valued >= (delimited ? 1 : (width + 1) / 2))
                || (words.values() >= width && (words.haveNumber() || labelled))
                || words.namedValues() >= Math.min(2, width);
    }

    /** Names differ from column to column. One word in all of them is a unit, or some program's missing value. */
    private static boolean isOneWordRepeated(List<String> fields) {
        return fields.stream().distinct().count() == 1
                && !UNIT.matcher(fields.get(0)).matches();
    }
}
