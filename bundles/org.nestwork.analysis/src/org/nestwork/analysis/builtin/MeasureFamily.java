package org.nestwork.analysis.builtin;

import java.util.Arrays;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.nestwork.analysis.Figure;
import org.nestwork.analysis.Measure;
import org.nestwork.analysis.Scores;
import org.nestwork.analysis.Subject;
import org.nestwork.analysis.run.PreparedSubject;
import org.nestwork.core.Options;
import org.nestwork.core.Words;
import org.nestwork.graph.Progress;

/** Several small measures in one class. {@code plugin.xml} names one after a colon. */
abstract class MeasureFamily implements Measure, IExecutableExtension {
  private String id;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    id = (String) data;
  }

  @Override
  public Scores take(Subject subject, Options options, Progress progress) {
    return take(id, (PreparedSubject) subject, options, progress);
  }

  abstract Scores take(String measure, PreparedSubject subject, Options options, Progress progress);

  /** Numbers, with a remark on why some are missing. */
  static Scores explained(Subject subject, double[] values, String reason, Figure... figures) {
    long missing = Arrays.stream(values).filter(Double::isNaN).count();
    if (missing > 0) {
      subject.remark("It is left empty for " + Words.count(missing, "node") + ": " + reason);
    }
    return Scores.numbers(values, figures);
  }

  static Figure mean(double[] values) {
    return new Figure(
        "Average", Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN));
  }
}
