package org.nestwork.graph.twomode;

/** The graph is in several parts, so its links alone do not say which nodes share a side. */
public final class AmbiguousSidesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  AmbiguousSidesException() {
    super("The graph is in several parts, so its sides must be given");
  }
}
