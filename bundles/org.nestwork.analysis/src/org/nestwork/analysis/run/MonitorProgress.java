package org.nestwork.analysis.run;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.nestwork.graph.Progress;

/** Passes an algorithm's progress, from any thread, on to an Eclipse monitor. */
final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  private final SubMonitor monitor;
  private int reported;

  private MonitorProgress(SubMonitor monitor) {
    this.monitor = monitor;
  }

  /** Runs work whose cancellation then reaches the caller in Eclipse's way. */
  static <T> T run(IProgressMonitor monitor, String task, Function<Progress, T> work) {
    try {
      Progress progress = new MonitorProgress(SubMonitor.convert(monitor, task, TICKS));
      T result = work.apply(progress);
      progress.advance(1);
      return result;
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    }
  }

  @Override
  public synchronized void report(double fraction) {
    int ticks = (int) (Math.min(1, fraction) * TICKS);
    if (ticks > reported) {
      monitor.worked(ticks - reported);
      reported = ticks;
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
