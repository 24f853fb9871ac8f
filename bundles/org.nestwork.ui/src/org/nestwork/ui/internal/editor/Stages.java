package org.nestwork.ui.internal.editor;

import java.util.ArrayDeque;
import java.util.Queue;
import org.nestwork.ui.widgets.Work;

/**
 * Work on the UI thread that is too long for one turn. Its stages take a turn each, unless someone
 * needs the result sooner.
 */
final class Stages {
  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private boolean running;

  void add(Runnable stage) {
    waiting.add(stage);
    Work.later(this::runNext);
  }

  boolean isDone() {
    return waiting.isEmpty();
  }

  /** Runs what is left now. Within a stage it does nothing. */
  void finish() {
    while (!running && !isDone()) {
      runNext();
    }
  }

  void cancel() {
    waiting.clear();
  }

  private void runNext() {
    if (!isDone()) {
      boolean nested = running;
      running = true;
      try {
        waiting.remove().run();
      } finally {
        running = nested;
      }
    }
  }
}
