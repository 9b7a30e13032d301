package org.baryform.verify;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a {@link QuadratureCheck} has found.
 *
 * @param degree the highest up to which the errors are far below the first miss, or within the tolerance; or −1 if there is none
 * @param error the largest error up to that degree, which is 0 only if the rule is exact
 * @param negativeWeights how many weights are negative
 * @param pointsOutside how many points are outside the cell, by more than the error and the tolerance
 * @param summary all that in words
 * @param verdict on the degree that was claimed. Without a claim there is none, unless the rule has no degree or a known mistake
 * @since 1.2
 */
public record QuadratureResult(
        int degree,
        double error,
        int negativeWeights,
        int pointsOutside,
        String summary,
        Optional<CheckResult> verdict) {
    /** {@return how many digits of the integrals are right up to the degree, or nothing if the error is 0} */
    public OptionalInt digits() {
        return error == 0 ? OptionalInt.empty() : OptionalInt.of(digits(error));
    }

    static int digits(double error) {
        return (int) Math.floor(-Math.log10(error));
    }

    /** {@return the verdict, or else the summary} */
    @Override
    public String toString() {
        return verdict.map(CheckResult::toString).orElse(summary);
    }
}
