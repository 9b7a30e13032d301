package org.baryform.verify.internal.report;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baryform.exact.internal.BadInput;
import org.baryform.verify.Claim;
import org.baryform.verify.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What a report says of one claim.
 *
 * @param claim the claim
 * @param range as in n=1..4 k=0..3 r=1..4, or empty without cases
 * @param cases their number
 * @param needsDegree whether it was left out of a run for every degree
 * @param failure its counterexample
 */
public record Row(
        Claim claim,
        String range,
        long cases,
        boolean needsDegree,
        @Nullable Failure failure) {
    /** The three spans of a range. */
    public static final Pattern RANGE =
            Pattern.compile("n=(S) k=(S) r=(S|all)".replace("S", "[0-9]{1,9}(?:\\.\\.[0-9]{1,9})?"));

    /** Before any case. */
    public static Row empty(Claim claim, boolean needsDegree) {
        return new Row(claim, "", 0, needsDegree, null);
    }

    /** With more cases, all of one n, k and r, where the degree 0 stands for all. */
    public Row plus(int n, int k, int r, long count, @Nullable Failure found) {
        String place = "n=" + n + " k=" + k + " r=" + (r == 0 ? "all" : r);
        return join(new Row(claim, count == 0 ? "" : place, count, needsDegree, found));
    }

    public Outcome.Status status() {
        return failure != null ? Outcome.Status.FAILED : cases == 0 ? Outcome.Status.EMPTY : Outcome.Status.PASSED;
    }

    /** With other cases. Of two counterexamples with the same n, r and k, ours stays. */
    public Row join(Row other) {
        Failure smallest = Stream.of(failure, other.failure)
                .filter(Objects::nonNull)
                .min(Comparator.comparingInt(Failure::n)
                        .thenComparingInt(Failure::r)
                        .thenComparingInt(Failure::k))
                .orElse(null);
        if (cases > Long.MAX_VALUE - other.cases) {
            throw new BadInput("the cases of " + claim + " are too many to count");
        }
        return new Row(claim, span(range, other.range), cases + other.cases, needsDegree, smallest);
    }

    private static String span(String first, String second) {
        Matcher a = RANGE.matcher(first);
        Matcher b = RANGE.matcher(second);
        if (!a.matches() || !b.matches()) {
            return first + second;
        }
        StringJoiner range = new StringJoiner(" ");
        for (int i = 1; i <= 3; i++) {
            IntSummaryStatistics ends = Pattern.compile("[0-9]+")
                    .matcher(a.group(i) + " " + b.group(i))
                    .results()
                    .mapToInt(end -> Integer.parseInt(end.group()))
                    .summaryStatistics();
            range.add("nkr".charAt(i - 1) + "="
                    + (ends.getCount() == 0
                            ? "all"
                            : ends.getMin() + (ends.getMax() > ends.getMin() ? ".." + ends.getMax() : "")));
        }
        return range.toString();
    }
}
