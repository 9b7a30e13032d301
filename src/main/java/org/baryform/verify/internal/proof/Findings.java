package org.baryform.verify.internal.proof;

import java.util.Map;
import org.baryform.verify.Claim;

/**
 * What a run has found.
 *
 * @param tallies the cases of each claim, in the order of the claims
 * @param empty whether the range, over all its shards, has no case at all, or none for a claim that was named
 */
public record Findings(Map<Claim, Tally> tallies, boolean empty) {}
