package org.nestwork.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.core.Limits;
import org.nestwork.core.Report;
import org.nestwork.tests.tables.Books;
import org.nestwork.tests.tables.Read;
import org.nestwork.tests.tables.Scratch;

class WorkbookTest {
  private static Workbook open(Path file) {
    return Workbook.open(
        file, file.getFileName().toString(), Workbook.Settings.GUESS, Limits.STANDARD);
  }

  private static List<List<String>> cells(Path file) {
    return open(file).sheets().get(0).rows().stream().map(Row::texts).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void cellsReadAsTheirOwnersSeeThem(String type) {
    Path file =
        new Books(type)
            .sheet("S")
            .row(
                123456789012L,
                1.5,
                "=0.1+0.2",
                "=\"a\"&\"b\"",
                true,
                new Books.Formatted(7, "000"),
                new Books.Formatted(18356, "dd/mm/yyyy"),
                new Books.Formatted(18537, "mmm yyyy"),
                new Books.Formatted(18356.75, "yyyy-mm-dd hh:mm"),
                "=1/0")
            .calculate()
            .save();
    assertEquals(
        List.of(
            List.of(
                "123456789012",
                "1.5",
                "0.3",
                "ab",
                "TRUE",
                "007",
                "1950-04-03",
                "1950-10",
                "1950-04-03T18:00:00")),
        cells(file));
    Report report = new Report();
    open(file).report(report);
    assertEquals("J1", report.findings().get(0).place().position());
  }

  @Test
  void aFormulaWithoutResultIsReported() {
    Report report = new Report();
    open(new Books("xlsx").sheet("S").row("a", "=A1").save()).report(report);
    assertEquals("formula-without-result", report.findings().get(0).code());
  }

  @Test
  void aLargeSheetStreamsWithItsMergedCells() {
    Books book = new Books("xlsx").sheet("S");
    IntStream.range(0, Sheet.HEAD_ROWS + 1).forEach(i -> book.row("a" + i, "b"));
    List<Row> rows =
        open(book.row(null, "last").merge("A2001:A2002").save()).sheets().get(0).rows();
    assertEquals(List.of("a2000", "last"), rows.get(2001).texts());
    assertEquals("A2001", rows.get(2001).place(0).position());
  }

  @Test
  void openDocumentRepeatsSpansAndTypes() {
    String content =
        """
        <office:document-content><office:body><office:spreadsheet><table:table table:name="Operas">
        <table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
        <table:table-row><table:table-cell table:number-rows-spanned="2"><office:annotation><text:p>check</text:p></office:annotation>
        <text:p>G.<text:s text:c="2"/><text:span>Verdi</text:span></text:p></table:table-cell>
        <table:table-cell office:value="1.5" table:number-columns-repeated="2"><text:p>1,50</text:p></table:table-cell></table:table-row>
        <table:table-row><table:covered-table-cell/>
        <table:table-cell office:date-value="1887-02-05"><text:p>05.02.87</text:p></table:table-cell></table:table-row>
        <table:table-row table:number-rows-repeated="1048570"><table:table-cell/></table:table-row>
        </table:table></office:spreadsheet></office:body></office:document-content>""";
    Path file =
        Scratch.file(
            "a.ods",
            Scratch.zip(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                content));
    assertEquals(
        List.of(List.of("G.  Verdi", "1.5", "1.5"), List.of("G.  Verdi", "1887-02-05")),
        cells(file));
    assertEquals("a.ods, Operas, A3", open(file).sheets().get(0).rows().get(1).place(0).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "date-value='1950-10-01', Oct 1950, 1950-10",
    "date-value='1950-10-01', Oct-50, 1950-10",
    "date-value='1950-10-01', 10/1950, 1950-10",
    "date-value='1950-01-01', 1950, 1950",
    "date-value='1950-10-01', 1 Oct 1950, 1950-10-01",
    "date-value='1950-10-01', Oct 1 1950, 1950-10-01",
    "date-value='1901-10-01', Oct 01, 1901-10-01",
    "formula='of:=TRUE()' value='1', TRUE, TRUE",
    "time-value='PT18H30M00S', 6:30 PM, 18:30:00",
    "time-value='PT36H00M00S', 36:00, 36:00"
  })
  void aHiddenOpenDocumentSheetWithDatesReadsAsInExcel(String stored, String shown, String read) {
    String content =
        """
        <document-content><automatic-styles><style name="t"><table-properties display="false"/></style></automatic-styles>
        <body><spreadsheet><table style-name="t"><table-row><table-cell %s><p>%s</p></table-cell></table-row></table>
        <table/></spreadsheet></body></document-content>"""
            .formatted(stored, shown);
    Path file = Scratch.file("a.ods", Scratch.zip("content.xml", content));
    assertEquals(List.of(List.of(read)), cells(file));
    assertEquals(List.of(true, false), open(file).sheets().stream().map(Sheet::isHidden).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,\"b, c\"\r\n1,2\r\n",
        "a;b, c\r1;2",
        "a\tb, c\n\n\t\n1\t2\n",
        "sep=|\na|b, c\n1|2",
        "a , \"b, c\"\n 1, 2",
        "\"a\";\"b, c\";;\n=\"1\";2;;"
      })
  void separatedTextInItsDialects(String text) {
    assertEquals(
        List.of(List.of("a", "b, c"), List.of("1", "2")), cells(Scratch.file("t.csv", text)));
  }

  @Test
  void aTitleMergedAcrossTheTableIsNoHeader() {
    Path file =
        new Books("xlsx")
            .sheet("S")
            .row("Operas")
            .merge("A1:B1")
            .row()
            .row("Who", "What")
            .row("a", "b")
            .save();
    assertEquals(3, open(file).sheets().get(0).firstTableRow().number());
  }

  @Test
  void whatCannotBeReadGetsOnePlainSentence() {
    for (String type : List.of("xlsx", "xls")) {
      byte[] whole = Scratch.bytes(new Books(type).sheet("S").row("a", "b").save());
      assertRefused(
          "is damaged or cut off, and cannot be read as a workbook.",
          Arrays.copyOf(whole, whole.length / 2));
    }
    assertRefused("is empty.", " \r\n,,\n".getBytes(UTF_8));
    assertRefused("is a PDF document, not a workbook or table.", "%PDF-1.7\n".getBytes(UTF_8));
    assertRefused(
        "is JSON, not a workbook or table.", "```json\n{\"a\": 1, \"b\": 2}\n```".getBytes(UTF_8));
    assertRefused("is a zip archive, not a workbook or table.", Scratch.zip("a.txt", "a"));
    assertRefused(
        "is an XML or HTML document, not a workbook or table.",
        "<!DOCTYPE html><p>a,b".getBytes(UTF_8));
    assertEquals(
        "t.csv, line 2: A quotation mark opens a cell and is never closed; the file may be cut off.",
        Read.refusal(() -> open(Scratch.file("t.csv", "a,b\n\"c,d\ne,f"))));
  }

  @Test
  void aLockedWorkbookSaysSo() throws Exception {
    ByteArrayOutputStream locked = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream out = encryptor.getDataStream(container)) {
        out.write(Scratch.bytes(new Books("xlsx").sheet("S").row("a").save()));
      }
      container.writeFilesystem(locked);
    }
    assertRefused(
        "is protected by a password; save a copy without one and open that.", locked.toByteArray());
  }

  @Test
  void anArchivePastTheUnpackedLimitIsRefused() {
    byte[] packed = Scratch.zip("content.xml", " ".repeat(3 << 20));
    assertTrue(
        Read.refusal(() -> Read.bytes("a.ods", packed, "max-unpacked-mb=1"))
            .contains("max-unpacked-mb"));
  }

  private static void assertRefused(String cause, byte[] content) {
    assertEquals("x.xlsx " + cause, Read.refusal(() -> open(Scratch.file("x.xlsx", content))));
  }
}
