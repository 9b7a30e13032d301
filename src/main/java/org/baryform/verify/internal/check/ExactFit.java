package org.baryform.verify.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.baryform.element.FiniteElement;
import org.baryform.element.ValueShape;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Space;
import org.baryform.space.internal.Combinations;

/** Decides exactly whether some functions, each given by its {@link Expectation#parts}, are what is expected. */
final class ExactFit {
    private ExactFit() {}

    static Verdict check(Expectation expected, List<List<Form>> forms) {
        Verdict miscount = Verdict.failure(
                "there are " + forms.size() + " functions, but " + expected + " has " + expected.size());
        if (expected.isFunctionByFunction()) {
            return forms.size() == expected.size() ? compare(expected, forms) : miscount;
        }
        for (int i = 0; i < forms.size(); i++) {
            List<Form> parts = forms.get(i);
            for (Form u : parts) {
                if (!expected.space().contains(u)) {
                    return Verdict.failure("function " + i + " is not in " + expected
                            + (u.degree() > expected.degree() ? ": it has degree " + u.degree() : ""));
                }
            }
            int n = expected.cell.dimension();
            if (expected.shape == ValueShape.SYMMETRIC
                    && IntStream.range(0, n * n).anyMatch(c -> !parts.get(c).equals(parts.get(c % n * n + c / n)))) {
                return Verdict.failure("function " + i + " is not in " + expected + ": it is not symmetric");
            }
        }
        if (forms.size() != expected.size()) {
            return miscount;
        }
        try {
            Combinations.checkIndependent(Combinations.termsOfTuples(forms));
        } catch (Combinations.Dependent e) {
            return Verdict.failure(e.getMessage() + ", so the functions do not span " + expected);
        }
        Verdict pass = new Verdict(Verdict.Kind.PASS, 0, "the functions are exactly a basis of " + expected);
        return expected.traced ? traces(expected, forms, pass) : pass;
    }

    private static Verdict traces(Expectation expected, List<List<Form>> forms, Verdict pass) {
        List<IndexSet> faces = new ArrayList<>();
        for (List<Form> u : forms) {
            Optional<IndexSet> face = Combinations.face(u);
            if (face.isEmpty() || (expected.faces != null && !face.get().equals(expected.faces.get(faces.size())))) {
                return Verdict.failure("the functions span " + expected + ", but their traces are wrong: function "
                        + faces.size()
                        + face.map(found -> " belongs to the face " + found + ", not to the one given")
                                .orElseGet(() -> " has traces on " + smallestFaces(u) + ", and so belongs to no face"));
            }
            faces.add(face.get());
        }
        return miscount(expected, faces, Set.of())
                .orElse(pass.ifPassed(", and their traces are right. Their faces are " + Checks.brief(faces)));
    }

    /** Those faces of the least dimension with a trace, or if there is one, that and the next which do not hold it. */
    private static List<IndexSet> smallestFaces(List<Form> parts) {
        Form u = parts.get(0);
        List<IndexSet> found = new ArrayList<>();
        for (int m = u.order(); found.size() < 2 && m <= u.dimension(); m++) {
            u.simplex().faces(m).stream()
                    .filter(face ->
                            parts.stream().anyMatch(part -> !part.trace(face).isZero())
                                    && found.stream()
                                            .noneMatch(smaller -> Arrays.stream(smaller.toArray())
                                                    .allMatch(face::contains)))
                    .forEach(found::add);
        }
        return found;
    }

    private static Verdict compare(Expectation expected, List<List<Form>> forms) {
        Map<List<Form>, Integer> unused = new HashMap<>();
        expected.parts().forEach(u -> unused.put(u, unused.size()));
        List<Integer> order = new ArrayList<>();
        for (List<Form> u : forms) {
            Integer number = unused.remove(u);
            if (number == null) {
                return Verdict.failure("function " + order.size() + " is wrong: it is "
                        + (forms.indexOf(u) < order.size()
                                ? "function " + forms.indexOf(u) + " again"
                                : "none of " + expected.functions()));
            }
            order.add(number);
        }
        return misplaced(expected, order, expected.ordered)
                .orElse(new Verdict(Verdict.Kind.PASS, 0, inOrder(expected, order) + ", exactly"));
    }

    static String inOrder(Expectation expected, List<Integer> order) {
        // The name of an element with a shape states an order of its own.
        boolean differs = expected.hasShape() && !KnownOrders.isIdentity(order);
        return "the functions are those of " + expected.functions() + (differs ? ", but stand in " : ", and stand in ")
                + KnownOrders.describe(expected, order);
    }

    /** The failure of the right functions, if they are not in the order that is asked for or on the faces that are given. */
    static Optional<Verdict> misplaced(Expectation expected, List<Integer> order, boolean ordered) {
        if (ordered && !KnownOrders.isIdentity(order)) {
            return Optional.of(Verdict.failure("the order is another: " + inOrder(expected, order)));
        }
        FiniteElement functions = expected.functions();
        for (int i = 0; expected.faces != null && i < order.size(); i++) {
            Optional<IndexSet> face = functions.face(order.get(i));
            if (!face.equals(Optional.of(expected.faces.get(i)))) {
                return Optional.of(Verdict.failure("function " + i + " belongs to "
                        + face.map(found -> "the face " + found).orElse("no face") + ", not to the one given"));
            }
        }
        return Optional.empty();
    }

    /** The failure, if a face has more functions than in the space, without those of some numbers. */
    static Optional<Verdict> miscount(Expectation expected, List<IndexSet> faces, Set<Integer> ignored) {
        Space<Form> space = expected.space();
        List<IndexSet> counted = IntStream.range(0, faces.size())
                .filter(f -> !ignored.contains(f))
                .mapToObj(faces::get)
                .toList();
        return counted.stream()
                .distinct()
                .filter(face -> Collections.frequency(counted, face) > expected.copies() * space.indices(face).length)
                .findFirst()
                .map(face -> Verdict.failure(
                        "face " + face + " has " + Collections.frequency(counted, face) + " functions, but " + expected
                                + " has " + expected.copies() * space.indices(face).length + " there"));
    }
}
