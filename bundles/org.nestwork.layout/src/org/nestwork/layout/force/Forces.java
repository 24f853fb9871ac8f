package org.nestwork.layout.force;

/**
 * The force on each node, and its stiffness: how fast that force changes as the node moves. Force
 * over stiffness is about the way to the node's resting place.
 *
 * @param x the force to the right
 * @param y the force downwards
 * @param stiffness the change of force for each unit moved
 */
record Forces(double[] x, double[] y, double[] stiffness) {
  Forces(int size) {
    this(new double[size], new double[size], new double[size]);
  }

  /** Adds a spring of the given stiffness that is stretched by (dx, dy). */
  void pull(int node, double dx, double dy, double spring) {
    x[node] += dx * spring;
    y[node] += dy * spring;
    stiffness[node] += spring;
  }
}
