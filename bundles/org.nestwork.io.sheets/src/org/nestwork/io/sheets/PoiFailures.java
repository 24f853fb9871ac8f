package org.nestwork.io.sheets;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps POI's ways of failing from the user, who gets one plain sentence instead. */
final class PoiFailures {
  /** Held here, because a logger that nothing refers to forgets its level. */
  private static final Logger LOG = Logger.getLogger("org.apache.poi");

  private PoiFailures() {}

  /** POI logs a stack trace before it throws. A level that the user has set is left alone. */
  static void keepOutOfLog() {
    if (LOG.getLevel() == null) {
      LOG.setLevel(Level.OFF);
    }
  }

  /** POI answers damage with any unchecked exception; those of a row's receiver must pass. */
  static boolean isOwn(RuntimeException failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (frame.getClassName().startsWith("org.nestwork.")) {
        return false;
      }
      if (frame.getClassName().startsWith("org.apache.")) {
        return true;
      }
    }
    return false;
  }
}
