/** Writes, reads and joins the verifier's reports as JSON. */
@NullMarked
package org.baryform.cli.report;

import org.jspecify.annotations.NullMarked;
