package org.nestwork.io.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds a sheet's merged areas. They are written after the rows but needed before them, and
 * searching the bytes is several times quicker than parsing the sheet twice.
 */
final class XlsxMergedAreas {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int LONGEST_TAG = 200;
  private static final Pattern AREA =
      Pattern.compile(
          "<(?:\\w+:)?mergeCell\\s+ref\\s*=\\s*[\"']([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})[\"']");

  private XlsxMergedAreas() {}

  static void find(InputStream sheet, Consumer<RowBuilder.Area> receiver) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    String rest = "";
    for (int length = sheet.readNBytes(buffer, 0, BUFFER_BYTES);
        length > 0;
        length = sheet.readNBytes(buffer, 0, BUFFER_BYTES)) {
      String text = rest + new String(buffer, 0, length, ISO_8859_1);
      int done = Math.max(0, text.length() - LONGEST_TAG);
      if (text.contains("mergeCell")) {
        Matcher area = AREA.matcher(text);
        while (area.find()) {
          receiver.accept(
              new RowBuilder.Area(
                  Integer.parseInt(area.group(2)), Integer.parseInt(area.group(4)),
                  XlsxCells.column(area.group(1)), XlsxCells.column(area.group(3))));
          done = Math.max(done, area.end());
        }
      }
      rest = text.substring(done);
    }
  }
}
