package org.nestwork.tests.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.nestwork.core.Limits;
import org.nestwork.core.Report;
import org.nestwork.io.Draft;
import org.nestwork.io.support.UniqueNames;
import org.nestwork.model.Link;
import org.nestwork.model.Node;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.document.NetworkDocument;

/** Seeded networks whose text is as awkward as the formats allow. */
public final class RandomNetworks {
  private static final List<String> PIECES =
      List.of(
          "007", "1e5", "NA", "3-4", "=1+1", "@home", "-", "+", "'", "\"", "\\", ",", ";", "|",
          "<&>", "]]>", "[", "]", "%", "#", "*", " ", "é", "牡丹亭", "ليلى", "💃", "_x0041_", "Source",
          "true", "null", "a", "B", "\t", "\n");

  private RandomNetworks() {}

  /**
   * A network with loops and parallel links; with {@code mixed}, not all links are directed alike.
   */
  public static Read of(long seed, boolean mixed) {
    Random random = new Random(seed);
    Draft draft = new Draft("random", Limits.STANDARD);
    List<Node> nodes = new ArrayList<>();
    UniqueNames names = new UniqueNames();
    for (int i = random.nextInt(8); i >= 0; i--) {
      Node node =
          draft.node(
              List.of("node", "Person", "tag").get(random.nextInt(3)), names.add(text(random)));
      node.setLabel(random.nextBoolean() ? node.getId() : text(random));
      draft.put(node, "note <1>", random.nextBoolean() ? "n " + text(random) : null);
      draft.put(
          node, "born", random.nextBoolean() ? Long.valueOf(random.nextInt(4000) - 2000) : null);
      draft.put(
          node, "famous", random.nextBoolean() ? Boolean.valueOf(random.nextBoolean()) : null);
      draft.put(
          node,
          Field.ALIASES,
          random.nextBoolean() ? List.of("a " + text(random), text(random)) : null);
      nodes.add(node);
    }
    boolean directed = random.nextBoolean();
    for (int i = random.nextInt(12); i >= 0; i--) {
      Link link =
          draft.addLink(
              nodes.get(random.nextInt(nodes.size())),
              nodes.get(random.nextInt(nodes.size())),
              random.nextBoolean() ? Kinds.LINK : "wrote to",
              mixed ? random.nextBoolean() : directed);
      link.setWeight(
          List.of(1.0, 3.0, -2.5, 0.0, 1e-9, 1.234, random.nextDouble()).get(random.nextInt(7)));
      draft.put(
          link, "share", random.nextBoolean() ? Double.valueOf(random.nextInt(100) + 0.25) : null);
      draft.put(link, "remark", random.nextBoolean() ? "r " + text(random) : null);
    }
    return new Read(new NetworkDocument(draft.finish(new Report()), null));
  }

  private static String text(Random random) {
    String text =
        random
            .ints(1 + random.nextInt(3), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining())
            .strip();
    return text.isEmpty() ? "blank" : text;
  }
}
