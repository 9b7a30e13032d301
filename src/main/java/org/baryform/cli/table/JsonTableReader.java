package org.baryform.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.Rationals;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.baryform.io.internal.json.Json;
import org.baryform.io.internal.json.JsonInput;
import org.baryform.numeric.internal.DoubleCell;
import org.jspecify.annotations.Nullable;

/** Reads the tables and matrices that we write as JSON. */
final class JsonTableReader {
    private String kind = "";
    private final List<Integer> shape = new ArrayList<>();
    private final List<BigFraction> values = new ArrayList<>();

    /** The lists of entries, by their keys. */
    private final Map<String, List<List<BigFraction>>> entries = new HashMap<>();

    private @Nullable BigFraction radicand;

    private JsonTableReader() {}

    static Table read(String text) {
        return JsonInput.read(text, 1, new JsonTableReader()::members).table();
    }

    private JsonTableReader members(JsonInput in) throws IOException {
        in.object("a table", List.of("format", "kind", "shape"), key -> {
            switch (key) {
                case "format" -> in.choice(key, Json.FORMAT);
                case "kind" -> kind = in.choice(key, "table", "matrix", "scaled-matrix", "surd-matrix");
                case "entries", "entriesWithoutRoot", "entriesWithRoot" ->
                    entries.put(key, in.list("the entries", entry -> entry.list("an entry", JsonInput::number)));
                case "squaredScale", "radicand" -> radicand = in.number();
                case "shape" -> shape.addAll(in.list("the shape", JsonInput::whole));
                case "values" -> values.addAll(in.list("the values", JsonInput::number));
                default -> in.skip();
            }
            return true;
        });
        return this;
    }

    private Table table() {
        int[] lengths = shape.stream().mapToInt(Integer::intValue).toArray();
        if (kind.equals("table")) {
            Checks.count("values for the shape " + shape, values.size(), Table.entries(lengths));
            return new Table(lengths, DoubleCell.round(values), values::get, false, "");
        }
        if (kind.equals("matrix")) {
            return matrix(lengths, "entries");
        }
        boolean scaled = kind.equals("scaled-matrix");
        BigFraction s = radicand;
        if (s == null || s.getNumerator().signum() <= 0) {
            throw new BadInput("a " + kind + " needs a positive " + (scaled ? "'squaredScale'" : "'radicand'"));
        }
        // These entries are irrational, so the table has the doubles nearest to them.
        Table A = matrix(lengths, "entriesWithoutRoot");
        Table B = matrix(lengths, scaled ? "entries" : "entriesWithRoot");
        double[] sums = new double[B.size()];
        Arrays.setAll(sums, i -> Numbers.roundSurd(A.exact().apply(i), B.exact().apply(i), s));
        return new Table(lengths, sums, i -> Rationals.fromDouble(sums[i]), false, "");
    }

    private Table matrix(int[] lengths, String key) {
        SparseEntries matrix = new SparseEntries(lengths);
        for (List<BigFraction> entry : entries.getOrDefault(key, List.of())) {
            Checks.count("numbers in an entry", entry.size(), 3);
            matrix.add(
                    Numbers.whole(entry.get(0), Integer.MAX_VALUE).orElse(-1),
                    Numbers.whole(entry.get(1), Integer.MAX_VALUE).orElse(-1),
                    entry.get(2));
        }
        return matrix.toTable();
    }
}
