package org.baryform.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Place;
import org.jspecify.annotations.Nullable;

/** Reads an array in brackets, as Python, NumPy, Julia, MATLAB, Mathematica, Eigen or C print it. */
final class Literal {
    /** As in "A =", "double p[3][2] =", "Out[1]:", or Eigen's "m <<". */
    private static final String NAME = "[\\p{L}_][\\w.\\[\\]<>]*+(?:::[\\w.\\[\\]<>]++){0,3}+";

    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?:(?:" + NAME + " ++){0,3}" + NAME + " *+(?::?=|(?<=]):)|(?:\\w++ *+)?+(<<))\\s*+");
    /** A constructor, whose round bracket adds no axis and may hold Maple's sizes, or Julia's element type. */
    private static final Pattern WRAPPER = Pattern.compile(
            "(?:(?:np|numpy)\\.)?+(?:array|Array|[mM]atrix|tensor)(\\()\\s*+(?:[0-9]++, *+[0-9]++, *+(?=\\[))?+"
                    + "|(?:Float(?:32|64)|BigFloat|Int(?:32|64)?+|Real|Any|(?:Rational|S?Vector|Tuple)\\{[\\w{}, ]{1,40}})(?=\\[)");

    private static final Pattern ATTRIBUTES =
            Pattern.compile("(?:\\s*+,\\s*+(?:dtype|shape)=(?:\\([0-9, ]*+\\)|[\\w.']++)){0,2}+\\s*+\\)");
    private static final Pattern FIELD = Pattern.compile("[^\\s,;()\\[\\]{}/]*+(?: *+/++ *+[^\\s,;()\\[\\]{}]*+)?+");
    /** MATLAB's mark that a statement goes on. Anywhere else three dots are an elision. */
    private static final Pattern CONTINUATION =
            Pattern.compile("(?<=[;\\[]) *+\\.\\.\\.(?=\\n)|\\.\\.\\.(?=\\n[;\\]])");

    /** NumPy 2 shows the type of each number in a list. */
    private static final Pattern SCALAR = Pattern.compile("np\\.(?:float|int)(?:32|64)\\(([^()\\n]{1,40}+)\\)");

    private static final int DEEPEST = 8;
    /** NumPy breaks a long vector before column 75, and no number that it prints is longer than 25. */
    private static final int WRAPPED_FROM = 50;

    private final List<Line> lines;
    private final String text;
    private final Matcher matcher;
    private int position;
    private int line;
    private boolean singlePrecision;

    /**
     * What a pair of brackets holds: other groups, or fields.
     *
     * @param rows the fields, split at semicolons
     * @param lines the same fields, split at line ends too
     */
    private record Group(int line, List<Group> groups, List<Row> rows, List<Row> lines, boolean commas) {}

    private Literal(List<Line> lines, String text) {
        this.lines = lines;
        this.text = text;
        matcher = FIELD.matcher(text);
    }

    /** The bracket that closes one, or a line end for any other character. */
    static char closer(char opener) {
        int kind = "([{".indexOf(opener);
        return kind < 0 ? '\n' : ")]}".charAt(kind);
    }

    /** Whether an array starts on a line. Brackets around each line of a table make none. */
    static boolean opens(List<Line> lines, int place) {
        String whole = lines.get(place).text();
        Matcher start = ASSIGNMENT.matcher(whole);
        boolean assigned = start.lookingAt();
        String text = assigned ? whole.substring(start.end()) : whole;
        if ((assigned && start.group(1) != null) || (!text.isEmpty() && startsWrapped(text))) {
            return true;
        }
        if (text.isEmpty()
                || closer(text.charAt(0)) == '\n'
                || (!text.matches(".[(\\[{].*+") && start(text).names() > 0)) {
            return false;
        }
        long openers = text.chars().filter(c -> "([{".indexOf(c) >= 0).count();
        long closers = text.chars().filter(c -> ")]}".indexOf(c) >= 0).count();
        if (openers > closers) {
            return true;
        }
        return start(text).values() > 0
                && (assigned
                        || openers > 1
                        || (text.charAt(0) != '('
                                && lines.subList(place + 1, lines.size()).stream()
                                        .allMatch(Line::isComment)));
    }

    /** A whole array may stand on one line, and its start says enough. */
    private static Words start(String text) {
        return new Words(text.substring(0, Math.min(text.length(), 1000)));
    }

    private static boolean startsWrapped(String text) {
        return WRAPPER.matcher(text)
                .region(closer(text.charAt(0)) == '\n' ? 0 : 1, text.length())
                .lookingAt();
    }

    /**
     * Reads the array that fills some lines.
     *
     * @param width the number of columns that are expected, or 0. It says what a plain vector stands for
     * @param notes takes what the user should know
     */
    static Body read(List<Line> lines, int width, Consumer<String> notes) {
        String text = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
        Matcher start = ASSIGNMENT.matcher(lines.get(0).text());
        boolean assigned = start.lookingAt();
        boolean streamed = assigned && start.group(1) != null;
        text = CONTINUATION.matcher(text.substring(assigned ? start.end() : 0)).replaceAll("");
        Literal literal = new Literal(
                lines, SCALAR.matcher(streamed ? "[" + text + "]" : text).replaceAll("$1"));
        literal.singlePrecision = text.contains("np.float32(");
        Group top = literal.group('\0', 0);
        Group all = top.groups.size() == 1 ? top.groups.get(0) : top;
        List<Row> rows = new ArrayList<>();
        List<Integer> outer;
        if (all.groups.isEmpty()) {
            rows.addAll(literal.flat(all, width, streamed, notes));
            outer = List.of(rows.size());
        } else {
            outer = collect(all, rows);
        }
        return Body.of(Separator.SPACE, rows, outer, literal.singlePrecision);
    }

    /** In one pair of brackets a line end also ends a row, as in MATLAB and Julia, unless it only breaks a vector. */
    private List<Row> flat(Group group, int width, boolean streamed, Consumer<String> notes) {
        List<Row> rows = group.lines;
        boolean broken = lines.subList(0, lines.size() - 1).stream()
                .allMatch(each ->
                        each.text().length() >= WRAPPED_FROM || each.text().matches(".*[,\\[{]"));
        if (group.rows.size() == 1 && ((width == 1 && broken) || (streamed && width > 0))) {
            if (width > 1) {
                notes.accept("line " + group.line + ": this list shows no rows; it is read row by row, " + width
                        + " numbers to each");
            }
            List<Row> cut = new ArrayList<>();
            List<String> fields = new ArrayList<>();
            for (Row row : rows) {
                for (String field : row.fields()) {
                    fields.add(field);
                    if (fields.size() == width) {
                        cut.add(new Row(row.line(), List.copyOf(fields)));
                        fields.clear();
                    }
                }
            }
            if (!fields.isEmpty()) {
                throw error("the list ends in a row of " + fields.size() + " numbers, not " + width);
            }
            return cut;
        }
        if (width > 1 && rows.size() == width && rows.stream().allMatch(row -> row.width() == 1)) {
            return List.of(new Row(
                    group.line, rows.stream().map(row -> row.fields().get(0)).toList()));
        }
        if (rows.size() == width && lines.get(0).text().matches("\\[(?:-?[0-9]++,[0-9]++(?:; *+|]$)){2,9}")) {
            notes.accept("line " + group.line + " is read as " + width
                    + " rows; for one point with decimal commas leave the brackets out");
        }
        return rows;
    }

    /** Adds a group's rows, and returns the lengths of the axes above them. */
    private static List<Integer> collect(Group group, List<Row> rows) {
        if (group.groups.isEmpty()) {
            rows.addAll(group.rows);
            return group.rows.size() == 1 ? List.of() : List.of(group.rows.size());
        }
        List<Integer> inner = collect(group.groups.get(0), rows);
        for (Group next : group.groups.subList(1, group.groups.size())) {
            if (!collect(next, rows).equals(inner)) {
                throw new BadInput("this bracket does not have the shape of the one before it")
                        .at(Place.line(next.line));
            }
        }
        return Stream.concat(Stream.of(group.groups.size()), inner.stream()).toList();
    }

    private int number() {
        return lines.get(line).number();
    }

    private BadInput error(String problem) {
        return new BadInput(problem).at(Place.line(number()));
    }

    private boolean take(Pattern pattern) {
        if (!matcher.usePattern(pattern).region(position, text.length()).lookingAt()) {
            return false;
        }
        for (; position < matcher.end(); position++) {
            line += text.charAt(position) == '\n' ? 1 : 0;
        }
        return true;
    }

    /** Takes the spaces, line ends and separators before the next entry, and returns them without the spaces. */
    private String gap() {
        StringBuilder gap = new StringBuilder();
        for (; position < text.length() && " \t\n,;".indexOf(text.charAt(position)) >= 0; position++) {
            line += text.charAt(position) == '\n' ? 1 : 0;
            gap.append(text.charAt(position) > ' ' || text.charAt(position) == '\n' ? text.charAt(position) : "");
        }
        return gap.toString();
    }

    /** Reads up to a closing bracket, or for none to the end. */
    private Group group(char closer, int depth) {
        int start = number();
        if (depth > DEEPEST) {
            throw error("the brackets are nested too deeply for a table");
        }
        List<Group> groups = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        List<Row> byLine = new ArrayList<>();
        // Whether commas, and whether mere spaces, stand between the entries of the row so far.
        boolean commas = false;
        boolean spaces = false;
        for (String gap = gap(); !closes(closer, start); gap = gap()) {
            boolean first = groups.isEmpty() && rows.isEmpty();
            if (gap.replace("\n", "").length() > (first ? 0 : 1)) {
                throw error("an entry is missing before or between " + Checks.quote(gap.replace("\n", "")));
            }
            boolean ends = first || gap.contains(";");
            commas = !ends && (commas || gap.contains(","));
            spaces = !ends && (spaces || gap.isEmpty());
            Group inner = inner(depth);
            if (inner != null) {
                groups.add(inner);
            } else {
                String field = field();
                add(rows, ends || rows.isEmpty(), field);
                add(byLine, ends || byLine.isEmpty() || gap.contains("\n"), field);
            }
            if (!rows.isEmpty() && (depth == 0 || !groups.isEmpty())) {
                throw error(Checks.quote(rows.get(0).fields().get(0)) + " stands beside the brackets of a row");
            }
            // Julia joins [1, 2] [3, 4] as columns, and Mathematica multiplies across a space.
            if (spaces && depth > 0 && (commas || (inner != null && inner.commas))) {
                throw error("some entries are separated by commas and others by spaces, which can be read in two ways");
            }
        }
        if (groups.isEmpty() && rows.isEmpty()) {
            throw error("a bracket is empty");
        }
        return new Group(start, groups, rows, byLine, commas);
    }

    private void add(List<Row> rows, boolean newRow, String field) {
        if (newRow) {
            rows.add(new Row(number(), new ArrayList<>()));
        }
        rows.get(rows.size() - 1).fields().add(field);
    }

    private boolean closes(char closer, int start) {
        if (position == text.length()) {
            if (closer != '\0') {
                throw error("the bracket that opens on line " + start + " is not closed");
            }
            return true;
        }
        boolean closes = closer != '\0' && text.charAt(position) == closer;
        position += closes ? 1 : 0;
        return closes;
    }

    /** The group that starts here, if one does. */
    private @Nullable Group inner(int depth) {
        boolean wrapped = Character.isLetter(text.charAt(position)) && take(WRAPPER);
        boolean call = wrapped && matcher.group(1) != null;
        singlePrecision |= wrapped && matcher.group().equals("Float32");
        char closer = position < text.length() ? closer(text.charAt(position)) : '\n';
        if (closer == '\n') {
            if (wrapped) {
                throw error("expected a bracket after "
                        + Checks.quote(matcher.group().strip()));
            }
            return null;
        }
        position++;
        Group group = group(closer, depth + 1);
        if (call && !take(ATTRIBUTES)) {
            throw error("expected ')' after the array");
        }
        singlePrecision |= call && matcher.group().contains("float32");
        return group;
    }

    private String field() {
        take(FIELD);
        String field = matcher.group();
        if (field.isEmpty() || (position < text.length() && closer(text.charAt(position)) != '\n')) {
            throw error("expected a number, but found " + Checks.quote(field + text.charAt(position)));
        }
        try {
            NumberFields.checkComplete(field);
        } catch (BadInput e) {
            throw e.at(Place.line(number()));
        }
        return field.length() > 1 && field.startsWith("\"") && field.endsWith("\"")
                ? field.substring(1, field.length() - 1)
                : field;
    }
}
