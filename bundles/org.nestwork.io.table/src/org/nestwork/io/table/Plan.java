package org.nestwork.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Options;
import org.nestwork.io.Input;
import org.nestwork.io.sheets.Sheet;
import org.nestwork.io.sheets.Workbook;

/**
 * Which tables of the input are read, and as what. The options describe the main table; the others
 * join it in whatever way their headers suggest.
 */
public final class Plan {
  private final List<Workbook> workbooks;
  private final List<Part> parts = new ArrayList<>();
  private final List<Sheet> hidden = new ArrayList<>();
  private final Options options;
  private final Part main;

  /** A table and its shape. */
  public record Part(Table table, TableShape shape) {}

  public Plan(Input input, Options options) {
    this.options = options;
    if (!input.parts().stream().allMatch(Input::isFile)) {
      throw new NestworkException(
          input.name() + " is not a file, so it cannot be read as a table.");
    }
    workbooks = input.parts().stream().map(Workbook::of).toList();
    List<String> chosen = chosenSheets();
    List<String> separators = new ArrayList<>();
    for (Workbook workbook : workbooks) {
      String separator =
          workbook.textSettings() == null ? null : workbook.textSettings().separator();
      for (Sheet sheet : workbook.sheets()) {
        boolean wanted =
            chosen.isEmpty()
                || separator != null
                || chosen.stream().anyMatch(sheet.name().strip()::equalsIgnoreCase);
        if (wanted && chosen.isEmpty() && sheet.isHidden()) {
          hidden.add(sheet);
        } else if (wanted && !sheet.head().isEmpty()) {
          Table table = new Table(sheet, null, separator);
          parts.add(new Part(table, ShapeGuess.of(table)));
          separators.add(separator);
        }
      }
    }
    if (parts.isEmpty()) {
      throw new NestworkException(input.name() + " is empty.");
    }
    int best = parts.indexOf(Collections.max(parts, Comparator.comparingInt(this::rank)));
    Table table = parts.remove(best).table();
    if (options.has(TableOptions.HEADER_ROW)) {
      table =
          new Table(
              table.sheet(),
              (int) Math.min(Integer.MAX_VALUE, options.integer(TableOptions.HEADER_ROW)),
              separators.get(best));
    } else if (table.header() == null && namesColumnInFirstRow(table)) {
      table = new Table(table.sheet(), table.sample().get(0).number(), separators.get(best));
    }
    main = new Part(table, shapeOf(table));
  }

  public List<Workbook> workbooks() {
    return workbooks;
  }

  public Part main() {
    return main;
  }

  /** The other tables, in the order of the files and tabs. */
  public List<Part> others() {
    return Collections.unmodifiableList(parts);
  }

  /** The mapping of the main table if it is one of links. */
  public LinkMapping links() {
    return LinkMapping.of(main.table(), options);
  }

  /** The mapping of the main table if it is one of nodes. */
  public NodeMapping nodes() {
    return NodeMapping.of(main.table(), options);
  }

  List<Sheet> hidden() {
    return hidden;
  }

  private List<String> chosenSheets() {
    List<String> names =
        workbooks.stream()
            .flatMap(workbook -> workbook.sheets().stream())
            .map(sheet -> sheet.name().strip())
            .toList();
    String option = options.text(TableOptions.SHEET);
    List<String> chosen =
        option != null && names.contains(option) ? List.of(option) : TableOptions.items(option);
    for (String name : chosen) {
      if (names.stream().noneMatch(name::equalsIgnoreCase)) {
        throw new NestworkException(
            "There is no sheet \"" + name + "\"; the sheets are " + String.join(", ", names) + ".");
      }
    }
    return chosen;
  }

  private boolean namesColumnInFirstRow(Table table) {
    return Stream.of(TableOptions.SOURCE, TableOptions.ID)
        .map(options::text)
        .anyMatch(
            name ->
                name != null
                    && table.lookUp(name) < 0
                    && table.sample().get(0).texts().stream().anyMatch(name::equalsIgnoreCase));
  }

  private int rank(Part part) {
    Table table = part.table();
    boolean hasSource =
        options.has(TableOptions.SOURCE) && table.lookUp(options.text(TableOptions.SOURCE)) >= 0;
    boolean hasTarget =
        options.has(TableOptions.TARGET) && table.lookUp(options.text(TableOptions.TARGET)) >= 0;
    int named = (hasSource ? 10 : 0) + (hasTarget ? 10 : 0);
    if (part.shape() == TableShape.LINKS) {
      return named + (LinkGuess.pair(table) != null ? 5 : NodeMapping.isDistinct(table, 0) ? 2 : 3);
    }
    return named + (part.shape().isMatrix() ? 4 : Math.min(1, table.width() - 1));
  }

  private TableShape shapeOf(Table table) {
    if (options.has(TableOptions.SHAPE)) {
      return TableShape.of(options.text(TableOptions.SHAPE));
    }
    if (options.has(TableOptions.SOURCE) || options.has(TableOptions.TARGET)) {
      return TableShape.LINKS;
    }
    TableShape guess = ShapeGuess.of(table);
    boolean matrixAsked = options.has(TableOptions.ENTRIES) || options.has(TableOptions.NODES);
    return matrixAsked && !guess.isMatrix() ? TableShape.ADJACENCY : guess;
  }
}
