package org.baryform.verify;

import java.util.Map;

/**
 * One mistake in another code's numbers.
 *
 * @param kind a word for programs to go by, such as sign; docs/checking.md lists them
 * @param description what is wrong, in a sentence
 * @param settings the options, by name, under which the numbers would be right in this respect; often there are none
 * @since 1.2
 */
public record Cause(String kind, String description, Map<String, String> settings) {}
