package org.nestwork.graph;

import java.util.concurrent.CancellationException;

/** Hears how far an algorithm has come and can stop it. May be called from several threads. */
public interface Progress {
  /** Ignores progress and never cancels. */
  Progress NONE = fraction -> {};

  /** Reports the share of the work that is done, from 0 to 1. */
  void report(double fraction);

  /** Whether the caller no longer wants the result. */
  default boolean isCancelled() {
    return false;
  }

  /**
   * Reports progress, unless the work was cancelled.
   *
   * @throws CancellationException if it was
   */
  default void advance(double fraction) {
    if (isCancelled()) {
      throw new CancellationException();
    }
    report(fraction);
  }

  /** The progress of one stage, which fills the range {@code from..to} of this one. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(double fraction) {
        whole.report(from + (to - from) * fraction);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
