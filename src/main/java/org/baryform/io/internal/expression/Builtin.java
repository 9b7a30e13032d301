package org.baryform.io.internal.expression;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.baryform.blend.FalkWinther;
import org.baryform.exact.internal.BadInput;
import org.baryform.field.internal.Tensor;
import org.baryform.numeric.internal.SmoothForm;
import org.baryform.space.Poincare;
import org.jspecify.annotations.Nullable;

/**
 * Every name in an expression that is no coordinate. An entry gives its spellings, of which the first is its name, and
 * what it does; lexing, parsing, help and error messages follow from that.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Builtin {
    D("d", "(u)", Syntax.PREFIX, 1, 1, call -> new Operand.Plain(call.form(0).d())),
    E("E", "(u) or E([0,1], u)", Syntax.CALL, 1, 2, Call::extension),
    TRACE(
            "tr",
            "(u)",
            1,
            call -> call.vectors().isMatrix(call.argument(0))
                    ? call.onTensor(Tensor::trace)
                    : call.onLast(u ->
                            FormValue.of(call.cell(), call.u().boundaryTrace().representative()))),
    INTEGRAL("integral", "(u)", 1, Call::integral),
    STAR("star ⋆", "(u)", 1, call -> new Operand.Plain(call.form(0).star())),
    INNER("inner", "(u, v)", 2, call -> call.vectors().inner(call.argument(0), call.argument(1))),

    GRAD("grad Grad", "(f)", 1, call -> call.vectors().grad(call.argument(0))),
    CURL("curl Curl", "((a, b, c))", 1, call -> call.vectors().curl(call.argument(0))),
    DIV("div Div", "((a, b, c))", 1, call -> call.vectors().div(call.argument(0))),
    DOT("dot Dot", "(u, v)", 2, call -> call.vectors().dot(call.argument(0), call.argument(1))),
    CROSS("cross Cross", "(u, v)", 2, call -> call.vectors().cross(call.argument(0), call.argument(1))),

    OUTER(
            "outer",
            "(u, v)",
            2,
            call -> call.vectors().apply("outer", call.argument(0), call.argument(1), Tensor::outer)),
    SYM("sym", "(A)", 1, call -> call.onTensor(Tensor::sym)),
    SKEW("skew", "(A)", 1, call -> call.onTensor(Tensor::skew)),
    DEV("dev", "(A)", 1, call -> call.onTensor(Tensor::dev)),
    TRANSPOSE("transpose", "(A)", 1, call -> call.onTensor(Tensor::transpose)),
    MATRIX_TRACE("trace", "(A)", 1, call -> call.onTensor(Tensor::trace)),
    IDENTITY("Identity", "(3)", 1, Call::identity),
    PHI(
            "phi varphi φ ϕ",
            "(0,1)",
            Syntax.CALL,
            1,
            Integer.MAX_VALUE,
            call -> call.result(call.cell()
                    .simplex()
                    .phi(call.arguments().size() == 1 ? call.set(0) : call.set(call.arguments())))),
    P(
            "P",
            "([0,1], 0, u)",
            3,
            call -> call.result(FalkWinther.P(call.set(0), call.vertex(call.argument(1)), call.u()))),
    R("R", "([0,1,2], [2,0], u)", 3, call -> call.result(FalkWinther.R(call.set(0), call.set(1), call.u()))),
    A("A", "([0,1,2], [0,1], u)", 3, call -> call.result(FalkWinther.A(call.set(0), call.set(1), call.u()))),
    Q(
            "Q",
            "([0,1,2], u)",
            2,
            call -> call.result(FalkWinther.Q(call.set(0), call.u().boundaryTrace()))),
    POINCARE("poincare", "([1/3,1/3], u)", 2, call -> call.result(Poincare.Q(call.point(0), call.u()))),

    FRAC("frac dfrac tfrac", "{3}{4}", Syntax.FRACTION, 2, 2, Builtin::quotient),
    RATIONAL("Rational", "(1, 3)", 2, Builtin::quotient),
    POW(
            "pow std::pow",
            "(x, 2)",
            2,
            call -> new Operand.Plain(call.function(0).power(call.function(1), call.offset()))),
    VECTOR("Matrix as_vector Vector as_matrix as_tensor", "([a, b])", 1, call -> call.argument(0)),

    PI(
            "pi Pi π",
            "",
            Syntax.CONSTANT,
            0,
            0,
            call -> call.result(SmoothForm.constant(call.scope().n(), Math.PI))),
    EULER(
            "e",
            "",
            Syntax.CONSTANT,
            0,
            0,
            call -> call.result(SmoothForm.constant(call.scope().n(), Math.E))),

    SQRT("sqrt Sqrt √", Math::sqrt, u -> u.power(-0.5).times(0.5)),
    EXP("exp Exp", Math::exp, Builtin::exp),
    LOG("log Log ln", Math::log, u -> u.power(-1)),
    LOG10("log10 Log10", Math::log10, u -> u.power(-1).times(1 / Math.log(10))),
    SIN("sin Sin", Math::sin, Builtin::cos),
    COS("cos Cos", Math::cos, u -> SIN.of(u).times(-1)),
    TAN("tan Tan", Math::tan, u -> COS.of(u).power(-2)),
    ASIN("asin arcsin ArcSin", Math::asin, u -> oneMinusSquare(u).power(-0.5)),
    ACOS("acos arccos ArcCos", Math::acos, u -> oneMinusSquare(u).power(-0.5).times(-1)),
    ATAN("atan arctan ArcTan", Math::atan, u -> u.power(2).plus(1).power(-1)),
    SINH("sinh Sinh", Math::sinh, Builtin::cosh),
    COSH("cosh Cosh", Math::cosh, u -> SINH.of(u)),
    TANH("tanh Tanh", Math::tanh, u -> COSH.of(u).power(-2)),
    ASINH("asinh arcsinh ArcSinh", FastMath::asinh, u -> u.power(2).plus(1).power(-0.5)),
    ACOSH(
            "acosh arccosh ArcCosh",
            FastMath::acosh,
            u -> oneMinusSquare(u).times(-1).power(-0.5)),
    ATANH("atanh arctanh ArcTanh", FastMath::atanh, u -> oneMinusSquare(u).power(-1)),
    ATAN2(
            "atan2 arctan2",
            "(y, x)",
            2,
            call -> call.result(call.function(0).smooth().atan2(call.function(1).smooth()))),
    ABS("abs Abs", "(x)", 1, Call::absoluteValue),
    MIN("min Min", "(x, y)", Syntax.CALL, 2, Integer.MAX_VALUE, call -> call.extreme(-1)),
    MAX("max Max", "(x, y)", Syntax.CALL, 2, Integer.MAX_VALUE, call -> call.extreme(1));

    /** How a name takes its arguments. */
    enum Syntax {
        CONSTANT,
        /** One factor, which needs no brackets. */
        PREFIX,
        /** Two groups, as in LaTeX. */
        FRACTION,
        /** One argument in brackets, perhaps after a power, as in sin^2(x). */
        ELEMENTARY,
        /** Arguments in one pair of brackets. */
        CALL
    }

    private final String spellings;
    private final String example;
    private final Syntax syntax;
    private final int least;
    private final int most;
    private final Function<Call, Operand> body;
    private final @Nullable UnaryOperator<SmoothForm> elementary;

    Builtin(String spellings, String example, Syntax syntax, int least, int most, Function<Call, Operand> body) {
        this.spellings = spellings;
        this.example = example;
        this.syntax = syntax;
        this.least = least;
        this.most = most;
        this.body = body;
        elementary = null;
    }

    Builtin(String spellings, String example, int arguments, Function<Call, Operand> body) {
        this(spellings, example, Syntax.CALL, arguments, arguments, body);
    }

    /** A function of one real number, with its derivative. */
    Builtin(String spellings, DoubleUnaryOperator f, UnaryOperator<SmoothForm> slope) {
        this.spellings = spellings;
        example = "(x)";
        syntax = Syntax.ELEMENTARY;
        least = 1;
        most = 1;
        body = call -> call.result(of(call.function(0).smooth()));
        elementary = u -> u.compose(f, slope);
    }

    private static Operand quotient(Call call) {
        FormValue denominator = call.form(1);
        return VectorCalculus.scale(
                call.vectors().resolve(call.argument(0)), value -> value.dividedBy(denominator, call.offset()));
    }

    // An entry cannot name itself or a later one, so these three are reached through methods.
    private static SmoothForm exp(SmoothForm u) {
        return EXP.of(u);
    }

    private static SmoothForm cos(SmoothForm u) {
        return COS.of(u);
    }

    private static SmoothForm cosh(SmoothForm u) {
        return COSH.of(u);
    }

    /** As (1 − u)(1 + u), which keeps its digits near 1. */
    private static SmoothForm oneMinusSquare(SmoothForm u) {
        return u.times(-1).plus(1).wedge(u.plus(1));
    }

    /** The names of those that take arguments in brackets. */
    static String functionNames() {
        return functions().map(Builtin::toString).collect(Collectors.joining(", "));
    }

    /** How each of them is written. */
    public static String usages() {
        return functions().map(Builtin::usage).collect(Collectors.joining(", "));
    }

    /**
     * The operators on forms, which are the entries up to {@link #POINCARE}. Each has the number of its last arguments in which it
     * is linear, and whether it may make a form of positive order from scalars or vectors.
     */
    public static Map<String, Map<String, Object>> operators() {
        Map<String, Map<String, Object>> operators = new HashMap<>();
        for (Builtin each : EnumSet.range(D, POINCARE)) {
            int linear = switch (each) {
                case PHI, IDENTITY -> 0;
                case INNER, DOT, CROSS, OUTER -> 2;
                default -> 1;
            };
            boolean raises = EnumSet.of(D, STAR, GRAD, CURL, CROSS, PHI).contains(each);
            operators.put(each.toString(), Map.of("linear", linear, "raises", raises));
        }
        return operators;
    }

    private static Stream<Builtin> functions() {
        return Arrays.stream(values())
                .filter(builtin -> builtin.syntax != Syntax.CONSTANT && builtin.syntax != Syntax.FRACTION);
    }

    List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }

    Syntax syntax() {
        return syntax;
    }

    /** As in R([0,1,2], [2,0], u). */
    String usage() {
        return (syntax == Syntax.FRACTION ? "\\" : "") + this + example;
    }

    /** This elementary function of a smooth one. */
    SmoothForm of(SmoothForm u) {
        return Objects.requireNonNull(elementary).apply(u);
    }

    Operand apply(Call call) {
        int count = call.arguments().size();
        if (count < least || count > most) {
            throw new BadInput(this + " is written " + usage() + ", but has " + count
                    + (count == 1 ? " argument" : " arguments") + " here"
                    + (this == ATAN
                            ? "; for two there is atan2(y, x)"
                            : syntax == Syntax.ELEMENTARY ? "; write a decimal number with a point" : ""));
        }
        return body.apply(call);
    }

    @Override
    public String toString() {
        return spellings().get(0);
    }
}
