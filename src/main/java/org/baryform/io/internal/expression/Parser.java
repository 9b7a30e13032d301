package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.field.Field;
import org.baryform.field.internal.Tensor;
import org.baryform.geometry.Cell;

/**
 * Reads an expression by recursive descent, and evaluates it on the way, so that a long sum builds no tree.
 *
 * <pre>
 * sum     = product { (+ | -) product }
 * product = signed { (* | /) signed | power }
 * signed  = (+ | -) signed | power
 * power   = atom { indices } [ superscript ] [ (^ | **) signed ]
 * atom    = number | coordinate | d atom | name arguments | \frac group group | ( sum { , sum } )
 * </pre>
 */
final class Parser {
    /** As in u[0] and A[0, 1]. */
    private static final Pattern INDICES = Pattern.compile("\\[\\s*+([0-9]{1,9}+(?:\\s*+,\\s*+[0-9]{1,9}+)*+)\\s*+]");

    private static final String SPACED_VECTOR = "spaces in square brackets are ambiguous: put a comma between the"
            + " entries of a vector, as in [y, -x], or use round brackets to group a scalar";

    private final Scope scope;
    private final Cell cell;
    private final String text;
    private final Map<String, Supplier<Field>> unknowns;
    private final Map<String, Operand> unknownOperands = new HashMap<>();
    private final Lexer lexer;
    private final VectorCalculus vectors;
    private final Map<Integer, Operand> coordinates = new HashMap<>();
    /** Each warning, with the first place that it is about. */
    private final Map<String, Integer> warnings = new LinkedHashMap<>();

    private Token token;
    /** The place that is blamed if the operation now under way is refused. */
    private int blame;

    private int depth;
    private boolean cartesian;
    /** How often, within the innermost brackets, MATLAB would start a new entry: at a factor, and at a sign. */
    private int factorGaps;

    private int signGaps;
    /** The first square bracket that MATLAB would read as a vector and we as a scalar, or −1. */
    private int spacedVector = -1;

    /**
     * A whole expression.
     *
     * @param value its form or the one that holds its vector; for a matrix, its first entry that is no polynomial, or else
     *     its first entry
     * @param rank 0 for a scalar or a form, 1 for a vector, 2 for a matrix
     * @param entries those of a vector or matrix, or else the value alone
     * @param cartesian whether it had a Cartesian symbol or a vector
     * @param warnings about readings that are in doubt, each with its place
     */
    record Result(
            FormValue value, int rank, Supplier<List<FormValue>> entries, boolean cartesian, List<Note> warnings) {}

    Parser(Scope scope, String text) {
        this(scope, text, Map.of());
    }

    /** For an integrand, with what u, v and n stand for. */
    Parser(Scope scope, String text, Map<String, Supplier<Field>> unknowns) {
        this.unknowns = unknowns;
        this.scope = scope;
        this.text = text;
        cell = scope.cell();
        lexer = new Lexer(scope, text, unknowns.keySet());
        vectors = new VectorCalculus(scope);
        token = lexer.next();
    }

    /** If any field is expected, a list in brackets that is the whole text is certainly a vector. */
    Result parse(boolean anyField) {
        try {
            Operand whole = sum();
            if (at(Token.Kind.COMMA) && token.word().equals(",")) {
                throw error(
                        token,
                        "a comma is ambiguous here: write a decimal number with a point, as in 0.5, and a vector in brackets");
            }
            expect(Token.Kind.END, "an operator or the end");
            whole = resolve(whole, 0);
            if (anyField && whole instanceof Operand.Vector vector) {
                whole = new Operand.Vector(vector.value(), vector.proxy(), true);
            }
            if (spacedVector >= 0 && vectors.wasUsed()) {
                throw new BadInput(SPACED_VECTOR).at(Place.Position.of(text, spacedVector));
            }
            List<Note> placed = new ArrayList<>();
            warnings.forEach((warning, offset) -> placed.add(new Note(warning).at(Place.Position.of(text, offset))));
            return result(whole, placed);
        } catch (BadInput e) {
            throw e.position().isPresent() ? e : e.at(Place.Position.of(text, blame));
        }
    }

    private Result result(Operand whole, List<Note> notes) {
        boolean inCartesian = cartesian || vectors.wasUsed();
        if (whole instanceof Operand.Matrix matrix) {
            List<FormValue> entries = matrix.tensor().map(FormValue::settled).entries();
            FormValue first = entries.stream()
                    .filter(entry -> entry.form() == null)
                    .findFirst()
                    .orElse(entries.get(0));
            return new Result(first, matrix.tensor().rank(), () -> entries, inCartesian, notes);
        }
        FormValue value = vectors.result(whole).settled();
        if (whole instanceof Operand.Vector) {
            return new Result(
                    value,
                    1,
                    () -> vectors.tensor("", vectors.like(whole, value)).entries(),
                    inCartesian,
                    notes);
        }
        return new Result(value, 0, () -> List.of(value), inCartesian, notes);
    }

    private Token advance() {
        Token taken = token;
        token = lexer.next();
        return taken;
    }

    private boolean at(Token.Kind kind) {
        return token.kind() == kind;
    }

    private BadInput error(Token where, String problem) {
        return new BadInput(problem).at(Place.Position.of(text, where.start()));
    }

    private BadInput expected(String what) {
        String found = at(Token.Kind.END) ? "the end" : Checks.quote(lexer.spelling());
        return error(token, "expected " + what + ", but found " + found);
    }

    private void expect(Token.Kind kind, String what) {
        if (!at(kind)) {
            throw expected(what);
        }
    }

    private Operand resolve(Operand operand, int offset) {
        blame = offset;
        cartesian |= scope.proxy() != null
                && operand instanceof Operand.Brackets
                && operand.entries().size() == scope.n();
        return vectors.resolve(operand);
    }

    private FormValue form(Operand operand, int offset) {
        return vectors.form(resolve(operand, offset));
    }

    private Operand number(BigFraction value) {
        return new Operand.Plain(FormValue.of(cell, value));
    }

    private void descend() {
        blame = token.start();
        Checks.limit(Limit.NESTING, ++depth, "the depth of nesting");
    }

    private Operand sum() {
        int start = token.start();
        Operand first = product();
        if (!at(Token.Kind.PLUS) && !at(Token.Kind.MINUS)) {
            return first;
        }
        Operand kind = resolve(first, start);
        if (kind instanceof Operand.Matrix) {
            return sumOfTensors(kind);
        }
        RunningSum sum = new RunningSum(cell);
        sum.add(vectors.held(kind), false);
        while (at(Token.Kind.PLUS) || at(Token.Kind.MINUS)) {
            Token sign = advance();
            signGaps += sign.gap() != Token.Gap.NONE && token.gap() == Token.Gap.NONE ? 1 : 0;
            Operand term = resolve(product(), sign.start());
            if (term instanceof Operand.Matrix) {
                return sumOfTensors(add(vectors.like(kind, sum.total()), sign, term));
            }
            kind = vectors.prevailing(kind, term);
            sum.add(vectors.held(term), sign.kind() == Token.Kind.MINUS);
        }
        blame = start;
        return vectors.like(kind, sum.total());
    }

    /** The rest of a sum, once it has shown a matrix. */
    private Operand sumOfTensors(Operand first) {
        Operand sum = first;
        while (at(Token.Kind.PLUS) || at(Token.Kind.MINUS)) {
            Token sign = advance();
            sum = add(sum, sign, resolve(product(), sign.start()));
        }
        return sum;
    }

    private Operand add(Operand left, Token sign, Operand right) {
        return vectors.apply(
                "a sum with a matrix", left, right, sign.kind() == Token.Kind.PLUS ? Tensor::add : Tensor::subtract);
    }

    private Operand product() {
        int start = token.start();
        Joints joints = new Joints(text, vectors, !unknowns.isEmpty(), warnings, at(Token.Kind.NUMBER));
        Operand product = signed();
        while (at(Token.Kind.TIMES) || at(Token.Kind.SLASH) || token.startsFactor()) {
            Token joint = token.startsFactor() ? token : advance();
            Operand left = resolve(product, start);
            joints.checkBefore(left, joint);
            factorGaps += joint.startsFactor() && joint.gap() == Token.Gap.SPACE ? 1 : 0;
            Operand right = resolve(signed(), joint.start());
            joints.checkAfter(left, joint, right);
            product = joint.kind() == Token.Kind.SLASH
                    ? VectorCalculus.scale(left, value -> value.dividedBy(vectors.form(right), joint.start()))
                    : joint.sign().apply(vectors, left, right, warning -> warnings.putIfAbsent(warning, joint.start()));
        }
        return product;
    }

    private Operand signed() {
        if (!at(Token.Kind.PLUS) && !at(Token.Kind.MINUS)) {
            return power();
        }
        descend();
        Token sign = advance();
        Operand value = resolve(signed(), sign.start());
        depth--;
        return sign.kind() == Token.Kind.MINUS ? VectorCalculus.scale(value, FormValue::negate) : value;
    }

    private Operand power() {
        Operand value = indexed();
        if (at(Token.Kind.SUPERSCRIPT)) {
            Token raised = advance();
            value = new Operand.Plain(form(value, raised.start())
                    .power(FormValue.of(cell, new BigFraction(raised.index())), raised.start()));
        }
        if (!at(Token.Kind.CARET) && !at(Token.Kind.STARS)) {
            return value;
        }
        descend();
        Token joint = advance();
        FormValue base = form(value, joint.start());
        FormValue exponent = form(signed(), joint.start());
        depth--;
        boolean wedge = joint.kind() == Token.Kind.CARET && base.order() > 0 && exponent.order() > 0;
        return new Operand.Plain(wedge ? base.times(exponent) : base.power(exponent, joint.start()));
    }

    /** An atom, or a component of it. Square brackets after a scalar are no indices, but a factor. */
    private Operand indexed() {
        boolean unknown = at(Token.Kind.UNKNOWN);
        Operand value = atom();
        Matcher match = INDICES.matcher(text);
        while (at(Token.Kind.OPEN) && token.gap() == Token.Gap.NONE && text.startsWith("[", token.start())) {
            if (!match.region(token.start(), text.length()).lookingAt()) {
                if (unknown) {
                    throw error(token, "the indices of a component are whole numbers from 0, as in u[0] or A[0, 1]");
                }
                break;
            }
            int[] indices = Arrays.stream(match.group(1).split(",", -1))
                    .mapToInt(index -> Integer.parseInt(index.strip()))
                    .toArray();
            Operand whole = resolve(value, token.start());
            // Outside an integrand, a vector before a list of numbers is a product of two vectors.
            boolean component = whole instanceof Operand.Vector && (indices.length == 1 || !unknowns.isEmpty());
            if (!(unknown || component || whole instanceof Operand.Matrix)) {
                break;
            }
            value = vectors.apply("an index", whole, tensor -> tensor.get(indices));
            unknown = true;
            while (token.start() < match.end()) {
                advance();
            }
        }
        return value;
    }

    private Operand atom() {
        if (!token.startsFactor()) {
            throw expected("a number, a coordinate, a function or an opening bracket");
        }
        if (at(Token.Kind.OPEN)) {
            boolean square = token.word().equals("]");
            List<Operand> entries =
                    group(text.charAt(token.start()) == '[' && !text.startsWith("\\left", token.start() - 5));
            return entries.size() > 1 || square ? new Operand.Brackets(entries) : entries.get(0);
        }
        Token first = advance();
        blame = first.start();
        if (first.kind() == Token.Kind.NUMBER) {
            return number(Rationals.parse(first.word()));
        }
        if (first.kind() == Token.Kind.UNKNOWN) {
            return unknownOperands.computeIfAbsent(
                    first.word(),
                    name -> vectors.operand(
                            Objects.requireNonNull(unknowns.get(name)).get()));
        }
        return first.kind() == Token.Kind.NAME ? named(first) : coordinate(first);
    }

    private Operand coordinate(Token name) {
        if (name.kind() == Token.Kind.LAMBDA) {
            return coordinates.computeIfAbsent(
                    -name.index(),
                    key -> new Operand.Plain(FormValue.of(cell, cell.simplex().lambda(name.index()))));
        }
        if (name.index() > scope.n()) {
            throw error(
                    name,
                    "Cartesian coordinate number " + name.index() + " is out of range: the dimension is " + scope.n());
        }
        cartesian = true;
        return coordinates.computeIfAbsent(name.index(), i -> new Operand.Plain(FormValue.of(cell, cell.x(i))));
    }

    /** The entries in a pair of brackets, which may be one that MATLAB would split at its spaces. */
    private List<Operand> group(boolean likeMatlab) {
        descend();
        Token opener = advance();
        int[] outerGaps = {factorGaps, signGaps};
        factorGaps = 0;
        signGaps = 0;
        List<Operand> entries = new ArrayList<>(List.of(sum()));
        String separator = token.word();
        while (at(Token.Kind.COMMA)) {
            if (!token.word().equals(separator)
                    || (separator.equals(";") && !opener.word().equals("]"))) {
                throw error(token, "a vector is one row or one column: put commas between its entries");
            }
            advance();
            entries.add(sum());
        }
        if (!at(Token.Kind.CLOSE) || !token.word().equals(opener.word())) {
            throw expected("an operator or '" + opener.word() + "'");
        }
        boolean spaced = entries.size() == 1
                ? VectorCalculus.isScalar(entries.get(0)) && (signGaps > 0 || factorGaps == scope.n() - 1)
                : separator.equals(";") && signGaps + factorGaps > 0;
        if (likeMatlab && scope.n() > 1 && spaced) {
            if (scope.proxy() != null) {
                throw error(opener, SPACED_VECTOR);
            }
            spacedVector = spacedVector < 0 ? opener.start() : spacedVector;
        }
        factorGaps = outerGaps[0];
        signGaps = outerGaps[1];
        advance();
        depth--;
        return entries;
    }

    private Operand named(Token name) {
        // Mathematica and SymPy write Euler's number as E.
        Builtin builtin = name.is(Builtin.E) && !token.startsFactor() ? Builtin.EULER : name.builtin();
        FormValue exponent =
                builtin.syntax() == Builtin.Syntax.ELEMENTARY && at(Token.Kind.CARET) ? exponent(name) : null;
        List<Operand> arguments = switch (builtin.syntax()) {
            case CONSTANT -> List.of();
            case PREFIX -> List.of(prefixed(name));
            case FRACTION -> List.of(latexArgument(name), latexArgument(name));
            case ELEMENTARY ->
                builtin == Builtin.SQRT && text.startsWith("\\", name.start())
                        ? List.of(latexArgument(name))
                        : arguments(builtin);
            case CALL -> arguments(builtin);
        };
        blame = name.start();
        Operand result = builtin.apply(new Call(builtin, arguments, scope, vectors, name.start()));
        return exponent == null
                ? result
                : new Operand.Plain(vectors.form(result).power(exponent, name.start()));
    }

    private List<Operand> arguments(Builtin builtin) {
        expect(Token.Kind.OPEN, "an opening bracket, as in " + builtin.usage());
        List<Operand> arguments = group(false);
        cartesian |= scope.proxy() != null
                && builtin != Builtin.PHI
                && builtin.syntax() == Builtin.Syntax.CALL
                && arguments.get(arguments.size() - 1) instanceof Operand.Brackets;
        return arguments;
    }

    private Operand prefixed(Token name) {
        if (at(Token.Kind.NAME)
                && token.start() == name.start() + 1
                && text.charAt(token.start()) != '\\'
                && (token.builtin().syntax() == Builtin.Syntax.ELEMENTARY
                        || token.is(Builtin.ABS)
                        || token.is(Builtin.ATAN2))) {
            warnings.putIfAbsent(
                    "d" + token.builtin() + " is read as d of " + token.builtin()
                            + ", not as Fortran's function in double precision",
                    name.start());
        }
        descend();
        Operand argument = resolve(atom(), name.start());
        depth--;
        return argument;
    }

    /** A group in braces, or without them one digit or letter, as in \frac12. */
    private Operand latexArgument(Token name) {
        if (at(Token.Kind.NUMBER) && lexer.spelling().matches("[0-9]++")) {
            String digits = token.word();
            token = digits.length() > 1
                    ? new Token(Token.Kind.NUMBER, token.start() + 1, digits.substring(1), 0, null, Token.Gap.NONE)
                    : lexer.next();
            return number(new BigFraction(digits.charAt(0) - '0'));
        }
        if (token.is(Builtin.PI)
                || (at(Token.Kind.CARTESIAN) && lexer.spelling().length() == 1)) {
            return atom();
        }
        expect(
                Token.Kind.OPEN,
                "a brace, as in "
                        + (name.is(Builtin.SQRT) ? "\\sqrt{x}" : name.builtin().usage()));
        if (name.is(Builtin.SQRT) && token.word().equals("]")) {
            throw error(name, "write a root other than the square root as a power, as in x^(1/3)");
        }
        List<Operand> entries = group(false);
        if (entries.size() > 1) {
            throw error(
                    name, name.builtin() + " takes one argument in each bracket; write a decimal number with a point");
        }
        return resolve(entries.get(0), name.start());
    }

    /** The power in sin^{2}(x), as SymPy's LaTeX has it. */
    private FormValue exponent(Token name) {
        advance();
        descend();
        FormValue exponent = form(atom(), name.start());
        depth--;
        BigFraction constant = exponent.constant();
        if (constant == null || constant.getNumerator().signum() <= 0) {
            throw error(name, "this power of " + name.builtin() + " is ambiguous: write " + name.builtin() + "(x)^p");
        }
        return exponent;
    }
}
