package org.baryform.cli.input;

import java.util.List;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.simplex.IndexSet;
import org.baryform.space.Family;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about a space. A part that was not given is null.
 *
 * @param family the family, which sets the order and the kind
 * @param k the order of the forms
 * @param trimmed whether the space is P_r^- or P_r
 * @param r the degree
 * @param zeroTrace whether the trace is zero on the whole boundary
 * @param zeroTraceOn other faces with zero trace
 */
public record SpaceDescription(
        @Nullable Family family,
        @Nullable Integer k,
        @Nullable Boolean trimmed,
        @Nullable Integer r,
        boolean zeroTrace,
        List<IndexSet> zeroTraceOn) {
    /** Whether more is said than a family and a degree. */
    public boolean namesForms() {
        return k != null || trimmed != null || zeroTrace || !zeroTraceOn.isEmpty();
    }

    public int degree() {
        if (r == null) {
            throw new BadInput("the degree is missing: give «-r R»");
        }
        return r;
    }

    /** The space, without any zero trace. */
    public Space<Form> whole(int n) {
        if (family != null) {
            Checks.refuseIf(
                    k != null || trimmed != null,
                    "«--family» sets the space, so it does not go with «-k» or «--space»");
            return family.space(n, degree());
        }
        if (k == null) {
            throw new BadInput("the space is missing: give «-k K», «--family NAME» or «--basis FILE»");
        }
        Checks.range("the order k", k, 0, n);
        return Boolean.TRUE.equals(trimmed) ? Space.trimmed(n, k, degree()) : Space.full(n, k, degree());
    }

    public Space<Form> space(int n) {
        Space<Form> restricted = whole(n).withZeroTraceOn(zeroTraceOn);
        return zeroTrace ? restricted.withZeroTrace() : restricted;
    }

    /** A family in place of this space, with the same zero trace. */
    public SpaceDescription withFamily(Family other, int degree) {
        return new SpaceDescription(other, null, null, degree, zeroTrace, zeroTraceOn);
    }

    /** The same for a space of forms. */
    public SpaceDescription withForms(int order, boolean isTrimmed, int degree) {
        return new SpaceDescription(null, order, isTrimmed, degree, zeroTrace, zeroTraceOn);
    }
}
