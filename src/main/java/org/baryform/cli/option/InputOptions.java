package org.baryform.cli.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baryform.cli.input.CellDescription;
import org.baryform.cli.input.FaceData;
import org.baryform.cli.input.GivenForm;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.TextInput;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.geometry.Proxy;
import org.baryform.io.FormDocument;
import org.baryform.io.internal.expression.Scope;
import org.baryform.io.internal.json.Json;
import org.baryform.io.internal.json.JsonFormReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The ways to give a form: an expression, one expression for each facet or for some faces, or a file. */
public final class InputOptions {
    private static final Pattern QUOTE = Pattern.compile("[\"'“]");

    /** The start of a line that opens a JSON object. */
    private static final Pattern OBJECT = Pattern.compile("[\\[\\s]*+\\{\\s*+(" + QUOTE + "|\\z)");

    @Parameters(
            arity = "0..*",
            paramLabel = "EXPRESSION",
            hideParamSyntax = true,
            description = "A form, such as 'x^2*dy' or 'l0*dl1 - l1*dl0'.")
    List<String> expressions = new ArrayList<>();

    @Mixin
    CellOptions cellOptions = new CellOptions();

    @Option(
            names = "--as",
            paramLabel = "curl|div",
            description = "Read and write a vector (a, b, c) as a 1-form or an (n-1)-form.")
    @Nullable
    public Proxy proxy;

    @Option(
            names = "--facet",
            paramLabel = "VERTICES=FORM",
            description = "The data on one facet, as in '0,1=x^2'. Give every facet.")
    List<String> facets = new ArrayList<>();

    @Option(
            names = "--face",
            paramLabel = "VERTICES=FORM",
            description =
                    "The data on one face of any dimension, as in '0,1=x^2'. The faces without data are filled in.")
    List<String> faces = new ArrayList<>();

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "Read JSON, JSON Lines or an expression from a file; - is standard input.")
    @Nullable
    String file;

    /** One input to come: the only one, with line 0, or a line of a batch. */
    public record Item(int line, Supplier<GivenForm> input) {}

    public List<Item> items(Console console, double tolerance) {
        Checks.tolerance(tolerance);
        for (String argument : expressions) {
            if (argument.matches("--[a-zA-Z]{2}[a-zA-Z-]*(=.*)?")
                    || (expressions.size() > 1 && argument.matches("-[a-ce-kmo-wA-Z]"))) {
                throw new BadInput("there is no option " + Checks.quote(argument) + "; see --help");
            }
        }
        if (expressions.size() + (facets.isEmpty() ? 0 : 1) + (faces.isEmpty() ? 0 : 1) + (file == null ? 0 : 1) != 1) {
            throw new BadInput(
                    "give exactly one of: an expression in quotes, «--facet» for each facet, «--face» for some faces, or «--input FILE»");
        }
        CellDescription cell = cellOptions.read();
        if (file != null) {
            return fromFile(console, cell, file, console.read(file, TextInput::decode), tolerance);
        }
        Scope scope = cell.scope(console::note, cell.cell(), proxy, tolerance);
        return List.of(new Item(
                0,
                () -> expressions.isEmpty()
                        ? FaceData.read(scope, faces.isEmpty() ? facets : faces, faces.isEmpty())
                        : GivenForm.of(scope, expressions.get(0))));
    }

    public GivenForm single(Console console, double tolerance) {
        List<Item> items = items(console, tolerance);
        if (items.size() != 1) {
            throw new BadInput("this needs one form, but the input is a batch of " + items.size());
        }
        return items.get(0).input.get();
    }

    private List<Item> fromFile(Console console, CellDescription cell, String name, String text, double tolerance) {

        List<String> lines = text.lines().toList();
        int[] used = IntStream.range(0, lines.size())
                .filter(i -> !TextInput.content(lines.get(i)).isEmpty())
                .toArray();
        if (used.length == 0) {
            throw new BadInput(Console.name(name) + " is empty");
        }
        boolean json = Arrays.stream(used)
                        .anyMatch(i -> lines.get(i).contains("{")
                                && OBJECT.matcher(TextInput.content(lines.get(i)))
                                        .lookingAt())
                && QUOTE.matcher(text).find();
        boolean batch = name.matches("(?i).*\\.(jsonl|ndjson)")
                || (json
                        && used.length > 1
                        && Arrays.stream(used)
                                .mapToObj(lines::get)
                                .anyMatch(line -> line.contains("\"format\"") && Json.isOneValue(line)));
        if (batch && text.stripLeading().startsWith("[") && Json.isOneValue(text)) {
            throw new BadInput(Console.name(name) + " is a JSON array; give a batch as one object a line");
        }
        if (batch) {
            return Arrays.stream(used)
                    .mapToObj(i -> new Item(i + 1, () -> fromJson(console, lines.get(i), cell, i + 1, name, tolerance)))
                    .toList();
        }
        return List.of(new Item(
                0,
                () -> console.about(
                        name,
                        () -> json
                                ? fromJson(console, text, cell, 1, name, tolerance)
                                : GivenForm.of(
                                        cell.scope(console::note, cell.cell(), proxy, tolerance)
                                                .at(Console.place(name)),
                                        text))));
    }

    private GivenForm fromJson(
            Console console, String text, CellDescription cell, int line, String title, double tolerance) {
        FormDocument document = JsonFormReader.read(text, cell.given(), line);
        Scope scope = new Scope(cell.checked(document.cell()), cell.variables(), proxy, tolerance, console::note);
        return GivenForm.of(scope, document, Console.name(title));
    }
}
