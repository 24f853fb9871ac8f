package org.nestwork.ui.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Composite;
import org.nestwork.io.sheets.Row;
import org.nestwork.io.table.TableOptions;
import org.nestwork.io.table.TableShape;

/** The drop-downs above and below the preview. Each is shown only where it applies. */
final class OptionBoxes {
  private static final int HEADER_ROWS_OFFERED = 12;
  private static final int LONGEST_HINT = 40;

  private final Map<OptionBox, Predicate<Preview>> boxes = new LinkedHashMap<>();
  private final BiConsumer<String, String> picked;
  private final OptionBox sheet;
  private final OptionBox header;
  private final OptionBox directed;

  OptionBoxes(Composite above, Composite below, BiConsumer<String, String> picked) {
    this.picked = picked;
    Predicate<Preview> text = preview -> preview.shown().containsKey(TableOptions.SEPARATOR);
    Predicate<Preview> links = preview -> preview.shape() == TableShape.LINKS;
    Predicate<Preview> matrix = preview -> preview.shape().isMatrix();
    add(above, "&Shape", TableOptions.SHAPE, false, preview -> true)
        .offer(
            "links",
            "Each row is a link",
            "nodes",
            "Each row is a node",
            "adjacency",
            "Square matrix",
            "biadjacency",
            "Two-mode matrix");
    header = add(above, "&Header", TableOptions.HEADER_ROW, false, preview -> true);
    sheet =
        add(above, "Shee&t", TableOptions.SHEET, false, preview -> sheetNames(preview).size() > 1);
    add(above, "Se&parator", TableOptions.SEPARATOR, true, text)
        .offer(
            "comma",
            "Comma",
            "semicolon",
            "Semicolon",
            "tab",
            "Tab",
            "bar",
            "Bar",
            "space",
            "Space");
    add(above, "Enc&oding", TableOptions.ENCODING, true, text)
        .offer(
            "UTF-8",
            "UTF-8",
            "windows-1252",
            "Western (Windows)",
            "x-MacRoman",
            "Western (Mac)",
            "windows-1250",
            "Central European",
            "windows-1251",
            "Cyrillic",
            "windows-1253",
            "Greek",
            "windows-1254",
            "Turkish",
            "windows-1255",
            "Hebrew",
            "windows-1256",
            "Arabic",
            "GB18030",
            "Chinese, simplified",
            "Big5",
            "Chinese, traditional",
            "Shift_JIS",
            "Japanese",
            "EUC-KR",
            "Korean");

    add(below, "&Kinds of node", TableOptions.KINDS, false, links)
        .offer(TableOptions.COLUMNS, "One for each column", TableOptions.SHARED, "One for all");
    add(below, "&Lists in cells", TableOptions.SPLIT, true, links)
        .offer(
            "",
            "None",
            ";",
            "Parted by ;",
            ",",
            "Parted by ,",
            "|",
            "Parted by |",
            "\\n",
            "One a line");
    add(below, "Entr&ies", TableOptions.ENTRIES, false, matrix)
        .offer(null, "Weights", "counts", "Counts of parallel links", "presence", "Mere presence");
    directed =
        add(below, "&Direction", TableOptions.DIRECTED, false, links.or(matrix))
            .offer(null, "As each row says", "true", "Directed", "false", "Undirected");
    add(below, "&Repeated rows", TableOptions.REPEATS, false, links)
        .offer(null, "Add up to one link", "parallel", "Parallel links");
    add(
            below,
            "Self-&loops",
            TableOptions.SELF_LOOPS,
            false,
            preview -> preview.shape() == TableShape.ADJACENCY)
        .offer(null, "Keep", "false", "Leave out");
    add(below, "Nod&e names", TableOptions.NODES, true, matrix).offer(null, "As in the matrix");
    add(below, "Nu&mbers", TableOptions.DECIMAL, false, preview -> true)
        .offer(null, "As the cells show", "point", "1,234.5", "comma", "1.234,5");
    add(below, "D&ates", TableOptions.DATES, false, matrix.negate())
        .offer(
            null,
            "As the cells show",
            "day-first",
            "Day, month, year",
            "month-first",
            "Month, day, year");
  }

  void show(Preview preview) {
    List<String> sheets = new ArrayList<>(Arrays.asList(null, "All that fit together"));
    sheetNames(preview).forEach(name -> sheets.addAll(List.of(name, name)));
    sheet.offer(sheets.toArray(String[]::new));
    List<String> rows = new ArrayList<>(List.of("0", "None"));
    int current = preview.table().header() == null ? 0 : preview.table().header().number();
    List<Row> head = preview.table().sheet().head();
    for (int i = 0;
        i < head.size() && (i < HEADER_ROWS_OFFERED || head.get(i).number() <= current);
        i++) {
      String cells =
          String.join(", ", head.get(i).texts()).replaceAll("\\s+", " ").replaceFirst("^(, )+", "");
      rows.addAll(
          List.of(
              Integer.toString(head.get(i).number()),
              "Row "
                  + head.get(i).number()
                  + ": "
                  + (cells.length() > LONGEST_HINT
                      ? cells.substring(0, LONGEST_HINT) + "…"
                      : cells)));
    }
    header.offer(rows.toArray(String[]::new));
    boxes.forEach((box, applies) -> box.show(preview.shown(), applies.test(preview)));
  }

  /** The direction is known only when all rows have been read. */
  void show(Outcome outcome) {
    directed.show(outcome.directed());
  }

  private OptionBox add(
      Composite parent, String title, String option, boolean typed, Predicate<Preview> applies) {
    OptionBox box = new OptionBox(parent, title, option, typed, picked);
    boxes.put(box, applies);
    return box;
  }

  private static List<String> sheetNames(Preview preview) {
    return preview.plan().workbooks().stream()
        .filter(workbook -> workbook.textSettings() == null)
        .flatMap(workbook -> workbook.sheets().stream())
        .filter(each -> !each.head().isEmpty())
        .map(each -> each.name().strip())
        .distinct()
        .toList();
  }
}
