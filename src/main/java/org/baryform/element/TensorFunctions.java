package org.baryform.element;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.form.Point;
import org.baryform.geometry.Cell;
import org.baryform.simplex.IndexSet;
import org.baryform.space.internal.Combinations;

/** One's own vectors or matrices whose components move from cell to cell as scalars do. No forms can hold those. */
final class TensorFunctions implements ShapeFunctions {
    private final List<Field> fields;
    private final Mapping mapping;

    private TensorFunctions(List<Field> fields, Mapping mapping) {
        this.fields = fields;
        this.mapping = mapping;
    }

    static TensorFunctions of(List<Field> fields, Mapping mapping) {
        Combinations.checkIndependent(
                terms(fields.stream().map(Field::components).toList()));
        return new TensorFunctions(List.copyOf(fields), mapping);
    }

    private static RationalMatrix terms(List<List<Form>> components) {
        return Combinations.termsOfTuples(components);
    }

    @Override
    public Cell cell() {
        return fields.get(0).cell();
    }

    @Override
    public int size() {
        return fields.size();
    }

    @Override
    public Mapping mapping() {
        return mapping;
    }

    @Override
    public FieldType type() {
        return FieldType.of(fields.get(0));
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public Optional<IndexSet> face(int i) {
        return Combinations.face(fields.get(i).components());
    }

    @Override
    public Optional<Point> node(int i) {
        Objects.checkIndex(i, size());
        return Optional.empty();
    }

    @Override
    public ShapeFunctions on(Cell other) {
        BigFraction factor = mapping == Mapping.DENSITY
                ? cell().jacobian().determinant().divide(other.jacobian().determinant())
                : BigFraction.ONE;
        return new TensorFunctions(
                fields.stream()
                        .map(field -> type().field(other, field.components()).multiply(factor))
                        .toList(),
                mapping);
    }

    @Override
    public RationalMatrix coefficients(List<Field> given, boolean interpolate) {
        List<List<Form>> all = Stream.concat(fields.stream(), given.stream())
                .map(this::componentsOf)
                .toList();
        return Combinations.coordinates(terms(all), size())
                .orElseThrow(() -> new BadInput("a function is not in the span of " + this
                        + (interpolate ? ", and a basis of your own has no interpolant" : "")));
    }

    @Override
    public String toString() {
        return "the " + size() + " given " + type().plural() + " on the " + cell().simplex();
    }
}
