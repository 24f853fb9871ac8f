package org.nestwork.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A failure that the user can understand and act on. The message is shown as it is, without a stack
 * trace, so it is a plain sentence that names the place and the cause.
 */
public class NestworkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NestworkException(String message) {
    super(message);
  }

  public NestworkException(String message, Throwable cause) {
    super(message, cause);
  }

  public NestworkException(Place place, String message) {
    super(place + ": " + message);
  }

  /** Says why a file could not be used, as in {@code cannot("read", "a.csv", e)}. */
  public static NestworkException cannot(String verb, Object file, IOException cause) {
    return new NestworkException("Cannot " + verb + " " + file + ": " + reason(cause) + ".", cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "the data ends early or is damaged" : reason.replaceFirst("\\.$", "");
  }
}
