package org.nestwork.core;

/** How much a finding matters, worst first. */
public enum Severity {
  /** Something could not be read or written. */
  ERROR,
  /** The user should look: the result may not be what they meant. */
  WARNING,
  /** For information only. */
  NOTE
}
