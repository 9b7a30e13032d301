package org.baryform.cli.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A line that may name the expected columns.
 *
 * @param line the line
 * @param names our names for its fields
 * @param spaced whether only spaces separate them, as they do the words of a sentence
 * @param body the rows below it
 * @param columns what is expected
 */
record Candidate(Line line, List<String> names, boolean spaced, Body body, Columns columns) {
    /** A name that is no English word. */
    private static final Pattern SYMBOL = Pattern.compile(".?|d[xyz]|.*[0-9_^].*|val(?:ue)?s?");

    /** The ways for a line to be a list of names, and no title. docs/tables.md has the same list. */
    @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
    enum Rule {
        /** It names every expected column, and has a name for each field. */
        FULL(it -> it.isComplete() && it.fitsTheRows()),
        /** It names every expected column, and the rows leave out its last columns. */
        LONGER(it -> it.isComplete() && it.names.size() > it.body.width() && it.rowsLackOnlyRemarks()),
        /** It names every expected column, is no comment, and the rows have more fields. */
        SHORTER(it -> it.isComplete() && it.names.size() < it.body.width() && !it.line.isComment()),
        /** It has a name for each field, and none is a word. */
        SYMBOLS(it -> it.isPartial() && it.hasOnlySymbols()),
        /** Between spaces it has a name for each field, and starts with two or more coordinates. */
        POINT_FIRST(it -> it.isPartial() && it.spaced && it.startsWithThePoint()),
        /** Between other separators it has a name for each field, and all the coordinates or all the components. */
        GROUP(it -> it.isPartial() && !it.spaced && it.namesAGroup()),
        /** Between other separators it has one word for each field, and is no comment. */
        WORDS(it -> it.isPartial() && !it.spaced && !it.line.isComment() && it.hasSingleWords());

        private final Predicate<Candidate> test;

        Rule(Predicate<Candidate> test) {
            this.test = test;
        }
    }

    boolean isListOfNames() {
        return Arrays.stream(Rule.values()).anyMatch(rule -> rule.test.test(this));
    }

    boolean isBarycentric() {
        return !names.containsAll(columns.names().subList(0, columns.n()))
                && names.containsAll(columns.barycentricNames().subList(0, columns.n() + 1));
    }

    /** The expected names, with those coordinates that the line uses. */
    List<String> expected() {
        return isBarycentric() ? columns.barycentricNames() : columns.names();
    }

    private List<String> point() {
        return expected().subList(0, expected().size() - columns.components().size());
    }

    boolean isComplete() {
        return names.containsAll(expected());
    }

    private boolean isPartial() {
        return !isComplete() && fitsTheRows();
    }

    private boolean fitsTheRows() {
        return names.size() == body.width() || names.size() == body.widest();
    }

    boolean namesAGroup() {
        return names.containsAll(point())
                || (!columns.components().isEmpty() && names.containsAll(columns.components()));
    }

    boolean hasOnlySymbols() {
        return names.stream().allMatch(SYMBOL.asMatchPredicate());
    }

    private boolean hasSingleWords() {
        return names.stream().noneMatch(name -> name.contains(" "));
    }

    private boolean startsWithThePoint() {
        int count = point().size();
        return count > 1 && names.size() > count && names.subList(0, count).containsAll(point());
    }

    /** Between spaces, a name too many may be an empty last column, but also a word such as "points" in front. */
    private boolean rowsLackOnlyRemarks() {
        int extra = names.size() - body.widest();
        boolean startsWithColumn = names.get(0).isEmpty() || expected().contains(names.get(0));
        return !spaced
                || (extra <= (startsWithColumn ? 1 : 0)
                        && expected().stream().allMatch(name -> names.indexOf(name) < body.widest()));
    }
}
