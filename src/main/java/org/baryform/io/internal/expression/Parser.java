package org.baryform.io.internal.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Limit;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Limits;

/**
 * Reads an expression by recursive descent, and evaluates it on the way, so that a long sum builds no tree.
 *
 * <pre>
 * sum     = product { (+ | -) product }
 * product = signed { (* | /) signed | power }
 * signed  = (+ | -) signed | power
 * power   = atom [ superscript ] [ (^ | **) signed ]
 * atom    = number | coordinate | d atom | name arguments | \frac group group | ( sum { , sum } )
 * </pre>
 */
final class Parser {
    private static final Set<String> FUNCTIONS = Set.of("sin", "cos", "exp", "log", "sqrt");

    /** As in x(2), which Fortran and MATLAB read as an index. */
    private static final Pattern INDEX = Pattern.compile("[(\\[]\\s*+[0-9]++\\s*+[)\\]]");

    private final Scope scope;
    private final String text;
    private final Lexer lexer;
    private final Arithmetic arithmetic;
    private final Calls calls;
    private final Map<Integer, Value> coordinates = new HashMap<>();
    private Token token;
    /** The place that is blamed if the operation now under way is refused. */
    private int blame;

    private int depth;
    private boolean cartesian;

    Parser(Scope scope, String text) {
        this.scope = scope;
        this.text = text;
        lexer = new Lexer(text);
        arithmetic = new Arithmetic(scope);
        calls = new Calls(scope);
        token = lexer.next();
    }

    boolean sawCartesian() {
        return cartesian;
    }

    Value parse() {
        try {
            Value value = sum();
            if (token.kind() == Token.Kind.COMMA) {
                throw error(
                        token,
                        "a comma is ambiguous here: write a decimal number with a point, as in 0.5, and a vector in brackets");
            }
            expect(Token.Kind.END, "an operator or the end");
            return operand(value, 0);
        } catch (SyntaxError e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw SyntaxError.at(text, blame, String.valueOf(e.getMessage()), e);
        }
    }

    private Token advance() {
        Token taken = token;
        token = lexer.next();
        return taken;
    }

    private boolean at(Token.Kind kind) {
        return token.kind() == kind;
    }

    private SyntaxError error(Token where, String problem) {
        return SyntaxError.at(text, where.start(), problem, null);
    }

    private SyntaxError expected(String what) {
        String found = at(Token.Kind.END) ? "the end" : Checks.quote(lexer.spelling());
        return error(token, "expected " + what + ", but found " + found);
    }

    private void expect(Token.Kind kind, String what) {
        if (!at(kind)) {
            throw expected(what);
        }
    }

    private Value operand(Value value, int offset) {
        blame = offset;
        Value form = value.asForm();
        cartesian |= scope.proxy() != null && value.entries().size() == scope.n() && value.isList();
        return form;
    }

    private void descend() {
        blame = token.start();
        Limits.check(Limit.NESTING, ++depth, "the depth of nesting");
    }

    private Value sum() {
        int start = token.start();
        Value first = product();
        if (!at(Token.Kind.PLUS) && !at(Token.Kind.MINUS)) {
            return first;
        }
        Sum sum = new Sum(scope);
        sum.add(operand(first, start), false);
        while (at(Token.Kind.PLUS) || at(Token.Kind.MINUS)) {
            Token sign = advance();
            sum.add(operand(product(), sign.start()), sign.kind() == Token.Kind.MINUS);
        }
        blame = start;
        return sum.total();
    }

    private Value product() {
        int start = token.start();
        boolean wholeNumber = at(Token.Kind.NUMBER);
        Value product = signed();
        boolean divided = false;
        while (at(Token.Kind.TIMES) || at(Token.Kind.SLASH) || token.startsFactor()) {
            Token joint = token.startsFactor() ? token : advance();
            Value left = operand(product, start);
            if (joint.kind() == Token.Kind.NUMBER || (joint.startsFactor() && joint.onNewLine())) {
                throw error(
                        joint,
                        "expected an operator before " + (joint.onNewLine() ? "this line" : "this number")
                                + ": write * for a product, or ^ for a power");
            }
            if (joint.kind() == Token.Kind.OPEN
                    && INDEX.matcher(text).region(joint.start(), text.length()).lookingAt()) {
                throw error(
                        joint,
                        "a whole number in brackets is ambiguous here: write x2 or x[1] for the second coordinate, and * for a product");
            }
            Value right = operand(signed(), joint.start());
            if (divided && joint.startsFactor() && right.order() == 0) {
                throw error(
                        joint,
                        "a product without a sign after a division is ambiguous: for 1/2x write x/2, (1/2)*x or 1/(2*x)");
            }
            if (wholeNumber && joint.is("frac") && left.constant() != null && right.constant() != null) {
                throw error(joint, "a number before a fraction is ambiguous: write + or * between them");
            }
            divided = joint.kind() == Token.Kind.SLASH;
            wholeNumber = false;
            product = divided ? arithmetic.divide(left, right, joint.start()) : left.times(right);
        }
        return product;
    }

    private Value signed() {
        if (!at(Token.Kind.PLUS) && !at(Token.Kind.MINUS)) {
            return power();
        }
        descend();
        Token sign = advance();
        Value value = operand(signed(), sign.start());
        depth--;
        return sign.kind() == Token.Kind.MINUS ? value.negate() : value;
    }

    private Value power() {
        Value value = atom();
        if (at(Token.Kind.SUPERSCRIPT)) {
            Token raised = advance();
            value = arithmetic.power(
                    operand(value, raised.start()), arithmetic.number(new BigFraction(raised.index())), raised.start());
        }
        if (!at(Token.Kind.CARET) && !at(Token.Kind.STARS)) {
            return value;
        }
        descend();
        Token joint = advance();
        Value base = operand(value, joint.start());
        Value exponent = operand(signed(), joint.start());
        depth--;
        boolean wedge = joint.kind() == Token.Kind.CARET && base.order() > 0 && exponent.order() > 0;
        return wedge ? base.times(exponent) : arithmetic.power(base, exponent, joint.start());
    }

    private Value atom() {
        if (!token.startsFactor()) {
            throw expected("a number, a coordinate, a function or an opening bracket");
        }
        if (at(Token.Kind.OPEN)) {
            boolean square = token.word().equals("]");
            List<Value> entries = group();
            return entries.size() > 1 || square ? Value.list(entries, scope) : entries.get(0);
        }
        Token first = advance();
        blame = first.start();
        return switch (first.kind()) {
            case NUMBER -> arithmetic.number(Rationals.parse(first.word()));
            case LAMBDA ->
                coordinates.computeIfAbsent(
                        -first.index(), key -> Value.of(scope.cell().simplex().lambda(first.index()), scope));
            case CARTESIAN -> coordinate(first);
            default -> named(first);
        };
    }

    private Value coordinate(Token name) {
        if (name.index() > scope.n()) {
            throw error(
                    name,
                    "Cartesian coordinate number " + name.index() + " is out of range: the dimension is " + scope.n());
        }
        cartesian = true;
        return coordinates.computeIfAbsent(
                name.index(), i -> Value.of(scope.cell().x(i), scope));
    }

    private List<Value> group() {
        descend();
        String closer = advance().word();
        List<Value> entries = new ArrayList<>();
        entries.add(sum());
        while (at(Token.Kind.COMMA)) {
            advance();
            entries.add(sum());
        }
        if (!at(Token.Kind.CLOSE) || !token.word().equals(closer)) {
            throw expected("an operator or '" + closer + "'");
        }
        advance();
        depth--;
        return entries;
    }

    private Value named(Token name) {
        if (name.is("pi") || name.is("e") || (name.is("E") && !token.startsFactor())) {
            return arithmetic.irrational(name.is("pi") ? Math.PI : Math.E, name.start());
        }
        if (name.is("d")) {
            descend();
            Value argument = operand(atom(), name.start());
            depth--;
            return argument.d();
        }
        if (name.is("frac")) {
            Value numerator = braced(name);
            return arithmetic.divide(numerator, braced(name), name.start());
        }
        if (FUNCTIONS.contains(name.word())) {
            return function(name);
        }
        expect(Token.Kind.OPEN, "an opening bracket, as in " + Calls.usage(name.word()));
        List<Value> arguments = group();
        blame = name.start();
        cartesian |= scope.proxy() != null
                && !name.is("phi")
                && arguments.get(arguments.size() - 1).isList();
        return calls.apply(name.word(), arguments, name.start());
    }

    private Value braced(Token name) {
        expect(
                Token.Kind.OPEN,
                name.is("frac") ? "a brace, as in \\frac{3}{4}" : "an opening bracket, as in " + name.word() + "(x)");
        List<Value> entries = group();
        if (entries.size() > 1) {
            throw error(name, name.word() + " takes one argument in each bracket; write a decimal number with a point");
        }
        return operand(entries.get(0), name.start());
    }

    /** Also sin^{2}(x), as SymPy's LaTeX has it. */
    private Value function(Token name) {
        Value exponent = null;
        if (at(Token.Kind.CARET)) {
            advance();
            descend();
            exponent = operand(atom(), name.start());
            depth--;
            BigFraction constant = exponent.constant();
            if (constant == null || constant.getNumerator().signum() <= 0) {
                throw error(name, "this power of " + name.word() + " is ambiguous: write " + name.word() + "(x)^p");
            }
        }
        if (name.is("sqrt")
                && text.startsWith("\\", name.start())
                && token.word().equals("]")) {
            throw error(name, "write a root other than the square root as a power, as in x^(1/3)");
        }
        Value value = arithmetic.function(name.word(), braced(name), name.start());
        return exponent == null ? value : arithmetic.power(value, exponent, name.start());
    }
}
