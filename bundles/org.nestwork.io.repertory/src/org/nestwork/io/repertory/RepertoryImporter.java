package org.nestwork.io.repertory;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Report;
import org.nestwork.io.Importer;
import org.nestwork.io.Input;
import org.nestwork.io.Reading;
import org.nestwork.io.names.Names;
import org.nestwork.io.sheets.Row;

/** Reads the three-tab workbook in which a dance company's repertory is kept. */
public final class RepertoryImporter implements Importer {
  private static final Pattern FOOTER =
      Pattern.compile("(?i)(grand |sub-?)?totals?:?|sum:?|[-=_`]{3,}");

  @Override
  public Fit detect(Input input) {
    if (input.isFile() && !mayBeTable(input)) {
      return Fit.NO;
    }
    return Tabs.of(input).isRepertory() ? Fit.CERTAIN : Fit.NO;
  }

  @Override
  public void read(Reading reading) {
    Tabs tabs = Tabs.of(reading.input());
    if (tabs.all().isEmpty()) {
      throw new NestworkException(
          reading.input().name()
              + " is not a repertory workbook: it has no tab Main Repertory, Dances in Dances or Shows with a column of titles.");
    }
    Catalogue catalogue = new Catalogue(reading.draft());
    for (Tab tab : tabs.all()) {
      tab.sheet()
          .forEach(
              row -> {
                reading.checkCancelled();
                if (row.number() > tab.header().number()
                    && !row.texts().equals(tab.header().texts())) {
                  enter(tab, row, catalogue, reading.report());
                }
              });
    }
    if (catalogue.works().isEmpty()) {
      throw new NestworkException(
          reading.input().name() + " has the headers of a repertory workbook, but no works.");
    }
    catalogue.createNodes();
    Relations relations = new Relations(reading.draft(), catalogue);
    for (WorkRows work : catalogue.works()) {
      reading.checkCancelled();
      new WorkFields(reading.draft(), work).fill();
      catalogue.index(work);
    }
    relations.link();
    tabs.report(reading.report());
  }

  private static void enter(Tab tab, Row row, Catalogue catalogue, Report report) {
    String title = Names.tidy(row.text(tab.title()));
    if (isFooter(title, tab, row)) {
      report.note(
          "skipped-row",
          row.place(tab.title()),
          "“" + title + "” was taken for a line below the table, not a work.");
    } else if (!Names.key(title).isEmpty()) {
      catalogue.enter(title, tab, row);
    } else if (row.texts().stream().anyMatch(text -> !text.isEmpty() && !text.equals("0"))) {
      // Zeros alone are what a formula filled down past the last work leaves.
      report.warn(
          "untitled-row", row.place(tab.title()), "This row has no title, so it was not read.");
    }
  }

  /** A row of totals, or a rule, has numbers at most. */
  private static boolean isFooter(String title, Tab tab, Row row) {
    return FOOTER.matcher(title).matches()
        && IntStream.range(0, row.size())
            .allMatch(
                column ->
                    column == tab.title()
                        || row.text(column).chars().noneMatch(Character::isLetter));
  }

  /** Spares JSON, XML and web pages a trial as CSV. */
  private static boolean mayBeTable(Input file) {
    return !new String(file.head(), 0, Math.min(file.head().length, 64), UTF_8)
        .matches("(?s)\\uFEFF?\\s*[<{\\[].*");
  }
}
