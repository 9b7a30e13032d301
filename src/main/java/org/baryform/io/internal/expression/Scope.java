package org.baryform.io.internal.expression;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.internal.SmoothBlend;
import org.baryform.numeric.internal.SmoothForm;
import org.jspecify.annotations.Nullable;

/**
 * What an expression is read against.
 *
 * @param cell the cell that Cartesian symbols refer to
 * @param variables the user's names of the n Cartesian or the n + 1 barycentric coordinates, or none
 * @param proxy the form that a vector stands for, if that has been said
 * @param tolerance for E of smooth data
 * @param warnings takes a note for each reading that is in doubt
 */
public record Scope(
        Cell cell, List<String> variables, @Nullable Proxy proxy, double tolerance, Consumer<Note> warnings) {
    public static final double DEFAULT_TOLERANCE = SmoothBlend.DEFAULT_TOLERANCE;

    /** The usual names of the first three Cartesian coordinates, each before its other names. The first takes an index too. */
    public static final List<List<String>> AXES =
            List.of(List.of("x", "xi", "ξ"), List.of("y", "eta", "η"), List.of("z", "zeta", "ζ"));

    /** The usual names of the barycentric coordinates, before the index. */
    public static final List<String> BARYCENTRIC = List.of("l", "lambda", "lamda", "λ");

    public Scope {
        for (String name : variables) {
            if (!name.matches("\\p{L}[\\p{L}\\p{N}_]{0,40}") || Collections.frequency(variables, name) > 1) {
                throw new BadInput("each variable needs a name of its own that starts with a letter, but one is "
                        + Checks.quote(name));
            }
        }
        int n = cell.dimension();
        if (!variables.isEmpty() && variables.size() != n && variables.size() != n + 1) {
            throw new BadInput("the variables must be " + n + " Cartesian or " + (n + 1)
                    + " barycentric coordinates, but there are " + variables.size());
        }
    }

    public int n() {
        return cell.dimension();
    }

    /** Warns if there are n + 1 names, which makes them barycentric, but they are names that Cartesian coordinates have. */
    public void noteCartesianNames() {
        List<String> names = variables.stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replace("_", ""))
                .toList();
        if (names.size() == n() + 1
                && !names.contains("x0")
                && names.stream().allMatch(name -> name.matches("[xyz]|x[0-9]++"))) {
            warnings.accept(new Note("the cell has dimension " + n() + ", so the " + names.size() + " variables "
                    + String.join(", ", variables)
                    + " are its barycentric coordinates, from vertex 0 on. For Cartesian ones, declare only " + n()));
        }
    }

    Scope withCell(Cell other) {
        return new Scope(other, variables, proxy, tolerance, warnings);
    }

    public Scope withProxy(@Nullable Proxy other) {
        return new Scope(cell, variables, other, tolerance, warnings);
    }

    /** The same scope, with a place in front of each warning. */
    public Scope at(Place place) {
        return new Scope(cell, variables, proxy, tolerance, warning -> warnings.accept(warning.at(place)));
    }

    /** How a k-form's values are shown: as the vector, if it fits. */
    public ComponentLayout layout(int k) {
        return ComponentLayout.of(n(), k, proxy);
    }

    /** The shown values of a form at barycentric points. */
    public List<double[]> sample(SmoothForm form, List<double[]> lambdas) {
        return form.sample(cell, layout(form.order()), lambdas);
    }
}
