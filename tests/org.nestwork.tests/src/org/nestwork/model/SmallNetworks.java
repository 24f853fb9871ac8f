package org.nestwork.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nestwork.core.Limits;
import org.nestwork.core.Report;
import org.nestwork.io.Draft;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.document.NetworkFile;
import org.nestwork.model.edit.Edits;
import org.nestwork.scene.Scene;
import org.nestwork.tests.TestFiles;

/** Builds networks for tests from short descriptions. */
public final class SmallNetworks {
  private SmallNetworks() {}

  /** Works named as given; "a>b" makes a part of b, and a name ending in Show or Dance is one. */
  public static NetworkDocument works(String... statements) {
    Draft draft = new Draft("test", Limits.STANDARD);
    for (String statement : statements) {
      String[] ends = statement.split(">");
      Node part = work(draft, ends[0]);
      if (ends.length > 1) {
        draft.addLink(part, work(draft, ends[1]), Kinds.PART_OF, true);
      }
    }
    return document(draft);
  }

  /** Nodes of two kinds with a number and a year each, joined at random. */
  public static NetworkDocument random(long seed, int nodes, int links) {
    Random random = new Random(seed);
    Draft draft = new Draft("test", Limits.STANDARD);
    List<Node> made = new ArrayList<>();
    for (int i = 0; i < nodes; i++) {
      Node node = draft.node(i % 3 == 0 ? "club" : "person", "n" + i);
      draft.put(node, "label", "Name " + "x".repeat(random.nextInt(20)) + i);
      draft.put(node, "score", (long) random.nextInt(50));
      draft.put(node, "year", random.nextInt(4) == 0 ? null : 1940L + random.nextInt(30));
      draft.position(node, random.nextInt(900), random.nextInt(600));
      made.add(node);
    }
    for (int i = 0; i < links; i++) {
      draft.addLink(
          made.get(random.nextInt(nodes)),
          made.get(random.nextInt(nodes)),
          random.nextBoolean() ? Kinds.PART_OF : "knows",
          true);
    }
    return document(draft);
  }

  public static NetworkDocument document(Draft draft) {
    return new NetworkDocument(draft.finish(new Report()), null);
  }

  public static Node node(NetworkDocument document, String id) {
    return document.snapshot().modelNode(document.snapshot().indexOf(id));
  }

  public static void set(NetworkDocument document, String id, String field, Object value) {
    document.execute(Edits.setField(document.network(), List.of(node(document, id)), field, value));
  }

  /** The ids of the nodes that a changed filter leaves. */
  public static Set<String> left(NetworkDocument document, Consumer<Filter> change) {
    Scene scene =
        Scene.of(
            document,
            filter -> {
              change.accept(filter);
              return filter;
            });
    return scene.snapshot().nodes().stream().map(NodeData::id).collect(Collectors.toSet());
  }

  /** The document as it would be saved. */
  public static String text(NetworkDocument document) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      NetworkFile.write(document.network(), TestFiles.root(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  private static Node work(Draft draft, String name) {
    Node work = draft.node(Kinds.WORK, name);
    draft.put(
        work,
        Field.ROLE,
        name.endsWith("Show") ? "show" : name.endsWith("Dance") ? "dance" : "work");
    return work;
  }
}
