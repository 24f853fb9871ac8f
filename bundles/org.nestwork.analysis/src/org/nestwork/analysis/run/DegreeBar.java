package org.nestwork.analysis.run;

import java.util.ArrayList;
import java.util.List;

/** One bar of a degree distribution: how many nodes have a degree in a range. */
public record DegreeBar(int lowest, int highest, int nodes) {
  private static final int MOST_SINGLE_BARS = 25;

  /**
   * A bar for each degree or, where hubs would squeeze them all to the left, for doubling ranges.
   */
  public static List<DegreeBar> of(List<Integer> degreeCounts) {
    List<DegreeBar> bars = new ArrayList<>();
    int size = degreeCounts.size();
    for (int lowest = 0, end; lowest < size; lowest = end) {
      end = size <= MOST_SINGLE_BARS ? lowest + 1 : Math.min(size, Math.max(1, 2 * lowest));
      bars.add(
          new DegreeBar(
              lowest,
              end - 1,
              degreeCounts.subList(lowest, end).stream().mapToInt(count -> count).sum()));
    }
    return bars;
  }

  public String label() {
    return lowest == highest ? Integer.toString(lowest) : lowest + "–" + highest;
  }
}
