package org.baryform.cli.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.element.FiniteElement;
import org.baryform.element.Mapping;
import org.baryform.element.ValueShape;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * All that a user has said about one element. It is read from the flags once, and a target is one with some parts replaced.
 *
 * @param cell the simplex
 * @param space the space, unless there is a file
 * @param basis which basis of it is meant, and in which shape
 * @param file the user's own functions, or null
 * @param mapping the mapping that carries those from the reference cell, or null if they are written on the cell itself
 * @param proxy the vectors that forms are to be read and shown as, or null
 */
public record ElementDescription(
        CellDescription cell,
        SpaceDescription space,
        BasisDescription basis,
        @Nullable String file,
        @Nullable Mapping mapping,
        @Nullable Proxy proxy) {
    public ElementDescription {
        Checks.refuseIf(
                mapping != null && file == null,
                basis.flag("mapping") + " is for the functions of " + basis.flag("basis") + ". A family has its own");
        if (mapping != null && proxy != null && mapping.proxy().isPresent() && mapping != Mapping.of(proxy)) {
            throw new BadInput(
                    "the " + mapping + " mapping is not that of «--as " + name(proxy) + "»: leave «--as» out");
        }
    }

    public ElementDescription withProxy(@Nullable Proxy other) {
        return new ElementDescription(cell, space, basis, file, mapping, other);
    }

    public boolean isGeometric() {
        return space.family() == null && !basis.isNamed() && file == null;
    }

    private Optional<Proxy> ownVectors() {
        return Optional.ofNullable(space.family())
                .flatMap(Family::proxy)
                .or(() -> Optional.ofNullable(mapping).flatMap(Mapping::proxy));
    }

    /** How vectors are read: as --as says, or else as the family or the mapping does. */
    public Optional<Proxy> vectors() {
        return Optional.ofNullable(proxy).or(this::ownVectors);
    }

    /** The element, for a command that shows its values. A proxy must then fit its forms. */
    public DescribedElement makeToShow(Console console) {
        DescribedElement made = make(console);
        return proxy == null
                        || made.element().mapping() == Mapping.of(proxy)
                        || made.element().basis().isEmpty()
                ? made
                : new DescribedElement(made.element().withProxy(proxy), made.description());
    }

    /** The element. A proxy that does not fit its forms is passed over, since it may be meant for a target or an integrand. */
    public DescribedElement make(Console console) {
        if (file != null) {
            Checks.refuseIf(
                    space.namesForms()
                            || space.family() != null
                            || space.r() != null
                            || basis.isNamed()
                            || basis.numbering() != null,
                    "«--basis» takes the place of a space, so it goes only with «-n», «--vertices», «--as», «--mapping» and «--shape»");
            return own(console, new BasisFile.Reading(n -> Optional.ofNullable(proxy), proxy != null, false));
        }
        Cell on = cell.cell();
        // Its functions are the same on every cell, so they are kept between the calls from Python.
        FiniteElement element = console.recent()
                .get(
                        FiniteElement.class,
                        Arrays.asList(on.dimension(), space, basis, proxy),
                        () -> named(on),
                        DescribedElement::bytes)
                .on(on);
        if (ownVectors().isPresent()
                && element.mapping() != Mapping.of(ownVectors().get())
                && on.dimension() == 2) {
            console.note(space.family() + " has " + name(ownVectors().get()) + " fields, but «--as "
                    + name(vectors().orElseThrow())
                    + "» turns each by a quarter turn, into a function of another family. For " + space.family()
                    + " itself, leave «--as» out");
        }
        return new DescribedElement(element, element + (isGeometric() ? ", in the order of 'baryform basis'" : ""));
    }

    private static String name(Proxy vector) {
        return vector.name().toLowerCase(Locale.ROOT);
    }

    private FiniteElement named(Cell on) {
        Checks.refuseIf(
                isGeometric() && basis.numbering() != null,
                basis.flag("numbering") + " orders a dual basis, so it needs " + basis.flag("family") + ", «--dual» or "
                        + basis.flag("variant"));
        Space<Form> forms = space.space(on.dimension());
        Family family = space.family();
        FiniteElement element = family == null
                ? FiniteElement.of(forms, on)
                : FiniteElement.of(family, space.degree(), on).withZeroTraceOn(forms.zeroTraceFaces());
        if (!isGeometric()) {
            element = basis.named(element);
        }
        if (proxy != null && proxy.order(on.dimension()) == forms.order() && basis.shape() == ValueShape.SCALAR) {
            element = element.withProxy(proxy);
        }
        return basis.shaped(element);
    }

    /** The element of the file. */
    public DescribedElement own(Console console, BasisFile.Reading reading) {
        return own(console, console.read(Objects.requireNonNull(file), TextInput::decode), reading);
    }

    /** The same from its text. A shape is given to scalar functions, and any others must have it already. */
    public DescribedElement own(Console console, String text, BasisFile.Reading reading) {
        String name = Objects.requireNonNull(file);
        BasisFile read = parse(console, text, reading);
        Checks.refuseIf(
                cell.isEmbedded() && read.needsCell(),
                Console.name(name)
                        + ": on a cell in a larger space, write the functions with barycentric coordinates, d and phi,"
                        + " or declare them as shape functions with " + basis.flag("mapping"));
        FiniteElement own = console.about(name, read::element);
        String carried = mapping == null ? "" : ", carried to the cell by the " + mapping + " mapping";
        boolean hasShape = own.basis().isEmpty()
                && basis.ordering() == null
                && own.shape().size() == (basis.shape() == ValueShape.VECTOR ? 1 : 2);
        if (hasShape && basis.shape() == ValueShape.SYMMETRIC) {
            Checks.refuseIf(
                    own.functions().stream().anyMatch(u -> !u.equals(u.transpose())),
                    Console.name(name) + " has a matrix that is not symmetric");
        }
        FiniteElement shaped = hasShape ? own : basis.shaped(own);
        return new DescribedElement(shaped, shaped + ", from " + Console.name(name) + carried);
    }

    /** The functions in the text of the file. */
    public BasisFile parse(Console console, String text, BasisFile.Reading reading) {
        String name = Objects.requireNonNull(file);
        Consumer<Note> notes = note -> console.note(note.at(Console.place(name)));
        BasisFile read = console.about(name, () -> new BasisReader(this, reading, notes).read(text));
        cell.checked(read.cell());
        return read;
    }

    /** A basis by its family, if the user has named one. */
    public String title(FiniteElement element) {
        return space.family() == null || space.namesForms()
                ? element.toString()
                : "the " + basis.variantOrDefault() + " basis of " + space.family() + " of degree " + space.r()
                        + (basis.numbering() == null ? "" : ", in " + basis.numbering() + " order");
    }
}
