/** Exact proofs of the paper's claims on whole bases, and checks of other codes' tables of values. */
@NullMarked
package org.baryform.verify;

import org.jspecify.annotations.NullMarked;
