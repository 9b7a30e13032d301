package org.baryform.element;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Tasks;
import org.baryform.field.Field;
import org.baryform.field.internal.FieldType;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.space.Basis;
import org.baryform.space.HarmonicExtension;
import org.baryform.space.Operators;
import org.baryform.space.Space;
import org.baryform.space.internal.Combinations;
import org.jspecify.annotations.Nullable;

/** The matrices of the linear maps from one element to another, and of those within one. */
final class Maps {
    private Maps() {}

    static RationalMatrix transfer(ShapeFunctions from, ShapeFunctions to) {
        Checks.count(
                "as the dimension of the target",
                to.cell().dimension(),
                from.cell().dimension());
        if (from instanceof FormFunctions source && to instanceof FormFunctions target) {
            return Operators.interpolation(source.formsOn(to.cell(), target), target.basis());
        }
        Checks.refuseIf(!from.type().equals(to.type()), differentKinds(from, to));
        return to.coefficients(Tasks.map(from.fields(), field -> field.restrictTo(to.cell())), true);
    }

    static RationalMatrix d(ShapeFunctions from, ShapeFunctions to) {
        Cell cell = to.cell();
        Checks.count(
                "as the dimension of the target", cell.dimension(), from.cell().dimension());
        FormFunctions forms = from instanceof BlockedFunctions blocked
                ? blocked.scalar()
                : from instanceof FormFunctions own ? own : null;
        if (forms != null) {
            Checks.range("for d, the order k", forms.basis().order(), 0, cell.dimension() - 1L);
        }
        if (from instanceof FormFunctions source && to instanceof FormFunctions target) {
            int k = source.basis().order() + 1;
            Checks.refuseIf(
                    target.basis().order() != k && source.size() > 0,
                    "the derivatives are " + k + "-forms, but the target has "
                            + target.basis().order() + "-forms");
            return target.basis().coordinates(Tasks.map(source.formsOn(cell), Form::d));
        }
        UnaryOperator<Field> derivative = switch (from.mapping()) {
            case COVARIANT -> Field::curl;
            case CONTRAVARIANT -> Field::div;
            case IDENTITY -> Field::grad;
            case DENSITY, PULLBACK ->
                throw new BadInput("the derivatives of forms and densities are no "
                        + to.type().plural());
        };
        List<Field> derivatives = Tasks.map(from.fields(), field -> derivative.apply(field.restrictTo(cell)));
        if (!derivatives.isEmpty() && !FieldType.of(derivatives.get(0)).equals(to.type())) {
            throw new BadInput(
                    "the derivatives are " + FieldType.of(derivatives.get(0)).plural() + ", but the target has "
                            + to.type().plural());
        }
        return to.coefficients(derivatives, false);
    }

    /** A map of forms, which acts on each component of an element that has several. */
    static RationalMatrix within(ShapeFunctions functions, Function<Basis, RationalMatrix> map) {
        if (functions instanceof BlockedFunctions blocked) {
            return blocked.onEachComponent(map.apply(blocked.scalar().basis()));
        }
        if (functions instanceof FormFunctions forms) {
            return map.apply(forms.basis());
        }
        throw new BadInput("this matrix needs forms, or scalar functions with a shape, but has " + functions);
    }

    static RationalMatrix harmonicExtension(Basis basis, Metric metric) {
        Space<Form> space = Combinations.spannedBy(basis)
                .orElseThrow(() -> new BadInput("this needs a basis of a whole space P_r or P_r^-, but has " + basis));
        return HarmonicExtension.of(space, metric).matrix(basis);
    }

    /** The boundary has a geometric basis of its own. Beside any other basis, it has the traces of that basis. */
    static RationalMatrix trace(ShapeFunctions functions, @Nullable NamedBasis named) {
        if (named != null && named.variant() == null) {
            return within(
                    functions,
                    basis -> Operators.trace(named.space(), named.space().boundary()));
        }
        return within(functions, Operators::trace);
    }

    /** With the same bases as {@link #trace}. */
    static RationalMatrix extension(ShapeFunctions functions, @Nullable NamedBasis named) {
        if (named != null && named.variant() == null) {
            return within(functions, basis -> Operators.extension(named.space().boundary(), named.space()));
        }
        return within(functions, Operators::extension);
    }

    static String differentKinds(ShapeFunctions a, ShapeFunctions b) {
        return "one space has " + a.type().plural() + " and the other has "
                + b.type().plural() + ", which are not the same kind of field";
    }
}
