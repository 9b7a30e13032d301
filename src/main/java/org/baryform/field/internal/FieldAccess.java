package org.baryform.field.internal;

import java.util.List;
import org.baryform.exact.internal.Hook;
import org.baryform.field.Field;
import org.baryform.geometry.Cell;

/** Lets the other packages reach the entries of a field, without that being API. */
public final class FieldAccess {
    /** What {@link Field} supplies when it is initialised. */
    public interface Access {
        Field of(Cell cell, Tensor<Jets> entries);

        Tensor<Jets> entries(Field field);
    }

    private static final Hook<Access> HOOK = new Hook<>(() -> Field.identity(Cell.reference(1)));

    private FieldAccess() {}

    public static void install(Access supplied) {
        HOOK.set(supplied);
    }

    public static Field field(Cell cell, int rank, List<Jets> entries) {
        return HOOK.get().of(cell, new Tensor<>(new Jets.On(cell), rank, List.copyOf(entries)));
    }

    public static Tensor<Jets> entries(Field field) {
        return HOOK.get().entries(field);
    }
}
