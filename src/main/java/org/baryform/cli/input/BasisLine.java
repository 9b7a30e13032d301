package org.baryform.cli.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baryform.cli.process.TextInput;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;

/**
 * A line of a basis file that holds a function. A layout that would change the functions if read line by line is refused.
 *
 * @param number its number, from 1
 * @param label what stands before the function, or nothing
 * @param formula the line with spaces in place of the label, which keeps the columns in messages true
 */
record BasisLine(int number, String label, String formula) {
    /** A function's number, face and node as we list them; a number and a colon; or a name and an equals sign. */
    private static final Pattern LABEL =
            Pattern.compile("^(?:[0-9]++\\t(?:\\[[0-9,]++]|-)\\t(?:\\([-0-9/, ]++\\)\\t)?+|\\s*+[0-9]++:|[^=#]*+=)");

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

    static List<BasisLine> of(String text, Consumer<Note> notes) {
        List<String> all = text.lines().toList();
        List<BasisLine> lines = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (!TextInput.content(all.get(i)).isEmpty()) {
                Matcher match = LABEL.matcher(all.get(i));
                String label = match.find() ? match.group() : "";
                // A list may have left its commas.
                String rest = all.get(i).substring(label.length()).replaceFirst("[,;]\\s*+$", "");
                lines.add(new BasisLine(i + 1, label.strip(), " ".repeat(label.length()) + rest));
            }
        }
        for (int i = 1; i < lines.size(); i++) {
            lines.get(i).checkFollows(lines.get(i - 1), notes);
        }
        checkNames(lines);
        checkNotNumbered(lines);
        return lines;
    }

    private void checkFollows(BasisLine before, Consumer<Note> notes) {
        if (label.isEmpty() != before.label.isEmpty()) {
            throw refusal("label every function or none, and keep each on one line");
        }
        int shift = indent() - before.indent();
        boolean exponents = shift < 0 && before.formula.matches("[0-9\\s]++");
        if (label.isEmpty() && (Math.abs(shift) > 1 || exponents)) {
            throw refusal("it is indented unlike the line before, as if one function took both; keep each on one line");
        }
        if (!label.isEmpty() && first(label) < first(before.label) && stem().equals(before.stem())) {
            notes.accept(
                    new Note("the labels are not in rising order; the functions are taken in the order of the file")
                            .at(Place.line(number)));
        }
    }

    /** A label defines nothing, so a formula that uses one would mean something else. */
    private static void checkNames(List<BasisLine> lines) {
        Set<String> names = new HashSet<>();
        for (BasisLine line : lines) {
            for (String word : line.formula.split("[^\\p{L}\\p{N}_]++", -1)) {
                if (!word.isEmpty() && names.contains(word)) {
                    throw line.refusal(Checks.quote(word)
                            + " is the label of an earlier line, but labels define nothing; write it out");
                }
            }
            names.add(line.label.replaceFirst("\\s*+:?=$", ""));
        }
    }

    /** In "1. x" and "2. y" the numbers would be factors. */
    private static void checkNotNumbered(List<BasisLine> lines) {
        if (lines.size() > 1
                && lines.stream().anyMatch(line -> line.formula.matches("\\s*+[0-9]++(?:[.)]\\s|\\t|\\s++[^-+*/^]).*"))
                && IntStream.range(0, lines.size())
                        .allMatch(i -> lines.get(i).label.isEmpty()
                                && lines.get(i)
                                        .formula
                                        .matches("\\s*+" + (first(lines.get(0).formula) + i) + "[.)]?\\s.*"))) {
            throw lines.get(0)
                    .refusal("the lines seem to be numbered; write a colon after each number, or * if it is a factor");
        }
    }

    private String stem() {
        return NUMBER.matcher(label).replaceFirst("");
    }

    private static int first(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.find() ? Integer.parseInt(number.group()) : 0;
    }

    private int indent() {
        String spaced = formula.replace("\t", "    ");
        return spaced.length() - spaced.stripLeading().length();
    }

    private BadInput refusal(String problem) {
        return new BadInput(problem).at(Place.line(number));
    }
}
