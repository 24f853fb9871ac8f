package org.nestwork.io.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.InternalEList;
import org.nestwork.io.Imported;
import org.nestwork.model.Link;
import org.nestwork.model.NestworkFactory;
import org.nestwork.model.NestworkPackage;
import org.nestwork.model.Network;
import org.nestwork.model.Node;
import org.nestwork.model.Remark;
import org.nestwork.model.Source;
import org.nestwork.model.data.ElementFields;
import org.nestwork.model.data.Origins;
import org.nestwork.model.data.Settings;
import org.nestwork.model.edit.Edit;

/** Brings what a source gave into a network. */
public final class Merge {
  private Merge() {}

  /** Adds a new source. Nodes of the same kind and id as one that is there are joined with it. */
  public static Edit add(Network network, Imported imported) {
    return new Edit(
        "Import",
        journal -> {
          Network draft = imported.network();
          Source source = source("s" + (network.getSources().size() + 1), imported);
          if (network.getSources().isEmpty() && network.getNodes().isEmpty()) {
            journal.set(network, NestworkPackage.Literals.NETWORK__TITLE, draft.getTitle());
            journal.set(network, NestworkPackage.Literals.NETWORK__VIEWS, take(draft.getViews()));
          }
          journal.add(network.getSources(), source);
          journal.addAll(
              network.getColumns(),
              take(draft.getColumns()).stream()
                  .filter(
                      column ->
                          ElementFields.column(network, column.getOwner(), column.getName())
                              == null)
                  .toList());
          Stream.concat(draft.getNodes().stream(), draft.getLinks().stream())
              .forEach(
                  element ->
                      element.getOrigins().forEach(origin -> origin.setSource(source.getId())));
          Map<String, Node> known = new HashMap<>();
          network.getNodes().forEach(node -> known.put(node.getId(), node));
          journal.addAll(
              network.getNodes(),
              take(draft.getNodes()).stream()
                  .filter(node -> !known.containsKey(node.getId()))
                  .toList());
          for (Link link : draft.getLinks()) {
            link.setSource(known.getOrDefault(link.getSource().getId(), link.getSource()));
            link.setTarget(known.getOrDefault(link.getTarget().getId(), link.getTarget()));
          }
          journal.addAll(network.getLinks(), take(draft.getLinks()));
        });
  }

  private static Source source(String id, Imported imported) {
    Source source = NestworkFactory.eINSTANCE.createSource();
    source.setId(id);
    source.setImporter(imported.importer());
    source.getLocations().addAll(imported.locations());
    source.getOptions().addAll(Settings.of(imported.options()));
    ((InternalEList<Remark>) source.getRemarks())
        .addAllUnique(
            imported.report().findings().stream()
                .map(finding -> Origins.remark(id, finding))
                .toList());
    return source;
  }

  /** Empties a list at once; moving its items one by one would take quadratic time. */
  private static <T> List<T> take(List<T> list) {
    List<T> items = List.copyOf(list);
    list.clear();
    return items;
  }
}
