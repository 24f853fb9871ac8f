package org.nestwork.io.corrections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.core.Place;
import org.nestwork.io.Input;
import org.nestwork.io.merge.Correction;
import org.nestwork.io.merge.Corrections;
import org.nestwork.io.sheets.Row;
import org.nestwork.model.Origin;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Origins;
import org.nestwork.model.document.NetworkDocument;

/** Turns the user's corrections into new text for cells, and lists what no cell can take. */
final class CellChanges {
  private static final String STANDS_ALONE = "n/a";

  private final SourceFiles files;
  private final Map<Cell, Line> changed = new LinkedHashMap<>();
  private final List<Line> byHand = new ArrayList<>();

  /** A cell of a source file. */
  private record Cell(Input file, Place place, String text) {}

  /**
   * One line of the list of corrections.
   *
   * @param file the file with the cell; null where the correction has to be made by hand
   * @param place null where the source has no place for it yet
   */
  record Line(Input file, Place place, String before, String after, String note) {}

  CellChanges(NetworkDocument document, IProgressMonitor monitor) {
    files = new SourceFiles(document);
    for (Correction correction : Corrections.of(document, monitor)) {
      if (!write(correction)) {
        Place place = correction.origins().stream().findFirst().map(Origins::place).orElse(null);
        boolean link = correction.type() == Correction.Type.LINK_DELETED;
        byHand.add(
            new Line(
                null,
                place,
                link ? correction.name() : String.join("", correction.before()),
                correction.after(),
                note(correction)));
      }
    }
  }

  /** The changed cells, in the order of files, sheets and rows. */
  List<Line> cells() {
    Comparator<Place> order =
        Comparator.comparing((Place place) -> place.file() + "\n" + place.sheet())
            .thenComparingInt(Place::row)
            .thenComparingInt(Place::column);
    return changed.values().stream()
        .filter(line -> !line.before().equals(line.after()))
        .sorted(Comparator.comparing(Line::place, order))
        .toList();
  }

  List<Line> byHand() {
    return byHand;
  }

  private boolean write(Correction correction) {
    List<Cell> cells =
        correction.origins().stream().flatMap(origin -> cells(origin, false)).toList();
    return switch (correction.type()) {
      case NAME -> rename(correction);
      case VALUE ->
          !cells.isEmpty()
              && correction.origins().get(0).getField() != null
              && setValue(correction, cells);
      case LINK_DELETED ->
          correction.ofWorks()
              && change(correction, cells, text -> NameCell.without(text, correction.before()));
      case LINK_ADDED ->
          correction.ofWorks()
              && change(
                  correction,
                  cells.stream().limit(1).toList(),
                  text -> NameCell.with(text, correction.after()));
      default -> false;
    };
  }

  private boolean rename(Correction correction) {
    UnaryOperator<String> renaming =
        text ->
            NameCell.renamed(
                text,
                correction.before().get(0),
                correction.after(),
                correction.ofWorks() ? ";" : ";|,");
    // A link in a table has one origin, but a cell for each of its ends.
    List<Cell> cells =
        correction.origins().stream()
            .flatMap(origin -> cells(origin, !correction.ofWorks()))
            .distinct()
            .toList();
    return change(correction, cells, renaming);
  }

  private boolean setValue(Correction correction, List<Cell> cells) {
    if (correction.field().equals(Field.STANDS_ALONE)) {
      return correction.after().isEmpty()
          ? change(correction, cells, text -> NameCell.without(text, List.of(STANDS_ALONE)))
          : change(correction, cells.subList(0, 1), text -> NameCell.with(text, STANDS_ALONE));
    }
    if (correction.ofWorks() && correction.field().equals(Field.EVENTS)) {
      // Events are the sum of several cells; the largest takes up the difference if it can.
      Cell largest = Collections.max(cells, Comparator.comparingLong(cell -> count(cell.text())));
      long events =
          count(largest.text()) + count(correction.after()) - count(correction.before().get(0));
      return events >= 0 && change(correction, List.of(largest), text -> Long.toString(events));
    }
    change(correction, cells.subList(1, cells.size()), text -> "");
    change(correction, cells.subList(0, 1), text -> correction.after());
    return true;
  }

  private boolean change(Correction correction, List<Cell> cells, UnaryOperator<String> change) {
    boolean any = false;
    for (Cell cell : cells) {
      Line earlier = changed.get(cell);
      String now = earlier == null ? cell.text() : earlier.after();
      String after = change.apply(now);
      if (!after.equals(now)) {
        changed.put(
            cell,
            new Line(
                cell.file(),
                cell.place(),
                cell.text(),
                after,
                (earlier == null ? "" : earlier.note() + " ") + note(correction)));
        any = true;
      }
    }
    return any;
  }

  private Stream<Cell> cells(Origin origin, boolean wholeRow) {
    Row row = origin.getColumn() == 0 ? null : files.row(origin).orElse(null);
    if (row == null) {
      return Stream.empty();
    }
    Input file = files.file(origin).orElseThrow();
    IntStream columns =
        wholeRow ? IntStream.range(0, row.size()) : IntStream.of(origin.getColumn() - 1);
    return columns.mapToObj(column -> new Cell(file, row.place(column), row.text(column)));
  }

  private static long count(String text) {
    return text.matches("\\d{1,10}") ? Long.parseLong(text) : 0;
  }

  private static String note(Correction correction) {
    String name = "“" + correction.name() + "”";
    return switch (correction.type()) {
      case NAME -> name + " should read “" + correction.after() + "”.";
      case VALUE -> "Change " + correction.field().replace('_', ' ') + " of " + name + ".";
      case LINK_DELETED -> "Remove the link " + name + ".";
      case LINK_ADDED -> "Add the link " + name + ".";
      case NODE_DELETED -> "Remove " + name + ".";
      case NODE_ADDED -> "Add " + name + ".";
      case NODE_MERGED -> "Join " + name + " with “" + correction.after() + "”.";
    };
  }
}
