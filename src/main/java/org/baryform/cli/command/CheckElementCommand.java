package org.baryform.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.FaceList;
import org.baryform.cli.table.Table;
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
        return Findings.of(verdicts(console));
    }

    private List<CheckResult> verdicts(Console console) {
        Checks.refuseIf(
                (points == null) != (values == null) || (points == null && options.file == null),
                "give «--points» and «--values», or «--basis»");
        Checks.refuseIf(
                options.numbering != null && !isNamed(),
                "«--numbering» asks for the order of a named basis, so it needs «--variant»");
        Consumer<String> notes = console.notesOn(String.valueOf(faces));
        List<IndexSet> said = faces == null ? null : console.read(faces, bytes -> FaceList.read(bytes, notes));
        String file = options.file;
        if (file == null) {
            return ofTable(console, options.cell.cell(), said);
        }
        String text = console.read(file, TextInput::decode);
        // What is said of the element must hold for the formulas, before a table is compared with them.
        if (points == null
                || said != null
                || options.family != null
                || isNamed()
                || options.r != null
                || options.isSpaceGiven()) {
            List<CheckResult> formulas = ofFormulas(console, file, text, said);
            if (points == null || !formulas.get(0).passed()) {
                return formulas;
            }
        }
        Optional<Proxy> proxy = options.vectors();
        BasisFile read = options.parse(console, file, text, n -> proxy, false);
        BasisCheck plain = BasisCheck.of(read.cell(), console.about(file, read::basis));
        BasisCheck check = proxy.map(plain::withProxy).orElse(plain);
        Sampled sampled = sample(console, read.cell());
        return List.of(sampled.tolerance
                .map(check::withTolerance)
                .orElse(check)
                .check(sampled.points, sampled.table.shape(), sampled.table.values()));
    }

    private boolean isNamed() {
        return options.variant != null || options.dual;
    }

    private Optional<Family> family() {
        return Optional.ofNullable(options.family).map(Family::parse);
    }

    /** A table of values at its points. */
    private record Sampled(List<List<BigFraction>> points, Table table, Optional<Double> tolerance) {}

    private Sampled sample(Console console, Cell cell) {
        String name = Objects.requireNonNull(points);
        Table where = tables.readOneOfSeveral(console, name, Columns.of(cell).withVariables(options.cell.variables()));
        List<List<BigFraction>> rows = TableOptions.points(console, where, name, cell.dimension());
        Table table = tables.readOneOfSeveral(console, Objects.requireNonNull(values), Columns.UNKNOWN);
        return new Sampled(rows, table, tolerance(where, table));
    }

    /** The check of the space or element that the flags name, or else of those candidates that they do not rule out. */
    private List<ElementCheck> checks(
            Cell cell, Supplier<List<ElementCheck>> candidates, @Nullable List<IndexSet> said) {
        Stream<ElementCheck> found;
        if (options.isSpaceGiven()) {
            ElementCheck check = ElementCheck.of(cell, options.space(cell.dimension()));
            found = Stream.of(options.vectors().map(check::withProxy).orElse(check));
        } else if (family().isPresent() && options.r != null) {
            found = Stream.of(ElementCheck.of(cell, family().get(), options.r));
        } else {
            found = candidates.get().stream()
                    .filter(check -> family().map(check.family()::equals).orElse(true))
                    .filter(check -> options.r == null || options.r == check.degree())
                    .filter(check ->
                            options.proxy == null || check.family().proxy().equals(Optional.of(options.proxy)))
                    .filter(check -> options.variant() == Variant.MOMENTS
                            || check.family().proxy().isEmpty());
        }
        BiFunction<Cell, Space<Form>, Basis> kind = (on, space) -> options.named(on, space, options.variant());
        return found.map(check -> said == null ? check : check.withFaces(said))
                .map(check -> isNamed() ? check.withBasis(kind, options.numbering != null) : check)
                .toList();
    }

    private List<CheckResult> ofTable(Console console, Cell cell, @Nullable List<IndexSet> said) {
        Sampled sampled = sample(console, cell);
        int[] shape = sampled.table.shape();
        List<ElementCheck> checks =
                checks(cell, () -> ElementCheck.candidates(cell, sampled.points.size(), shape), said);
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
    private List<CheckResult> ofFormulas(Console console, String file, String text, @Nullable List<IndexSet> said) {
        if (options.isSpaceGiven()) {
            BasisFile read = options.parse(console, file, text, n -> options.vectors(), false);
            return ElementCheck.anyOf(checks(read.cell(), List::of, said), check -> check.checkFormulas(read.forms()));
        }
        Map<ElementCheck, List<Form>> readings = new LinkedHashMap<>();
        for (Family family : family().map(List::of).orElse(List.of(Family.values()))) {
            Optional<Proxy> proxy = family.proxy().or(() -> Optional.of(Proxy.CURL));
            BasisFile read = options.parse(console, file, text, n -> proxy, family == Family.DG);
            int n = read.cell().dimension();
            if (family().isPresent()
                    || family.space(n, 1).order() == read.forms().get(0).order()) {
                checks(
                                read.cell(),
                                () -> ElementCheck.candidates(
                                        read.cell(),
                                        read.forms().size(),
                                        family.proxy().isPresent() ? n : 1),
                                said)
                        .stream()
                        .filter(check -> check.family() == family)
                        .forEach(check -> readings.put(check, read.forms()));
            }
        }
        Checks.refuseIf(
                readings.isEmpty(),
                "no element has as many functions of this kind as " + Console.name(file)
                        + "; name one with «--family» and «-r»");
        return ElementCheck.anyOf(
                List.copyOf(readings.keySet()),
                check -> check.checkFormulas(Objects.requireNonNull(readings.get(check))));
    }
}
