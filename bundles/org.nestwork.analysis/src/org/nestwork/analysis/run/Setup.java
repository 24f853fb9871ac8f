package org.nestwork.analysis.run;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The settings that measures and projections have in common.
 *
 * @param undirected whether to ignore the direction of links
 * @param weight the link attribute that holds the weights, or null for none
 * @param side a node kind, {@code attribute=value}, {@code source} or {@code target}; null to let
 *     the network tell
 */
public record Setup(boolean undirected, String weight, String side) {
  public static final Setup PLAIN = new Setup(false, null, null);

  private static final String UNDIRECTED = "undirected";
  private static final String WEIGHT = "weight";
  private static final String SIDE = "side";

  /** The setup among a column's recorded parameters. */
  public static Setup of(Map<String, String> parameters) {
    return new Setup(
        parameters.containsKey(UNDIRECTED), parameters.get(WEIGHT), parameters.get(SIDE));
  }

  Map<String, String> parameters() {
    Map<String, String> parameters = new TreeMap<>();
    parameters.put(UNDIRECTED, undirected ? "true" : null);
    parameters.put(WEIGHT, weight);
    parameters.put(SIDE, side);
    parameters.values().removeIf(Objects::isNull);
    return parameters;
  }
}
