package org.nestwork.io.table;

import java.util.List;
import java.util.Set;
import org.nestwork.core.NestworkException;
import org.nestwork.io.Importer;
import org.nestwork.io.Imports;
import org.nestwork.io.Input;
import org.nestwork.io.Reading;
import org.nestwork.io.sheets.Row;
import org.nestwork.io.sheets.Workbook;

/** Reads any table as links, nodes or a matrix. Several tables become one network. */
public final class TableImporter implements Importer {
  /** The importer's id in its extension. */
  public static final String ID = "table";

  private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv", "tab");
  private static final int LONGEST_USUAL_HEADER = 60;

  @Override
  public Fit detect(Input input) {
    if (input.parts().size() > 1) {
      boolean allTables =
          input.parts().stream().allMatch(part -> part.isFile() && isTableOrList(part));
      return allTables ? Fit.POSSIBLE : Fit.NO;
    }
    if (!input.isFile()) {
      return Fit.NO;
    }
    Workbook workbook = Workbook.of(input);
    if (workbook.textSettings() == null || input.settings().containsKey(TableOptions.SHAPE)) {
      return Fit.POSSIBLE;
    }
    Table table = new Table(workbook.sheets().get(0), null, null);
    if (table.width() == 1) {
      return table.find("id", "label", "name") == 0 ? Fit.POSSIBLE : Fit.NO;
    }
    return LinkGuess.pair(table) != null
            || isRegular(table, TABLE_EXTENSIONS.contains(input.extension()))
        ? Fit.POSSIBLE
        : Fit.NO;
  }

  @Override
  public void read(Reading reading) {
    new TableReader(reading).read();
  }

  /** A single column is no network alone, but beside other tables it lists their nodes. */
  private static boolean isTableOrList(Input part) {
    try {
      return Imports.detect(part).id().equals(ID);
    } catch (NestworkException e) {
      return TABLE_EXTENSIONS.contains(part.extension());
    }
  }

  /** Prose has commas too, but not the same number on every line. */
  private static boolean isRegular(Table table, boolean namedAsTable) {
    List<Row> rows = table.sheet().head();
    long filled = rows.stream().filter(row -> row.size() > 1).count();
    if (namedAsTable) {
      return 3 * filled > rows.size();
    }
    Row first = table.sheet().firstTableRow();
    boolean shortCells =
        first.texts().stream()
            .allMatch(
                text -> text.length() < LONGEST_USUAL_HEADER && !text.matches(".*\\p{L}{2}[.!?{]"));
    return rows.size() > 1
        && shortCells
        && 5 * filled >= 4L * rows.size()
        && table.width() <= first.size() + 1;
  }
}
