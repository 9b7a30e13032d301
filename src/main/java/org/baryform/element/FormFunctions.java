package org.baryform.element;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.exact.internal.Remedy;
import org.baryform.exact.internal.Tasks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.AffineMap;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.geometry.internal.ComponentLayout;
import org.baryform.io.internal.expression.VectorCalculus;
import org.baryform.numeric.Tabulator;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.Operators;

/**
 * Functions that are held as differential forms, as those of the de Rham complex are. Forms know no cell, so moving them
 * costs nothing: the Piola map appears only when their components are taken.
 */
final class FormFunctions implements ShapeFunctions {
    private final Cell cell;
    private final Basis basis;
    private final Mapping mapping;
    private final Lazy<List<Field>> fields;

    FormFunctions(Cell cell, Basis basis, Mapping mapping) {
        this.cell = cell;
        this.basis = basis;
        this.mapping = mapping;
        // This refuses a vector of another order.
        mapping.proxy().ifPresent(new ComponentLayout(cell.dimension(), basis.order(), null)::as);
        fields = new Lazy<>(() -> List.copyOf(Tasks.map(basis.functions(), this::field)));
    }

    /** One's own functions, if forms can hold them. Each is a form, or the scalar or vector that the mapping calls for. */
    static FormFunctions of(List<Field> fields, Mapping mapping) {
        Cell cell = fields.get(0).cell();
        int n = cell.dimension();
        FieldType type = FieldType.of(fields.get(0));
        Optional<Proxy> proxy = mapping.proxy();
        boolean fits = switch (mapping) {
            case IDENTITY, DENSITY -> type.rank() == 0 && type.order() % n == 0;
            case COVARIANT, CONTRAVARIANT ->
                type.equals(FieldType.VECTOR)
                        || type.equals(new FieldType(0, proxy.orElseThrow().order(n)))
                        || (n == 1 && type.rank() == 0);
            case PULLBACK -> type.rank() == 0;
        };
        Checks.refuseIf(!fits, "the " + mapping + " mapping is not for " + type.plural());
        int order = proxy.map(vector -> vector.order(n)).orElse(mapping == Mapping.DENSITY ? n : type.order());
        Basis basis = Basis.of(Tasks.map(fields, field -> form(field, order, mapping)));
        return new FormFunctions(cell, basis, order == 0 && proxy.isEmpty() ? Mapping.IDENTITY : mapping);
    }

    /** The form of this order that a field stands for. */
    private static Form form(Field field, int order, Mapping mapping) {
        if (field.shape().isEmpty() && field.order() == order) {
            return field.form();
        }
        Cell cell = field.cell();
        return mapping.proxy()
                .map(proxy -> cell.form(proxy, field.components()))
                .orElseGet(() -> cell.form(order, field.components()));
    }

    Basis basis() {
        return basis;
    }

    @Override
    public Cell cell() {
        return cell;
    }

    @Override
    public int size() {
        return basis.size();
    }

    @Override
    public Mapping mapping() {
        return mapping;
    }

    /** An n-form has one component, and counts as that scalar. */
    @Override
    public FieldType type() {
        if (mapping.proxy().isPresent()) {
            return FieldType.VECTOR;
        }
        return basis.order() == cell.dimension() ? FieldType.SCALAR : new FieldType(0, basis.order());
    }

    /** The field that a form of this order stands for. */
    Field field(Form u) {
        Optional<Proxy> proxy = mapping.proxy();
        if (proxy.isPresent()) {
            return Field.vector(cell, cell.vector(proxy.get(), u));
        }
        return Field.of(cell, u.order() == cell.dimension() ? cell.hodgeStar(u) : u);
    }

    @Override
    public List<Field> fields() {
        return fields.get();
    }

    @Override
    public Optional<IndexSet> face(int i) {
        return basis.face(i);
    }

    @Override
    public Optional<Point> node(int i) {
        return basis.node(i);
    }

    @Override
    public FormFunctions on(Cell other) {
        boolean ownValues = mapping == Mapping.IDENTITY
                && basis.order() > 0
                && basis.node(0).isEmpty();
        if (!ownValues) {
            return new FormFunctions(other, basis.on(other), mapping);
        }
        // These n-forms keep the values of their component, as those of nodal DG do.
        return new FormFunctions(other, Basis.of(Tasks.map(fields(), f -> other.hodgeStar(f.form()))), mapping);
    }

    @Override
    public RationalMatrix coefficients(List<Field> given, boolean interpolate) {
        List<Form> forms = Tasks.map(given, this::form);
        return interpolate ? Operators.interpolation(forms, basis) : basis.coordinates(forms);
    }

    /** A field of this type, or a form of this order, as a form. */
    private Form form(Field field) {
        boolean plain = FieldType.of(field).equals(FieldType.SCALAR);
        if (plain && field.form().isZero()) {
            return cell.simplex().zero(basis.order());
        }
        if (!FieldType.of(field).equals(type()) && !FieldType.of(field).equals(new FieldType(0, basis.order()))) {
            throw FieldType.of(field).equals(FieldType.VECTOR) && type().order() > 0
                    ? VectorCalculus.needsProxy()
                    : misfit(field);
        }
        return form(field, basis.order(), mapping);
    }

    @Override
    public Field combination(List<BigFraction> coefficients) {
        return field(basis.form(coefficients));
    }

    @Override
    public Tabulator tabulator() {
        Tabulator plain = Tabulator.of(cell, basis.functions());
        return mapping.proxy().map(plain::withProxy).orElse(plain);
    }

    /** Whether another's functions are forms of this order, and do not stand for another kind of vector. */
    boolean isLike(FormFunctions other) {
        return basis.order() == other.basis.order()
                && (mapping.proxy().isEmpty() || other.mapping.proxy().isEmpty() || mapping == other.mapping);
    }

    /** The functions, as the same forms in space on another cell. */
    List<Form> formsOn(Cell other) {
        if (other.equals(cell)) {
            return basis.functions();
        }
        AffineMap map = other.mapInto(cell);
        return Tasks.map(basis.functions(), u -> u.pullback(map));
    }

    /** The same, as forms of another's kind. A scalar or a vector keeps its values, though the form for it may change. */
    List<Form> formsOn(Cell other, FormFunctions kind) {
        if (isLike(kind)) {
            if (cell.dimension() == 2 && type().rank() != kind.type().rank()) {
                throw new BadInput(
                        "one space has vectors and the other has 1-forms, which in the plane stand for two kinds of vector: say which",
                        Remedy.PROXY);
            }
            return formsOn(other);
        }
        Checks.refuseIf(!type().equals(kind.type()), Maps.differentKinds(this, kind));
        return Tasks.map(fields(), field -> form(field.restrictTo(other), kind.basis.order(), kind.mapping));
    }

    @Override
    public String toString() {
        return basis.toString();
    }
}
