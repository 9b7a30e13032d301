package org.baryform.verify.internal.proof;

import org.baryform.form.Form;

/**
 * A case in which a claim fails.
 *
 * @param form the form u, which gives n and k
 * @param degree the degree r, or {@link Settings#ALL_DEGREES}
 * @param expression one that the command eval accepts
 * @param description the index sets, and what went wrong
 */
public record Failure(Form form, int degree, String expression, String description) {}
