/** Exact linear algebra by residues modulo primes, as docs/architecture.md describes it. Not API. */
@NullMarked
package org.baryform.exact.internal.modular;

import org.jspecify.annotations.NullMarked;
