package org.nestwork.tests.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Builds small workbooks with POI's object model, which the product does not write with. */
public final class Books {
  private final String extension;
  private final Workbook book;
  private Sheet sheet;
  private int rows;

  /** A number with a cell format. */
  public record Formatted(double value, String format) {}

  /** A workbook of the type xlsx or xls. */
  public Books(String extension) {
    this.extension = extension;
    book = extension.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
  }

  public Books sheet(String name) {
    sheet = book.createSheet(name);
    rows = 0;
    return this;
  }

  /** Adds a row; a text that begins with = is a formula, and null is no cell. */
  public Books row(Object... values) {
    Row row = sheet.createRow(rows++);
    for (int i = 0; i < values.length; i++) {
      if (values[i] != null) {
        set(row.createCell(i), values[i]);
      }
    }
    return this;
  }

  public Books merge(String area) {
    sheet.addMergedRegion(CellRangeAddress.valueOf(area));
    return this;
  }

  public Books hide() {
    book.setSheetHidden(book.getSheetIndex(sheet), true);
    return this;
  }

  public Books calculate() {
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    return this;
  }

  public Path save() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (book) {
      book.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Scratch.file("book." + extension, bytes.toByteArray());
  }

  private void set(Cell cell, Object value) {
    if (value instanceof Formatted formatted) {
      CellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(formatted.format()));
      cell.setCellStyle(style);
      cell.setCellValue(formatted.value());
    } else if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      cell.setCellValue(truth);
    } else if (value.toString().startsWith("=")) {
      cell.setCellFormula(value.toString().substring(1));
    } else {
      cell.setCellValue(value.toString());
    }
  }
}
