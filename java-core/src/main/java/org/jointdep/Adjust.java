package org.jointdep;

/** How the map's p-values allow for the number of pairs or triples examined. */
public enum Adjust {
  /** Benjamini and Hochberg's rule, which bounds the expected share of false findings. */
  FDR,
  /** Holm's rule, which bounds the chance of any false finding. */
  HOLM
}
