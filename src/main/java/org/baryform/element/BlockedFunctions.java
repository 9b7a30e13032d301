package org.baryform.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baryform.exact.Limit;
import org.baryform.exact.MatrixBuilder;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Lazy;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;

/** Each function of a scalar element times each constant tensor of a {@link ValueShape}. */
final class BlockedFunctions implements ShapeFunctions {
    static final String NOT_SYMMETRIC = "the space has symmetric matrices, but this matrix is not symmetric";

    private final FormFunctions scalar;
    private final ValueShape shape;
    private final ComponentOrdering ordering;
    private final List<List<Integer>> units;
    private final Lazy<List<Field>> fields = new Lazy<>(this::makeFields);

    BlockedFunctions(FormFunctions scalar, ValueShape shape, ComponentOrdering ordering) {
        this.scalar = scalar;
        this.shape = shape;
        this.ordering = ordering;
        units = shape.units(scalar.cell().dimension());
        Checks.limit(Limit.TERMS, (long) scalar.size() * units.size(), "the number of basis functions");
    }

    FormFunctions scalar() {
        return scalar;
    }

    ValueShape shape() {
        return shape;
    }

    ComponentOrdering ordering() {
        return ordering;
    }

    /** For each constant tensor, the places of its ones among all the components. */
    List<List<Integer>> units() {
        return units;
    }

    /** The numbers that the functions of one constant tensor have, where there are so many scalar functions. */
    int[] numbers(int unit, int count) {
        return IntStream.range(0, count)
                .map(i -> ordering == ComponentOrdering.INTERLEAVED ? units.size() * i + unit : count * unit + i)
                .toArray();
    }

    private int scalarFunction(int i) {
        Objects.checkIndex(i, size());
        return ordering == ComponentOrdering.INTERLEAVED ? i / units.size() : i % scalar.size();
    }

    /** The matrix that acts on each component as a matrix between scalar functions does. */
    RationalMatrix onEachComponent(RationalMatrix matrix) {
        MatrixBuilder result =
                RationalMatrix.builder(units.size() * matrix.rowCount(), units.size() * matrix.columnCount());
        for (int unit = 0; unit < units.size(); unit++) {
            result.add(numbers(unit, matrix.rowCount()), numbers(unit, matrix.columnCount()), matrix);
        }
        return result.build();
    }

    @Override
    public Cell cell() {
        return scalar.cell();
    }

    @Override
    public int size() {
        return scalar.size() * units.size();
    }

    @Override
    public Mapping mapping() {
        return scalar.mapping();
    }

    @Override
    public FieldType type() {
        return new FieldType(shape.rank(), 0);
    }

    @Override
    public List<Field> fields() {
        return fields.get();
    }

    private List<Field> makeFields() {
        Field[] all = new Field[size()];
        for (int unit = 0; unit < units.size(); unit++) {
            int[] numbers = numbers(unit, scalar.size());
            for (int i = 0; i < numbers.length; i++) {
                List<Form> components = new ArrayList<>(Collections.nCopies(
                        type().size(cell().dimension()), cell().simplex().zero(0)));
                for (int place : units.get(unit)) {
                    components.set(place, scalar.fields().get(i).form());
                }
                all[numbers[i]] = type().field(cell(), components);
            }
        }
        return List.of(all);
    }

    @Override
    public Optional<IndexSet> face(int i) {
        return scalar.face(scalarFunction(i));
    }

    @Override
    public Optional<Point> node(int i) {
        return scalar.node(scalarFunction(i));
    }

    @Override
    public ShapeFunctions on(Cell other) {
        return new BlockedFunctions(scalar.on(other), shape, ordering);
    }

    @Override
    public RationalMatrix coefficients(List<Field> given, boolean interpolate) {
        List<List<Form>> components = given.stream().map(this::componentsOf).toList();
        MatrixBuilder result = RationalMatrix.builder(size(), given.size());
        for (int unit = 0; unit < units.size(); unit++) {
            List<Integer> places = units.get(unit);
            List<Field> entries = new ArrayList<>();
            for (List<Form> all : components) {
                Checks.refuseIf(!all.get(places.get(0)).equals(all.get(places.get(places.size() - 1))), NOT_SYMMETRIC);
                entries.add(Field.of(cell(), all.get(places.get(0))));
            }
            result.add(
                    numbers(unit, scalar.size()),
                    IntStream.range(0, given.size()).toArray(),
                    scalar.coefficients(entries, interpolate));
        }
        return result.build();
    }

    @Override
    public String toString() {
        return scalar + ", in each of the " + units.size() + " components of a "
                + (shape == ValueShape.SYMMETRIC ? "symmetric matrix" : shape) + ", "
                + (ordering == ComponentOrdering.INTERLEAVED ? "interleaved" : "one component after the other");
    }
}
