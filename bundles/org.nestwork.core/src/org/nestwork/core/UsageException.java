package org.nestwork.core;

/** A request that is wrong whatever the data, such as an unknown option: exit code 2. */
public class UsageException extends NestworkException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
