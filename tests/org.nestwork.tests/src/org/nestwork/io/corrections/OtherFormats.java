package org.nestwork.io.corrections;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.nestwork.tests.tables.Scratch;

/** Saves the texts and numbers of a workbook without empty rows in another format. */
final class OtherFormats {
  private OtherFormats() {}

  static Path xls(Path xlsx, Path target) throws IOException {
    try (Workbook book = WorkbookFactory.create(xlsx.toFile(), null, true);
        Workbook copy = new HSSFWorkbook();
        OutputStream out = Files.newOutputStream(target)) {
      for (Sheet sheet : book) {
        Sheet sheetCopy = copy.createSheet(sheet.getSheetName());
        for (Row row : sheet) {
          Row rowCopy = sheetCopy.createRow(row.getRowNum());
          for (Cell cell : row) {
            if (cell.getCellType() == CellType.NUMERIC) {
              rowCopy.createCell(cell.getColumnIndex()).setCellValue(cell.getNumericCellValue());
            } else {
              rowCopy.createCell(cell.getColumnIndex()).setCellValue(cell.toString());
            }
          }
        }
      }
      copy.write(out);
    }
    return target;
  }

  static Path ods(Path xlsx, Path target) throws IOException {
    StringBuilder xml =
        new StringBuilder("<office:document-content><office:body><office:spreadsheet>");
    try (Workbook book = WorkbookFactory.create(xlsx.toFile(), null, true)) {
      for (Sheet sheet : book) {
        xml.append("<table:table table:name='").append(sheet.getSheetName()).append("'>");
        for (Row row : sheet) {
          xml.append("<table:table-row>");
          for (int column = 0; column < row.getLastCellNum(); column++) {
            xml.append(odsCell(row.getCell(column)));
          }
          xml.append("</table:table-row>");
        }
        xml.append("</table:table>");
      }
    }
    xml.append("</office:spreadsheet></office:body></office:document-content>");
    return Files.write(
        target,
        Scratch.zip(
            "mimetype",
            "application/vnd.oasis.opendocument.spreadsheet",
            "content.xml",
            xml.toString()));
  }

  private static String odsCell(Cell cell) {
    if (cell == null) {
      return "<table:table-cell/>";
    }
    return cell.getCellType() == CellType.NUMERIC
        ? "<table:table-cell office:value-type='float' office:value='"
            + (long) cell.getNumericCellValue()
            + "'/>"
        : "<table:table-cell><text:p><![CDATA[" + cell + "]]></text:p></table:table-cell>";
  }
}
