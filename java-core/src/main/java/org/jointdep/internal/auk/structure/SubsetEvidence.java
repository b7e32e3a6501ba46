package org.jointdep.internal.auk.structure;

import org.jointdep.internal.auk.inference.PValue;

/**
 * How surely a sub-vector is dependent.
 *
 * @param emergent whether it is dependent although none of its own sub-vectors is
 * @param hinted whether it is emergent, yet one of those has an unadjusted p-value of at most 0.05
 */
public record SubsetEvidence(PValue p, PValue adjusted, boolean emergent, boolean hinted) {}
