package org.nestwork.io.support;

import java.util.LinkedHashMap;
import java.util.Map;
import org.nestwork.core.Finding;
import org.nestwork.core.Place;
import org.nestwork.core.Severity;
import org.nestwork.core.Words;
import org.nestwork.io.Reading;
import org.nestwork.model.Node;

/**
 * Reports faults that may occur on every row. Each is listed up to a bound and counted beyond it,
 * so that one systematic fault cannot fill the memory.
 */
public final class RepeatedFindings {
  private static final int MOST_LISTED = 1_000;

  private final Reading reading;
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, Finding> firstUnlisted = new LinkedHashMap<>();

  public RepeatedFindings(Reading reading) {
    this.reading = reading;
  }

  public void warn(String code, Place place, String message) {
    warn(code, place, null, message);
  }

  /** Warns about a node, which may be null. */
  public void warn(String code, Place place, Node node, String message) {
    Finding finding = new Finding(Severity.WARNING, code, message, place);
    if (counts.merge(code, 1, Integer::sum) > MOST_LISTED) {
      firstUnlisted.putIfAbsent(code, finding);
    } else if (node == null) {
      reading.report().add(finding);
    } else {
      reading.draft().finding(node, finding);
    }
  }

  /** Says how many findings of each kind were only counted. */
  public void finish() {
    firstUnlisted.forEach(
        (code, first) ->
            reading
                .report()
                .warn(
                    code,
                    first.place(),
                    "From here on, "
                        + Words.count(counts.get(code) - MOST_LISTED, "more finding")
                        + " of this kind went unlisted. The first: "
                        + first.message()));
  }
}
