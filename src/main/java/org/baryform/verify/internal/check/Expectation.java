package org.baryform.verify.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.space.internal.Combinations;
import org.jspecify.annotations.Nullable;

/** What some functions should be: any basis of a space, or one basis. It is never changed once a check holds it. */
public final class Expectation {
    public Cell cell;

    /** Null only for a basis of the user's own that spans none of our spaces. */
    public @Nullable Space<Form> space;

    public @Nullable Family family;
    public @Nullable Proxy proxy;

    /** Makes the basis to compare with, on whichever cell and space is tried. */
    public @Nullable BiFunction<Cell, Space<Form>, Basis> kind;

    /** The basis to compare with, if it is of no named kind. */
    public @Nullable Basis own;

    public boolean ordered;

    /** The face that each function is said to have, sorted. */
    public @Nullable List<IndexSet> faces;

    /** Whether each function must belong to a face, though the faces may not be given. */
    boolean traced;

    public double tolerance = 1e-10;

    private final Lazy<Basis> basis = new Lazy<>(this::makeBasis);

    public Expectation(Cell cell, @Nullable Space<Form> space) {
        this.cell = cell;
        this.space = space;
    }

    /** Function by function, this basis. */
    public static Expectation of(Cell cell, Basis basis) {
        Basis placed = basis.on(cell);
        Checks.atLeast("the number of functions", basis.size(), 1);
        return new Expectation(cell, Combinations.spannedBy(placed).orElse(null)).with(copy -> copy.own = placed);
    }

    public Expectation with(Consumer<Expectation> change) {
        Expectation copy = new Expectation(cell, space);
        copy.family = family;
        copy.proxy = proxy;
        copy.kind = kind;
        copy.own = own;
        copy.ordered = ordered;
        copy.faces = faces;
        copy.traced = traced;
        copy.tolerance = tolerance;
        change.accept(copy);
        return copy;
    }

    /** The same for an element, whose family gives the space and how to show it. */
    public Expectation element(Family other, int r) {
        return with(copy -> {
            copy.family = other;
            copy.space = other.space(cell.dimension(), r);
            copy.proxy = other.proxy().orElse(null);
        });
    }

    public Expectation withProxy(Proxy vector) {
        layout().as(vector);
        return with(copy -> copy.proxy = vector);
    }

    public Expectation withTolerance(double relative) {
        Checks.tolerance(relative);
        return with(copy -> copy.tolerance = relative);
    }

    public Space<Form> space() {
        return Objects.requireNonNull(space);
    }

    boolean isFunctionByFunction() {
        return kind != null || own != null;
    }

    /** The basis to compare with, or else the geometric one of the space. */
    public Basis basis() {
        return basis.get();
    }

    private Basis makeBasis() {
        return own != null ? own : kind != null ? kind.apply(cell, space()) : Basis.of(space());
    }

    public int size() {
        return own != null ? own.size() : space().dimension();
    }

    public ComponentLayout layout() {
        return new ComponentLayout(cell.dimension(), own != null ? own.order() : space().order(), proxy);
    }

    int degree() {
        return own == null
                ? space().degree()
                : own.functions().stream().mapToInt(Form::degree).max().orElseThrow();
    }

    Tabulator tabulator(List<Form> forms) {
        return proxy == null
                ? Tabulator.of(cell, forms)
                : Tabulator.of(cell, forms).withProxy(proxy);
    }

    /** The name of the span, such as N1curl of degree 2. */
    @Override
    public String toString() {
        return family != null ? family + " of degree " + degree() : Objects.toString(space != null ? space : own);
    }
}
