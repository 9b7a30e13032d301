package org.baryform.space.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Simplex;
import org.baryform.form.internal.NormalForm;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.simplex.IndexSet;
import org.baryform.simplex.internal.Masks;
import org.baryform.simplex.internal.MultiIndices;
import org.baryform.space.Basis;
import org.baryform.space.Space;

/** Linear algebra on lists of forms of one dimension and order, through their terms at a common degree. */
public final class Combinations {
    private Combinations() {}

    /** The refusal of a list in which a function depends on the earlier ones. */
    public static final class Dependent extends BadInput {
        private static final long serialVersionUID = 1L;

        private final int function;

        Dependent(int function, boolean zero) {
            super("function " + function + (zero ? " is zero" : " is a combination of the ones before it"));
            this.function = function;
        }

        public int function() {
            return function;
        }
    }

    /** A column for each form. */
    private static RationalMatrix terms(List<Form> forms) {
        int degree = forms.stream().mapToInt(Form::degree).reduce(0, Math::max);
        return Terms.matrix(forms.stream()
                .map(u -> NormalForm.raise(TermAccess.terms(u), degree))
                .toList());
    }

    /** A column for each tuple of polynomials, with the terms of one entry after those of the other. */
    public static RationalMatrix termsOfTuples(List<List<Form>> tuples) {
        List<SparseVector> rows = new ArrayList<>();
        for (List<Form> entries : Numbers.transpose(tuples)) {
            rows.addAll(ColumnAccess.columns(terms(entries).transpose()));
        }
        return ColumnAccess.matrix(tuples.size(), rows).transpose();
    }

    public static void checkIndependent(List<Form> forms) {
        checkIndependent(terms(forms));
    }

    /** For the terms of some functions, a column for each. */
    public static void checkIndependent(RationalMatrix terms) {
        if (terms.rank() < terms.columnCount()) {
            int[] first = terms.nullSpace().nonzeroRows(0);
            throw new Dependent(first[first.length - 1], first.length == 1);
        }
    }

    /** The whole space, full or trimmed, that a basis spans. */
    public static Optional<Space<Form>> spannedBy(Basis basis) {
        int n = basis.simplex().dimension();
        int k = basis.order();
        int r = basis.functions().stream().mapToInt(Form::degree).max().orElse(0);
        // A few functions of a high degree must not make us number a huge space.
        if (k > n
                || Numbers.times(Math.max(1, MultiIndices.count(n + 1, r - 1)), Numbers.binomial(n, k))
                        > basis.size()) {
            return Optional.empty();
        }
        return Stream.of(Space.full(n, k, r), Space.trimmed(n, k, r))
                .filter(space -> space.dimension() == basis.size()
                        && basis.functions().stream().allMatch(space::contains))
                .findFirst();
    }

    /** The combination of at least one form, with a coefficient for each. */
    public static Form form(List<BigFraction> coefficients, List<Form> forms) {
        FormBuilder sum = forms.get(0).simplex().builder(forms.get(0).order());
        IntStream.range(0, forms.size()).forEach(i -> sum.add(coefficients.get(i), forms.get(i)));
        return sum.build();
    }

    /** Large coefficients without a pattern, on which a function that should be linear is tried. */
    public static List<BigFraction> patternless(int count, long seed) {
        return new Random(seed).longs(count).mapToObj(BigFraction::new).toList();
    }

    /** The coordinates of some forms in a basis, a column for each, if they are all in its span. */
    public static Optional<RationalMatrix> coordinates(List<Form> basis, List<Form> forms) {
        return coordinates(terms(Stream.concat(basis.stream(), forms.stream()).toList()), basis.size());
    }

    /** The same for the terms of some functions, of which the first so many are the basis. */
    public static Optional<RationalMatrix> coordinates(RationalMatrix terms, int size) {
        List<SparseVector> columns = ColumnAccess.columns(terms);
        return ColumnAccess.matrix(terms.rowCount(), columns.subList(0, size))
                .solve(ColumnAccess.matrix(terms.rowCount(), columns.subList(size, columns.size())));
    }

    /** Whether each form belongs to a face, and all the faces of one dimension have equally many, as in a finite element. */
    public static boolean areShapeFunctions(List<Form> forms) {
        Map<IndexSet, Integer> counts = new HashMap<>();
        for (Form u : forms) {
            Optional<IndexSet> face = face(u);
            if (face.isEmpty()) {
                return false;
            }
            counts.merge(face.get(), 1, Integer::sum);
        }
        Simplex simplex = forms.get(0).simplex();
        return counts.keySet().stream()
                .allMatch(face -> simplex.faces(face.size() - 1).stream()
                        .allMatch(other -> Objects.equals(counts.get(face), counts.get(other))));
    }

    /** The matrix T with u_j.trace(face) = Σ_i T_ij u_i.trace(face.sorted()), if there is one and it is invertible. */
    public static Optional<RationalMatrix> reordering(List<Form> forms, IndexSet face) {
        return coordinates(
                        forms.stream().map(u -> u.trace(face.sorted())).toList(),
                        forms.stream().map(u -> u.trace(face)).toList())
                .filter(matrix -> matrix.rank() == forms.size());
    }

    /**
     * The face that a form belongs to, if there is one: it has a trace there, and none on a face that does not hold that.
     * A form has a trace just on the faces that hold the face of one of its terms.
     */
    public static Optional<IndexSet> face(Form u) {
        return face(List.of(u));
    }

    /** The same for the components of one function. */
    public static Optional<IndexSet> face(List<Form> components) {
        Set<Long> faces = new HashSet<>();
        for (Form u : components) {
            Terms terms = NormalForm.raise(TermAccess.terms(u), Math.max(1, u.degree()));
            IntStream.range(0, terms.size()).forEach(t -> faces.add(terms.face(t)));
        }
        long common = faces.stream().reduce(-1L, (a, b) -> a & b);
        return faces.contains(common) ? Optional.of(Masks.toSet(common)) : Optional.empty();
    }
}
