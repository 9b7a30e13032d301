package org.baryform.cli.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.baryform.element.Mapping;
import org.baryform.element.ValueShape;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.exact.internal.Tasks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.expression.Expression;
import org.baryform.io.internal.expression.Scope;
import org.baryform.io.internal.expression.VectorCalculus;
import org.baryform.io.internal.json.Json;
import org.baryform.space.internal.Combinations;
import org.jspecify.annotations.Nullable;

/** Reads a user's functions, from one expression a line or from the JSON that we write. */
final class BasisReader {
    private final ElementDescription description;
    private final BasisFile.Reading reading;
    private final Consumer<Note> notes;

    /** Whatever a form can hold is held as one. */
    private final Map<Place, Field> functions = new LinkedHashMap<>();

    /** Null unless the user or the file has declared it. */
    private @Nullable Mapping mapping;

    private boolean needsCell;
    private boolean hasVectors;

    BasisReader(ElementDescription description, BasisFile.Reading reading, Consumer<Note> notes) {
        this.description = description;
        this.reading = reading;
        // A doubtful spelling is likely to be in every line, and is noted for the first.
        Set<String> said = new HashSet<>();
        this.notes = note -> {
            if (said.add(note.text())) {
                notes.accept(note);
            }
        };
        mapping = description.mapping();
    }

    BasisFile read(String text) {
        Cell cell = Json.isObject(text) ? readJson(text) : readLines(text);
        Checks.atLeast("the number of functions", functions.size(), 1);
        checkTypes();
        Field first = functions.values().iterator().next();
        Mapping meant = meaning(first);
        if (meant == Mapping.DENSITY && FieldType.of(first).equals(FieldType.SCALAR)) {
            functions.replaceAll((place, f) -> Field.of(f.cell(), f.cell().hodgeStar(f.form())));
        }
        if (needsCell && !cell.isReference() && first.shape().isEmpty()) {
            noteShapeFunctions(cell);
        }
        return new BasisFile(cell, functions, meant, needsCell || (mapping == null && reading.densities()));
    }

    private Optional<Proxy> proxy(int n) {
        if (mapping == null || mapping == Mapping.PULLBACK) {
            return reading.vectors().apply(n);
        }
        return mapping.proxy();
    }

    private Mapping meaning(Field first) {
        int n = first.cell().dimension();
        if (mapping != null && mapping != Mapping.PULLBACK) {
            return mapping;
        }
        if (!first.shape().isEmpty()) {
            return Objects.requireNonNullElse(mapping, Mapping.IDENTITY);
        }
        Optional<Proxy> vector =
                proxy(n).filter(proxy -> (hasVectors || reading.formsToo()) && proxy.order(n) == first.order());
        if (reading.densities() && first.order() == 0) {
            return Mapping.DENSITY;
        }
        return vector.map(Mapping::of).orElse(first.order() == 0 ? Mapping.IDENTITY : Mapping.PULLBACK);
    }

    private Cell readLines(String text) {
        Cell cell = description.cell().cell();
        int n = cell.dimension();
        Scope scope =
                description.cell().scope(notes, mapping == null ? cell : Cell.reference(n), proxy(n).orElse(null));
        for (BasisLine line : BasisLine.of(text, notes)) {
            Place place = Place.line(line.number());
            try {
                functions.put(place, function(scope.at(place), line.formula()));
            } catch (BadInput e) {
                throw e.at(
                        line.formula().strip().startsWith("[")
                                ? Place.named(place + ", which must be one function and no list of them")
                                : place);
            }
        }
        if (mapping == null && !needsCell && !functions.isEmpty()) {
            noteNodalForms(cell);
        }
        return cell;
    }

    private Field function(Scope scope, String text) {
        boolean byComponents = mapping == Mapping.IDENTITY
                || mapping == Mapping.DENSITY
                || description.basis().shape() != ValueShape.SCALAR;
        Expression expression = byComponents ? Expression.parseField(scope, text) : Expression.parse(scope, text);
        if (expression.isVector() && scope.proxy() == null && !byComponents) {
            throw VectorCalculus.needsProxy();
        }
        Checks.refuseIf(
                !expression.isPolynomial(),
                "this is not a polynomial with rational coefficients; take out any factor such as sqrt(2)");
        needsCell |= mapping == null && expression.needsCell();
        hasVectors |= expression.isVector();
        return expression.isVector() && !byComponents
                ? Field.of(scope.cell(), expression.polynomial())
                : expression.field();
    }

    /**
     * A file has no vertices if it is on the reference cell. One that holds a named basis is then carried to the cell that is
     * given, and any other is read on that cell.
     */
    private Cell readJson(String text) {
        Cell given = description.cell().given();
        BasisJson.Contents contents = BasisJson.read(text, null);
        Checks.atLeast("the number of functions", contents.functions().size(), 1);
        Cell written = contents.functions().get(0).cell();
        boolean carried = mapping != null || (contents.isNamed() && written.isReference());
        if (!carried && given != null && !given.equals(written)) {
            contents = BasisJson.read(text, given);
        }
        needsCell = !carried && contents.cartesian();
        if (mapping == null) {
            mapping = contents.mapping();
        }
        for (Field function : contents.functions()) {
            if (!function.cell().equals(contents.functions().get(0).cell())) {
                throw new BadInput("function " + functions.size() + " is on another cell than function 0");
            }
            functions.put(Place.named("entry " + (functions.size() + 1) + " of the functions"), function);
        }
        return given == null ? written : given;
    }

    private void checkTypes() {
        Map.Entry<Place, Field> first = functions.entrySet().iterator().next();
        functions.forEach((place, field) -> {
            if (!FieldType.of(field).equals(FieldType.of(first.getValue()))) {
                throw new BadInput(
                        place + " has " + kind(field) + ", but " + first.getKey() + " has " + kind(first.getValue()));
            }
        });
    }

    private static String kind(Field field) {
        return field.shape().isEmpty()
                ? "a " + field.order() + "-form"
                : FieldType.of(field).singular();
    }

    /** Formulas that are an element's functions on the reference cell, but not on this one, were probably meant for that cell. */
    private void noteShapeFunctions(Cell cell) {
        List<Form> forms = functions.values().stream().map(Field::form).toList();
        if (!Combinations.areShapeFunctions(forms)
                && Combinations.areShapeFunctions(Tasks.map(forms, cell::toCartesian))) {
            notes.accept(new Note(
                    "these look like shape functions of the reference cell, but are read in the coordinates of space."
                            + " To carry them to the cell, give "
                            + description.basis().flag("mapping") + ": identity, covariant, contravariant or density"));
        }
    }

    /** Forms of order n that sum to 1 on the reference cell, but not on this one, are probably the text of its nodal DG basis. */
    private void noteNodalForms(Cell cell) {
        int n = cell.dimension();
        Form sum = cell.simplex().zero(n);
        for (Field function : functions.values()) {
            if (!function.shape().isEmpty() || function.order() != n) {
                return;
            }
            sum = sum.add(function.form());
        }
        Form one = cell.simplex().constant(1);
        if (sum.equals(Cell.reference(n).hodgeStar(one)) && !sum.equals(cell.hodgeStar(one))) {
            notes.accept(new Note(
                    "these " + n + "-forms sum to 1 on the reference cell, but are read as densities, whose values"
                            + " change with the volume. To keep their values, as nodal DG does, give "
                            + description.basis().flag("mapping identity")));
        }
    }
}
