package org.nestwork.io;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.nestwork.core.Options;
import org.nestwork.core.Report;

/** One run of an importer. */
public record Reading(
    Input input, Options options, Draft draft, Report report, IProgressMonitor monitor) {
  /** Stops the import if the user has cancelled it. */
  public void checkCancelled() {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
  }
}
