/** The paper's formulas on exp(t·λ) dλ_σ with symbolic t, which proves a claim for every degree. Not API. */
@NullMarked
package org.baryform.verify.internal.symbolic;

import org.jspecify.annotations.NullMarked;
