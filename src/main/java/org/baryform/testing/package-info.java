/** Generators for your own jqwik property tests. jqwik is an optional dependency: declare it yourself to use them. */
@NullMarked
package org.baryform.testing;

import org.jspecify.annotations.NullMarked;
