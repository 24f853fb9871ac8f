package org.nestwork.io.repertory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nestwork.io.Draft;
import org.nestwork.io.names.Names;
import org.nestwork.io.sheets.Row;
import org.nestwork.model.Work;
import org.nestwork.model.data.Kinds;

/** The works that have a row, by title and by alias. */
final class Catalogue {
  private final Draft draft;
  private final List<WorkRows> works = new ArrayList<>();
  private final Map<String, List<WorkRows>> byTitle = new HashMap<>();
  private final Map<String, Set<WorkRows>> byAlias = new HashMap<>();

  Catalogue(Draft draft) {
    this.draft = draft;
  }

  List<WorkRows> works() {
    return works;
  }

  /** Adds a row; rows of one tab with one title are one work. */
  void enter(String title, Tab tab, Row row) {
    List<WorkRows> namesakes = byTitle.computeIfAbsent(Names.key(title), key -> new ArrayList<>());
    WorkRows work =
        namesakes.stream().filter(each -> each.role() == tab.role()).findFirst().orElse(null);
    if (work == null) {
      work = new WorkRows(title, tab.role());
      namesakes.add(work);
      works.add(work);
    }
    work.entries().add(new WorkRows.Entry(tab, row));
  }

  /** A work's id is its title; a dance or show that shares one adds what it is. */
  void createNodes() {
    for (WorkRows work : works) {
      boolean first = titled(work.title()).get(0) == work;
      Work node =
          (Work)
              draft.node(
                  Kinds.WORK,
                  first
                      ? work.title()
                      : freeId(work.title() + " (" + work.role().getLiteral() + ")"));
      node.setLabel(work.title());
      node.setRole(work.role());
      work.become(node);
    }
  }

  /** The wanted id, or one like it that is no work's title. */
  String freeId(String wanted) {
    String id = wanted;
    while (!titled(id).isEmpty()) {
      id += "*";
    }
    return id;
  }

  /** Makes a work known by the aliases that its node has by now. */
  void index(WorkRows work) {
    work.node()
        .getAliases()
        .forEach(
            alias ->
                byAlias.computeIfAbsent(Names.key(alias), key -> new LinkedHashSet<>()).add(work));
  }

  List<WorkRows> titled(String name) {
    return byTitle.getOrDefault(Names.key(name), List.of());
  }

  List<WorkRows> alsoKnownAs(String name) {
    return List.copyOf(byAlias.getOrDefault(Names.key(name), Set.of()));
  }
}
