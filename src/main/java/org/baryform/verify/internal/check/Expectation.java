package org.baryform.verify.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baryform.element.ComponentOrdering;
import org.baryform.element.FiniteElement;
import org.baryform.element.ValueShape;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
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

    /** The same, if its functions are vectors or matrices that no forms hold. */
    public @Nullable FiniteElement tensors;

    /** The shape that the scalars of the space or basis are given. */
    public ValueShape shape = ValueShape.SCALAR;

    public ComponentOrdering ordering = ComponentOrdering.INTERLEAVED;

    /** Whether any basis of the span of one's own functions will do. */
    public boolean spanOnly;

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

    boolean hasMatrices() {
        return shape == ValueShape.MATRIX
                || shape == ValueShape.SYMMETRIC
                || (tensors != null && tensors.shape().size() == 2);
    }

    /** Function by function, this basis. */
    public static Expectation of(Cell cell, Basis basis) {
        Basis placed = basis.on(cell);
        Checks.atLeast("the number of functions", basis.size(), 1);
        return new Expectation(cell, Combinations.spannedBy(placed).orElse(null)).with(copy -> copy.own = placed);
    }

    /** Function by function, this element. */
    public static Expectation of(FiniteElement element) {
        Checks.refuseIf(element.size() == 0, element + " has no functions");
        Optional<Basis> basis = element.basis();
        if (basis.isPresent()) {
            return of(element.cell(), basis.get())
                    .with(copy -> copy.proxy = element.mapping().proxy().orElse(null));
        }
        return new Expectation(element.cell(), null).with(copy -> copy.tensors = element);
    }

    /** Any basis of the span of an element. */
    public static Expectation ofSpan(FiniteElement element) {
        Optional<Space<Form>> space = element.space();
        if (space.isEmpty() || element.size() == 0) {
            return of(element).with(copy -> copy.spanOnly = true);
        }
        return new Expectation(element.cell(), space.get()).with(copy -> {
            copy.family =
                    space.get().zeroTraceFaces().isEmpty() ? element.family().orElse(null) : null;
            copy.proxy = element.mapping().proxy().orElse(null);
            copy.shape = shapeOf(element, space.get().dimension());
        });
    }

    /** The shape that so many scalar functions were given in an element. */
    static ValueShape shapeOf(FiniteElement element, int scalars) {
        if (element.basis().isPresent() || element.shape().size() == 1) {
            return element.basis().isPresent() ? ValueShape.SCALAR : ValueShape.VECTOR;
        }
        int n = element.cell().dimension();
        return element.size() == n * n * scalars ? ValueShape.MATRIX : ValueShape.SYMMETRIC;
    }

    public Expectation with(Consumer<Expectation> change) {
        Expectation copy = new Expectation(cell, space);
        copy.family = family;
        copy.proxy = proxy;
        copy.kind = kind;
        copy.own = own;
        copy.tensors = tensors;
        copy.shape = shape;
        copy.ordering = ordering;
        copy.spanOnly = spanOnly;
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
        Checks.refuseIf(hasShape(), "only forms can be read as vectors, and the functions of " + this + " are none");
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
        return !spanOnly && (kind != null || own != null || tensors != null);
    }

    /** The basis to compare with, or else the geometric one of the space. */
    public Basis basis() {
        return basis.get();
    }

    private Basis makeBasis() {
        return own != null ? own : kind != null ? kind.apply(cell, space()) : Basis.of(space());
    }

    private FiniteElement element(Basis forms) {
        FiniteElement element = FiniteElement.of(forms, cell);
        if (shape != ValueShape.SCALAR) {
            return element.withShape(shape, ordering);
        }
        return proxy == null ? element : element.withProxy(proxy);
    }

    /** The functions to compare with. */
    public FiniteElement functions() {
        return tensors != null ? tensors : element(basis());
    }

    /** The functions to fit a table with. If there is a space they are its geometric basis, in which each has a face. */
    FiniteElement spanning() {
        return space == null ? functions() : element(Basis.of(space));
    }

    /** How many functions there are for each form of the space. */
    int copies() {
        int n = cell.dimension();
        return switch (shape) {
            case SCALAR -> 1;
            case VECTOR -> n;
            case MATRIX -> n * n;
            case SYMMETRIC -> n * (n + 1) / 2;
        };
    }

    public int size() {
        return tensors != null ? tensors.size() : copies() * (own != null ? own.size() : space().dimension());
    }

    /** That of the forms, before any shape. */
    public ComponentLayout layout() {
        return new ComponentLayout(cell.dimension(), own != null ? own.order() : space().order(), proxy);
    }

    /** The number of axes of functions that no forms hold, and otherwise 0. */
    int rank() {
        if (tensors != null) {
            return tensors.shape().size();
        }
        return shape == ValueShape.SCALAR ? 0 : shape == ValueShape.VECTOR ? 1 : 2;
    }

    public boolean hasShape() {
        return rank() > 0;
    }

    public Components components() {
        int n = cell.dimension();
        return rank() == 0 ? Components.of(layout()) : new Components(n, new FieldType(rank(), 0).names(n));
    }

    public int degree() {
        if (own == null && tensors == null) {
            return space().degree();
        }
        Stream<Form> forms = tensors != null
                ? tensors.functions().stream().flatMap(u -> u.components().stream())
                : basis().functions().stream();
        return forms.mapToInt(Form::degree).max().orElseThrow();
    }

    /** A function as the exact check takes it: a list of its one form, or with a shape, of a form of the space for each component. */
    public List<Form> parts(Field function) {
        if (FieldType.of(function).rank() != rank()) {
            throw new BadInput("a function is " + FieldType.of(function).singular() + ", but " + this + " has "
                    + new FieldType(rank(), 0).plural());
        }
        return function.components().stream()
                .map(f -> cell.form(layout().k(), List.of(f)))
                .toList();
    }

    /** The same of the functions to compare with. */
    List<List<Form>> parts() {
        return rank() == 0
                ? basis().functions().stream().map(List::of).toList()
                : functions().functions().stream().map(this::parts).toList();
    }

    /** Of functions that are given by their {@link #parts}. */
    Tabulator tabulator(List<List<Form>> functions) {
        if (rank() > 0) {
            FieldType type = new FieldType(rank(), 0);
            return Tabulator.of(functions.stream()
                    .map(parts -> type.field(
                            cell,
                            parts.stream().map(u -> cell.components(u).get(0)).toList()))
                    .toList());
        }
        Tabulator plain =
                Tabulator.of(cell, functions.stream().map(parts -> parts.get(0)).toList());
        return proxy == null ? plain : plain.withProxy(proxy);
    }

    /** The name of the span, such as N1curl of degree 2. */
    @Override
    public String toString() {
        if (tensors != null) {
            return tensors.toString();
        }
        String name =
                family != null ? family + " of degree " + degree() : Objects.toString(space != null ? space : own);
        return shape == ValueShape.SCALAR ? name : name + " with the shape " + shape;
    }
}
