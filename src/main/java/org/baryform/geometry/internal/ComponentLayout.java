package org.baryform.geometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.ColumnAccess;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.SparseVector;
import org.baryform.form.Form;
import org.baryform.form.FormBuilder;
import org.baryform.form.Simplex;
import org.baryform.form.internal.Spelling;
import org.baryform.form.internal.TermAccess;
import org.baryform.form.internal.Terms;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.internal.Masks;
import org.jspecify.annotations.Nullable;

/**
 * The numbers by which a k-form's value is shown: its Cartesian components in lexicographic order, or a proxy vector.
 *
 * @param n the dimension
 * @param k the order
 * @param proxy the vector to show, whose order is k, or null for the form's own components
 */
public record ComponentLayout(int n, int k, @Nullable Proxy proxy) {
    /** Uses the proxy if there is one and it fits the order. */
    public static ComponentLayout of(int n, int k, @Nullable Proxy proxy) {
        return new ComponentLayout(n, k, proxy != null && proxy.order(n) == k ? proxy : null);
    }

    /** The layout of a vector. */
    public static ComponentLayout of(int n, Proxy proxy) {
        return new ComponentLayout(n, proxy.order(n), proxy);
    }

    /** The same order shown as a vector, which must fit it. */
    public ComponentLayout as(Proxy vector) {
        if (vector.order(n) != k) {
            throw new BadInput("a " + vector.name().toLowerCase(Locale.ROOT) + " vector in dimension " + n + " is a "
                    + vector.order(n) + "-form, not a " + k + "-form");
        }
        return of(n, vector);
    }

    /** The σ of each Cartesian component dx_σ, counted from 1, in lexicographic order. */
    public static long[] differentials(int n, int k) {
        return Masks.subsets(Masks.all(n + 1) ^ 1, k);
    }

    /** The sign in ⋆dx_σ = ± dx_τ, where τ is the complement of σ. Taking complements reverses the components' order. */
    public static int starSign(int n, long sigma) {
        return Masks.shuffle(sigma, Masks.all(n + 1) ^ 1 ^ sigma);
    }

    /** The place of dx_σ among the components. */
    public static int place(int n, long sigma) {
        return Masks.rank(sigma, Masks.all(n + 1) ^ 1);
    }

    /**
     * The matrix that takes a k-form's Cartesian components to those of its trace on a face: a row for each dλ_σ with σ in
     * the face without its first vertex, which holds the value of each dx_τ on those edges.
     */
    public static RationalMatrix onFace(Cell cell, int k, long face) {
        return compound(
                cell.jacobian()
                        .multiply(edges(cell.dimension(), Masks.toArray(face)))
                        .transpose(),
                k);
    }

    /** A column for each edge of a face of the reference n-simplex that starts at the face's first vertex. */
    public static RationalMatrix edges(int n, int[] face) {
        IntFunction<SparseVector> vertex = i -> face[i] == 0 ? SparseVector.ZERO : SparseVector.unit(face[i] - 1);
        return ColumnAccess.matrix(
                n,
                IntStream.range(1, face.length)
                        .mapToObj(i -> vertex.apply(i).add(vertex.apply(0).times(BigFraction.MINUS_ONE)))
                        .toList());
    }

    /** The minors of order k, which do to the components of a k-form what a matrix does to those of a 1-form. */
    public static RationalMatrix compound(RationalMatrix matrix, int k) {
        int n = matrix.rowCount();
        Simplex simplex = Simplex.of(n);
        List<Form> images = new ArrayList<>();
        for (int j = 0; j < matrix.columnCount(); j++) {
            FormBuilder image = simplex.builder(1);
            for (int i : matrix.nonzeroRows(j)) {
                image.add(matrix.get(i, j), simplex.dLambda(i + 1));
            }
            images.add(image.build());
        }
        List<SparseVector> columns = new ArrayList<>();
        for (long sigma : differentials(matrix.columnCount(), k)) {
            Terms terms = TermAccess.terms(Arrays.stream(Masks.toArray(sigma))
                    .mapToObj(j -> images.get(j - 1))
                    .reduce(simplex.constant(1), Form::wedge));
            int[] places = new int[terms.size()];
            Arrays.setAll(places, t -> place(n, terms.mask(t)));
            columns.add(SparseVector.gather(places, terms.numerators(), terms.denominator()));
        }
        return ColumnAccess.matrix(Masks.choose(n, k), columns);
    }

    /** The form dλ_σ, which on the reference cell is dx_σ. */
    public static Form differential(int n, long sigma) {
        return TermAccess.form(Terms.single(BigFraction.ONE, new int[n + 1], sigma));
    }

    public int size() {
        return Masks.choose(n, k);
    }

    /** The Cartesian component that entry i shows, and also the entry that shows component i. */
    public int source(int i) {
        return proxy == Proxy.DIV ? n - 1 - i : i;
    }

    /** The sign with which entry i shows its component. */
    public int sign(int i) {
        return proxy == Proxy.DIV ? Numbers.sign(i) : 1;
    }

    /** The entries, from the Cartesian components. */
    public List<Form> show(List<Form> components) {
        List<Form> entries = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            entries.add(components.get(source(i)).multiply(sign(i)));
        }
        return List.copyOf(entries);
    }

    /** The entries, from the Cartesian components. */
    public double[] show(double[] components) {
        double[] entries = new double[components.length];
        // Subtracting from zero, unlike negating, leaves a zero positive.
        Arrays.setAll(entries, i -> sign(i) > 0 ? components[source(i)] : 0 - components[source(i)]);
        return entries;
    }

    /** The Cartesian components, from the entries. */
    public double[] read(double[] entries) {
        if (proxy != Proxy.DIV) {
            return entries;
        }
        double[] components = new double[entries.length];
        for (int i = 0; i < entries.length; i++) {
            components[source(i)] = sign(i) * entries[i];
        }
        return components;
    }

    /** A name for each entry, as in a header: u; dx^dy; or v_x. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (long sigma : differentials(n, k)) {
            StringJoiner name = new StringJoiner("^").setEmptyValue("u");
            for (int i : Masks.toArray(sigma)) {
                name.add("d" + Spelling.coordinate(n, i));
            }
            names.add(proxy == null ? name.toString() : "v_" + Spelling.coordinate(n, names.size() + 1));
        }
        return names;
    }
}
