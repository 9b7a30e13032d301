package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.exact.internal.Remedy;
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

    private static final int WRITTEN = -1;

    /** The word of a coordinate that is spelled as xi, eta or zeta. */
    static final String GREEK = "Greek";

    private static final List<Spelling> FIXED = fixedSpellings();
    private static final Map<Character, List<Spelling>> USUAL = byFirstCharacter(FIXED.stream());

    /** A text, and the token that it makes. The index of a coordinate is {@link #WRITTEN} if it may follow the text. */
    private record Spelling(
            String text,
            Token.Kind kind,
            String word,
            int index,
            @Nullable Enum<?> entry) {}

    private static List<Spelling> fixedSpellings() {
        List<Spelling> all = new ArrayList<>();
        for (Builtin builtin : Builtin.values()) {
            builtin.spellings().forEach(text -> all.add(new Spelling(text, Token.Kind.NAME, "", 0, builtin)));
        }
        for (ProductSign sign : ProductSign.values()) {
            sign.spellings().forEach(text -> all.add(new Spelling(text, Token.Kind.TIMES, "", 0, sign)));
        }
        Map.of(
                        Token.Kind.PLUS, "+ .+",
                        Token.Kind.MINUS, "- − – .-",
                        Token.Kind.SLASH, "/ // ./",
                        Token.Kind.CARET, "^",
                        Token.Kind.STARS, "** .^",
                        Token.Kind.CLOSE, ") ] }",
                        Token.Kind.COMMA, ", ; &")
                .forEach((kind, texts) -> List.of(texts.split(" ", -1))
                        .forEach(text -> all.add(new Spelling(text, kind, text, 0, null))));
        for (String text : Scope.BARYCENTRIC) {
            all.add(new Spelling(text, Token.Kind.LAMBDA, "", WRITTEN, null));
        }
        for (int i = 0; i < 3; i++) {
            for (String text : Scope.AXES.get(i)) {
                String word = text.equals(Scope.AXES.get(i).get(0)) ? "" : GREEK;
                all.add(new Spelling(text, Token.Kind.CARTESIAN, word, text.equals("x") ? WRITTEN : i + 1, null));
            }
            all.add(new Spelling("([{".substring(i, i + 1), Token.Kind.OPEN, ")]}".substring(i, i + 1), 0, null));
        }
        return all;
    }

    /** A spelling stands before those that it starts with. Of two equal ones the earlier wins. */
    private static Map<Character, List<Spelling>> byFirstCharacter(Stream<Spelling> all) {
        return all.sorted(Comparator.comparingInt(spelling -> -spelling.text.length()))
                .collect(Collectors.groupingBy(spelling -> spelling.text.charAt(0)));
    }

    /** The user's names take the place of all ours for coordinates of their kind, and of xi, eta and zeta, so that no name has two meanings. */
    private static Map<Character, List<Spelling>> spellings(List<String> names, int n) {
        Token.Kind kind = names.size() == n ? Token.Kind.CARTESIAN : Token.Kind.LAMBDA;
        Stream<Spelling> declared = IntStream.range(0, names.size())
                .mapToObj(i -> new Spelling(names.get(i), kind, "", names.size() == n ? i + 1 : i, null));
        return byFirstCharacter(Stream.concat(
                declared,
                FIXED.stream()
                        .filter(spelling -> spelling.kind != kind)
                        .filter(spelling -> Scope.AXES.stream().allMatch(axis -> axis.indexOf(spelling.text) < 1))));
    }

    private final String text;
    private final List<String> variables;
    /** Names of one letter. */
    private final Set<String> unknowns;

    private final Map<Character, List<Spelling>> spellings;
    private final Matcher ignored;
    private final Matcher number;
    private final Matcher index;
    private int position;
    private int start;
    private Token.Gap gap = Token.Gap.NONE;
    /** The second half of a spelling that holds two tokens. */
    private @Nullable Token pending;

    Lexer(Scope scope, String text, Set<String> unknowns) {
        this.text = text;
        this.unknowns = unknowns;
        variables = scope.variables();
        spellings = variables.isEmpty() ? USUAL : spellings(variables, scope.n());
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

    /** All that are left. */
    Stream<Token> tokens() {
        return Stream.generate(this::next).takeWhile(token -> token.kind() != Token.Kind.END);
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
        Optional<Spelling> whole = spelled(name);
        if (whole.isPresent()) {
            return token(whole.get());
        }
        Spelling coordinate = spelled(name.startsWith("d") ? name.substring(1) : "")
                .filter(spelling -> spelling.kind == Token.Kind.CARTESIAN || variables.contains(spelling.text))
                .orElseThrow(() -> error("unknown LaTeX " + Checks.quote(spelling()) + ". The functions are "
                        + Builtin.functionNames()));
        pending = new Token(
                coordinate.kind,
                start,
                coordinate.word,
                coordinate.index == WRITTEN ? 1 : coordinate.index,
                null,
                Token.Gap.NONE);
        return new Token(Token.Kind.NAME, start, "", 0, Builtin.D, gap);
    }

    private Optional<Spelling> spelled(String name) {
        return spellings.getOrDefault(name.isEmpty() ? ' ' : name.charAt(0), List.of()).stream()
                .filter(spelling -> spelling.text.equals(name))
                .findFirst();
    }

    /** The longest known spelling here, so that xy and xdy are products. */
    private Token word() {
        for (Spelling spelling : spellings.getOrDefault(text.charAt(position), List.of())) {
            if (text.startsWith(spelling.text, position) && standsAlone(spelling)) {
                position += spelling.text.length();
                checkNoProduct(spelling);
                if (needsMore(spelling) && position < text.length() && isIdentifier(spelling)) {
                    throw unknown();
                }
                return token(spelling);
            }
        }
        if (unknowns.contains(text.substring(position, position + 1))) {
            return unknownFunction();
        }
        if (text.charAt(position) == '\uFFFD') {
            throw error("a character could not be decoded. Save a file as UTF-8; for an argument use a UTF-8 locale,"
                    + " such as LC_ALL=C.UTF-8, or plain spellings such as l0, * and ^2");
        }
        throw unknown();
    }

    /** Books write ux, u_x, u1 and u(x) for a derivative, a component or a value, so none of them is taken for a product. */
    private Token unknownFunction() {
        String name = text.substring(position, ++position);
        char next = position < text.length() ? text.charAt(position) : ' ';
        if (name.equals("n") && Character.isLetter(next)) {
            throw unknown();
        }
        if (Character.isLetterOrDigit(next) || "_({'".indexOf(next) >= 0) {
            throw error("what follows " + name + " is ambiguous: write * for a product, " + name
                    + "[0] for a component, and grad(" + name + ")[0] for a partial derivative of a scalar");
        }
        return token(Token.Kind.UNKNOWN, name, 0);
    }

    /** Some spellings are part of something else unless they end where they should. */
    private boolean standsAlone(Spelling spelling) {
        int end = position + spelling.text.length();
        char next = end < text.length() ? text.charAt(end) : '\n';
        // Maple's &x stands between spaces; in "y &x" of a LaTeX row it is a separator and a coordinate.
        if (spelling.text.equals("&x")) {
            return next == ' ';
        }
        // So etan(x) is e times tan(x), and has no eta.
        return spelling.kind != Token.Kind.CARTESIAN
                || spelling.text.length() == 1
                || !Character.isLetter(next)
                || variables.contains(spelling.text);
    }

    /** With the coordinates t and r, the text tr could be their product. */
    private void checkNoProduct(Spelling spelling) {
        if (!variables.isEmpty()) {
            String others = variables.stream()
                    .filter(name -> !name.equals(spelling.text))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|"));
            if (spelling.text.matches("(?:" + others + "){2,}")) {
                throw error(Checks.quote(spelling.text)
                        + " is ambiguous: it is a name, and a product of coordinates. Write * for the product");
            }
        }
    }

    /** Whether a spelling must be followed by an index or a bracket. */
    private static boolean needsMore(Spelling spelling) {
        if (!(spelling.entry instanceof Builtin builtin)) {
            return spelling.kind == Token.Kind.LAMBDA && spelling.index == WRITTEN;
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
        String known =
                variables.isEmpty() ? "written x, y, z, x1 or l0" : "declared as " + String.join(", ", variables);
        return new BadInput(
                        "there is no function or coordinate " + Checks.quote(text.substring(start, name.end()))
                                + ". Coordinates are " + known + ", and the functions are " + Builtin.functionNames(),
                        variables.isEmpty() ? Remedy.VARIABLES : null)
                .at(Place.Position.of(text, start));
    }

    private Token token(Spelling spelling) {
        if (spelling.kind == Token.Kind.LAMBDA && spelling.index == WRITTEN) {
            int vertex = subscript()
                    .orElseThrow(() -> error("expected an index after " + Checks.quote(spelling()) + ", as in l0"));
            return token(Token.Kind.LAMBDA, "", vertex);
        }
        return spelling.index == WRITTEN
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
