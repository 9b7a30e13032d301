package org.baryform.cli.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Tasks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.io.internal.expression.Jets;
import org.baryform.io.internal.expression.Scope;
import org.baryform.space.InnerProducts;

/** The matrix of a user's expression in u and v, which is read once for all the entries. */
public final class Integrand {
    /**
     * The functions that u or v runs through.
     *
     * @param kind how they enter the expression
     */
    public record Side(List<Form> functions, Jets.Kind kind) {}

    private Integrand() {}

    /** It has a row for each v, and is a sum of mass matrices: one for each derivative of v. */
    public static RationalMatrix matrix(Scope scope, String text, Side u, Side v) {
        Cell cell = scope.cell();
        Map<Jets.Jet, List<Form>> ofU = new HashMap<>();
        Map<Jets.Jet, List<Form>> besideV = new LinkedHashMap<>();
        Jets.parse(scope, text, u.kind, v.kind).terms().forEach((factors, coefficient) -> {
            if (factors.u() == null || factors.v() == null) {
                throw Jets.notBilinear("one of its terms has no " + (factors.u() == null ? "u" : "v"));
            }
            List<Form> derivatives =
                    ofU.computeIfAbsent(factors.u(), jet -> Tasks.map(u.functions, each -> jet.of(cell, each)));
            besideV.merge(
                    factors.v(),
                    Tasks.map(derivatives, coefficient::wedge),
                    (a, b) -> Tasks.map(a.size(), j -> a.get(j).add(b.get(j))));
        });
        return besideV.entrySet().stream()
                .map(term -> InnerProducts.mass(
                        cell, Tasks.map(v.functions, each -> term.getKey().of(cell, each)), term.getValue()))
                .reduce(
                        RationalMatrix.builder(v.functions.size(), u.functions.size())
                                .build(),
                        RationalMatrix::add);
    }
}
