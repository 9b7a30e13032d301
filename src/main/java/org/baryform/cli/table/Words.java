package org.baryform.cli.table;

import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the words of a line are, whatever separates them: names, values or punctuation. */
final class Words {
    private enum Kind {
        NAME,
        /** A whole number, or a word such as "missing" or "pi": a value in a row, but also at home in a title. */
        WHOLE,
        /** A decimal number, a fraction or a constant expression. */
        NUMBER,
        MARK
    }

    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}+\\.?+";
    /** Phrases whose digits are no values: dates, times, counts, Julia's sizes, indexed names and units. */
    private static final Pattern PHRASE = withLegacyLetters("(?<![\\p{L}0-9.])(?:(?i:"
            + "[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9:.+Z-]++)?+|[0-9]{1,2}+([./])[0-9]{1,2}+\\1[0-9]{4}"
            + "|[0-9]{1,2}+:[0-9]{2}(?::[0-9]{2})?+(?![0-9.])|(?:[0-9]{1,2}+ )?+" + MONTH
            + " (?:[0-9]{1,2}+,? )?[0-9]{4}"
            + "|(?<![0-9][ ,;\\t])[0-9]++[ -](?:\\p{L}++ )?(?:point|node|row|function|element)s?\\b"
            + "|[0-9]++×[0-9]++|1/[cmk]?m\\b)"
            + "|(?:\\p{Ll}\\w{0,30}+|\\p{Lu})\\[[0-9, ]{1,30}+])");

    private static final Pattern TOKEN = Pattern.compile("[:=]|[^\\s,;|:=\"']++");
    private static final Pattern MISSING = Pattern.compile("(?i)[(\\[{<+−-]*+(?:[a-z]++\\.)?(?:"
            + "[qs]?nan(?:[qs]|[0-9]++|\\(.*+)?|(?:complex|directed|positive_|negative_)?inf(?:inity|[0-9]++)?|z?oo|∞"
            + "|n[./]?a\\.?|na_\\w++|nat|null|nil|none|nothing|missing|masked|undef(?:ined)?|indeterminate"
            + "|(?:over|under)flow|\\\\N|#.++|%(?:nan|inf)|float\\(.*+)(?:\\[.*+)?[)\\]}>]*+");
    private static final Pattern CONSTANT =
            Pattern.compile("(?i)[(\\[{+−-]*+(?:[a-z]++\\.|[%\\\\]|m_)?(?:pi|π)[)\\]}]*+");
    private static final Pattern INEXACT = withLegacyLetters(
            "[0-9]\\.(?!\\p{L}{2})|\\.[0-9]|[0-9][)\\]]?+[*/]|[*/]\\(?+[0-9]|^[+−-]?+[0-9]++[eEdD][+−-]?+[0-9]");
    /** Before a digit, a byte that could not be decoded may be a sign or a space. */
    private static final Pattern COUNT =
            Pattern.compile("^[^\\p{L}0-9]*+[0-9]|[(\\[{][+−-]?+[0-9]|(?i:[*/]pi\\b|\\bpi[*/])");

    private static final Pattern COLUMN = Pattern.compile("d?[xyz][0-9]*+");

    private final List<String> tokens;
    private final List<Kind> kinds;

    Words(String text) {
        tokens = TOKEN.matcher(PHRASE.matcher(text).replaceAll("phrase"))
                .results()
                .map(MatchResult::group)
                .toList();
        kinds = tokens.stream().map(Words::kind).toList();
    }

    private static Kind kind(String token) {
        if (INEXACT.matcher(token).find()) {
            return Kind.NUMBER;
        }
        if (COUNT.matcher(token).find()
                || isMissing(token)
                || CONSTANT.matcher(token).matches()) {
            return Kind.WHOLE;
        }
        return hasLetter(token) ? Kind.NAME : Kind.MARK;
    }

    static boolean hasLetter(String text) {
        return text.codePoints().anyMatch(c -> Character.isLetter(c) || c == '\uFFFD');
    }

    /** A pattern in which a byte that could not be decoded is a letter, of either case. */
    static Pattern withLegacyLetters(String regex) {
        return Pattern.compile(regex.replaceAll("\\\\p\\{L[lu]?}", "[$0\uFFFD]"));
    }

    /** Whether a field is some language's NaN, infinity or missing value. */
    static boolean isMissing(String field) {
        return MISSING.matcher(field).matches();
    }

    int names() {
        return Collections.frequency(kinds, Kind.NAME);
    }

    int values() {
        return Collections.frequency(kinds, Kind.WHOLE) + Collections.frequency(kinds, Kind.NUMBER);
    }

    /** Whether there is a value and no name. */
    boolean areValues() {
        return names() == 0 && values() > 0;
    }

    /** Whether there is a value that is not whole. */
    boolean haveNumber() {
        return kinds.contains(Kind.NUMBER);
    }

    /** Whether they start with a number that is not whole, or have two values side by side. */
    boolean startOrPairValues() {
        return kinds.indexOf(Kind.NUMBER) == 0
                || IntStream.range(1, kinds.size()).anyMatch(i -> isValue(i - 1) && isValue(i));
    }

    /** The number of values that stand as in "x = 0" or "dy 1". */
    int namedValues() {
        return (int) IntStream.range(1, kinds.size())
                .filter(i -> isValue(i)
                        && COLUMN.matcher(tokens.get(i > 1 && kinds.get(i - 1) == Kind.MARK ? i - 2 : i - 1))
                                .matches())
                .count();
    }

    private boolean isValue(int i) {
        return kinds.get(i) == Kind.WHOLE || kinds.get(i) == Kind.NUMBER;
    }
}
