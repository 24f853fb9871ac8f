package org.nestwork.graph.twomode;

import java.util.OptionalDouble;

/** A projection would have more links than allowed. None of them was made. */
public final class ProjectionTooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final long links;
  private final boolean estimate;
  private final double fittingWeight;

  ProjectionTooLargeException(long links, boolean estimate, double fittingWeight) {
    super("The projection would have " + (estimate ? "about " : "") + links + " links");
    this.links = links;
    this.estimate = estimate;
    this.fittingWeight = fittingWeight;
  }

  /** How many links it would have. */
  public long links() {
    return links;
  }

  /** Whether the figures come from a sample of the nodes, because counting would take too long. */
  public boolean isEstimate() {
    return estimate;
  }

  /** The lowest minimum weight, of two significant digits, that leaves some links and fits. */
  public OptionalDouble fittingWeight() {
    return Double.isNaN(fittingWeight) ? OptionalDouble.empty() : OptionalDouble.of(fittingWeight);
  }
}
