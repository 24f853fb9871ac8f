package org.nestwork.model.document;

import java.nio.file.Path;
import org.nestwork.core.NestworkException;

/** A document was not saved, because someone else has changed its file since it was read. */
public class ChangedOnDiskException extends NestworkException {
  private static final long serialVersionUID = 1L;

  ChangedOnDiskException(Path file) {
    super(
        file.getFileName()
            + " was changed by someone else since it was opened, so it was not overwritten.");
  }
}
