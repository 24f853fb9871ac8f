package org.nestwork.io.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.nestwork.core.Limit;
import org.nestwork.core.Limits;

/** The checks that the zip archive of a workbook passes before and while it is unpacked. */
final class Archive {
  private static final int MEGABYTE_BITS = 20;

  private Archive() {}

  /** Tells ods from xlsx, and refuses an archive that is neither or admits to being too large. */
  static boolean isOpenDocument(Path file, String name, Limits limits) throws IOException {
    try (ZipFile zip = open(file)) {
      long megabytes = (long) zip.stream().mapToDouble(ZipEntry::getSize).sum() >> MEGABYTE_BITS;
      limits.check(Limit.UNPACKED_MEGABYTES, megabytes, name);
      if (zip.getEntry("[Content_Types].xml") != null) {
        return false;
      }
      if (zip.getEntry("content.xml") == null && zip.getEntry("encrypted-package") == null) {
        throw Workbook.unrelated(name, "a zip archive");
      }
      return true;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw Workbook.damaged(name, e);
    }
  }

  static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile(), ISO_8859_1);
  }

  /** Counts the bytes really unpacked, since an archive can lie about its sizes. */
  static InputStream limited(InputStream entry, String name, Limits limits) {
    return new FilterInputStream(entry) {
      private long bytes;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        bytes += Math.max(0, count);
        limits.check(Limit.UNPACKED_MEGABYTES, bytes >> MEGABYTE_BITS, name);
        return count;
      }
    };
  }
}
