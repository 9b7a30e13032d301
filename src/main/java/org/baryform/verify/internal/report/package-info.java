/** A report as plain data: its text, and how those of shards are joined. Not API. */
@NullMarked
package org.baryform.verify.internal.report;

import org.jspecify.annotations.NullMarked;
