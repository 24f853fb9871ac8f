package org.nestwork.io.sheets;

/**
 * The apostrophe that keeps a spreadsheet from running a CSV cell as a formula. Text that already
 * looks guarded gets one more, so that removing it always gives the text back.
 */
final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private FormulaGuard() {}

  static String added(String text) {
    return looksLikeFormula(text) ? "'" + text : text;
  }

  /** Also unwraps {@code ="007"}, with which other programs keep a cell as text. */
  static String removed(String cell) {
    if (cell.startsWith("'") && looksLikeFormula(cell)) {
      return cell.substring(1);
    }
    boolean wrapped = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    return wrapped ? cell.substring(2, cell.length() - 1) : cell;
  }

  private static boolean looksLikeFormula(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
