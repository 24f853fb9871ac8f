package org.nestwork.model.document;

import java.nio.file.Path;
import org.nestwork.core.NestworkException;

/** A document's file is there but cannot be opened, so that an earlier copy is worth offering. */
public class UnreadableDocumentException extends NestworkException {
  private static final long serialVersionUID = 1L;

  private final transient Path file;

  UnreadableDocumentException(Path file, NestworkException reason) {
    super(reason.getMessage(), reason);
    this.file = file;
  }

  public Path file() {
    return file;
  }
}
