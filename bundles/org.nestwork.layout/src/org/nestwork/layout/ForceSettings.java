package org.nestwork.layout;

/**
 * The settings of ForceAtlas2. Lengths are fitted to the size of the nodes, so the same settings
 * suit small and large networks.
 *
 * @param seed decides the starting positions
 * @param scaling how strongly nodes repel each other; the area of the layout grows with it
 * @param gravity how strongly nodes are drawn to the centre
 * @param strongGravity whether gravity grows with distance, which gives a round, compact layout
 * @param linLog whether links pull by the logarithm of their length, which tightens clusters
 * @param dissuadeHubs whether a node's pull is shared out among its outgoing links
 * @param edgeWeightInfluence the power to which link weights are raised; 0 ignores them
 * @param theta the Barnes-Hut tolerance; larger is faster and rougher, 0 is exact
 */
public record ForceSettings(
    long seed,
    double scaling,
    double gravity,
    boolean strongGravity,
    boolean linLog,
    boolean dissuadeHubs,
    double edgeWeightInfluence,
    double theta) {

  /** Checks that scaling is above 0 and that no other number is below it. */
  public ForceSettings {
    if (!(scaling > 0 && gravity >= 0 && edgeWeightInfluence >= 0 && theta >= 0)
        || !Double.isFinite(scaling + gravity + edgeWeightInfluence + theta)) {
      throw new IllegalArgumentException(
          "Scaling must be above 0; gravity, edge weight influence and theta must be 0 or more");
    }
  }

  /** Settings that suit most networks. */
  public static ForceSettings defaults() {
    return new ForceSettings(1, 10, 1, true, false, false, 0.5, 1);
  }
}
