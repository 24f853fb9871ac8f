package org.nestwork.io.repertory;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.core.Finding;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.core.Severity;
import org.nestwork.io.Check;
import org.nestwork.io.names.Names;
import org.nestwork.model.Node;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Origins;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.repertory.Category;

/** Checks what follows from the links, and so changes with every edit: categories and cycles. */
public final class RepertoryCheck implements Check {
  private static final int TITLES_SHOWN = 8;

  @Override
  public void examine(NetworkDocument document, Report report, IProgressMonitor monitor) {
    Snapshot snapshot = document.snapshot();
    if (snapshot.nodes().stream().noneMatch(node -> node.kind().equals(Kinds.WORK))) {
      return;
    }
    for (int i = 0; i < snapshot.nodes().size(); i++) {
      NodeData node = snapshot.nodes().get(i);
      String stated = node.text(WorkFields.STATED_CATEGORY);
      if (node.kind().equals(Kinds.WORK) && !stated.isEmpty() && !claims(stated, node.group())) {
        String message =
            "The sheet calls “"
                + node.label()
                + "” "
                + stated
                + ", but its links make it "
                + node.group()
                + ".";
        Place place = placeOf(document, snapshot.modelNode(i), WorkFields.STATED_CATEGORY);
        report.add(
            new Finding(Severity.WARNING, "category-differs", message, place).about(node.id()));
      }
    }
    for (List<Integer> cycle : Cycles.in(snapshot.nesting())) {
      NodeData first = snapshot.nodes().get(cycle.get(0));
      if (first.kind().equals(Kinds.WORK)) {
        String titles =
            cycle.stream()
                .limit(TITLES_SHOWN)
                .map(i -> "“" + snapshot.nodes().get(i).label() + "”")
                .collect(Collectors.joining(", "));
        String more =
            cycle.size() > TITLES_SHOWN ? " and " + (cycle.size() - TITLES_SHOWN) + " more" : "";
        String message =
            titles
                + more
                + (cycle.size() == 1
                    ? " is part of itself."
                    : " are part of one another, in a cycle.");
        Place place = placeOf(document, snapshot.modelNode(cycle.get(0)), null);
        report.add(new Finding(Severity.WARNING, "cycle", message, place).about(first.id()));
      }
    }
  }

  private static boolean claims(String stated, String derived) {
    String claim = Names.plain(stated).replaceAll("stand ?alone", "").strip();
    return switch (claim) {
      case "" -> derived.equals(Category.PIECE.label());
      case "mix", "piece container", "container piece" -> derived.equals(Category.MIXED.label());
      default -> claim.equalsIgnoreCase(derived);
    };
  }

  private static Place placeOf(NetworkDocument document, Node node, String field) {
    return document.read(
        network ->
            node.getOrigins().stream()
                .filter(origin -> Objects.equals(field, origin.getField()))
                .findFirst()
                .map(Origins::place)
                .orElse(null));
  }
}
