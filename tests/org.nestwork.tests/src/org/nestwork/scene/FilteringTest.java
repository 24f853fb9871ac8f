package org.nestwork.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.nestwork.model.Filter;
import org.nestwork.model.Owner;
import org.nestwork.model.SmallNetworks;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.ViewEdits;

class FilteringTest {
  private final NetworkDocument works =
      SmallNetworks.works("aDance>p", "p>suite", "q>suite", "suite>aShow", "x>y", "alone");

  @Test
  void structureFilters() {
    assertEquals(
        Set.of("aDance", "p", "q", "suite", "aShow"),
        SmallNetworks.left(works, filter -> filter.setLargestComponent(true)));
    assertFalse(SmallNetworks.left(works, filter -> filter.setHideOrphans(true)).contains("alone"));
    assertEquals(
        Set.of("aDance", "p", "suite", "aShow"),
        SmallNetworks.left(works, filter -> filter.getFocus().add("p")));
    assertEquals(
        Set.of("aDance", "p", "suite"),
        SmallNetworks.left(
            works,
            filter -> {
              filter.getFocus().add("p");
              filter.setFocusSteps(1);
            }));
  }

  @Test
  void focusReachesThroughHiddenNodes() {
    assertEquals(
        Set.of("aShow"),
        SmallNetworks.left(
            works,
            filter -> {
              filter.getFocus().add("aDance");
              filter.setQuery("category:Show");
            }));
  }

  @Test
  void theCapKeepsTheBestConnectedAndSaysWhatItLeftOut() {
    works.execute(ViewEdits.filter(works.network(), "Cap", filter -> filter.setMaxNodes(2)));
    assertEquals(Set.of("suite", "p"), SmallNetworks.left(works, filter -> {}));
    assertEquals(
        "2 of 8 nodes · 1 of 5 links · the cap leaves out 6 less connected nodes",
        Captions.counts(Scene.of(works)));
  }

  @Test
  void datesOfAnyPrecisionAreOnTheTimeline() {
    Map.of("p", "1787", "q", "1787-10", "x", "1787-10-29", "y", "1788-01-01")
        .forEach((id, date) -> SmallNetworks.set(works, id, "date", date));
    Consumer<Filter> year =
        filter -> {
          filter.setFromYear(1787);
          filter.setToYear(1787);
        };
    assertEquals(
        Set.of("p", "q", "x"),
        SmallNetworks.left(works, year.andThen(filter -> filter.setHideUndated(true))));
    assertEquals(7, SmallNetworks.left(works, year).size());
  }

  @Property(tries = 40, seed = "5")
  void aRangeFacetAQueryAndAPlainLoopAgree(
      @ForAll long seed, @ForAll @IntRange(max = 50) int least) {
    NetworkDocument document = SmallNetworks.random(seed, 30, 40);
    Set<String> expected =
        document.snapshot().nodes().stream()
            .filter(node -> (Long) node.get("score") >= least)
            .map(NodeData::id)
            .collect(Collectors.toSet());
    assertEquals(
        expected,
        SmallNetworks.left(
            document, filter -> Filtering.facet(filter, Owner.NODE, "score").setMin(least)));
    assertEquals(
        expected,
        SmallNetworks.left(document, filter -> filter.setQuery("score:[" + least + " TO *]")));
  }
}
