package org.baryform.io.internal.expression;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.baryform.exact.internal.Checks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldAccess;
import org.baryform.field.internal.Jets;
import org.baryform.field.internal.Tensor;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;

/** Reads an integrand, which is an expression in some named fields, such as the unknown functions u and v. */
public final class IntegrandText {
    private static final Set<Builtin> TENSOR_CALCULUS = EnumSet.range(Builtin.STAR, Builtin.IDENTITY);

    private IntegrandText() {}

    /**
     * The field that a text stands for.
     *
     * @param named the fields, by names of one letter. Each is asked for only if the text has its name
     */
    public static Field read(Scope scope, String text, Map<String, Supplier<Field>> named) {
        Checks.refuseIf(
                scope.variables().contains("u") || scope.variables().contains("v"),
                "u and v are the two functions here, so no coordinate can have one of those names");
        Expression.noteReferenceNames(scope, text, named.keySet());
        Cell cell = scope.cell();
        if (cell.isReference() || needsVertices(scope, text, named.keySet())) {
            return parse(scope, text, named);
        }
        // In Cartesian terms it is the same on every cell, and on the reference cell its numbers stay short.
        Cell reference = Cell.reference(scope.n());
        Map<String, Supplier<Field>> there = new HashMap<>();
        named.forEach((name, field) -> there.put(name, () -> moved(field.get(), reference, cell::toCartesian)));
        return moved(parse(scope.withCell(reference), text, there), cell, cell::fromCartesian);
    }

    private static Field parse(Scope scope, String text, Map<String, Supplier<Field>> named) {
        Parser.Result parsed = new Parser(scope, text, named).parse(true);
        parsed.warnings().forEach(scope.warnings());
        return FieldAccess.field(
                scope.cell(),
                parsed.rank(),
                parsed.entries().get().stream().map(FormValue::jets).toList());
    }

    /** A field on another cell, with each of its known forms changed. A constant scalar is the same on both. */
    private static Field moved(Field field, Cell other, UnaryOperator<Form> change) {
        UnaryOperator<Form> unlessConstant =
                form -> form.order() == 0 && form.degree() <= 0 ? form : change.apply(form);
        Tensor<Jets> entries = FieldAccess.entries(field);
        return FieldAccess.field(
                other,
                entries.rank(),
                entries.entries().stream()
                        .map(entry -> entry.map(entry.order(), unlessConstant))
                        .toList());
    }

    /** Whether it has a barycentric coordinate, or an operator that depends on the vertices, as tensor calculus does not. */
    public static boolean needsVertices(Scope scope, String text, Set<String> names) {
        List<Token> tokens = new Lexer(scope, text, names).tokens().toList();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean calculus = TENSOR_CALCULUS.stream().anyMatch(token::is)
                    || (token.is(Builtin.TRACE) && hasUnknown(tokens, i + 1));
            if (Expression.needsVertices(token) && !calculus) {
                return true;
            }
        }
        return false;
    }

    /** Whether the brackets that open at a place hold u, v or n. The tr of those can only be the trace of a matrix. */
    private static boolean hasUnknown(List<Token> tokens, int open) {
        int depth = 0;
        for (Token token : tokens.subList(open, tokens.size())) {
            depth += token.kind() == Token.Kind.OPEN ? 1 : token.kind() == Token.Kind.CLOSE ? -1 : 0;
            if (depth == 0 || token.kind() == Token.Kind.UNKNOWN) {
                return depth > 0;
            }
        }
        return false;
    }
}
