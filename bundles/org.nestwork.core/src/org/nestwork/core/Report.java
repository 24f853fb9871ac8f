package org.nestwork.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects findings. A fault that stops the work is a {@link NestworkException} instead. */
public final class Report {
  private final List<Finding> findings = new ArrayList<>();

  public void add(Finding finding) {
    findings.add(finding);
  }

  public void note(String code, Place place, String message) {
    add(new Finding(Severity.NOTE, code, message, place));
  }

  public void warn(String code, Place place, String message) {
    add(new Finding(Severity.WARNING, code, message, place));
  }

  public void error(String code, Place place, String message) {
    add(new Finding(Severity.ERROR, code, message, place));
  }

  /** The findings in the order in which they were made. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  public List<Finding> findings(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).toList();
  }
}
