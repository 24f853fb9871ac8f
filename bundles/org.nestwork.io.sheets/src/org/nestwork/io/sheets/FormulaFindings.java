package org.nestwork.io.sheets;

import org.nestwork.core.Place;
import org.nestwork.core.Report;

/** What every workbook reader says of a formula that gives no value. */
final class FormulaFindings {
  private FormulaFindings() {}

  static void withoutResult(Report findings, Place cell) {
    findings.warn(
        "formula-without-result",
        cell,
        "The formula has no saved result and was read as empty; open the workbook in a spreadsheet program and save it again.");
  }

  static void failed(Report findings, Place cell, String error) {
    findings.warn(
        "formula-error", cell, "The cell shows the error " + error + " and was read as empty.");
  }
}
