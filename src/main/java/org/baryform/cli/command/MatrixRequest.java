package org.baryform.cli.command;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.command.DescribedMatrix.Entries;
import org.baryform.cli.input.DescribedElement;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.process.Console;
import org.baryform.element.FiniteElement;
import org.baryform.element.Integrand;
import org.baryform.element.Mapping;
import org.baryform.exact.RationalMatrix;
import org.baryform.exact.Rationals;
import org.baryform.exact.ScaledMatrix;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.verify.MatrixCheck;
import org.jspecify.annotations.Nullable;

/** What a matrix is made from. For each operator it calls the element, and words the notes on the result. */
final class MatrixRequest {
    private final Console console;
    private final OperatorOptions options;
    private final ElementDescription description;
    private final DescribedElement source;
    private final FiniteElement element;

    /** Null until an operator asks for it. */
    private @Nullable DescribedElement target;

    /**
     * Reads the element.
     *
     * @param larger whether the operator takes a simplex in a larger space
     */
    MatrixRequest(Console console, OperatorOptions options, boolean larger) {
        this.console = console;
        this.options = options;
        description = options.space.read(larger);
        source = options.target.beside(description).make(console);
        element = source.element();
    }

    ElementDescription description() {
        return description;
    }

    FiniteElement source() {
        return element;
    }

    DescribedElement target(boolean derivatives) {
        if (target == null) {
            target = options.target.make(console, description, source, derivatives);
        }
        return target;
    }

    DescribedMatrix extension() {
        if (options.harmonic.isAsked()) {
            RationalMatrix matrix = element.harmonicExtension(options.harmonic.metric(element.cell()));
            return DescribedMatrix.between(Entries.of(matrix), source.description(), boundary())
                    .with("extension: " + options.harmonic.describe(element.cell()));
        }
        return DescribedMatrix.between(Entries.of(element.extension()), source.description(), boundary());
    }

    DescribedMatrix trace() {
        return DescribedMatrix.between(Entries.of(element.trace()), boundary(), source.description());
    }

    private String boundary() {
        return description.isGeometric() && element.basis().isPresent()
                ? "the geometric basis of "
                        + description.space().space(element.cell().dimension()).boundary()
                        + ", in the order of 'baryform basis'"
                : "the traces of those of its functions that have one, in their order";
    }

    /** With the cells that the matrix depends on. */
    private DescribedMatrix onCells(Entries entries, DescribedElement rows) {
        DescribedMatrix result = options.target.isGiven() || !rows.description().equals(source.description())
                ? DescribedMatrix.between(entries, rows.description(), source.description())
                : DescribedMatrix.within(entries, source.description());
        result = result.with(cellNote());
        return rows.cell().equals(element.cell()) ? result : result.with("cell of the rows: " + rows.cell());
    }

    private String cellNote() {
        return "cell: "
                + description.cell().vertices(element.cell()).stream()
                        .map(Numbers::tuple)
                        .toList();
    }

    DescribedMatrix derivative() {
        element.basis()
                .ifPresent(basis -> Checks.range(
                        "for d, the order k", basis.order(), 0, element.cell().dimension() - 1L));
        DescribedElement to = target(true);
        Entries entries = Entries.of(element.d(to.element()));
        boolean onAnyCell = to.cell().equals(element.cell())
                && element.basis().isPresent()
                && to.element().basis().isPresent();
        return onAnyCell
                ? DescribedMatrix.between(entries, to.description(), source.description())
                : onCells(entries, to);
    }

    DescribedMatrix transfer() {
        Checks.refuseIf(
                !options.target.isGiven(),
                "transfer needs a target, such as «--target-r R» or «--target-vertices POINTS»");
        return onCells(Entries.of(element.transfer(target(false).element())), target(false));
    }

    DescribedMatrix reordering() {
        IndexSet face = face().orElseThrow(() ->
                new BadInput("reordering needs «--face», with a face's vertices in the new order, as in 3,1,2"));
        Entries entries = Entries.of(element.reordering(face));
        int[] numbers = IntStream.range(0, element.size())
                .filter(i -> element.face(i).equals(Optional.of(face.sorted())))
                .toArray();
        return DescribedMatrix.within(
                        entries, "the functions " + Arrays.toString(numbers) + " of " + source.description())
                .with("meaning: it takes their coefficients to those in a cell that has these vertices in the order "
                        + face);
    }

    /** The face to integrate over, or to reorder. */
    private Optional<IndexSet> face() {
        Optional<IndexSet> face = Optional.ofNullable(options.face).map(text -> SpaceOptions.face("face", text));
        Checks.refuseIf(
                face.isPresent() && !target(false).cell().equals(element.cell()),
                "«--face» does not go with «--target-vertices»");
        return face;
    }

    private static String measure(IndexSet face, BigFraction square) {
        return "face: " + face + ", whose measure is the root of " + Rationals.format(square);
    }

    /** The mass matrix, or else the stiffness matrix. */
    DescribedMatrix innerProducts(boolean mass) {
        noteDoubts(mass);
        Integrand integrand =
                (mass ? Integrand.mass() : Integrand.stiffness()).withCoefficient(options.givenCoefficient());
        DescribedElement rows = target(false);
        Optional<IndexSet> face = face();
        DescribedMatrix result;
        if (description.cell().isEmbedded()) {
            Metric metric = Metric.of(description.cell().embedded());
            IndexSet domain = face.orElse(element.cell().simplex().vertices());
            BigFraction square = metric.onFace(domain).squaredVolume();
            result = onCells(Entries.of(element.matrixInMetric(integrand, rows.element(), metric, domain)), rows)
                    .with(
                            face.isPresent()
                                    ? measure(domain, square)
                                    : "measure: the root of " + Rationals.format(square));
        } else if (face.isPresent()) {
            ScaledMatrix matrix =
                    element.matrixOnFace(integrand, rows.element(), face.get()).termWithRoot();
            result = onCells(Entries.of(matrix), rows)
                    .with(measure(face.get(), element.cell().squaredVolume(face.get())));
        } else {
            result = onCells(Entries.of(element.matrix(integrand, rows.element())), rows);
        }
        return options.coefficient == null ? result : result.with("coefficient: " + options.givenCoefficient());
    }

    /** The check that knows the causes of an element's own mass or stiffness matrix, if this is one. */
    Optional<MatrixCheck> checkOfElement(boolean mass) {
        if (options.face != null || description.cell().isEmbedded() || options.target.isGiven()) {
            return Optional.empty();
        }
        noteDoubts(mass);
        return Optional.of((mass ? MatrixCheck.mass(element) : MatrixCheck.stiffness(element))
                .withCoefficient(options.givenCoefficient()));
    }

    /** Notes a mass or stiffness matrix that is probably not the one that was meant. */
    private void noteDoubts(boolean mass) {
        int n = element.cell().dimension();
        int order = element.basis().map(Basis::order).orElse(-1);
        boolean own = description.file() != null;
        // People who ask for the stiffness of DG expect that of its gradients.
        if (!mass && (description.space().family() == Family.DG || (own && order == n))) {
            console.note(
                    (own ? "these functions span" : "DG is") + " a space of " + n
                            + "-forms, so its d and its stiffness are zero. For the integrals of products of gradients, use «--family Lagrange»");
        }
        // In the plane the same forms hold the functions of RT and those of N1curl.
        if (mass
                && own
                && n == 2
                && order == 1
                && element.mapping() == Mapping.PULLBACK
                && options.givenCoefficient().rowCount() > 1) {
            console.note("the coefficient acts on the components of these 1-forms, as on curl fields."
                    + " For the vectors of RT or BDM give «--as div», and otherwise «--as curl»");
        }
    }

    /** The matrix of an integrand in u and v, or else the column of one in v. */
    DescribedMatrix integrals(boolean bilinear) {
        String text = options.integrand;
        if (text == null) {
            throw new BadInput(
                    bilinear
                            ? "bilinear needs «--integrand», as in 'dot(grad(u), grad(v))'"
                            : "linear needs «--integrand», as in 'x*v'");
        }
        Integrand integrand = (bilinear ? Integrand.bilinear(text) : Integrand.linear(text))
                .withVariables(description.cell().variables());
        if (description.proxy() != null) {
            integrand = integrand.withProxy(description.proxy());
        }
        DescribedElement rows = target(false);
        Optional<IndexSet> face = face();
        Entries entries;
        try {
            entries = face.isPresent()
                    ? Entries.of(element.matrixOnFace(integrand, rows.element(), face.get()))
                    : Entries.of(element.matrix(integrand, rows.element()));
        } catch (BadInput e) {
            if (options.target.inheritsShape() && rows.element().basis().isEmpty()) {
                console.note("the target has the shape of the first space. For scalars, give «--target-shape scalar»");
            }
            throw e;
        }
        DescribedMatrix result = bilinear
                ? onCells(entries, rows)
                : DescribedMatrix.between(entries, source.description(), "one column of integrals")
                        .with(cellNote());
        return face.map(vertices -> result.with(measure(vertices, element.cell().squaredVolume(vertices))))
                .orElse(result)
                .with("integrand: " + text.strip());
    }
}
