package org.baryform.cli.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.BasisFile;
import org.baryform.cli.option.BasisOptions;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.ElementValues;
import org.baryform.cli.table.FaceList;
import org.baryform.cli.table.Table;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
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
            "  baryform check element -n 2 --basis functions.txt"
        })
final class CheckElementCommand extends CheckAction {
    @Mixin
    BasisOptions options = new BasisOptions();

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

    /** A table of values at its points. */
    private record Sampled(List<List<BigFraction>> points, Table table, Optional<Double> tolerance) {
        double[][][][] values(int functions, int components) {
            return ElementValues.of(table, points.size(), functions, components);
        }
    }

    @Override
    List<CheckResult> check(Console console) {
        Checks.refuseIf(
                (points == null) != (values == null) || (points == null && options.file == null),
                "give --points and --values, or --basis");
        Checks.refuseIf(
                options.numbering != null && options.variant == null,
                "--numbering asks for the order of a named basis, so it needs --variant");
        String faceFile = faces;
        List<IndexSet> said = faceFile == null
                ? null
                : console.read(faceFile, bytes -> FaceList.read(bytes, console.notesOn(faceFile)));
        String file = options.file;
        if (file == null) {
            Cell cell = options.cell.cell();
            return ofTable(cell, sample(console, cell), said);
        }
        String text = console.read(file, TextInput::decode);
        if (points == null) {
            return ofFormulas(console, file, text, said);
        }
        // What is said of the element must hold for the formulas, before the table is compared with them.
        if (said != null || options.family != null || options.variant != null || options.r != null) {
            List<CheckResult> formulas = ofFormulas(console, file, text, said);
            if (formulas.stream().noneMatch(CheckResult::passed)) {
                return formulas;
            }
        }
        Optional<Proxy> proxy = Optional.ofNullable(options.proxy).or(() -> family().flatMap(Family::proxy));
        BasisFile read = options.parse(console, file, text, n -> proxy, false);
        return List.of(compare(read.cell(), read.basis(), proxy, sample(console, read.cell())));
    }

    private Optional<Family> family() {
        return Optional.ofNullable(options.family).map(Family::parse);
    }

    private Sampled sample(Console console, Cell cell) {
        String name = Objects.requireNonNull(points);
        Table where = tables.readOneOfSeveral(console, name, Columns.of(cell));
        List<List<BigFraction>> rows = TableOptions.points(console, where, name, cell.dimension());
        Table table = tables.readOneOfSeveral(console, Objects.requireNonNull(values), Columns.UNKNOWN);
        return new Sampled(rows, table, tolerance(where, table));
    }

    /** The element that was named, or else all that have this size and are not ruled out. */
    private List<ElementCheck> elements(Cell cell, int functions, int components, @Nullable List<IndexSet> said) {
        Stream<ElementCheck> found = family().isPresent() && options.r != null
                ? Stream.of(ElementCheck.of(cell, family().get(), options.r))
                : ElementCheck.candidates(cell, functions, components).stream()
                        .filter(check -> family().map(check.family()::equals).orElse(true)
                                && (options.r == null || options.r == check.degree()))
                        .filter(check ->
                                options.proxy == null || check.family().proxy().equals(Optional.of(options.proxy)))
                        .filter(check -> options.variant() == Variant.MOMENTS
                                || check.family().proxy().isEmpty());
        return found.map(check -> said == null ? check : check.withFaces(said)).toList();
    }

    private List<CheckResult> ofTable(Cell cell, Sampled sampled, @Nullable List<IndexSet> said) {
        int n = cell.dimension();
        Map<String, ElementCheck> checks = new LinkedHashMap<>();
        for (int components : new int[] {1, n}) {
            for (int functions : ElementValues.functionCounts(sampled.table, sampled.points.size(), components)) {
                elements(cell, functions, components, said).forEach(check -> checks.put(check.toString(), check));
            }
        }
        Checks.refuseIf(
                checks.isEmpty(),
                "no element in dimension " + n + " has a table of the shape " + sampled.table + " at "
                        + sampled.points.size() + " points");
        return anyOf(checks.values(), check -> {
            Space<Form> space = check.family().space(n, check.degree());
            ElementCheck loose = sampled.tolerance.map(check::withTolerance).orElse(check);
            Supplier<CheckResult> span = () -> loose.check(
                    sampled.points,
                    sampled.values(space.dimension(), check.family().proxy().isPresent() ? n : 1));
            if (options.variant == null) {
                return span.get();
            }
            CheckResult each = compare(
                    cell,
                    options.named(cell, space, options.variant()),
                    check.family().proxy(),
                    sampled);
            CheckResult traces = each.passed() && said != null ? span.get() : each;
            return traces.passed() ? each : traces;
        });
    }

    /** The verdicts. An element that cannot be decided is passed over, unless no other passes. */
    private static List<CheckResult> anyOf(
            Collection<ElementCheck> checks, Function<ElementCheck, CheckResult> verdict) {
        List<CheckResult> results = new ArrayList<>();
        BadInput undecided = null;
        for (ElementCheck check : checks) {
            try {
                results.add(verdict.apply(check));
            } catch (LimitExceededException e) {
                throw e;
            } catch (BadInput e) {
                undecided = e;
            }
        }
        if (undecided != null && results.stream().noneMatch(CheckResult::passed)) {
            throw undecided;
        }
        return results;
    }

    private BasisCheck against(Cell cell, Basis basis) {
        return options.numbering == null
                ? BasisCheck.of(cell, basis)
                : BasisCheck.of(cell, basis).inOrder();
    }

    private CheckResult compare(Cell cell, Basis basis, Optional<Proxy> proxy, Sampled sampled) {
        BasisCheck plain = against(cell, basis);
        BasisCheck check = proxy.map(plain::withProxy).orElse(plain);
        int components = (int) Numbers.binomial(cell.dimension(), basis.order());
        return sampled.tolerance
                .map(check::withTolerance)
                .orElse(check)
                .check(sampled.points, sampled.values(basis.size(), components));
    }

    /** Each family reads vectors and scalars in its own way. */
    private List<CheckResult> ofFormulas(Console console, String file, String text, @Nullable List<IndexSet> said) {
        List<CheckResult> results = new ArrayList<>();
        for (Family family : family().map(List::of).orElse(List.of(Family.values()))) {
            Optional<Proxy> proxy = family.proxy().or(() -> Optional.of(Proxy.CURL));
            BasisFile read = options.parse(console, file, text, n -> proxy, family == Family.DG);
            int n = read.cell().dimension();
            for (ElementCheck check :
                    elements(read.cell(), read.basis().size(), family.proxy().isPresent() ? n : 1, said)) {
                Space<Form> space = check.family().space(n, check.degree());
                if (check.family() == family && (space.order() == read.basis().order() || family().isPresent())) {
                    CheckResult spans = check.check(read.basis());
                    results.add(
                            options.variant == null || (said != null && !spans.passed())
                                    ? spans
                                    : against(read.cell(), options.named(read.cell(), space, options.variant()))
                                            .check(read.basis()));
                }
            }
        }
        Checks.refuseIf(
                results.isEmpty(),
                "no element has as many functions of this kind as " + Console.name(file)
                        + "; name one with --family and -r");
        return results;
    }
}
