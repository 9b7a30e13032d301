package org.baryform.cli.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.input.Chosen;
import org.baryform.cli.input.FaceData;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.NodeNumbering;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose one basis: the geometric one of a space, an element's, or the user's own. */
public final class SpaceOptions {
    @Mixin
    public CellOptions cell = new CellOptions();

    @Option(names = "-r", paramLabel = "R", description = "The highest polynomial degree, as Basix and FIAT count it.")
    @Nullable
    public Integer r;

    @Option(names = "-k", paramLabel = "K", description = "The order of the forms.")
    @Nullable
    Integer k;

    @Option(names = "--space", paramLabel = "KIND", description = "full (the default) or trimmed.")
    @Nullable
    String kind;

    @Option(names = "--zero-trace", description = "Only the forms with zero trace.")
    boolean zeroTrace;

    @Option(
            names = "--zero-trace-on",
            paramLabel = "VERTICES",
            description = "Only the forms with zero trace on this face, as in 0,1,2. It may be repeated.")
    List<String> zeroTraceOn = new ArrayList<>();

    @Option(
            names = "--dual",
            description = "Use the basis that is dual to the canonical degrees of freedom, as --family does.")
    public boolean dual;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "Lagrange, N1curl, N2curl, RT, BDM or DG, or another library's name for one.")
    @Nullable
    public String family;

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            description =
                    "The element's basis: moments (the default), or for Lagrange and DG equispaced (nodal) or bernstein.")
    @Nullable
    public String variant;

    @Option(
            names = "--numbering",
            paramLabel = "ORDER",
            description =
                    "The order of an element's faces: lexicographic (the default), or ufc as in Basix and FIAT. For equispaced nodes also gmsh or vtk.")
    @Nullable
    public String numbering;

    @Option(
            names = "--basis",
            paramLabel = "FILE",
            description = "Your own functions: one expression a line, or the JSON that 'basis' writes.")
    @Nullable
    public String file;

    @Option(
            names = "--as",
            paramLabel = "curl|div",
            description = "Read and show the forms as vectors. A family does so by itself.")
    @Nullable
    public Proxy proxy;

    /** Whether a second space has no family. Then --as is about that one, and a family here keeps its own vectors. */
    boolean besideForms;

    /** What the flags of this space start with, in messages. */
    String flag = "--";

    public Space<Form> space() {
        return space(cell.cell().dimension());
    }

    public Space<Form> space(int n) {
        return restricted(wholeSpace(n));
    }

    Space<Form> wholeSpace(int n) {
        if (family != null) {
            Checks.refuseIf(
                    k != null || kind != null, "«--family» sets the space, so it does not go with «-k» or «--space»");
            return Family.parse(family).space(n, degree());
        }
        if (k == null) {
            throw new BadInput("the space is missing: give «-k K», «--family NAME» or «--basis FILE»");
        }
        Checks.range("the order k", k, 0, n);
        Checks.atLeast("the degree r", degree(), 0);
        return Choices.space(kind, n, k, degree());
    }

    /** With zero trace where that was asked for. */
    Space<Form> restricted(Space<Form> whole) {
        Space<Form> restricted = whole.withZeroTraceOn(
                zeroTraceOn.stream().map(face -> face("zero-trace-on", face)).toList());
        return zeroTrace ? whole.withZeroTrace() : restricted;
    }

    public boolean isSpaceGiven() {
        return k != null || kind != null || zeroTrace || !zeroTraceOn.isEmpty();
    }

    public static IndexSet face(String option, String text) {
        return new Place.Argument(option, Checks.quote(text))
                .around(() -> FaceData.face(text, "a face's vertices, as in 0,1,2"));
    }

    public boolean isGeometric() {
        return family == null && !dual && variant == null && file == null;
    }

    public Chosen choose(Console console) {
        if (file != null) {
            if (isSpaceGiven()
                    || dual
                    || Stream.of(r, family, variant, numbering).anyMatch(Objects::nonNull)) {
                throw new BadInput(
                        "«--basis» takes the place of a space, so it goes only with «-n», «--vertices» and «--as»");
            }
            return own(console, file, n -> Optional.ofNullable(proxy), false);
        }
        return choose(console, space());
    }

    /** The basis of a file. */
    Chosen own(Console console, String name, Function<Integer, Optional<Proxy>> vectors, boolean densities) {
        BasisFile read = parse(console, name, console.read(name, TextInput::decode), vectors, densities);
        Checks.refuseIf(
                cell.embedded != null && read.needsCell(),
                Console.name(name)
                        + ": on a cell in a larger space, write the functions with barycentric coordinates, d and phi");
        Basis own = console.about(name, read::basis);
        int n = read.cell().dimension();
        Proxy shown = vectors.apply(n)
                .filter(vector -> (read.vectors() || proxy != null) && vector.order(n) == own.order())
                .orElse(null);
        return new Chosen(read.cell(), own, shown, own + ", from " + Console.name(name));
    }

    /** The basis that the flags name, in a given space. */
    Chosen choose(Console console, Space<Form> space) {
        Checks.refuseIf(
                isGeometric() && numbering != null,
                "«" + flag + "numbering» orders a dual basis, so it needs «" + flag + "family», «--dual» or «" + flag
                        + "variant»");
        Cell on = cell.cell();
        // Only the densities on nodes depend on the cell.
        Object shape = variant != null && space.order() == on.dimension() ? on : on.dimension();
        Basis basis = console.recent()
                .get(
                        Basis.class,
                        Arrays.asList(shape, space, isGeometric(), variant, numbering),
                        () -> isGeometric() ? Basis.of(space) : named(on, space, variant()),
                        SpaceOptions::bytes);
        Proxy shown = Stream.concat(
                        Optional.ofNullable(proxy).filter(any -> family == null || !besideForms).stream(),
                        familyProxy().stream())
                .filter(vector -> vector.order(on.dimension()) == space.order())
                .findFirst()
                .orElse(null);
        return new Chosen(on, basis, shown, isGeometric() ? describe(space) : basis.toString());
    }

    private Optional<Proxy> familyProxy() {
        return Optional.ofNullable(family).map(Family::parse).flatMap(Family::proxy);
    }

    /** How vectors are read: as --as says, or else as the family does. */
    public Optional<Proxy> vectors() {
        return Optional.ofNullable(proxy).or(this::familyProxy);
    }

    /** A generous estimate of the memory that a basis holds: as if each function had every term of its degree. */
    public static long bytes(Basis basis) {
        int n = basis.simplex().dimension();
        return (long) basis.functions().stream()
                .mapToDouble(u ->
                        4096 + 32.0 * Numbers.binomial(n + Math.max(0, u.degree()), n) * Numbers.binomial(n, u.order()))
                .sum();
    }

    public static String describe(Space<?> space) {
        return "the geometric basis of " + space + ", in the order of 'baryform basis'";
    }

    /** A basis by its family, if the user has named one. */
    public String title(Basis basis) {
        return family == null || isSpaceGiven()
                ? basis.toString()
                : "the " + variant() + " basis of " + Family.parse(family) + " of degree " + r
                        + (numbering == null ? "" : ", in " + numberingName(numbering) + " order");
    }

    /** People who ask for the stiffness of DG expect that of its gradients. */
    public void noteZeroStiffness(Console console, Chosen chosen) {
        if (family != null && Family.parse(family) == Family.DG) {
            console.note(
                    "DG is a space of " + chosen.cell().dimension()
                            + "-forms, so its d and its stiffness are zero. For the integrals of products of gradients, use «--family Lagrange»");
        }
    }

    /** The vector by which the functions are shown, if there is one. */
    @Nullable
    public Proxy proxy(Chosen chosen) {
        Proxy vector = vectors().orElse(null);
        if (vector != null) {
            // This refuses a vector of another order.
            chosen.cell()
                    .vector(vector, chosen.cell().simplex().zero(chosen.basis().order()));
        }
        return vector;
    }

    int degree() {
        if (r == null) {
            throw new BadInput("the degree is missing: give «-r R»");
        }
        return r;
    }

    public Variant variant() {
        return variant == null
                ? Variant.MOMENTS
                : Choices.of("«" + flag + "variant»", variant, List.of(Variant.values()));
    }

    /** The order of the faces. Where nodes have one of their own, it is the lexicographic one. */
    public FaceNumbering faceNumbering() {
        return numbering != null && List.of("ufc", "basix", "fiat").contains(numberingName(numbering))
                ? FaceNumbering.UFC
                : FaceNumbering.LEXICOGRAPHIC;
    }

    private String numberingName(String given) {
        return Choices.of(
                "«" + flag + "numbering»", given, "lexicographic", "ufc", "basix", "fiat", "defelement", "gmsh", "vtk");
    }

    /** A variant of a space, in the order that was asked for. */
    public Basis named(Cell on, Space<Form> space, Variant kind) {
        String name = numbering == null ? "" : numberingName(numbering);
        Optional<NodeNumbering> nodes = Arrays.stream(NodeNumbering.values())
                .filter(each -> each.toString().equals(name))
                .findFirst();
        if (nodes.isPresent() && kind != Variant.EQUISPACED) {
            throw new BadInput(
                    "«" + flag + "numbering» " + name + " orders nodes, so it needs «" + flag + "variant equispaced»");
        }
        return nodes.map(order -> Basis.of(on, space, order))
                .orElseGet(() -> Basis.of(on, space, kind, faceNumbering()));
    }

    /** A file's functions, from its text. */
    public BasisFile parse(
            Console console, String name, String text, Function<Integer, Optional<Proxy>> vectors, boolean densities) {
        Cell given = cell.given();
        BasisFile read = console.about(
                name,
                () -> BasisFile.read(
                        text,
                        given,
                        cell::cell,
                        cell.variables(),
                        vectors,
                        densities,
                        note -> console.note(note.at(Console.place(name)))));
        cell.checked(read.cell());
        return read;
    }
}
