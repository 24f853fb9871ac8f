package org.nestwork.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.core.Options;
import org.nestwork.io.Importer;
import org.nestwork.io.Reading;
import org.nestwork.model.data.Kinds;

/** Reads the tables of a plan in an order that lets each build on the others. */
final class TableReader {
  private final Reading reading;
  private final Plan plan;
  private final Building building;
  private final Options guessAll;

  TableReader(Reading reading) {
    this.reading = reading;
    plan = new Plan(reading.input(), reading.options());
    building = new Building(reading);
    guessAll = Importer.POINT.get(TableImporter.ID).options(Map.of());
  }

  void read() {
    Plan.Part main = plan.main();
    Table table = main.table();
    List<Plan.Part> rest = new ArrayList<>(plan.others());
    checkTypedColumns();
    reading.draft().chose(TableOptions.SHAPE, main.shape().id());
    if (table.header() == null) {
      reading.draft().chose(TableOptions.HEADER_ROW, "0");
    }
    if (main.shape() == TableShape.LINKS) {
      readLinks(table, rest);
    } else if (main.shape() == TableShape.NODES) {
      NodeMapping mapping = plan.nodes();
      say(
          table,
          "a table of nodes, known by the column "
              + table.name(mapping.id())
              + "; to make links instead, set the options source and target");
      new NodeRows(table, mapping, building).read(Kinds.NODE);
    } else {
      List<Table> matrices = new ArrayList<>(List.of(table));
      take(
              rest,
              part ->
                  part.shape().isMatrix()
                      || part.table().width() == table.width()
                          && part.table().sample().size() == table.sample().size()
                          && part.table().names().equals(table.names()))
          .forEach(part -> matrices.add(part.table()));
      say(table, main.shape() == TableShape.ADJACENCY ? "a square matrix" : "a two-mode matrix");
      new MatrixLinks(main.shape(), building).read(matrices);
    }
    rest.forEach(this::join);
    building.finish();
    plan.hidden()
        .forEach(
            sheet ->
                reading
                    .report()
                    .note(
                        "unread-sheet",
                        sheet.place(),
                        "This sheet is hidden and was not read; to read it, name it in the option sheet."));
    plan.workbooks().forEach(workbook -> workbook.report(reading.report()));
    if (reading.draft().network().getNodes().isEmpty()) {
      reading
          .report()
          .warn(
              "no-rows",
              table.sheet().place(),
              "The table has a header but no rows that name a node.");
    }
  }

  private void readLinks(Table table, List<Plan.Part> rest) {
    LinkMapping mapping = plan.links();
    mapping.options(table).forEach(reading.draft()::chose);
    say(
        table,
        "links from "
            + table.name(mapping.source())
            + " to "
            + mapping.targets().stream().map(table::name).collect(Collectors.joining(" and "))
            + (mapping.split().isEmpty()
                ? ""
                : ", with lists parted by \"" + mapping.split() + "\""));
    if (mapping.sharedKind()) {
      for (Plan.Part part : take(rest, other -> declaresNodes(other, table, mapping))) {
        new NodeRows(part.table(), nodeMapping(part.table(), table, mapping), building)
            .read(Kinds.NODE);
        building.nodes().requireDeclaration();
      }
    }
    LinkRows links = new LinkRows(building);
    links.read(table, mapping);
    for (Plan.Part part : take(rest, other -> other.table().names().equals(table.names()))) {
      links.read(part.table(), mapping);
    }
    for (Plan.Part part :
        take(
            rest,
            other -> other.shape() == TableShape.LINKS && LinkGuess.pair(other.table()) != null)) {
      links.read(part.table(), LinkMapping.of(part.table(), guessAll));
    }
    links.finish();
  }

  private boolean declaresNodes(Plan.Part part, Table links, LinkMapping mapping) {
    Table table = part.table();
    if (table.names().equals(links.names())
        || LinkGuess.pair(table) != null
        || part.shape().isMatrix() && table.find("id") < 0) {
      return false;
    }
    int id = nodeMapping(table, links, mapping).id();
    return table.find("id") >= 0 && part.shape() == TableShape.NODES
        || overlap(table, id, endNames(links, mapping)) > 0 && NodeMapping.isDistinct(table, id);
  }

  /** Links may name their nodes by another column than Id, such as the name. */
  private NodeMapping nodeMapping(Table table, Table links, LinkMapping mapping) {
    NodeMapping usual = NodeMapping.of(table, guessAll);
    Options options = reading.options();
    Set<String> names = endNames(links, mapping);
    int id =
        table.column(
            options,
            TableOptions.ID,
            overlap(table, usual.id(), names) > 0
                ? usual.id()
                : keyColumn(table, usual.id(), names));
    int label = table.column(options, TableOptions.LABEL, usual.label());
    return new NodeMapping(Math.max(0, id), label == id ? -1 : label, usual.kind(), List.of());
  }

  /**
   * A further table describes the nodes that it names, or else adds links between them and others.
   */
  private void join(Plan.Part part) {
    Table table = part.table();
    NodeMapping usual = NodeMapping.of(table, guessAll);
    Set<String> names = building.nodes().keys();
    int key = keyColumn(table, usual.id(), names);
    boolean lists =
        part.shape() == TableShape.LINKS && !LinkMapping.of(table, guessAll).split().isEmpty();
    if (overlap(table, key, names) > 0 && NodeMapping.isDistinct(table, key) && !lists) {
      String kind = building.nodes().commonestKind(table.filled(key));
      say(table, "facts about the nodes named in the column " + table.name(key));
      new NodeRows(
              table,
              new NodeMapping(key, usual.label() == key ? -1 : usual.label(), -1, List.of()),
              building)
          .read(kind);
    } else if (part.shape() == TableShape.LINKS
        && (plan.workbooks().size() > 1 || overlapsAnywhere(table, names))) {
      say(table, "further links");
      LinkRows links = new LinkRows(building);
      links.read(table, LinkMapping.of(table, guessAll));
      links.finish();
    } else if (part.shape() == TableShape.NODES
        && plan.main().shape() == TableShape.NODES
        && table.width() > 1) {
      new NodeRows(table, usual, building).read(Kinds.NODE);
    } else {
      reading
          .report()
          .warn(
              "unread-sheet",
              table.sheet().place(),
              "This table was not read, since it does not describe the nodes of "
                  + plan.main().table().sheet().name()
                  + "; read it by itself"
                  + (table.sheet().place().sheet() == null ? "." : " with the option sheet."));
    }
  }

  private void checkTypedColumns() {
    for (String name : TableOptions.types(reading.options().text(TableOptions.TYPES)).keySet()) {
      if (plan.others().stream().noneMatch(part -> part.table().lookUp(name) >= 0)) {
        plan.main().table().required(name, TableOptions.TYPES);
      }
    }
  }

  private void say(Table table, String reading) {
    String header =
        table.header() == null
            ? " It seems to have no header; if it has, set the option header-row."
            : "";
    this.reading
        .report()
        .note(
            "table-shape",
            table.sheet().place(),
            "The table was read as " + reading + "." + header);
  }

  private static Set<String> endNames(Table links, LinkMapping mapping) {
    Set<String> names = new HashSet<>();
    Stream.concat(Stream.of(mapping.source()), mapping.targets().stream())
        .forEach(
            column ->
                links
                    .filled(column)
                    .forEach(text -> names.addAll(Cells.items(text, mapping.split()))));
    return names;
  }

  /** The column of distinct values that names the most nodes. */
  private static int keyColumn(Table table, int usual, Set<String> names) {
    int best = usual;
    for (int column = 0; column < table.width(); column++) {
      if (NodeMapping.isDistinct(table, column)
          && overlap(table, column, names) > overlap(table, best, names)) {
        best = column;
      }
    }
    return best;
  }

  private static boolean overlapsAnywhere(Table table, Set<String> names) {
    return LinkGuess.ends(table).stream().anyMatch(column -> overlap(table, column, names) > 0);
  }

  private static long overlap(Table table, int column, Set<String> names) {
    return table.filled(column).stream().filter(names::contains).count();
  }

  private static List<Plan.Part> take(List<Plan.Part> parts, Predicate<Plan.Part> wanted) {
    List<Plan.Part> taken = parts.stream().filter(wanted).toList();
    parts.removeAll(taken);
    return taken;
  }
}
