package org.baryform.io.internal.expression;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baryform.exact.internal.Checks;
import org.jspecify.annotations.Nullable;

/** Splits an expression into tokens, one at a time, and folds the many spellings of each into one. */
final class Lexer {
    /** Spacing and sizing, which mean nothing. A comment runs from # to the end of its line. */
    private static final Pattern IGNORED = Pattern.compile(
            "#[^\\n]*+|[$~]|\\\\[,;:! ()\\[\\]]|\\\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![a-zA-Z])");

    private static final Pattern NUMBER =
            Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eEdD][+−-]?[0-9]++)?+");
    /** A word set in another font. */
    private static final Pattern WRAPPED = Pattern.compile(
            "\\\\(?:mathrm|operatorname|text|textrm|mathit|mathsf)\\s*+(?:\\{\\s*+([a-zA-Z]++)\\s*+}|(d))|\\{\\\\rm\\s++([a-zA-Z]++)\\s*+}");

    private static final Pattern MATRIX = Pattern.compile("\\\\(begin|end)\\{[pb]?matrix}");
    private static final Pattern INDEX =
            Pattern.compile("_?+([0-9]++)|_\\{\\s*+([0-9]++)\\s*+}|([₀-₉]++)|\\[\\s*+([0-9]++)\\s*+]");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    /** Each spelling and its canonical word. A spelling stands before those that it starts with. */
    private static final List<String[]> WORDS = Stream.of(
                    "x",
                    "y",
                    "z",
                    "dfrac=frac",
                    "tfrac=frac",
                    "frac",
                    "d",
                    "lambda=l",
                    "lamda=l",
                    "λ=l",
                    "log",
                    "Log=log",
                    "ln=log",
                    "l",
                    "varphi=phi",
                    "phi",
                    "φ=phi",
                    "ϕ=phi",
                    "poincare",
                    "pi",
                    "Pi=pi",
                    "π=pi",
                    "integral",
                    "sin",
                    "Sin=sin",
                    "cos",
                    "Cos=cos",
                    "exp",
                    "Exp=exp",
                    "sqrt",
                    "Sqrt=sqrt",
                    "√=sqrt",
                    "Rational",
                    "Matrix=vector",
                    "as_vector=vector",
                    "wedge=*",
                    "land=*",
                    "cdot=*",
                    "times=*",
                    "tr",
                    "e",
                    "E",
                    "P",
                    "R",
                    "A",
                    "Q")
            .map(entry -> entry.contains("=") ? entry.split("=", -1) : new String[] {entry, entry})
            .sorted(Comparator.comparingInt(entry -> -entry[0].length()))
            .toList();

    private final String text;
    private final Matcher ignored;
    private final Matcher number;
    private final Matcher index;
    private int position;
    private int start;
    private boolean onNewLine;
    /** The second half of a spelling that holds two tokens. */
    private @Nullable Token pending;

    Lexer(String text) {
        this.text = text;
        ignored = IGNORED.matcher(text);
        number = NUMBER.matcher(text);
        index = INDEX.matcher(text);
    }

    private boolean take(Matcher matcher) {
        boolean found = matcher.region(position, text.length()).lookingAt();
        position = found ? matcher.end() : position;
        return found;
    }

    private Token token(Token.Kind kind, String word, int value) {
        return new Token(kind, start, word, value, onNewLine);
    }

    private SyntaxError error(String problem) {
        return SyntaxError.at(text, start, problem, null);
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
            return token(Token.Kind.NUMBER, number.group(), 0);
        }
        if (c == '\\' || text.startsWith("{\\rm", position)) {
            return command();
        }
        if (c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0) {
            return superscript();
        }
        Token symbol = symbol(c);
        return symbol != null ? symbol : word();
    }

    private void skipSpace() {
        onNewLine = false;
        while (position < text.length()) {
            char c = text.charAt(position);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF') {
                onNewLine |= c == '\n';
                position++;
            } else if ("#$~\\".indexOf(c) < 0 || !take(ignored)) {
                return;
            }
        }
    }

    private @Nullable Token symbol(char c) {
        Token.Kind kind = switch (c) {
            case '+' -> Token.Kind.PLUS;
            case '-', '−', '–' -> Token.Kind.MINUS;
            case '*' -> text.startsWith("**", position) ? Token.Kind.STARS : Token.Kind.TIMES;
            case '·', '⋅', '∧', '⋀', '×' -> Token.Kind.TIMES;
            case '/' -> Token.Kind.SLASH;
            case '^' -> Token.Kind.CARET;
            case '(', '[', '{' -> Token.Kind.OPEN;
            case ')', ']', '}' -> Token.Kind.CLOSE;
            case ',' -> Token.Kind.COMMA;
            default -> null;
        };
        if (kind == null) {
            return null;
        }
        position += kind == Token.Kind.STARS ? 2 : 1;
        return token(kind, String.valueOf(kind == Token.Kind.OPEN ? CLOSERS.charAt(OPENERS.indexOf(c)) : c), 0);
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
            return token(matcher.group(1).equals("begin") ? Token.Kind.OPEN : Token.Kind.CLOSE, "]", 0);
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
    private Token named(String spelling) {
        for (String[] word : WORDS) {
            if (word[0].equals(spelling)) {
                return canonical(word[1]);
            }
        }
        if (spelling.matches("d[xyz]")) {

            pending = new Token(Token.Kind.CARTESIAN, start, "", 1 + spelling.charAt(1) - 'x', false);
            return token(Token.Kind.NAME, "d", 0);
        }
        throw error("unknown LaTeX " + Checks.quote(text.substring(start, position)));
    }

    /** The longest known word here, so that xy and xdy are products. */
    private Token word() {
        for (String[] word : WORDS) {
            if (word[0].charAt(0) == text.charAt(position) && text.startsWith(word[0], position)) {
                position += word[0].length();
                return canonical(word[1]);
            }
        }
        if (text.charAt(position) == '\uFFFD') {
            throw error("a character could not be decoded. Save a file as UTF-8; for an argument use a UTF-8 locale,"
                    + " such as LC_ALL=C.UTF-8, or plain spellings such as l0, * and ^2");
        }
        int end = text.offsetByCodePoints(position, 1);
        while (Character.isLetter(text.charAt(position))
                && end < text.length()
                && Character.isLetter(text.charAt(end))) {
            end++;
        }
        while (start > 0 && Character.isLetter(text.charAt(position)) && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        throw error("expected a number, a coordinate such as x or l0, a known function or an operator, but found "
                + Checks.quote(text.substring(start, end)));
    }

    private Token canonical(String word) {
        return switch (word) {
            case "*" -> token(Token.Kind.TIMES, word, 0);
            case "l" ->
                token(
                        Token.Kind.LAMBDA,
                        word,
                        subscript()
                                .orElseThrow(() -> error("expected an index after "
                                        + Checks.quote(text.substring(start, position)) + ", as in l0")));
            case "x" -> cartesian();
            case "y", "z" -> token(Token.Kind.CARTESIAN, word, word.equals("y") ? 2 : 3);
            default -> token(Token.Kind.NAME, word, 0);
        };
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
