package org.nestwork.core;

import java.util.List;

/**
 * One thing that an import, export or check wants the user to know.
 *
 * @param code a stable name for the kind of finding, such as {@code unresolved-name}
 * @param place where in the source it is, or null
 * @param nodeId the node concerned, or null
 * @param suggestions what may have been meant, best first
 */
public record Finding(
    Severity severity,
    String code,
    String message,
    Place place,
    String nodeId,
    List<String> suggestions) {
  public Finding {
    suggestions = List.copyOf(suggestions);
  }

  public Finding(Severity severity, String code, String message, Place place) {
    this(severity, code, message, place, null, List.of());
  }

  public Finding about(String node) {
    return new Finding(severity, code, message, place, node, suggestions);
  }

  public Finding suggesting(List<String> bestFirst) {
    return new Finding(severity, code, message, place, nodeId, bestFirst);
  }
}
