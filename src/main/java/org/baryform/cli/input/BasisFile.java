package org.baryform.cli.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.FormDocument;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.Scope;
import org.baryform.io.internal.expression.VectorCalculus;
import org.baryform.io.internal.json.Json;
import org.baryform.space.Basis;
import org.baryform.space.internal.Combinations;
import org.jspecify.annotations.Nullable;

/**
 * A user's basis, from one expression a line or from the JSON that we write.
 *
 * @param cell the cell that it is on
 * @param functions the functions, each under its place in the file
 * @param needsCell whether they could be other forms on another cell, as those written with x or with vectors are
 * @param vectors whether any is written as a vector
 */
public record BasisFile(Cell cell, Map<Place, Form> functions, boolean needsCell, boolean vectors) {
    /**
     * Reads a file.
     *
     * @param given the cell, if the user has given its vertices
     * @param usual the cell otherwise, which JSON does not need
     * @param variables as for a {@link Scope}
     * @param proxy how to read a vector, by the dimension
     * @param densities whether a scalar stands for an n-form
     */
    public static BasisFile read(
            String text,
            @Nullable Cell given,
            Supplier<Cell> usual,
            List<String> variables,
            Function<Integer, Optional<Proxy>> proxy,
            boolean densities,
            Consumer<Note> notes) {
        Map<Place, Form> functions = new LinkedHashMap<>();
        Cell cell;
        boolean needsCell = densities;
        boolean vectors = false;
        if (Json.isObject(text)) {
            List<FormDocument> documents = BasisJson.read(text, given);
            Checks.atLeast("the number of functions", documents.size(), 1);
            cell = documents.get(0).cell();
            for (FormDocument document : documents) {
                if (!document.cell().equals(cell)) {
                    throw new BadInput("function " + functions.size() + " is on another cell than function 0");
                }
                needsCell |= document.isCartesian();
                functions.put(Place.named("entry " + (functions.size() + 1) + " of the functions"), document.form());
            }
        } else {
            cell = usual.get();
            Scope scope = new Scope(
                    cell, variables, proxy.apply(cell.dimension()).orElse(null), Scope.DEFAULT_TOLERANCE, notes);
            for (BasisLine line : BasisLine.of(text, notes)) {
                Expression function = add(functions, Place.line(line.number()), line.formula(), scope);
                needsCell |= function.needsCell();
                vectors |= function.isVector();
            }
            Checks.atLeast("the number of functions", functions.size(), 1);
        }
        checkOrders(functions);
        functions.replaceAll((place, u) -> densities && u.order() == 0 ? cell.hodgeStar(u) : u);
        return new BasisFile(cell, functions, needsCell, vectors);
    }

    private static Expression add(Map<Place, Form> functions, Place place, String text, Scope scope) {
        try {
            Expression expression = Expression.parse(scope.at(place), text);
            if (expression.isVector() && scope.proxy() == null) {
                throw VectorCalculus.needsProxy();
            }
            if (!expression.isPolynomial()) {
                throw new BadInput(
                        "this is not a polynomial with rational coefficients; take out any factor such as sqrt(2)");
            }
            functions.put(place, expression.polynomial());
            return expression;
        } catch (BadInput e) {
            throw e.at(
                    text.strip().startsWith("[")
                            ? Place.named(place + ", which must be one function and no list of them")
                            : place);
        }
    }

    private static void checkOrders(Map<Place, Form> functions) {
        List<Place> places = List.copyOf(functions.keySet());
        List<Form> forms = List.copyOf(functions.values());
        for (int i = 0; i < forms.size(); i++) {
            if (forms.get(i).order() != forms.get(0).order()) {
                throw new BadInput(places.get(i) + " has a " + forms.get(i).order() + "-form, but " + places.get(0)
                        + " has a " + forms.get(0).order() + "-form");
            }
        }
    }

    public List<Form> forms() {
        return List.copyOf(functions.values());
    }

    /** Refuses functions that are dependent. */
    public Basis basis() {
        try {
            return Basis.of(forms());
        } catch (Combinations.Dependent e) {
            throw e.at(List.copyOf(functions.keySet()).get(e.function()));
        }
    }
}
