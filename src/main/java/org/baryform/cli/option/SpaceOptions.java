package org.baryform.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.input.FaceData;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose one basis: the geometric one of a space, an element's, or the user's own. */
public final class SpaceOptions extends BasisOptions {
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
    boolean dual;

    /**
     * A basis on its cell.
     *
     * @param description a sentence that names it
     */
    public record Chosen(Cell cell, Basis basis, String description) {}

    public Space<Form> space() {
        int n = cell.cell().dimension();
        if (family != null) {
            if (isSpaceGiven()) {
                throw new BadInput(
                        "--family sets the space, so it does not go with -k, --space, --zero-trace or --zero-trace-on");
            }
            return Family.parse(family).space(n, degree());
        }
        if (k == null) {
            throw new BadInput("the space is missing: give -k K, --family NAME or --basis FILE");
        }
        Checks.range("the order k", k, 0, n);
        Checks.atLeast("the degree r", degree(), 0);
        boolean trimmed =
                kind != null && Choices.of("--space", kind, "full", "trimmed").equals("trimmed");
        Space<Form> space = trimmed ? Space.trimmed(n, k, degree()) : Space.full(n, k, degree());
        Space<Form> restricted = space.withZeroTraceOn(
                zeroTraceOn.stream().map(face -> face("zero-trace-on", face)).toList());
        return zeroTrace ? space.withZeroTrace() : restricted;
    }

    private boolean isSpaceGiven() {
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
                throw new BadInput("--basis takes the place of a space, so it goes only with -n, --vertices and --as");
            }
            BasisFile read =
                    parse(console, file, console.read(file, TextInput::decode), n -> Optional.ofNullable(proxy), false);
            return new Chosen(read.cell(), read.basis(), read.basis() + ", from " + Console.name(file));
        }
        Space<Form> space = space();
        if (!isGeometric()) {
            Basis basis = named(cell.cell(), space, variant());
            return new Chosen(cell.cell(), basis, basis.toString());
        }
        if (numbering != null) {
            throw new BadInput("--numbering orders a dual basis, so it needs --family, --dual or --variant");
        }
        return new Chosen(cell.cell(), Basis.of(space), describe(space));
    }

    public static String describe(Space<?> space) {
        return "the geometric basis of " + space + ", in the order of 'baryform basis'";
    }

    /** People who ask for the stiffness of DG expect that of its gradients. */
    public void noteZeroStiffness(Console console, Chosen chosen) {
        if (family != null && Family.parse(family) == Family.DG) {
            console.note(
                    "DG is a space of " + chosen.cell.dimension()
                            + "-forms, so its d and its stiffness are zero. For the integrals of products of gradients, use --family Lagrange");
        }
    }

    /** The vector by which the functions are shown, if there is one. */
    @Nullable
    public Proxy proxy(Chosen chosen) {
        Proxy vector = proxy != null || family == null
                ? proxy
                : Family.parse(family).proxy().orElse(null);
        if (vector != null) {
            // This refuses a vector of another order.
            chosen.cell.vector(vector, chosen.cell.simplex().zero(chosen.basis.order()));
        }
        return vector;
    }
}
