package org.baryform.verify.internal.check;

import java.util.Optional;

/** What some functions should be, at a user's points. */
interface Fit {
    /** Why the points cannot show every mistake under a tolerance, if they cannot. */
    Optional<String> blindness(double tolerance);

    /** The verdict on a table as it is. */
    Verdict check(Samples table);

    /** The mistakes that the fit itself shows, and the verdict once they are undone; or nothing, if that must fail. */
    Optional<Hypothesis<Verdict>> read(Samples table);
}
