package org.nestwork.scene.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.model.Element;
import org.nestwork.model.Link;
import org.nestwork.model.Network;
import org.nestwork.model.Node;
import org.nestwork.model.Tag;
import org.nestwork.model.Work;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.edit.Edits;

/** Chooses the kind of a node or link that the user adds, from what the network has already. */
public final class NewElements {
  private NewElements() {}

  /** The kind of a selected node, or else the commonest. */
  public static String nodeKind(Snapshot shown, List<Element> selected) {
    return selected.stream()
        .filter(Node.class::isInstance)
        .map(node -> Kinds.of((Node) node))
        .findFirst()
        .or(() -> commonest(shown.nodes().stream().map(NodeData::kind)))
        .orElse(Kinds.WORK);
  }

  /** A link like most of those between nodes of these two kinds. */
  public static Link link(Snapshot whole, Node source, Node target) {
    record Sort(String kind, boolean directed) {}

    String from = Kinds.of(source);
    String to = Kinds.of(target);
    Sort usual =
        new Sort(
            source instanceof Work && target instanceof Work
                ? Kinds.PART_OF
                : target instanceof Tag ? Kinds.TAG : Kinds.LINK,
            whole.links().isEmpty() || whole.isDirected());
    Sort sort =
        commonest(
                whole.links().stream()
                    .filter(
                        link ->
                            whole.nodes().get(link.source()).kind().equals(from)
                                && whole.nodes().get(link.target()).kind().equals(to))
                    .map(link -> new Sort(link.kind(), link.directed())))
            .orElse(usual);
    return Edits.newLink(source, target, sort.kind(), sort.directed());
  }

  /** The link of the same kind that already joins the same ends, if there is one. */
  public static Optional<Link> twin(Network network, Link link) {
    return network.getLinks().stream()
        .filter(
            other ->
                other.getSource() == link.getSource() && other.getTarget() == link.getTarget()
                    || !link.isDirected()
                        && other.getSource() == link.getTarget()
                        && other.getTarget() == link.getSource())
        .filter(other -> other.getKind().equals(link.getKind()))
        .findFirst();
  }

  private static <T> Optional<T> commonest(Stream<T> items) {
    return items
        .collect(Collectors.groupingBy(item -> item, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }
}
