package org.baryform.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.input.FaceData;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Element;
import org.baryform.space.FaceNumbering;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a space with its geometric basis, or an element with its dual basis. */
final class SpaceOptions {
    @Mixin
    CellOptions cell = new CellOptions();

    @Option(names = "-k", paramLabel = "K", order = 3, description = "The order of the forms.")
    @Nullable
    Integer k;

    @Mixin
    DegreeOption degree = new DegreeOption();

    @Option(names = "--space", paramLabel = "KIND", order = 5, description = "full (the default) or trimmed.")
    @Nullable
    String kind;

    @Option(names = "--zero-trace", order = 6, description = "Only the forms with zero trace.")
    boolean zeroTrace;

    @Option(
            names = "--zero-trace-on",
            paramLabel = "VERTICES",
            order = 6,
            description = "Only the forms with zero trace on this face, as in 0,1,2. It may be repeated.")
    List<String> zeroTraceOn = new ArrayList<>();

    @Option(
            names = "--family",
            paramLabel = "NAME",
            order = 7,
            description =
                    "Lagrange, N1curl, N2curl, RT, BDM or DG, or another library's name for one. It stands for -k, --space and --dual.")
    @Nullable
    String family;

    @Option(
            names = "--dual",
            order = 8,
            description = "Use the basis that is dual to the canonical degrees of freedom.")
    boolean dual;

    @Option(
            names = "--numbering",
            paramLabel = "ORDER",
            order = 9,
            description =
                    "The order of a dual basis's faces: lexicographic (the default), or ufc as in Basix and FIAT.")
    @Nullable
    String numbering;

    @Option(
            names = "--as",
            paramLabel = "curl|div",
            order = 10,
            description = "Show the forms as vectors. A family does so by itself.")
    @Nullable
    Proxy proxy;

    Space<Form> space() {
        int n = cell.cell().dimension();
        int r = degree.r;
        if (family != null) {
            if (k != null || kind != null || zeroTrace || !zeroTraceOn.isEmpty()) {
                throw new IllegalArgumentException(
                        "--family sets the space, so it does not go with -k, --space, --zero-trace or --zero-trace-on");
            }
            return Family.parse(family).space(n, r);
        }
        if (k == null) {
            throw new IllegalArgumentException("the space is missing: give -k K, or --family NAME");
        }
        Checks.range("the order k", k, 0, n);
        Checks.atLeast("the degree r", r, 0);
        boolean trimmed = kind != null
                && Action.choice("--space", kind, "full", "trimmed").equals("trimmed");
        Space<Form> space = trimmed ? Space.trimmed(n, k, r) : Space.full(n, k, r);
        Space<Form> restricted = space.withZeroTraceOn(
                zeroTraceOn.stream().map(face -> face("--zero-trace-on", face)).toList());
        return zeroTrace ? space.withZeroTrace() : restricted;
    }

    static IndexSet face(String option, String text) {
        try {
            return FaceData.face(text, "a face's vertices, as in 0,1,2");
        } catch (IllegalArgumentException e) {
            throw Checks.at(option + " " + Checks.quote(text), e);
        }
    }

    /** The element on a space, if a dual basis was asked for. */
    @Nullable
    Element element(Space<Form> space) {
        if (family == null && !dual) {
            if (numbering != null) {
                throw new IllegalArgumentException("--numbering orders a dual basis, so it needs --family or --dual");
            }
            return null;
        }
        boolean lexicographic = numbering == null
                || List.of("lexicographic", "defelement")
                        .contains(Action.choice(
                                "--numbering", numbering, "lexicographic", "ufc", "basix", "fiat", "defelement"));
        return Element.of(space, lexicographic ? FaceNumbering.LEXICOGRAPHIC : FaceNumbering.UFC);
    }

    /** A basis, with the face of each function and a sentence that names it. */
    record Chosen(List<Form> functions, IntFunction<IndexSet> faces, String description) {}

    Chosen basis() {
        Space<Form> space = space();
        Element element = element(space);
        return element == null
                ? new Chosen(space.basis(), space::face, describe(space))
                : new Chosen(element.basis(), element::face, element.toString());
    }

    static String describe(Space<?> space) {
        return "the geometric basis of " + space + ", in the order of 'baryform basis'";
    }

    /** The vector by which the forms of the space are shown, if there is one. */
    @Nullable
    Proxy proxy() {
        Proxy vector = proxy != null || family == null
                ? proxy
                : Family.parse(family).proxy().orElse(null);
        if (vector != null) {
            // This refuses a vector of another order.
            cell.cell().vector(vector, space().simplex().zero(space().order()));
        }
        return vector;
    }
}
