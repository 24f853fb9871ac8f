package org.nestwork.ui.sites;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.scene.Legend;
import org.nestwork.scene.Look;
import org.nestwork.scene.Positions;
import org.nestwork.scene.Scene;
import org.nestwork.scene.Shape;

/**
 * The pages within some steps of one node, coloured by how they are tied to it. The walk does not
 * go on through a tag, which would bring in most of a blog at the second step.
 *
 * @param centre the node's index in the scene
 * @param counts how many of the node's own links play each role
 * @param leftOut how many nodes were within reach but found no room
 */
record Neighbourhood(Scene scene, int centre, Map<Role, Integer> counts, int leftOut) {
  static final int MOST_NODES = 120;

  private static final int CENTRE_COLOR = 0x5b6472;
  private static final double[] RADII = {11, 7.5, 5.5, 4.5};

  /** What a link is, seen from the centre. The colours are told apart by the colour-blind too. */
  enum Role {
    INCLUDE("Includes", 0x009e73, Shape.SQUARE),
    LINK("Links", 0x0072b2, Shape.CIRCLE),
    BACKLINK("Backlinks", 0xe69f00, Shape.DIAMOND),
    TAG("Tags", 0xcc79a7, Shape.TRIANGLE);

    final String title;
    final int color;
    final Shape shape;

    Role(String title, int color, Shape shape) {
      this.title = title;
      this.color = color;
      this.shape = shape;
    }
  }

  /** Looks around a node of a whole network, whatever the editor's filter hides. No layout yet. */
  static Neighbourhood around(Snapshot whole, int node, int depth) {
    Map<Integer, Integer> steps = reach(whole, node, depth);
    BitSet nodes = new BitSet();
    steps.keySet().stream().limit(MOST_NODES).forEach(nodes::set);
    BitSet links = new BitSet();
    Map<Role, Integer> counts = new EnumMap<>(Role.class);
    Map<Integer, Role> roles = new HashMap<>();
    Map<Integer, Role> linkRoles = new TreeMap<>();
    for (int index :
        nodes.stream()
            .flatMap(each -> IntStream.of(whole.graph().incidentEdges(each)))
            .distinct()
            .toArray()) {
      LinkData link = whole.links().get(index);
      boolean own = link.source() == node || link.target() == node;
      if (!isFollowed(whole, link, node)) {
        continue;
      }
      int from = steps.getOrDefault(link.source(), Integer.MAX_VALUE);
      int to = steps.getOrDefault(link.target(), Integer.MAX_VALUE);
      Role role = roleOf(whole, link, from > to);
      if (own) {
        counts.merge(role, 1, Integer::sum);
      }
      // A link between two of the farthest nodes is one step more, and would only clutter.
      if (nodes.get(link.source()) && nodes.get(link.target()) && Math.min(from, to) < depth) {
        links.set(index);
        linkRoles.put(index, role);
        if (from != to) {
          roles.merge(
              from > to ? link.source() : link.target(),
              role,
              BinaryOperator.minBy(Comparator.naturalOrder()));
        }
      }
    }
    Snapshot part = whole.subset(nodes, links);
    Look look =
        look(
            part,
            nodes.stream().mapToObj(roles::get).toList(),
            nodes.stream().map(steps::get).toArray(),
            linkRoles.values());
    return new Neighbourhood(
        new Scene(whole, part, look, Positions.none(part.nodes().size()), 0),
        nodes.get(0, node).cardinality(),
        counts,
        steps.size() - nodes.cardinality());
  }

  Neighbourhood laidOut(IProgressMonitor monitor) {
    return new Neighbourhood(scene.laidOut(monitor), centre, counts, leftOut);
  }

  /** Each node's distance, nearest first. */
  private static Map<Integer, Integer> reach(Snapshot whole, int start, int depth) {
    Map<Integer, Integer> steps = new LinkedHashMap<>(Map.of(start, 0));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty() && steps.get(waiting.peek()) < depth) {
      int node = waiting.poll();
      for (int link : whole.graph().incidentEdges(node)) {
        int other = whole.graph().opposite(link, node);
        if (isFollowed(whole, whole.links().get(link), start)
            && steps.putIfAbsent(other, steps.get(node) + 1) == null) {
          waiting.add(other);
        }
      }
    }
    return steps;
  }

  private static boolean isFollowed(Snapshot whole, LinkData link, int centre) {
    return link.source() != link.target()
        && !Kinds.CHILD_OF.equals(link.kind())
        && (link.source() == centre || link.target() == centre || !isToTerm(whole, link));
  }

  private static boolean isToTerm(Snapshot whole, LinkData link) {
    return link.kind().equals(whole.nodes().get(link.target()).kind());
  }

  private static Role roleOf(Snapshot whole, LinkData link, boolean inwards) {
    if (Kinds.INCLUDE.equals(link.kind())) {
      return Role.INCLUDE;
    }
    return isToTerm(whole, link)
        ? Role.TAG
        : inwards && link.directed() ? Role.BACKLINK : Role.LINK;
  }

  /** The centre's role is null. */
  private static Look look(
      Snapshot part, List<Role> roles, int[] steps, Collection<Role> linkRoles) {
    return new Look(
        roles.stream().mapToInt(role -> role == null ? CENTRE_COLOR : role.color).toArray(),
        IntStream.of(steps).mapToDouble(step -> RADII[step]).toArray(),
        roles.stream().map(role -> role == null ? Shape.CIRCLE : role.shape).toArray(Shape[]::new),
        part.nodes().stream()
            .map(node -> (Kinds.TAG.equals(node.kind()) ? "#" : "") + node.label())
            .toArray(String[]::new),
        new BitSet(),
        IntStream.of(steps).map(step -> -1).toArray(),
        linkRoles.stream().mapToInt(role -> role.color).toArray(),
        linkRoles.stream().mapToDouble(role -> role == Role.INCLUDE ? 2.6 : 1.3).toArray(),
        new Legend(Field.KIND, List.of(), false, Field.KIND, List.of()));
  }
}
