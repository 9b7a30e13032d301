package org.baryform.cli.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.exact.internal.Place;

/** Reads a real matrix in either layout of Matrix Market. */
final class MatrixMarketReader {
    private static final Pattern BANNER = Pattern.compile(
            "(?i)%%MatrixMarket\\s++matrix\\s++(coordinate|array)\\s++(?:real|integer|double)\\s++(general|symmetric|skew-symmetric)\\s*+");

    private MatrixMarketReader() {}

    static Table read(String text) {
        Matcher banner = BANNER.matcher(text.lines().findFirst().orElseThrow());
        if (!banner.matches()) {
            throw new BadInput("expected a real Matrix Market matrix that is general or symmetric").at(Place.line(1));
        }
        boolean sparse = banner.group(1).equalsIgnoreCase("coordinate");
        // What an entry gives to its mirror image.
        int mirror = banner.group(2).equalsIgnoreCase("general")
                ? 0
                : banner.group(2).equalsIgnoreCase("symmetric") ? 1 : -1;
        List<Row> rows = Line.of(text, 0).stream()
                .filter(line -> !line.isComment())
                .map(Separator.SPACE::row)
                .toList();
        if (rows.isEmpty()) {
            throw new BadInput("the file has no row of numbers");
        }
        List<BigFraction> sizes = numbers(rows.get(0), sparse ? 3 : 2);
        int[] shape = {
            whole(rows.get(0), sizes.get(0), 1, Integer.MAX_VALUE),
            whole(rows.get(0), sizes.get(1), 1, Integer.MAX_VALUE)
        };
        SparseEntries matrix = new SparseEntries(shape);
        if (mirror != 0) {
            Checks.count("columns in a symmetric matrix", shape[1], shape[0]);
        }
        long expected = sparse
                ? whole(rows.get(0), sizes.get(2), 0, Integer.MAX_VALUE)
                : mirror == 0 ? (long) shape[0] * shape[1] : shape[0] * (shape[0] + (long) mirror) / 2;
        Checks.count("entries, as line " + rows.get(0).line() + " says", rows.size() - 1L, expected);
        // An array goes down each column, and if it is mirrored, from the diagonal or just below it.
        int i = mirror < 0 ? 1 : 0;
        int j = 0;
        int side = 0;
        for (Row row : rows.subList(1, rows.size())) {
            List<BigFraction> fields = numbers(row, sparse ? 3 : 1);
            if (sparse) {
                i = whole(row, fields.get(0), 1, shape[0]) - 1;
                j = whole(row, fields.get(1), 1, shape[1]) - 1;
            }
            BigFraction value = fields.get(fields.size() - 1);
            matrix.add(i, j, value);
            if (mirror != 0 && i != j) {
                if (side == -Integer.signum(i - j)) {
                    throw new BadInput("a symmetric file lists only one triangle, but this one has entries in both")
                            .at(Place.line(row.line()));
                }
                side = Integer.signum(i - j);
                matrix.add(j, i, value.multiply(mirror));
            }
            if (++i == shape[0]) {
                j++;
                i = mirror == 0 ? 0 : mirror > 0 ? j : j + 1;
            }
        }
        return matrix.toTable();
    }

    private static List<BigFraction> numbers(Row row, int count) {
        try {
            Checks.count("fields", row.width(), count);
            return row.fields().stream()
                    .map(field -> Rationals.parse(NumberFields.plain(field, false)))
                    .toList();
        } catch (BadInput e) {
            throw e.at(Place.line(row.line()));
        }
    }

    private static int whole(Row row, BigFraction number, int least, int most) {
        return Numbers.whole(number, most).stream()
                .filter(value -> value >= least)
                .findFirst()
                .orElseThrow(() -> new BadInput("expected a whole number from " + least + " to " + most + ", but found "
                                + Checks.quote(Rationals.format(number)))
                        .at(Place.line(row.line())));
    }
}
