package org.baryform.cli.option;

import java.util.List;
import java.util.stream.Collectors;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;

/** Options whose value is one of a few words. */
public final class Choices {
    private Choices() {}

    /** Whether --coords asks for Cartesian coordinates, or the default if it was not given. */
    public static boolean isCartesian(@Nullable String coordinates, boolean byDefault) {
        return coordinates == null
                ? byDefault
                : of("«--coords»", coordinates, "barycentric", "cartesian").equals("cartesian");
    }

    /** The space that --space names, which by default is the full one. */
    public static Space<Form> space(@Nullable String kind, int n, int k, int r) {
        return kind != null && isTrimmed(kind) ? Space.trimmed(n, k, r) : Space.full(n, k, r);
    }

    static boolean isTrimmed(String kind) {
        return of("«--space»", kind, "full", "trimmed").equals("trimmed");
    }

    /** The same as {@link #of} for an option that may be missing. */
    static <T> @Nullable T ifGiven(String option, @Nullable String asked, List<T> known) {
        return asked == null ? null : of("«" + option + "»", asked, known);
    }

    public static String of(String role, String asked, String... known) {
        return of(role, asked, List.of(known));
    }

    /** The one whose text was asked for, in any case. */
    public static <T> T of(String role, String asked, List<T> known) {
        return known.stream()
                .filter(each -> each.toString().equalsIgnoreCase(asked))
                .findFirst()
                .orElseThrow(() -> new BadInput(role + " must be one of "
                        + known.stream().map(Object::toString).collect(Collectors.joining(", ")) + ", but is "
                        + Checks.quote(asked)));
    }
}
