package org.baryform.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Remedy;
import org.jspecify.annotations.Nullable;

/** Accounts for each line of a text table: it is a row, the header, a comment, or a title that gets a note. */
final class TextRows {
    private static final Pattern FACE_HEADER = Pattern.compile("(?i)\"?(?:faces?|vertex|vertices)\"?");

    private final Columns columns;
    private final ReadOptions options;
    private final boolean ragged;
    private Body body;
    private @Nullable Header header;

    /** @param ragged whether the rows may differ in length, as those of faces do */
    TextRows(String text, Columns columns, ReadOptions options, boolean ragged) {
        this.columns = columns;
        this.options = options;
        this.ragged = ragged;
        List<Line> lines = Line.of(text, options.skippedLines());
        int start = LeadingLines.bodyStart(lines);
        List<Line> leading = lines.subList(0, start);
        List<Line> rest = lines.subList(start, lines.size()).stream()
                .filter(line -> !line.isComment())
                .toList();
        if (Literal.opens(lines, start)) {
            body = Literal.read(rest, columns.names().size(), options.notes());
        } else {
            boolean commaHeader =
                    leading.stream().anyMatch(line -> line.text().matches("(?i)(?:.*, *)?\"?x\"?,.*|.*,\"?x\"?"));
            Separator separator = Separator.of(rest, columns.names().size() == 1 && !commaHeader);
            body = Body.of(separator, rest.stream().map(separator::row).toList(), List.of(), false);
        }
        if (options.header() != ReadOptions.HasHeader.NO) {
            findHeader(leading);
            if (!body.isLiteral() && (header == null || header.line().isComment())) {
                takeNumberedHeader(rest.get(0), leading);
            }
        }
        classify(leading);
        if (header != null) {
            alignWith(header, lines);
        }
    }

    private void alignWith(Header taken, List<Line> lines) {
        if (body.separator().mark() == '\t') {
            body = body.withRows(body.rows().stream()
                    .map(row -> row.withTabsAsFields(taken.width()))
                    .toList());
        }
        if (taken.guessesIndex(body.separator())) {
            options.notes()
                    .accept(taken.line() + " has no name above the first field, which is taken as the row's label");
        }
        // In a first column of labels, # may start one.
        for (Line line : taken.sources().contains(0) ? List.<Line>of() : lines) {
            List<String> fields = line.isComment() ? body.separator().split(line.comment()) : List.of();
            if (taken.sources().stream().allMatch(c -> c < fields.size() && NumberFields.isNumber(fields.get(c)))) {
                options.notes()
                        .accept(line
                                + " is skipped as a comment, but would fit as a row; if it is one, quote its label");
            }
        }
    }

    Body body() {
        return body;
    }

    @Nullable
    Header header() {
        return header;
    }

    private void findHeader(List<Line> leading) {
        for (Line line : leading) {
            Header found = ragged && FACE_HEADER.matcher(line.text()).matches()
                    ? Header.positional(line, 1, false)
                    : Header.of(line, body, columns).orElse(null);
            if (found != null && (header == null || found.overrides(header))) {
                header = found;
            }
        }
    }

    /** Unless it is given names, pandas writes the header 0,1. Only an index beside it tells that from a row. */
    private void takeNumberedHeader(Line line, List<Line> leading) {
        Row first = body.rows().get(0);
        List<Row> others = body.rows().subList(1, body.rows().size());
        boolean counts = first.counts(0, 0);
        // One column of doubles from pandas shows a point or an exponent in each row.
        boolean likePandas = counts
                && !ragged
                && !others.isEmpty()
                && (first.width() > 1
                        || others.stream()
                                .allMatch(row -> String.join("", row.fields()).matches(".*[.e].*")));
        if (first.counts(1, 0)
                && !others.isEmpty()
                && (first.fields().get(0).isEmpty()
                        ? body.withRows(others).hasIndex()
                        : !ragged
                                && first.width() > 2
                                && new Words(first.fields().get(0)).names() > 0
                                && body.withRows(others).isNumbered())) {
            takeFirstRow(Header.positional(line, first.width(), true));
        } else if (counts
                && !ragged
                && !others.isEmpty()
                && others.stream().allMatch(row -> row.width() == first.width() + 1)
                && (body.withRows(others).isNumbered()
                        || (!line.indent().isEmpty() && body.withRows(others).hasIndex()))) {
            takeFirstRow(Header.positional(line, first.width() + 1, true));
        } else if (options.header() == ReadOptions.HasHeader.UNKNOWN) {
            if (likePandas && header == null) {
                options.notes()
                        .accept(
                                line
                                        + " is read as data, but may be pandas' default header; say which with «--header» or «--no-header»");
            }
        } else if (likePandas || (counts && options.header() == ReadOptions.HasHeader.YES)) {
            takeFirstRow(header != null ? header : Header.positional(line, first.width(), false));
        } else if (header == null) {
            Optional<Line> names =
                    leading.stream().filter(each -> !each.isComment()).findFirst();
            if (names.isPresent()) {
                header = Header.positional(names.get(), body.width(), false);
            } else if (options.header() == ReadOptions.HasHeader.YES) {
                options.notes().accept(line + " is taken as the header");
                takeFirstRow(Header.positional(line, body.withRows(others).width(), false));
            }
        }
    }

    private void takeFirstRow(Header taken) {
        header = taken;
        body = body.withRows(body.rows().subList(1, body.rows().size()));
    }

    private void classify(List<Line> leading) {
        List<Row> rows = new ArrayList<>();
        boolean underHeader = false;
        for (Line line : leading) {
            if (header != null && line.equals(header.line())) {
                underHeader =
                        !line.isComment() || header.width() > header.sources().size();
                if (header.naming() == Header.Naming.PART) {
                    options.notes()
                            .accept(line + " does not name all of " + columns + "; the others are taken in that order");
                }
            } else if (!line.isComment() && (!rows.isEmpty() || isRow(line, underHeader))) {
                if (body.isLiteral()) {
                    throw new BadInput(
                            line + " could be a row, but stands outside the brackets;" + " if it is a title, skip it",
                            new Remedy(Remedy.Kind.SKIP_LINES, Integer.toString(line.number())));
                }
                rows.add(body.separator().row(line));
            } else if (options.header() != ReadOptions.HasHeader.NO && disagrees(line)) {
                options.notes().accept(line + " lists the columns in another order, but is not taken as the header");
            } else if (!line.isComment()) {
                options.notes().accept(line + " is skipped");
            }
        }
        if (!rows.isEmpty()) {
            rows.addAll(body.rows());
            body = body.withRows(rows);
        }
    }

    private boolean isRow(Line line, boolean underHeader) {
        return LeadingLines.couldBeRow(line, body.separator(), ragged ? 1 : body.width(), underHeader)
                || (options.header() == ReadOptions.HasHeader.NO
                        && Header.of(line, body, columns).isPresent());
    }

    private boolean disagrees(Line line) {
        Header taken = header;
        return (taken == null || taken.naming() == Header.Naming.NONE)
                ? Header.hintsAtAnotherOrder(line, columns)
                : Header.of(line, body, columns)
                        .filter(other -> other.naming() != Header.Naming.NONE
                                && !other.sources().equals(taken.sources()))
                        .isPresent();
    }
}
