package org.nestwork.io.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.nestwork.core.Limits;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.Report;

/** Reads the xls files of Excel 97 to 2003. They end at 65,536 rows, so they are held in memory. */
final class XlsReader {
  private static final int FILE_BYTES_PER_ELEMENT = 64;

  private final CellFormats formats = new CellFormats();
  private final Report findings = new Report();

  private XlsReader() {}

  static Workbook open(Path file, String name) throws IOException {
    PoiFailures.keepOutOfLog();
    Limits.checkMemory(Files.size(file) / FILE_BYTES_PER_ELEMENT, name);
    try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
      if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw Workbook.locked(name);
      }
      if (!container.getRoot().hasEntryCaseInsensitive("Workbook")
          && !container.getRoot().hasEntryCaseInsensitive("Book")) {
        throw Workbook.unrelated(name, "another kind of Office document");
      }
      try (HSSFWorkbook book = new HSSFWorkbook(container)) {
        return new XlsReader().read(book, name);
      }
    } catch (EncryptedDocumentException e) {
      throw Workbook.locked(name);
    } catch (OldExcelFormatException e) {
      throw new NestworkException(
          name + " is from Excel 95 or earlier; save it as xlsx and open that.", e);
    } catch (NestworkException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Workbook.damaged(name, e);
    }
  }

  private Workbook read(HSSFWorkbook book, String name) {
    formats.countDaysFrom1904(book.getInternalWorkbook().isUsing1904DateWindowing());
    for (int i = 0; i < book.getNumCellStyles(); i++) {
      CellStyle style = book.getCellStyleAt(i);
      formats.define(style.getDataFormat(), style.getDataFormatString());
      formats.addStyle(style.getDataFormat());
    }
    List<Sheet> sheets = new ArrayList<>();
    for (int i = 0; i < book.getNumberOfSheets(); i++) {
      HSSFSheet sheet = book.getSheetAt(i);
      Place place = Place.cell(name, sheet.getSheetName(), 0, 0);
      Sheet.Scan scan = receiver -> scan(sheet, place, receiver);
      sheets.add(new Sheet(place, book.isSheetHidden(i) || book.isSheetVeryHidden(i), scan, scan));
    }
    return new Workbook(sheets, findings, null);
  }

  private void scan(HSSFSheet sheet, Place place, Predicate<Row> receiver) {
    RowBuilder rows = new RowBuilder(place, receiver);
    for (CellRangeAddress area : sheet.getMergedRegions()) {
      rows.merge(
          new RowBuilder.Area(
              area.getFirstRow() + 1,
              area.getLastRow() + 1,
              area.getFirstColumn(),
              area.getLastColumn()));
    }
    for (org.apache.poi.ss.usermodel.Row row : sheet) {
      for (Cell cell : row) {
        set(rows, cell, place);
      }
      if (!rows.endRow(row.getRowNum() + 1, 1)) {
        return;
      }
    }
  }

  private void set(RowBuilder rows, Cell cell, Place sheet) {
    int column = cell.getColumnIndex();
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    if (type == CellType.STRING) {
      rows.set(column, cell.getStringCellValue(), false);
    } else if (type == CellType.NUMERIC) {
      formats.set(rows, column, cell.getNumericCellValue(), cell.getCellStyle().getIndex());
    } else if (type == CellType.BOOLEAN) {
      rows.set(column, cell.getBooleanCellValue() ? "TRUE" : "FALSE", false);
    } else if (type == CellType.ERROR) {
      Place place = Place.cell(sheet.file(), sheet.sheet(), cell.getRowIndex() + 1, column + 1);
      byte code = cell.getErrorCellValue();
      FormulaFindings.failed(
          findings,
          place,
          FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#" + code);
    }
  }
}
