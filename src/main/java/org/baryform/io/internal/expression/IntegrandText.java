package org.baryform.io.internal.expression;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.baryform.exact.internal.Checks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldAccess;

/** Reads an integrand, which is an expression in some named fields, such as the unknown functions u and v. */
public final class IntegrandText {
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
        Parser.Result parsed = new Parser(scope, text, named).parse(true);
        parsed.warnings().forEach(scope.warnings());
        return FieldAccess.field(
                scope.cell(),
                parsed.rank(),
                parsed.entries().get().stream().map(FormValue::jets).toList());
    }

    /** Whether it has a barycentric coordinate, or an operator that depends on the vertices, as tensor calculus does not. */
    public static boolean needsVertices(Scope scope, String text, Set<String> names) {
        Set<Builtin> calculus = EnumSet.range(Builtin.STAR, Builtin.IDENTITY);
        // Of u and v, tr can only be the trace of a matrix.
        calculus.add(Builtin.TRACE);
        return new Lexer(scope, text, names)
                .tokens()
                .anyMatch(token ->
                        Expression.needsVertices(token) && calculus.stream().noneMatch(token::is));
    }
}
