package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.io.internal.Numerals;
import org.jspecify.annotations.Nullable;

/** Splits an expression into tokens, one at a time, and folds the many spellings of each into one. */
final class Lexer {
    /** Spacing and sizing, which mean nothing. A comment runs from # to the end of its line. */
    private static final Pattern IGNORED = Pattern.compile(
            "#[^\\n]*+|[$~]|\\\\[,;:! ()\\[\\]]|\\\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![a-zA-Z])");

    /** A word set in another font. */
    private static final Pattern WRAPPED = Pattern.compile(
            "\\\\(?:mathrm|operatorname|text|textrm|mathit|mathsf)\\s*+(?:\\{\\s*+([a-zA-Z][a-zA-Z0-9]*+)\\s*+}|(d))|\\{\\\\rm\\s++([a-zA-Z]++)\\s*+}");

    private static final Pattern MATRIX = Pattern.compile(
            "\\\\(begin)\\{(?:[pb]?matrix}|array}\\s*+\\{[lcr ]++})|(?:\\\\\\\\\\s*+)?+\\\\end\\{(?:[pb]?matrix|array)}");
    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}0-9_]++");
    private static final Pattern INDEX =
            Pattern.compile("_?+([0-9]++)|_\\{\\s*+([0-9]++)\\s*+}|([₀-₉]++)|\\[\\s*+([0-9]++)\\s*+]");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** Every fixed spelling, under its first character. A spelling stands before those that it starts with. */
    private static final Map<Character, List<Spelling>> SPELLINGS = spellings();

    /** A text, and the token that it makes. */
    private record Spelling(
            String text,
            Token.Kind kind,
            String word,
            int index,
            @Nullable Enum<?> entry) {}

    private static Map<Character, List<Spelling>> spellings() {
        List<Spelling> all = new ArrayList<>();
        for (Builtin builtin : Builtin.values()) {
            builtin.spellings().forEach(text -> all.add(new Spelling(text, Token.Kind.NAME, "", 0, builtin)));
        }
        for (ProductSign sign : ProductSign.values()) {
            sign.spellings().forEach(text -> all.add(new Spelling(text, Token.Kind.TIMES, "", 0, sign)));
        }
        Map.of(
                        Token.Kind.LAMBDA, "l lambda lamda λ",
                        Token.Kind.PLUS, "+ .+",
                        Token.Kind.MINUS, "- − – .-",
                        Token.Kind.SLASH, "/ // ./",
                        Token.Kind.CARET, "^",
                        Token.Kind.STARS, "** .^",
                        Token.Kind.CLOSE, ") ] }",
                        Token.Kind.COMMA, ", ; &")
                .forEach((kind, texts) -> List.of(texts.split(" ", -1))
                        .forEach(text -> all.add(new Spelling(text, kind, text, 0, null))));
        for (int i = 0; i < 3; i++) {
            all.add(new Spelling("xyz".substring(i, i + 1), Token.Kind.CARTESIAN, "", i + 1, null));
            all.add(new Spelling("([{".substring(i, i + 1), Token.Kind.OPEN, ")]}".substring(i, i + 1), 0, null));
        }
        all.sort(Comparator.comparingInt(spelling -> -spelling.text.length()));
        return all.stream().collect(Collectors.groupingBy(spelling -> spelling.text.charAt(0)));
    }

    private final String text;
    private final Matcher ignored;
    private final Matcher number;
    private final Matcher index;
    private int position;
    private int start;
    private Token.Gap gap = Token.Gap.NONE;
    /** The second half of a spelling that holds two tokens. */
    private @Nullable Token pending;

    Lexer(String text) {
        this.text = text;
        ignored = IGNORED.matcher(text);
        number = Numerals.UNSIGNED.matcher(text);
        index = INDEX.matcher(text);
    }

    private boolean take(Matcher matcher) {
        boolean found = matcher.region(position, text.length()).lookingAt();
        position = found ? matcher.end() : position;
        return found;
    }

    private Token token(Token.Kind kind, String word, int value) {
        return new Token(kind, start, word, value, null, gap);
    }

    private BadInput error(String problem) {
        return new BadInput(problem).at(Place.Position.of(text, start));
    }

    /** The text of the last token. */
    String spelling() {
        return text.substring(start, position);
    }

    Token next() {
        Token waiting = pending;
        if (waiting != null) {
            pending = null;
            return waiting;
        }
        skipSpace();
        start = position;
        if (position == text.length()) {
            return token(Token.Kind.END, "", 0);
        }
        char c = text.charAt(position);
        if (((c >= '0' && c <= '9') || c == '.') && take(number)) {
            return token(Token.Kind.NUMBER, Numerals.plain(number), 0);
        }
        if (c == '\\' || text.startsWith("{\\rm", position)) {
            return command();
        }
        if (c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0) {
            return superscript();
        }
        return word();
    }

    private void skipSpace() {
        gap = Token.Gap.NONE;
        while (position < text.length()) {
            char c = text.charAt(position);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF') {
                gap = c == '\n' || gap == Token.Gap.NEW_LINE ? Token.Gap.NEW_LINE : Token.Gap.SPACE;
                position++;
            } else if ("#$~\\".indexOf(c) < 0 || !take(ignored)) {
                return;
            }
        }
    }

    private Token superscript() {
        int sign = text.charAt(position) == '⁻' ? -1 : 1;
        position += sign < 0 ? 1 : 0;
        StringBuilder digits = new StringBuilder();
        while (position < text.length() && SUPERSCRIPTS.indexOf(text.charAt(position)) >= 0) {
            digits.append(SUPERSCRIPTS.indexOf(text.charAt(position++)));
        }
        if (digits.length() == 0) {
            throw error("expected digits after the raised minus sign");
        }
        return token(Token.Kind.SUPERSCRIPT, "", sign * whole(digits.toString()));
    }

    private int whole(String digits) {
        if (digits.length() > 9) {
            throw error("the index or power " + Checks.quote(digits) + " is too large");
        }
        return Integer.parseInt(digits);
    }

    private Token command() {
        Matcher matcher = WRAPPED.matcher(text);
        if (take(matcher)) {
            return named(group(matcher));
        }
        if (take(matcher.usePattern(MATRIX))) {
            return token(matcher.group(1) != null ? Token.Kind.OPEN : Token.Kind.CLOSE, "]", 0);
        }
        if (text.startsWith("\\\\", position) || text.startsWith("\\{", position) || text.startsWith("\\}", position)) {
            char c = text.charAt(++position);
            position++;
            return token(
                    c == '\\' ? Token.Kind.COMMA : c == '{' ? Token.Kind.OPEN : Token.Kind.CLOSE,
                    c == '\\' ? "\\\\" : "}",
                    0);
        }
        position++;
        int from = position;
        while (position < text.length() && text.charAt(position) < 128 && Character.isLetter(text.charAt(position))) {
            position++;
        }
        if (text.startsWith("div", from) && position == from + 3) {
            throw error("\\div is ambiguous: write / for a quotient, or div for the divergence");
        }
        return named(text.substring(from, position));
    }

    private static String group(Matcher matcher) {
        int group = 1;
        while (matcher.group(group) == null) {
            group++;
        }
        return matcher.group(group);
    }

    /** A whole word, as LaTeX delimits it. */
    private Token named(String name) {
        for (Spelling spelling : SPELLINGS.getOrDefault(name.isEmpty() ? ' ' : name.charAt(0), List.of())) {
            if (spelling.text.equals(name)) {
                return token(spelling);
            }
        }
        if (name.matches("d[xyz]")) {
            pending = new Token(Token.Kind.CARTESIAN, start, "", 1 + name.charAt(1) - 'x', null, Token.Gap.NONE);
            return new Token(Token.Kind.NAME, start, "", 0, Builtin.D, gap);
        }
        throw error("unknown LaTeX " + Checks.quote(spelling()) + ". The functions are " + Builtin.functionNames());
    }

    /** The longest known spelling here, so that xy and xdy are products. */
    private Token word() {
        for (Spelling spelling : SPELLINGS.getOrDefault(text.charAt(position), List.of())) {
            // Maple's &x stands between spaces; in "y &x" of a LaTeX row it is a separator and a coordinate.
            if (text.startsWith(spelling.text, position)
                    && !(spelling.text.equals("&x") && !text.startsWith("&x ", position))) {
                position += spelling.text.length();
                if (needsMore(spelling) && position < text.length() && isIdentifier(spelling)) {
                    throw unknown();
                }
                return token(spelling);
            }
        }
        if (text.charAt(position) == '\uFFFD') {
            throw error("a character could not be decoded. Save a file as UTF-8; for an argument use a UTF-8 locale,"
                    + " such as LC_ALL=C.UTF-8, or plain spellings such as l0, * and ^2");
        }
        throw unknown();
    }

    /** Whether a spelling must be followed by an index or a bracket. */
    private static boolean needsMore(Spelling spelling) {
        if (!(spelling.entry instanceof Builtin builtin)) {
            return spelling.kind == Token.Kind.LAMBDA;
        }

        return builtin != Builtin.E
                && (builtin.syntax() == Builtin.Syntax.CALL || builtin.syntax() == Builtin.Syntax.ELEMENTARY);
    }

    /** Whether a longer name goes on after a spelling, as gamma does after the l of lgamma. */
    private boolean isIdentifier(Spelling spelling) {
        char next = text.charAt(position);
        return Character.isLetter(spelling.text.charAt(0))
                && (Character.isLetter(next) || (spelling.kind == Token.Kind.NAME && Character.isDigit(next)));
    }

    /** The refusal of the name, or else the character, in which the token starts. */
    private BadInput unknown() {
        Matcher name = IDENTIFIER.matcher(text).region(start, text.length());
        if (!Character.isLetter(text.charAt(start)) || !name.lookingAt()) {
            return error("expected a number, a coordinate such as x or l0, a known function or an operator, but found "
                    + Checks.quote(text.substring(start, text.offsetByCodePoints(start, 1))));
        }
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return error("there is no function or coordinate " + Checks.quote(text.substring(start, name.end()))
                + ". Coordinates are written x, y, z, x1 or l0, and the functions are " + Builtin.functionNames());
    }

    private Token token(Spelling spelling) {
        if (spelling.kind == Token.Kind.LAMBDA) {
            int vertex = subscript()
                    .orElseThrow(() -> error("expected an index after " + Checks.quote(spelling()) + ", as in l0"));
            return token(Token.Kind.LAMBDA, "", vertex);
        }
        return spelling.text.equals("x")
                ? cartesian()
                : new Token(spelling.kind, start, spelling.word, spelling.index, spelling.entry, gap);
    }

    private OptionalInt subscript() {
        char c = position < text.length() ? text.charAt(position) : ' ';
        if (!(c == '_' || c == '[' || (c >= '0' && c <= '9') || (c >= '₀' && c <= '₉')) || !take(index)) {
            return OptionalInt.empty();
        }
        char[] digits = group(index).toCharArray();
        for (int i = 0; i < digits.length; i++) {
            digits[i] = digits[i] >= '₀' ? (char) (digits[i] - '₀' + '0') : digits[i];
        }
        return OptionalInt.of(whole(new String(digits)));
    }

    private Token cartesian() {
        boolean fromZero = text.startsWith("[", position);
        OptionalInt given = subscript();
        if (given.isPresent() && !fromZero && given.getAsInt() == 0) {
            throw error(
                    Checks.quote(text.substring(start, position)) + " is ambiguous: write x, x1 or x[0] for the first"
                            + " Cartesian coordinate, or l0 for the barycentric one");
        }
        return token(Token.Kind.CARTESIAN, "x", given.isEmpty() ? 1 : given.getAsInt() + (fromZero ? 1 : 0));
    }
}
