package org.nestwork.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.core.Limits;
import org.nestwork.graph.Progress;
import org.nestwork.io.Draft;
import org.nestwork.model.SmallNetworks;
import org.nestwork.model.data.Snapshot;
import org.nestwork.scene.Scene;
import org.nestwork.scene.live.Hierarchy;

class OtherViewsTest {
  @Test
  void aPartAppearsInEachWholeUntilOneIsFolded() {
    Hierarchy hierarchy =
        new Hierarchy(SmallNetworks.works("p>aShow", "p>bShow", "loose").snapshot());
    assertEquals(
        List.of("aShow", "p", "bShow", "p", "loose"),
        ids(new NestedBoxes(hierarchy, Set.of(), node -> 60, 20, 800)));
    assertEquals(
        List.of("aShow", "bShow", "p", "loose"),
        ids(new NestedBoxes(hierarchy, Set.of(hierarchy.roots().get(0)), node -> 60, 20, 800)));
  }

  @Property(tries = 50, seed = "12")
  void theHeadOfEveryBoxIsUncoveredAndInsideItsWhole(@ForAll long seed) {
    NestedBoxes nested =
        new NestedBoxes(
            new Hierarchy(SmallNetworks.random(seed, 20, 30).snapshot()),
            Set.of(),
            node -> 40 + 5 * node,
            20,
            900);
    Map<Hierarchy.Branch, NestedBoxes.Box> boxes = new HashMap<>();
    for (NestedBoxes.Box box : nested.boxes()) {
      boxes.put(box.branch(), box);
      assertSame(box, nested.at(box.x() + box.width() - 1, box.y() + 19).orElseThrow());
      NestedBoxes.Box whole = boxes.get(box.branch().whole());
      assertTrue(
          whole == null
              || box.x() > whole.x()
                  && box.x() + box.width() < whole.x() + whole.width()
                  && box.y() + box.height() < whole.y() + whole.height());
    }
  }

  @Test
  void twoKindsGiveATwoModeMatrix() {
    Draft draft = new Draft("test", Limits.STANDARD);
    Stream.of("c>y", "a>x", "c>x", "b>x")
        .forEach(
            pair ->
                draft.addLink(
                    draft.node("club", pair.substring(2)),
                    draft.node("person", pair.substring(0, 1)),
                    "has",
                    true));
    Scene scene = Scene.of(SmallNetworks.document(draft));
    Snapshot snapshot = scene.snapshot();
    Matrix byName = Matrix.of(scene, Matrix.Order.NAME, Progress.NONE);
    assertEquals("abc xy", ids(snapshot, byName.rows()) + " " + ids(snapshot, byName.columns()));
    assertEquals(0, byName.linksAt(2, 1).nextSetBit(0));
    assertTrue(byName.linksAt(0, 1).isEmpty());
    assertEquals("cab", ids(snapshot, Matrix.of(scene, Matrix.Order.DEGREE, Progress.NONE).rows()));
  }

  @Test
  void twoColoursDoToo() {
    Scene scene = Scene.of(SmallNetworks.works("a>xShow", "b>xShow"));
    assertEquals(
        "xShow",
        ids(scene.snapshot(), Matrix.of(scene, Matrix.Order.NAME, Progress.NONE).columns()));
  }

  @Test
  void communitiesStandTogetherInAnAdjacencyMatrix() {
    Scene scene = Scene.of(SmallNetworks.works("a>c", "c>e", "e>a", "b>d", "d>f", "f>b"));
    Snapshot snapshot = scene.snapshot();
    Matrix matrix = Matrix.of(scene, Matrix.Order.COMMUNITY, Progress.NONE);
    assertEquals("acebdf", ids(snapshot, matrix.columns()));
    assertEquals(6, matrix.cellLinks().length);
  }

  private static List<String> ids(NestedBoxes nested) {
    return nested.boxes().stream().map(box -> box.branch().id()).toList();
  }

  private static String ids(Snapshot snapshot, int[] nodes) {
    return IntStream.of(nodes)
        .mapToObj(node -> snapshot.nodes().get(node).id())
        .collect(Collectors.joining());
  }
}
