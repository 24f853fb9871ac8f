package org.nestwork.analysis.builtin;

import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.analysis.run.StoredMeasure;
import org.nestwork.core.Report;
import org.nestwork.io.Check;
import org.nestwork.model.document.NetworkDocument;

/** Warns of measures that were taken before the network last changed. */
public final class StaleCheck implements Check {
  @Override
  public void examine(NetworkDocument document, Report report, IProgressMonitor monitor) {
    for (StoredMeasure stored : StoredMeasure.in(document)) {
      if (stored.stale()) {
        report.warn(
            "stale-measure",
            null,
            "The attribute "
                + stored.attribute()
                + " is stale: the network has changed since it was measured. Measure it again.");
      }
    }
  }
}
