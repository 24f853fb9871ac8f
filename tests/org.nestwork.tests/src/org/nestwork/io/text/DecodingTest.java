package org.nestwork.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.core.Severity;
import org.nestwork.core.UsageException;

class DecodingTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, Molière",
    "UTF-16LE, Чайка and 牡丹亭",
    "UTF-16BE, Molière",
    "UTF-16, Molière",
    "x-UTF-32LE-BOM, Molière",
    "windows-1252, Molière",
    "windows-1252, L’Étoile – Müller",
    "windows-1252, São João e Conceição",
    "windows-1252, Šimon",
    "x-MacRoman, Molière",
    "x-MacRoman, Café Müller",
    "x-MacRoman, Rhapsodie Caraïbe",
    "windows-1250, Wałęsa i Dąbrowski",
    "IBM850, Müller und Jäger",
    "windows-1251, Чайка это пьеса Антона Чехова в четырёх действиях",
    "Shift_JIS, これは日本語の文章です。東京と京都の劇場について。"
  })
  void textComesBackFromEachEncoding(String encoding, String text) {
    String content = "Source,Target\n" + text + ",B\n";
    byte[] bytes = content.getBytes(Charset.forName(encoding));
    assertEquals(content, Decoding.of(bytes, null, null).text(bytes));
  }

  @Test
  void theUsersChoiceBeatsTheGuess() {
    byte[] bytes = {'a', (byte) 0xE8};
    assertEquals("aи", Decoding.of(bytes, "windows-1251", null).text(bytes));
    assertThrows(UsageException.class, () -> Decoding.of(bytes, "klingon", null));
  }

  @Test
  void xmlMayDeclareItsEncoding() {
    byte[] bytes =
        "<?xml version='1.0' encoding='KOI8-R'?><a>я</a>".getBytes(Charset.forName("KOI8-R"));
    assertTrue(Decoding.of(bytes, null, null).text(bytes).contains("я"));
  }

  @Test
  void strayBytesInUtf8AreReportedWithTheirLine() {
    byte[] bytes = "é\r\nüö\r\nx".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE8;
    Report report = new Report();
    Decoding decoding = Decoding.of(bytes, null, null);
    decoding.report("a.csv", report);
    assertEquals("é\r\nüö\r\nè", decoding.text(bytes));
    assertEquals(Place.line("a.csv", 3), report.findings(Severity.WARNING).get(0).place());
  }
}
