package org.nestwork.graph.twomode;

/**
 * How a projection weighs the link between u and v, which share the neighbours S. N(u) is the set
 * of u's successors and N(v) that of v's predecessors. Only the last four read edge weights.
 */
public enum Weighting {
  /** No weights. A minimum weight applies to |S|. */
  PLAIN,
  /** One link without weight for each shared neighbour. A minimum weight applies to |S|. */
  MULTI,
  /** |S|. */
  WEIGHTED,
  /** |S| over the size of the other side. */
  RATIO,
  /** The sum over S of 1 / (k − 1) for each out-degree k above 1 (Newman 2001). */
  COLLABORATION,
  /** |S| over the size of the union of N(u) and N(v). */
  JACCARD,
  /** |S| over the size of the smaller of N(u) and N(v). */
  OVERLAP,
  /** The sum over S of the weights of both edges. */
  SUM,
  /** The sum over S of the smaller of the two weights. */
  MIN,
  /** The sum over S of the product of the two weights. */
  PRODUCT,
  /** {@link #PRODUCT} over the Euclidean lengths of u's and v's weights; 0 if either is 0. */
  COSINE;

  /** Whether the result depends on the weights of the two-mode graph. */
  public boolean readsWeights() {
    return compareTo(SUM) >= 0;
  }
}
