package org.nestwork.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.nestwork.tests.tables.Read;

class TableExportTest {
  private static final String FORMULAS = "Source,Target,Weight / =1+1,@SUM(A1),-2 / +x,-y,1";

  @Test
  void noTextRunsAsAFormulaInCsv() {
    Read.Written written = Read.csv(FORMULAS).write("csv");
    assertEquals(
        "Source,Target,Type,Weight\n'=1+1,'@SUM(A1),Directed,-2\n'+x,'-y,Directed,1\n",
        written.text());
    assertEquals("=1+1>@SUM(A1) -2, +x>-y", Read.file(written.file()).links());
  }

  @Test
  void noTextRunsAsAFormulaInAWorkbook() throws IOException {
    try (InputStream in =
            Files.newInputStream(Read.csv(FORMULAS + " / a\bb,c,1").write("xlsx").file());
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      Cell source = book.getSheet("Edges").getRow(1).getCell(0);
      assertEquals(CellType.STRING, source.getCellType());
      assertEquals("=1+1", source.getStringCellValue());
      assertTrue(source.getCellStyle().getQuotePrefixed());
      assertEquals(-2, book.getSheet("Edges").getRow(1).getCell(3).getNumericCellValue());
      assertEquals("a\bb", book.getSheet("Edges").getRow(3).getCell(0).getStringCellValue());
    }
  }

  @Test
  void aLinkTableSaysWhatItLeavesOut() {
    assertTrue(
        Read.csv("Source,Target / A,B / C,")
            .write("csv")
            .messages()
            .contains("1 node without links"));
    assertEquals("", Read.csv("Source,Target / A,B").write("csv").messages());
  }
}
