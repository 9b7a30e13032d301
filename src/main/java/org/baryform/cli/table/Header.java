package org.baryform.cli.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;

/**
 * A line that says where the expected columns are.
 *
 * @param line the line
 * @param width the number of fields that it gives a row
 * @param sources the field that holds each expected column, or each column of a table whose columns are not known
 * @param barycentric whether the point is given as l0, …, ln
 * @param naming how many of the expected columns it names
 */
record Header(Line line, int width, List<Integer> sources, boolean barycentric, Naming naming) {
    /** From the weakest claim to be the header to the strongest. */
    enum Naming {
        /** The columns keep their order. */
        NONE,
        /** Only the point's columns, or only the components'. The others keep their order. */
        PART,
        ALL
    }

    private static final Pattern LABEL =
            Pattern.compile("(?i)^(?:col(?:umn)?s?|fields|header|names|labels|variables|format) *+[:=] *+");
    private static final Pattern SPACED_UNIT = Pattern.compile("(?<=\\S) ++([(\\[][^\\s)\\]]{1,40}+[)\\]])");
    /** Signs and words that make a sentence of what would otherwise be a list of names. */
    private static final Pattern PROSE = Words.withLegacyLetters(
            "(?i)[^\\p{L}0-9]++|my|by|then|than|before|after|and|or|vs\\.?|versus|against"
                    + "|is|are|of|in|at|to|for|the|over|not|first|last|(?:fast|slow)(?:er|est)?|varies|varying|sorted|(?:in|de)creasing");

    /**
     * The header that a line is, if it is one.
     *
     * @throws IllegalArgumentException if it is a list of names that contradicts the expected columns
     */
    static Optional<Header> of(Line line, Body body, Columns columns) {
        String text = LABEL.matcher(line.content()).replaceFirst("");
        Separator separator = body.separator().inHeading(text);
        List<String> fields = new ArrayList<>(
                separator.split(separator.isSpace() ? SPACED_UNIT.matcher(text).replaceAll("$1") : text));
        if (separator.mark() == '\t' && !separator.equals(body.separator())) {
            fields.removeIf(String::isEmpty);
        }
        if (!Words.hasLetter(text) || fields.isEmpty() || fields.stream().anyMatch(NumberFields::isNumber)) {
            return Optional.empty();
        }
        if (lacksIndexName(line, fields, body, columns)) {
            fields.add(0, "");
        }
        List<String> names = withoutZeroAxes(ColumnNames.of(fields, columns), body, columns);
        boolean spaced = separator.isSpace();
        if (columns.n() > 0
                && spaced
                && fields.stream().anyMatch(PROSE.asMatchPredicate())
                && !isFollowedByNotes(names, columns)) {
            return Optional.empty();
        }
        Candidate candidate = new Candidate(line, names, spaced, body, columns);
        Optional<Header> named =
                columns.n() > 0 && candidate.isListOfNames() ? named(candidate, fields) : Optional.empty();
        if (named.isPresent()
                || line.isComment()
                || fields.size() != body.width()
                || LeadingLines.couldBeRow(line, body.separator(), body.width(), false)) {
            return named;
        }
        boolean indexed = (fields.get(0).isEmpty() || names.get(0).equals("unnamed: 0")) && body.hasIndex();
        boolean unchecked = columns.n() == 0 && (!spaced || candidate.hasOnlySymbols());
        return indexed || unchecked ? Optional.of(positional(line, fields.size(), indexed)) : Optional.empty();
    }

    /** Beside all the columns of a quadrature rule, a further Cartesian coordinate that is zero in every row is no coordinate. */
    private static List<String> withoutZeroAxes(List<String> names, Body body, Columns columns) {
        if (!columns.isRule() || !names.containsAll(columns.names())) {
            return names;
        }
        List<String> result = new ArrayList<>(names);
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (ColumnNames.isCoordinate(name)
                    && !name.startsWith("l")
                    && !columns.names().contains(name)
                    && body.isZero(i)) {
                result.set(i, "other " + name);
            }
        }
        return result;
    }

    /**
     * Pandas and R print no name above the labels of the rows. That shows in a tab before the first name, in that name
     * standing to the right of the first field, or in one name too few above rows that are numbered.
     */
    private static boolean lacksIndexName(Line line, List<String> fields, Body body, Columns columns) {
        Row first = body.rows().get(0);
        if (line.isComment()
                || fields.get(0).isEmpty()
                || body.widest() <= columns.names().size()
                || fields.size() < columns.names().size()
                || !body.hasIndex()) {
            return false;
        }
        boolean oneShort = fields.size() == body.widest() - 1;
        if (line.indent().contains("\t")) {
            return body.separator().mark() == '\t' && !first.indent().contains("\t");
        }
        return (body.separator().isSpace()
                        && first.width() > 0
                        && (oneShort || (columns.n() > 0 && body.isNumbered()))
                        && line.indent().length()
                                >= first.indent().length()
                                        + first.fields().get(0).length())
                || (oneShort && body.rows().size() > 1 && body.isNumbered());
    }

    /** Whether it takes the first field of each row for a label, though no empty name stands above that. */
    boolean guessesIndex(Separator separator) {
        return sources.stream().allMatch(source -> source > 0)
                && !line.isComment()
                && !line.indent().contains("\t")
                && separator
                                .inHeading(line.text())
                                .split(SPACED_UNIT.matcher(line.text()).replaceAll("$1"))
                                .size()
                        < width;
    }

    /** Whether the expected names come first and in their own order, so that reading them as a header moves nothing. */
    private static boolean isFollowedByNotes(List<String> names, Columns columns) {
        return Collections.indexOfSubList(names, columns.names()) == 0;
    }

    /** Whether this has the better claim against an earlier line. Among those that name columns, a comment yields. */
    boolean overrides(Header earlier) {
        if (naming == Naming.NONE || earlier.naming == Naming.NONE) {
            return earlier.naming == Naming.NONE && (naming != Naming.NONE || sources.get(0) > earlier.sources.get(0));
        }
        return line.isComment() == earlier.line.isComment() ? naming.compareTo(earlier.naming) >= 0 : !line.isComment();
    }

    /** The header that takes the fields in their order, perhaps after one that only labels the rows. */
    static Header positional(Line line, int width, boolean indexed) {
        return new Header(
                line, width, IntStream.range(indexed ? 1 : 0, width).boxed().toList(), false, Naming.NONE);
    }

    /** The header of a list of names. Columns without a name get the other fields in order, if there are as many. */
    private static Optional<Header> named(Candidate list, List<String> fields) {
        checkNames(list, fields);
        List<String> names = list.names();
        List<String> expected = list.expected();
        int first = names.get(0).isEmpty() && names.size() > expected.size() ? 1 : 0;
        List<Integer> unnamed = IntStream.range(first, names.size())
                .filter(i -> !expected.contains(names.get(i)))
                .boxed()
                .toList();
        long missing = expected.stream().filter(name -> !names.contains(name)).count();
        if (missing > 0 && !(list.namesAGroup() && unnamed.size() == missing)) {
            return Optional.empty();
        }
        Iterator<Integer> rest = unnamed.iterator();
        List<Integer> sources = expected.stream()
                .map(name -> names.contains(name) ? Integer.valueOf(names.indexOf(name)) : rest.next())
                .toList();
        return Optional.of(new Header(
                list.line(), names.size(), sources, list.isBarycentric(), missing == 0 ? Naming.ALL : Naming.PART));
    }

    /** Refuses a name that is repeated, out of its place among unknown ones, or that of a column we do not expect. */
    private static void checkNames(Candidate list, List<String> fields) {
        List<String> names = list.names();
        List<String> expected = list.expected();
        boolean inOrder = !list.namesAGroup() && names.size() == expected.size();
        boolean complete = list.isComplete();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            boolean conflict = expected.contains(name)
                    ? names.indexOf(name) < i || (inOrder && expected.indexOf(name) != i)
                    : ColumnNames.isCoordinate(name) || (!complete && ColumnNames.isComponent(name));
            if (conflict) {
                throw new BadInput("the header has the column " + Checks.quote(fields.get(i)) + " in field " + (i + 1)
                                + ", but the columns here are " + list.columns() + ", once each")
                        .at(Place.line(list.line().number()));
            }
        }
    }

    /** Whether a line that is no header still lists the coordinates side by side, and not in their order. */
    static boolean hintsAtAnotherOrder(Line line, Columns columns) {
        List<String> point = columns.names().subList(0, columns.n());
        List<String> names = ColumnNames.of(List.of(line.content().split("[\\s,;:|()]++", -1)), columns);
        return IntStream.rangeClosed(0, names.size() - point.size())
                .mapToObj(i -> names.subList(i, i + point.size()))
                .anyMatch(run -> run.containsAll(point) && !run.equals(point));
    }
}
