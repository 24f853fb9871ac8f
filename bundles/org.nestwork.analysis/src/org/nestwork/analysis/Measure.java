package org.nestwork.analysis;

import org.nestwork.core.ExtensionPoint;
import org.nestwork.core.Options;
import org.nestwork.graph.Progress;

/** Works something out about a network. It runs off the UI thread and changes nothing. */
public interface Measure {
  ExtensionPoint<Measure> POINT =
      new ExtensionPoint<>("org.nestwork.analysis.measures", "measure", Measure.class);

  /**
   * Takes the measure.
   *
   * @throws java.util.concurrent.CancellationException when the progress says so
   * @throws org.nestwork.core.NestworkException when the network does not suit the measure
   */
  Scores take(Subject subject, Options options, Progress progress);
}
