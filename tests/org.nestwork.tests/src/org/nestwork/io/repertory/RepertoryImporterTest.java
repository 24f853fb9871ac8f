package org.nestwork.io.repertory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nestwork.io.repertory.Repertories.DANCES;
import static org.nestwork.io.repertory.Repertories.MAIN;
import static org.nestwork.io.repertory.Repertories.SHOWS;
import static org.nestwork.io.repertory.Repertories.findings;
import static org.nestwork.io.repertory.Repertories.links;
import static org.nestwork.io.repertory.Repertories.node;
import static org.nestwork.io.repertory.Repertories.open;
import static org.nestwork.io.repertory.Repertories.relations;
import static org.nestwork.io.repertory.Repertories.tab;
import static org.nestwork.io.repertory.Repertories.works;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.cli.Main;
import org.nestwork.core.Finding;
import org.nestwork.core.Severity;
import org.nestwork.io.Importer;
import org.nestwork.io.Input;
import org.nestwork.model.data.ElementFields;
import org.nestwork.model.data.Origins;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.Edits;
import org.nestwork.tests.TestFiles;

class RepertoryImporterTest {
  private static final Path SAMPLE = TestFiles.root().resolve("samples/repertory.xlsx");

  @TempDir private Path folder;

  @Test
  void threeCsvFilesAFolderAndAnXlsAreOneWorkbook() throws IOException {
    Path[] files = {
      tab(folder, "c", SHOWS, "Revue,,Suite; Rag,9"),
      tab(
          folder,
          "a",
          MAIN,
          "Suite,,Rag; Act,n/a,4,1950-52,",
          "Rag,Ragtime [[Paris; 1949]],,n/a; Suite,7,1949,",
          "Act,,Blues,,1,,",
          "Blues,,,,2,,"),
      tab(folder, "b", DANCES, "Shimmy,Rag,3")
    };
    NetworkDocument together = open(files);
    assertEquals(
        List.of(
            "Act|Mixed|1||",
            "Blues|Piece|2||",
            "Rag|Piece|7|Ragtime|1949",
            "Revue|Show|9||",
            "Shimmy|Dance|3||",
            "Suite|Container|4||1950; 1951; 1952"),
        works(together));
    assertEquals(
        List.of(
            "Act|Suite|Mixed|10",
            "Blues|Act|Piece|10",
            "Rag|Revue|Standalone|1",
            "Rag|Suite|Standalone|1",
            "Shimmy|Rag|Dance|10",
            "Suite|Revue|Container|1"),
        relations(together));
    for (NetworkDocument other : List.of(open(folder), open(xls(files)))) {
      assertEquals(works(together), works(other));
      assertEquals(relations(together), relations(other));
    }
  }

  @Test
  void aRemarkInFullWidthBracketsDoesNotHideAColumn() throws IOException {
    Path file = tab(folder, "main", "Work,Pieces,Larger Work（n/a if alone）", "Suite", "Rag,,Suite");
    assertEquals(List.of("Rag > Suite"), Repertories.links(open(file)));
  }

  @Test
  void aRelationStatedTwiceIsOneLinkWithBothCells() throws IOException {
    NetworkDocument document =
        open(tab(folder, "main", MAIN, "Suite,,RAG ;;Blues", "Rag,,,suite", "Blues"));
    assertEquals(
        List.of("C2", "D3"),
        document.network().getLinks().get(0).getOrigins().stream()
            .map(origin -> Origins.place(origin).position())
            .toList());
    assertEquals(List.of("one-sided-link C2 Blues"), codes(document, Severity.NOTE));
    assertEquals(List.of(), codes(document, Severity.WARNING));
  }

  @Test
  void aTitleBeatsAnAliasAndASharedAliasIsAQuestion() throws IOException {
    NetworkDocument document =
        open(
            tab(
                folder,
                "main",
                MAIN,
                "Suite,,Rag; Blue; Old; Café",
                "Rag,Old",
                "Blues,Rag; Blue; Old",
                "Cafe"));
    assertEquals(
        List.of("Blues > Suite", "Café > Suite", "Old (in Suite) > Suite", "Rag > Suite"),
        links(document));
    assertEquals(
        List.of("ambiguous-name C2 Old (in Suite)", "unresolved-name C2 Café"),
        codes(document, Severity.WARNING));
    assertEquals(
        List.of(List.of("Rag", "Blues"), List.of("Cafe")),
        findings(document, Severity.WARNING).stream().map(Finding::suggestions).toList());
    assertTrue(codes(document, Severity.NOTE).contains("alias-used C2 Blues"));
    assertTrue(node(document, "Café").isMissing());
  }

  @Test
  void aDanceAndAPieceMayShareATitle() throws IOException {
    tab(folder, "main", MAIN, "Samba,,Samba", "Suite,,Samba");
    tab(folder, "dances", DANCES, "Samba,Samba");
    tab(folder, "shows", SHOWS, "Revue,,Samba");
    NetworkDocument document = open(folder);
    assertEquals(
        List.of("Samba (dance) > Samba", "Samba (in Suite) > Suite", "Samba > Revue"),
        links(document));
    assertEquals(List.of("ambiguous-name C3 Samba (in Suite)"), codes(document, Severity.WARNING));
  }

  @Test
  void twoRowsWithOneTitleLoseNothing() throws IOException {
    NetworkDocument document =
        open(
            tab(
                folder,
                "main",
                MAIN,
                "Rag,A,,One,3,1950,Box 1",
                "One",
                "Two",
                "rag,B,,Two,4,1951,Box 2"));
    assertTrue(works(document).contains("Rag|Piece|7|A; B|1950; 1951"));
    assertEquals(List.of("Rag > One", "Rag > Two"), links(document));
    assertEquals("Box 1; Box 2", ElementFields.get(node(document, "Rag"), "sources"));
    assertEquals(List.of("duplicate-row A5 Rag"), codes(document, Severity.WARNING));
  }

  @Test
  void whatCannotBeReadIsReportedAndKept() throws IOException {
    NetworkDocument document =
        open(
            tab(
                folder,
                "main",
                MAIN + ",Composer,label",
                "Rag,,,,many,1950; later,,Joplin,Decca",
                ",Lost"));
    assertEquals(
        List.of("untitled-row A3 null", "unreadable-value E2 Rag", "unreadable-value F2 Rag"),
        codes(document, Severity.WARNING));
    assertEquals(
        List.of("Rag", "many", "1950", "Joplin", "Decca"),
        Stream.of("label", "events_as_written", "years", "Composer", "label (sheet)")
            .map(document.snapshot().nodes().get(0)::text)
            .toList());
  }

  @Test
  void whatSpreadsheetsAddIsNotTakenForContent() throws IOException {
    NetworkDocument document =
        open(
            tab(
                folder,
                "main",
                MAIN,
                "Rag\0,,,,1.2E+03",
                "Suite,,Rag,,\"1,000\"",
                "Total,,,,2200"));
    assertEquals(List.of("Rag|Piece|1200||", "Suite|Container|1000||"), works(document));
    assertTrue(codes(document, Severity.NOTE).contains("skipped-row A4 null"));
  }

  @Test
  void cyclesAndContradictedCategoriesFollowTheEdits() throws IOException {
    NetworkDocument document =
        open(
            tab(folder, "main", "Work,Category,Larger Works", "A,Piece/Standalone,B", "B,Mixed,A"));
    assertEquals(List.of("category-differs B2 A", "cycle A2 A"), codes(document, Severity.WARNING));
    document.execute(
        Edits.delete(document.network(), List.of(document.network().getLinks().get(1))));
    assertEquals(List.of("category-differs B3 B"), codes(document, Severity.WARNING));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Work,Composer", "Name,Pieces", "Show,Actor", "Source,Target"})
  void otherTablesAreLeftToOtherImporters(String header) throws IOException {
    Input input = new Input(List.of(tab(folder, "data", header, "a,b").toString()), Map.of());
    assertEquals(Importer.Fit.NO, Importer.POINT.get("repertory").create().detect(input));
  }

  @Test
  void theBundledSampleHasThreeMisspellingsToPractiseOn() {
    assertEquals(
        List.of("Benediction", "Rain on the Veranda", "Café Zócalo"),
        findings(open(SAMPLE), Severity.WARNING).stream()
            .map(finding -> finding.suggestions().get(0))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"empty,is empty", "cut,cut off", "locked,password", "picture,not a workbook"})
  void aBadFileGetsOneSentenceAndOverwritesNothing(String fault, String cause) throws Exception {
    byte[] good = Files.readAllBytes(SAMPLE);
    Path bad =
        Files.write(
            folder.resolve("bad.xlsx"),
            switch (fault) {
              case "cut" -> Arrays.copyOf(good, good.length / 2);
              case "locked" -> encrypted(good);
              case "picture" -> HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452");
              default -> new byte[0];
            });
    Path out = Files.writeString(folder.resolve("out.json"), "earlier");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(
        1,
        Main.run(
            new String[] {"convert", bad.toString(), "-o", out.toString()},
            OutputStream.nullOutputStream(),
            err));
    assertEquals(1, err.toString(UTF_8).lines().count());
    assertTrue(err.toString(UTF_8).contains(cause), err.toString(UTF_8));
    assertEquals("earlier", Files.readString(out));
  }

  private static byte[] encrypted(byte[] workbook) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("example");
      try (OutputStream out = encryptor.getDataStream(container)) {
        out.write(workbook);
      }
      container.writeFilesystem(bytes);
    }
    return bytes.toByteArray();
  }

  private Path xls(Path... tabs) throws IOException {
    Path file = folder.resolve("book.xls");
    try (HSSFWorkbook book = new HSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      for (Path tab : tabs) {
        Sheet sheet = book.createSheet();
        for (String line : Files.readAllLines(tab)) {
          Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
          Stream.of(line.split(","))
              .forEach(text -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
        }
      }
      book.write(out);
    }
    return file;
  }

  private static List<String> codes(NetworkDocument document, Severity severity) {
    return findings(document, severity).stream()
        .filter(finding -> finding.place().row() > 0)
        .map(finding -> finding.code() + " " + finding.place().position() + " " + finding.nodeId())
        .toList();
  }
}
