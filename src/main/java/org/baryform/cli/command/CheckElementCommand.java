package org.baryform.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.BasisDescription;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.input.SpaceDescription;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.FaceList;
import org.baryform.cli.table.Table;
import org.baryform.element.FiniteElement;
import org.baryform.element.ValueShape;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Basis;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.baryform.space.Variant;
import org.baryform.verify.BasisCheck;
import org.baryform.verify.CheckResult;
import org.baryform.verify.ElementCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "element",
        description = {
            "Decide whether another code's table, or a file of formulas, is a basis of a finite element space.",
            "With --variant, or a table beside --basis, compare function by function. Without --family, say which fit."
        },
        footer = {
            "",
            "Examples:",
            "  baryform check element --family N1curl -n 3 -r 2 --points points.csv --values table.npy",
            "  baryform check element --family Lagrange --variant equispaced -n 2 -r 3 --points points.csv --values table.npy",
            "  baryform check element -n 2 --basis functions.txt",
            "  baryform check element -n 4 -k 2 -r 1 --space trimmed --basis forms.txt"
        })
final class CheckElementCommand extends CheckAction {
    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Option(names = "--points", paramLabel = "FILE", description = "The Cartesian points, one a row.")
    @Nullable
    String points;

    @Option(
            names = "--values",
            paramLabel = "FILE",
            description = "The table, with the axes ([derivative,] point, function, component).")
    @Nullable
    String values;

    @Option(
            names = "--faces",
            paramLabel = "FILE",
            description = "Each function's face, by its vertices, one a row. Adds the check of traces.")
    @Nullable
    String faces;

    @Override
    Findings check(Console console) {
        return Findings.of(verdicts(console, options.read()));
    }

    private List<CheckResult> verdicts(Console console, ElementDescription element) {
        String file = element.file();
        Checks.refuseIf(
                (points == null) != (values == null) || (points == null && file == null),
                "give «--points» and «--values», or «--basis»");
        Checks.refuseIf(
                element.basis().numbering() != null && !element.basis().isNamed(),
                "«--numbering» asks for the order of a named basis, so it needs «--variant»");
        Checks.refuseIf(
                element.basis().ordering() != null && !element.basis().isNamed() && file == null,
                "«--ordering» asks for the order of a named basis, so it needs «--variant»");
        Consumer<String> notes = console.notesOn(String.valueOf(faces));
        List<IndexSet> said = faces == null ? null : console.read(faces, bytes -> FaceList.read(bytes, notes));
        if (file == null) {
            return ofTable(console, element, said);
        }
        String text = console.read(file, TextInput::decode);
        SpaceDescription space = element.space();
        // What is said of the element must hold for the formulas, before a table is compared with them.
        if (points == null
                || said != null
                || space.family() != null
                || element.basis().isNamed()
                || space.r() != null
                || space.namesForms()) {
            List<CheckResult> formulas = ofFormulas(console, element, text, said);
            if (points == null || !formulas.get(0).passed()) {
                return formulas;
            }
        }
        FiniteElement own = element.own(console, text, new BasisFile.Reading(n -> element.vectors(), true, false))
                .element();
        BasisCheck check = BasisCheck.of(
                own.basis().isEmpty()
                        ? own
                        : element.vectors().map(own::withProxy).orElse(own));
        Sampled sampled = sample(console, element, own.cell());
        return List.of(sampled.tolerance
                .map(check::withTolerance)
                .orElse(check)
                .check(sampled.points, sampled.table.shape(), sampled.table.values()));
    }

    /** A table of values at its points. */
    private record Sampled(List<List<BigFraction>> points, Table table, Optional<Double> tolerance) {}

    private Sampled sample(Console console, ElementDescription element, Cell cell) {
        String name = Objects.requireNonNull(points);
        Table where = tables.readOneOfSeveral(
                console, name, Columns.of(cell).withVariables(element.cell().variables()));
        List<List<BigFraction>> rows = TableOptions.points(console, where, name, cell.dimension());
        Table table = tables.readOneOfSeveral(console, Objects.requireNonNull(values), Columns.UNKNOWN);
        return new Sampled(rows, table, tolerance(where, table));
    }

    /** The check of the space or element that the flags name, or else of those candidates that they do not rule out. */
    private static List<ElementCheck> checks(
            ElementDescription element,
            Cell cell,
            Supplier<List<ElementCheck>> candidates,
            @Nullable List<IndexSet> said) {
        SpaceDescription space = element.space();
        BasisDescription basis = element.basis();
        List<ElementCheck> found;
        if (space.namesForms()) {
            ElementCheck check = ElementCheck.of(cell, space.space(cell.dimension()));
            found = List.of(element.vectors().map(check::withProxy).orElse(check));
        } else if (space.family() != null && space.r() != null) {
            found = List.of(ElementCheck.of(cell, space.family(), space.r()));
        } else {
            Checks.refuseIf(
                    basis.shape() != ValueShape.SCALAR, "with «--shape», name the element by «--family» and «-r»");
            found = candidates.get().stream()
                    .filter(check -> space.family() == null || space.family() == check.family())
                    .filter(check -> space.r() == null || space.r() == check.degree())
                    .filter(check ->
                            element.proxy() == null || check.family().proxy().equals(Optional.of(element.proxy())))
                    .filter(check -> basis.variantOrDefault() == Variant.MOMENTS
                            || check.family().proxy().isEmpty())
                    .toList();
        }
        BiFunction<Cell, Space<Form>, Basis> kind =
                (on, forms) -> basis.named(FiniteElement.of(forms, on)).basis().orElseThrow();
        return found.stream()
                .map(check -> basis.shape() == ValueShape.SCALAR
                        ? check
                        : check.withShape(basis.shape(), basis.orderingOrDefault()))
                .map(check -> said == null ? check : check.withFaces(said))
                .map(check -> basis.isNamed()
                        ? check.withBasis(kind, basis.numbering() != null || basis.ordering() != null)
                        : check)
                .toList();
    }

    private List<CheckResult> ofTable(Console console, ElementDescription element, @Nullable List<IndexSet> said) {
        Cell cell = element.cell().cell();
        Sampled sampled = sample(console, element, cell);
        int[] shape = sampled.table.shape();
        List<ElementCheck> checks =
                checks(element, cell, () -> ElementCheck.candidates(cell, sampled.points.size(), shape), said);
        Checks.refuseIf(
                checks.isEmpty(),
                "no element in dimension " + cell.dimension() + " has a table of the shape " + sampled.table + " at "
                        + sampled.points.size() + " points");
        return ElementCheck.anyOf(
                checks,
                check -> sampled.tolerance
                        .map(check::withTolerance)
                        .orElse(check)
                        .check(sampled.points, shape, sampled.table.values()));
    }

    /** Each family reads vectors and scalars in its own way. */
    private static List<CheckResult> ofFormulas(
            Console console, ElementDescription element, String text, @Nullable List<IndexSet> said) {
        if (element.basis().shape() != ValueShape.SCALAR) {
            BasisFile read = element.parse(console, text, new BasisFile.Reading(n -> Optional.empty(), false, false));
            return ElementCheck.anyOf(
                    checks(element, read.cell(), List::of, said), check -> check.checkFields(read.fields()));
        }
        if (element.space().namesForms()) {
            BasisFile read = element.parse(console, text, new BasisFile.Reading(n -> element.vectors(), true, false));
            return ElementCheck.anyOf(
                    checks(element, read.cell(), List::of, said), check -> check.checkFormulas(read.forms()));
        }
        Family named = element.space().family();
        Map<ElementCheck, List<Form>> readings = new LinkedHashMap<>();
        for (Family family : named == null ? List.of(Family.values()) : List.of(named)) {
            Optional<Proxy> proxy = family.proxy().or(() -> Optional.of(Proxy.CURL));
            BasisFile read =
                    element.parse(console, text, new BasisFile.Reading(n -> proxy, false, family == Family.DG));
            int n = read.cell().dimension();
            List<Form> forms = read.formsOf(family);
            if (named != null || family.space(n, 1).order() == forms.get(0).order()) {
                int components = family.proxy().isPresent() ? n : 1;
                checks(element, read.cell(), () -> ElementCheck.candidates(read.cell(), forms.size(), components), said)
                        .stream()
                        .filter(check -> check.family() == family)
                        .forEach(check -> readings.put(check, forms));
            }
        }
        Checks.refuseIf(
                readings.isEmpty(),
                "no element has as many functions of this kind as " + Console.name(String.valueOf(element.file()))
                        + "; name one with «--family» and «-r»");
        return ElementCheck.anyOf(
                List.copyOf(readings.keySet()),
                check -> check.checkFormulas(Objects.requireNonNull(readings.get(check))));
    }
}
