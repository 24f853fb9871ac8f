package org.nestwork.scene.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.model.SmallNetworks;

class HierarchyTest {
  @Property(tries = 100, seed = "9")
  void everyNodeIsReachedFromARootWhateverTheCycles(@ForAll long seed) {
    Hierarchy hierarchy = new Hierarchy(SmallNetworks.random(seed, 14, 30).snapshot());
    for (int node = 0; node < 14; node++) {
      Hierarchy.Branch branch = hierarchy.branchOf(node);
      assertEquals(node, hierarchy.node(branch));
      for (; branch.whole() != null; branch = branch.whole()) {
        assertTrue(hierarchy.parts(branch.whole()).contains(branch));
      }
      assertTrue(hierarchy.roots().contains(branch));
    }
  }

  @Test
  void showsComeFirstAndACycleIsCut() {
    Hierarchy hierarchy =
        new Hierarchy(SmallNetworks.works("a>b", "b>a", "alone", "p>zShow").snapshot());
    assertEquals(
        List.of("zShow", "a", "alone"),
        hierarchy.roots().stream().map(Hierarchy.Branch::id).toList());
    Hierarchy.Branch again =
        hierarchy.parts(hierarchy.parts(hierarchy.roots().get(1)).get(0)).get(0);
    assertTrue(again.closesCycle());
    assertEquals(List.of(), hierarchy.parts(again));
  }
}
