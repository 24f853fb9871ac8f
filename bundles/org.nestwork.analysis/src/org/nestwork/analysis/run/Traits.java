package org.nestwork.analysis.run;

import java.util.List;
import org.nestwork.analysis.Measure;
import org.nestwork.core.Contribution;

/**
 * What a measure's contribution says about it.
 *
 * @param direction whether the direction of links makes a difference to it
 * @param needsWeights whether it means nothing without weights
 * @param sides whether it needs to know the two sides
 */
public record Traits(
    boolean direction,
    boolean sides,
    WeightUse weights,
    boolean needsWeights,
    boolean twoMode,
    boolean overview) {
  /** What link weights mean to a measure. */
  public enum WeightUse {
    NONE,
    STRENGTHS,
    LENGTHS
  }

  public static Traits of(Contribution<Measure> measure) {
    List<String> uses = measure.list("uses");
    WeightUse weights =
        uses.contains("lengths")
            ? WeightUse.LENGTHS
            : uses.contains("strengths") ? WeightUse.STRENGTHS : WeightUse.NONE;
    String group = measure.attribute("group");
    return new Traits(
        uses.contains("direction"),
        uses.contains("sides"),
        weights,
        uses.contains("weighted"),
        "two-mode".equals(group) || uses.contains("sides"),
        "overview".equals(group));
  }
}
