/** Writes verdicts and the verifier's reports, and reads and joins the latter. */
@NullMarked
package org.baryform.cli.report;

import org.jspecify.annotations.NullMarked;
