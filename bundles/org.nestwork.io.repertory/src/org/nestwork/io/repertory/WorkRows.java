package org.nestwork.io.repertory;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nestwork.core.Place;
import org.nestwork.io.names.Names;
import org.nestwork.io.sheets.Row;
import org.nestwork.model.Role;
import org.nestwork.model.Work;

/** One work, and the rows that describe it: nearly always one. */
final class WorkRows {
  private final String title;
  private final Role role;
  private final List<Entry> entries = new ArrayList<>();
  private Work node;

  /** A row and the tab that it stands in. */
  record Entry(Tab tab, Row row) {
    Place titlePlace() {
      return row.place(tab.title());
    }
  }

  /** A cell's text and place. */
  record Cell(String text, Place place) {
    /** The items of a list, without empty ones. */
    List<String> items() {
      return Stream.of(text.split(";"))
          .map(Names::tidy)
          .filter(item -> !Names.key(item).isEmpty())
          .toList();
    }
  }

  WorkRows(String title, Role role) {
    this.title = title;
    this.role = role;
  }

  /** Whether an item is the mark for "not applicable" rather than a name. */
  static boolean isNone(String item) {
    return Names.key(item).matches("n/a\\.?|n\\.a\\.");
  }

  String title() {
    return title;
  }

  Role role() {
    return role;
  }

  List<Entry> entries() {
    return entries;
  }

  Work node() {
    return node;
  }

  void become(Work created) {
    node = created;
  }

  /** The cells under these headings, empty ones too; a merged cell comes once. */
  List<Cell> cells(Heading... headings) {
    Set<Cell> cells = new LinkedHashSet<>();
    for (Entry entry : entries) {
      for (Heading heading : headings) {
        entry
            .tab()
            .columns(heading)
            .forEach(
                column -> cells.add(new Cell(entry.row().text(column), entry.row().place(column))));
      }
    }
    return List.copyOf(cells);
  }

  /** How a message tells this work from another of its name. */
  String described() {
    return "“" + title + "” (" + role.getLiteral() + ")";
  }
}
