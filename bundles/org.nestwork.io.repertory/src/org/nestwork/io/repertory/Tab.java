package org.nestwork.io.repertory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.io.names.Names;
import org.nestwork.io.sheets.Row;
import org.nestwork.io.sheets.Sheet;
import org.nestwork.model.Role;

/**
 * A sheet that is one of the workbook's three tabs.
 *
 * @param headings one for each cell of the header
 * @param title the column of the titles
 * @param unmistakable whether it would show the workbook to be a repertory even on its own
 */
record Tab(
    Sheet sheet, Role role, Row header, List<Heading> headings, int title, boolean unmistakable) {
  private static final int HEADER_SEARCH_ROWS = 30;
  private static final Map<Role, Heading> TITLES =
      Map.of(Role.WORK, Heading.WORK, Role.DANCE, Heading.DANCE, Role.SHOW, Heading.SHOW);

  /** The tab that the sheet's name and header say it is, if any. */
  static Optional<Tab> of(Sheet sheet) {
    if (isNodeOrEdgeTable(sheet)) {
      return Optional.empty();
    }
    // A line above the table may read like a header of one column, so the fullest header wins.
    Tab best = null;
    for (Row row : sheet.head().subList(0, Math.min(HEADER_SEARCH_ROWS, sheet.head().size()))) {
      Tab tab = under(sheet, row);
      if (tab != null && (best == null || tab.knownColumns() > best.knownColumns())) {
        best = tab;
      }
    }
    return Optional.ofNullable(best);
  }

  /** An exported repertory has rows such as "work, Piece", which would pass for a header. */
  private static boolean isNodeOrEdgeTable(Sheet sheet) {
    List<String> first =
        sheet.head().isEmpty()
            ? List.of()
            : sheet.head().get(0).texts().stream().map(Names::plain).toList();
    return first.containsAll(List.of("id", "label"))
        || first.containsAll(List.of("source", "target"));
  }

  /** The role that a sheet's name announces, or null. */
  static Role named(Sheet sheet) {
    List<String> words = List.of(Names.plain(sheet.name()).split(" "));
    // Files saved from a workbook are named "<workbook> - <tab>", so the last word decides.
    for (int i = words.size() - 1; i >= 0; i--) {
      Role role =
          switch (words.get(i)) {
            case "dances" -> Role.DANCE;
            case "shows" -> Role.SHOW;
            case "main", "repertory", "repertoire" -> Role.WORK;
            default -> null;
          };
      if (role != null) {
        return role;
      }
    }
    return null;
  }

  /** The columns with this heading, from the left. */
  List<Integer> columns(Heading heading) {
    return IntStream.range(0, headings.size())
        .filter(i -> headings.get(i) == heading)
        .boxed()
        .toList();
  }

  private long knownColumns() {
    return headings.stream().filter(heading -> heading != Heading.OTHER).distinct().count();
  }

  private static Tab under(Sheet sheet, Row header) {
    List<Heading> headings = header.texts().stream().map(Heading::of).toList();
    Role named = named(sheet);
    Role role = roleOf(headings, named);
    if (role == null) {
      return null;
    }
    int title = headings.indexOf(TITLES.get(role));
    title = title < 0 ? headings.indexOf(Heading.NAME) : title;
    boolean wholes =
        headings.contains(Heading.WHOLES)
            || role == Role.DANCE && headings.contains(Heading.APPEARS_IN);
    boolean parts = headings.contains(Heading.PARTS);
    boolean described = headings.contains(Heading.ALIASES) || headings.contains(Heading.EVENTS);
    if (title < 0 || role != named && !wholes && !parts && !described) {
      return null;
    }
    boolean unmistakable =
        wholes
            || parts && (described || role == named || headings.get(title) != Heading.NAME)
            || Names.plain(sheet.name()).matches(".*(main repertory|dances in dances).*");
    return new Tab(sheet, role, header, headings, title, unmistakable);
  }

  private static Role roleOf(List<Heading> headings, Role named) {
    if (named != null && headings.contains(TITLES.get(named))) {
      return named;
    }
    for (Role role : Role.VALUES) {
      if (headings.contains(TITLES.get(role))) {
        return role;
      }
    }
    if (headings.contains(Heading.WHOLES)) {
      return Role.WORK;
    }
    // A file is often named after the whole repertory, whichever tab it holds.
    boolean vague = named == null || named == Role.WORK && looksLikeShows(headings);
    if (vague) {
      return headings.contains(Heading.PARTS) ? Role.SHOW : null;
    }
    return named;
  }

  private static boolean looksLikeShows(List<Heading> headings) {
    return headings.contains(Heading.PARTS) && !headings.contains(Heading.CATEGORY);
  }
}
