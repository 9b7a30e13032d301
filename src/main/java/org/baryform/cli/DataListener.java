package org.baryform.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.baryform.cli.process.Flags;
import org.baryform.cli.process.Listener;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.io.internal.json.Json;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gathers all that one command says, as JSON for the Python package. A text there is a list of {@link Flags#parts}. */
final class DataListener implements Listener {
    private final List<Object> notes = new ArrayList<>();
    private final List<Object> refusals = new ArrayList<>();
    private final Map<String, Object> facts = new HashMap<>();

    @Override
    public void note(Note note) {
        notes.add(data(note.places(), note.text(), List.of()));
    }

    @Override
    public void refusal(BadInput refusal) {

        List<?> remedy = refusal.remedy()
                .map(it -> List.of(it.kind().name(), it.value()))
                .orElse(List.of());
        refusals.add(data(refusal.places(), refusal.problem(), remedy));
    }

    private static Map<String, Object> data(List<Place> places, String problem, List<?> remedy) {
        return Map.of(
                "places",
                places.stream().map(DataListener::data).toList(),
                "problem",
                Flags.parts(problem),
                "remedy",
                remedy);
    }

    private static Map<String, Object> data(Place place) {
        if (place instanceof Place.Argument argument) {
            return Map.of("option", argument.option(), "value", argument.value());
        }
        return place instanceof Place.Position position
                ? Map.of("line", position.line(), "column", position.column())
                : Map.of("name", place.toString());
    }

    /** The package gives only options that exist, so the fault is in a value. */
    @Override
    public void misuse(CommandLine.ParameterException problem) {
        ArgSpec argument = problem instanceof CommandLine.MissingParameterException missing
                ? missing.getMissing().get(0)
                : problem.getArgSpec();
        String name = argument instanceof OptionSpec option ? "«" + option.longestName() + "»" : "an argument";
        refusal(new BadInput(
                problem.getValue() == null
                        ? name + " is missing"
                        : name + " cannot be " + Checks.quote(problem.getValue()) + choices(argument)));
    }

    private static String choices(ArgSpec argument) {
        Object[] known = argument.auxiliaryTypes()[0].getEnumConstants();
        return known == null ? "" : "; there are " + Arrays.toString(known).toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean fact(String name, Supplier<Object> value) {
        facts.put(name, value.get());
        return true;
    }

    /** The log is whatever was printed to standard error, such as the trace of a bug. */
    String toJson(String log) {
        return Json.object(out -> {
            Json.put(out, "log", log);
            Json.put(out, "notes", notes);
            Json.put(out, "refusals", refusals);
            Json.put(out, "facts", facts);
        });
    }
}
