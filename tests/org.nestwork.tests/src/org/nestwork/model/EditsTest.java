package org.nestwork.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.core.NestworkException;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.Edit;
import org.nestwork.model.edit.Edits;
import org.nestwork.model.edit.Spot;
import org.nestwork.model.edit.ViewEdits;

class EditsTest {
  @Property(tries = 60, seed = "2")
  void undoAndRedoRetraceEveryState(@ForAll long seed) {
    NetworkDocument document = SmallNetworks.random(seed, 12, 20);
    Random random = new Random(seed);
    List<String> states = new ArrayList<>(List.of(SmallNetworks.text(document)));
    for (int step = 0; step < 10; step++) {
      document.execute(randomEdit(document.network(), random));
      states.add(SmallNetworks.text(document));
    }
    for (int step = 9; step >= 0; step--) {
      document.commands().undo();
      assertEquals(states.get(step), SmallNetworks.text(document));
    }
    for (int step = 1; step <= 10; step++) {
      document.commands().redo();
      assertEquals(states.get(step), SmallNetworks.text(document));
    }
  }

  @Test
  void deletingManyAtOnceIsUndoneToo() {
    NetworkDocument document = SmallNetworks.random(1, 400, 4_000);
    String before = SmallNetworks.text(document);
    document.execute(
        Edits.delete(
            document.network(), List.copyOf(document.network().getNodes().subList(50, 300))));
    assertEquals(150, document.snapshot().nodes().size());
    document.commands().undo();
    assertEquals(before, SmallNetworks.text(document));
  }

  @Test
  void categoriesStylesAndWeightsFollowEdits() {
    NetworkDocument document = SmallNetworks.works("aDance>piece", "piece>suite", "suite>aShow");
    assertEquals(List.of("Dance", "Piece", "Container", "Show"), groups(document));
    Node outer = Edits.newNode(document.network(), Kinds.WORK, "piece");
    document.execute(Edits.addNode(document.network(), outer, 0, 0));
    document.execute(
        Edits.addLink(
            document.network(),
            Edits.newLink(SmallNetworks.node(document, "suite"), outer, Kinds.PART_OF, true)));
    assertEquals("piece (2)", outer.getId());
    assertEquals(List.of("Dance", "Piece", "Mixed", "Show", "Container"), groups(document));
    assertEquals(10, document.snapshot().links().get(1).weight());
    SmallNetworks.set(document, "piece", Field.STANDS_ALONE, true);
    assertEquals(1, document.snapshot().links().get(1).weight());
    assertEquals("Standalone", document.snapshot().links().get(1).group());
  }

  @Test
  void aRefusedEditChangesNothingAndIsNoUndoStep() {
    NetworkDocument document = SmallNetworks.works("a>b");
    String before = SmallNetworks.text(document);
    assertThrows(
        NestworkException.class,
        () ->
            document.execute(
                new Edit(
                    "Two changes",
                    journal -> {
                      journal.setField(
                          document.network().getNodes().get(0), Field.LABEL, "changed");
                      journal.setField(document.network().getNodes().get(0), Field.EVENTS, "many");
                    })));
    assertEquals(before, SmallNetworks.text(document));
    assertFalse(document.commands().canUndo());
  }

  @Test
  void undoingBackToTheSaveClearsTheDirtyMark(@TempDir Path folder) {
    NetworkDocument document = SmallNetworks.works("a>b");
    assertTrue(document.isDirty());
    document.save(folder.resolve("x.nestwork"));
    document.fillPlaces(List.of(new Spot("a", 1, 2, false)));
    assertFalse(document.isDirty());
    SmallNetworks.set(document, "a", Field.EVENTS, 3L);
    assertTrue(document.isDirty());
    document.commands().undo();
    assertFalse(document.isDirty());
  }

  private static List<String> groups(NetworkDocument document) {
    return document.snapshot().nodes().stream().map(NodeData::group).toList();
  }

  private static Edit randomEdit(Network network, Random random) {
    Node node = network.getNodes().get(random.nextInt(network.getNodes().size()));
    return switch (random.nextInt(10)) {
      case 0 -> Edits.delete(network, List.of(node));
      case 1 -> Edits.addNode(network, Edits.newNode(network, "club", "new"), 5, 6);
      case 2 ->
          Edits.addLink(network, Edits.newLink(node, network.getNodes().get(0), "knows", false));
      case 3 -> Edits.setField(network, List.of(node), "score", random.nextBoolean() ? null : 0.5);
      case 4 ->
          Edits.setField(
              network, network.getLinks(), random.nextBoolean() ? Field.WEIGHT : "note", 1.0);
      case 5 -> Edits.setField(network, List.of(node), Field.ALIASES, List.of("p", "q"));
      case 6 ->
          ViewEdits.place(
              network, "Move", List.of(new Spot(node.getId(), random.nextInt(9), 0, true)));
      case 7 ->
          ViewEdits.filter(network, "Filter", filter -> filter.setFromYear(random.nextInt(3)));
      case 8 -> ViewEdits.save(network, "view " + random.nextInt(2));
      default -> ViewEdits.show(network, network.getViews().get(network.getViews().size() - 1));
    };
  }
}
