package org.nestwork.model.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.nestwork.core.NestworkException;

/** Tells versions of a file apart by content, since shared folders do not keep times faithfully. */
final class FileStamp {
  private FileStamp() {}

  /** The size and checksum of a file; empty if there is no such file. */
  static String of(Path file) {
    if (file == null || !Files.isRegularFile(file)) {
      return "";
    }
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      return in.transferTo(OutputStream.nullOutputStream())
          + "-"
          + Long.toHexString(in.getChecksum().getValue());
    } catch (IOException e) {
      throw NestworkException.cannot("read", file, e);
    }
  }
}
