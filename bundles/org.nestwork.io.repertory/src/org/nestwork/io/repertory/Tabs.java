package org.nestwork.io.repertory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nestwork.core.Finding;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.core.Severity;
import org.nestwork.io.Input;
import org.nestwork.io.sheets.Sheet;
import org.nestwork.io.sheets.Workbook;
import org.nestwork.model.Role;

/** The repertory tabs among an input's sheets, whether in a workbook, several files or a folder. */
final class Tabs {
  private static final int MOST_FILES_IN_FOLDER = 20;

  private final List<Workbook> workbooks = new ArrayList<>();
  private final List<Tab> tabs = new ArrayList<>();
  private final List<Finding> skipped = new ArrayList<>();
  private boolean everyFileHasOne = true;

  private Tabs() {}

  static Tabs of(Input input) {
    return input.cached(Tabs.class, () -> find(input));
  }

  /** The tabs: the main one first, then the dances, then the shows. */
  List<Tab> all() {
    return tabs.stream().sorted(Comparator.comparing(Tab::role)).toList();
  }

  boolean isRepertory() {
    boolean several =
        tabs.stream()
                .filter(tab -> tab.role() == Tab.named(tab.sheet()))
                .map(Tab::role)
                .distinct()
                .count()
            == Role.VALUES.size();
    return everyFileHasOne && (several || tabs.stream().anyMatch(Tab::unmistakable));
  }

  /** Adds what was left out, and what reading the files found. */
  void report(Report report) {
    workbooks.forEach(workbook -> workbook.report(report));
    skipped.forEach(report::add);
  }

  private static Tabs find(Input input) {
    Tabs found = new Tabs();
    if (input.isFolder()) {
      for (Path file : tablesIn(input)) {
        found.addFromFolder(file, input);
      }
    } else {
      for (Input part : input.parts()) {
        found.everyFileHasOne &= part.isFile() && found.add(Workbook.of(part));
      }
    }
    return found;
  }

  private static List<Path> tablesIn(Input folder) {
    try (Stream<Path> files = Files.list(folder.path())) {
      List<Path> tables =
          files
              .filter(file -> file.getFileName().toString().matches("(?i)[^.~].*\\.[ct]sv"))
              .sorted()
              .toList();
      return tables.size() > MOST_FILES_IN_FOLDER ? List.of() : tables;
    } catch (IOException e) {
      throw NestworkException.cannot("read", folder.name(), e);
    }
  }

  private void addFromFolder(Path file, Input folder) {
    try {
      add(Workbook.of(new Input(List.of(file.toString()), folder.settings())));
    } catch (NestworkException e) {
      skipped.add(
          new Finding(
              Severity.ERROR,
              "unreadable-file",
              e.getMessage(),
              Place.file(file.getFileName().toString())));
    }
  }

  private boolean add(Workbook workbook) {
    int before = tabs.size();
    List<Tab> hidden = new ArrayList<>();
    for (Sheet sheet : workbook.sheets()) {
      Optional<Tab> tab = Tab.of(sheet);
      if (tab.isPresent()) {
        (sheet.isHidden() ? hidden : tabs).add(tab.get());
      } else if (Tab.named(sheet) != null && !sheet.head().isEmpty()) {
        skip(
            Severity.WARNING,
            sheet,
            "Not read: it has no column of titles (Work, Dance, Show or Name).");
      } else if (!sheet.head().isEmpty()) {
        skip(Severity.NOTE, sheet, "Not read: it is none of the three repertory tabs.");
      }
    }
    for (Tab tab : hidden) {
      if (tabs.stream().anyMatch(other -> other.role() == tab.role())) {
        skip(
            Severity.NOTE,
            tab.sheet(),
            "Not read: it is hidden, and another tab is of the same kind.");
      } else {
        tabs.add(tab);
      }
    }
    if (tabs.size() > before) {
      workbooks.add(workbook);
    }
    return tabs.size() > before;
  }

  private void skip(Severity severity, Sheet sheet, String why) {
    skipped.add(new Finding(severity, "skipped-sheet", why, sheet.place()));
  }
}
