package org.baryform.cli.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.baryform.exact.internal.Checks;
import org.baryform.io.internal.Spaces;

/**
 * A line of a text table that is not blank, split at its comment.
 *
 * @param number counted from 1
 * @param text what stands before the comment, without outer spaces
 * @param comment what stands after the comment's marks
 * @param indent the spaces and tabs that were taken off the front
 */
record Line(int number, String text, String comment, String indent) {
    /** Values that start as a comment does: the errors of spreadsheets, Julia's #undef, and Scilab's constants. */
    private static final Pattern NO_COMMENT = Words.withLegacyLetters(
            "#(?:N/[A-Z]\\b|NV\\b|undef\\b|[¡¿]?+[\\p{Lu}/0]{3,12}+[!?])|#{3,}+(?:[,;]|\\s++#{3,}+(?:\\t|$))|%(?:pi|e|nan|inf)\\b(?!\\s++\\p{L})"
                    + "|^![^\\p{L}0-9]*+[0-9][^\\p{L}!]*+!$");
    /** Markdown's fence, and the line by which a spreadsheet is told the separator. */
    private static final Pattern MARKUP = Pattern.compile("(?s)```.*+|(?i:sep=.?+)");

    /** The lines of a decoded text, after the first few. */
    static List<Line> of(String text, int skipped) {
        List<Line> lines = new ArrayList<>();
        Iterator<String> all = Spaces.plain(text).lines().iterator();
        for (int number = 1; all.hasNext(); number++) {
            String raw = all.next();
            String line = raw.strip();
            if (number > skipped && !isBlank(line)) {
                int cut = commentStart(line);
                int end = cut;
                while (end < line.length() && line.charAt(end) == line.charAt(cut)) {
                    end++;
                }
                String before = line.substring(0, cut).strip();
                lines.add(new Line(
                        number,
                        isBlank(before) ? "" : before,
                        line.substring(end).strip(),
                        raw.substring(0, raw.length() - raw.stripLeading().length())));
            }
        }
        return lines;
    }

    /** A spreadsheet saves an empty row as its separators. */
    private static boolean isBlank(String line) {
        return line.chars().allMatch(c -> ",;|\" \t".indexOf(c) >= 0)
                || (line.charAt(0) > '9' && MARKUP.matcher(line).matches());
    }

    private static int commentStart(String line) {
        if (line.startsWith("//")) {
            return 0;
        }
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            quoted ^= c == '"';
            boolean marks = c == '#'
                    ? i == 0 || line.charAt(i - 1) != '.' || !followsDigit(line, i - 1)
                    : (c == '%' || c == '!') && standsApart(line, i);
            if (marks
                    && !quoted
                    && !NO_COMMENT
                            .matcher(line)
                            .region(i, line.length())
                            .useAnchoringBounds(false)
                            .lookingAt()) {
                return i;
            }
        }
        return line.length();
    }

    /** Some C libraries print 1.#INF. */
    private static boolean followsDigit(String line, int i) {
        return i > 0 && Character.isDigit(line.charAt(i - 1));
    }

    /** In "50%" and "50 %," the sign belongs to the number, which must then be refused and not cut short. */
    private static boolean standsApart(String line, int i) {
        return i == 0
                || (Character.isWhitespace(line.charAt(i - 1))
                        && i + 1 < line.length()
                        && ",;|\t".indexOf(line.charAt(i + 1)) < 0);
    }

    boolean isComment() {
        return text.isEmpty();
    }

    /** The text, or for a comment line the comment. */
    String content() {
        return isComment() ? comment : text;
    }

    /** As in: line 3 ('Run 7'). */
    @Override
    public String toString() {
        return "line " + number + " (" + Checks.quote(content()) + ")";
    }
}
