package org.nestwork.io;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.nestwork.core.Options;
import org.nestwork.core.Report;
import org.nestwork.model.Decision;

/**
 * One run of an importer.
 *
 * @param decisions copies of what the user has said about this source's names
 */
public record Reading(
    Input input,
    Options options,
    List<Decision> decisions,
    Draft draft,
    Report report,
    IProgressMonitor monitor) {
  /** Stops the import if the user has cancelled it. */
  public void checkCancelled() {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
  }
}
