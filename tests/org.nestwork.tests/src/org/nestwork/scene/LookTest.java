package org.nestwork.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.io.repertory.Repertories;
import org.nestwork.model.SmallNetworks;
import org.nestwork.model.data.Field;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.ViewEdits;

class LookTest {
  private final NetworkDocument works = SmallNetworks.works("aDance>p", "p>m", "m>c", "c>aShow");

  @Test
  void worksAndTheirLinksHaveTheRepertoryColours() {
    SmallNetworks.set(works, "p", Field.STANDS_ALONE, true);
    Look look = Scene.of(works).look();
    assertArrayEquals(new int[] {0x33ffff, 0x3399ff, 0xbb33ff, 0xff3333, 0xff9933}, look.colors());
    assertArrayEquals(new int[] {0x33ffff, 0xa0a0a0, 0xbb33ff, 0xff3333}, look.linkColors());
    assertEquals(
        List.of("Show", "Container", "Mixed", "Piece", "Dance"),
        look.legend().nodes().stream().map(Legend.Entry::label).toList());
  }

  @Test
  void sizeFollowsEventsWhateverTheFilter() {
    SmallNetworks.set(works, "p", Field.EVENTS, 10L);
    SmallNetworks.set(works, "c", Field.EVENTS, 40L);
    double[] radii = Scene.of(works).look().radii();
    assertTrue(radii[0] < radii[1] && radii[1] < radii[3]);
    works.execute(ViewEdits.filter(works.network(), "Query", filter -> filter.setQuery("id:p")));
    assertArrayEquals(new double[] {radii[1]}, Scene.of(works).look().radii());
  }

  @Test
  void aNumberGivesARampAndShapesTellGroupsApart() {
    works.execute(
        ViewEdits.style(
            works.network(),
            style -> {
              style.setShapes(true);
              style.setPalette(Palette.OKABE_ITO.id());
            }));
    assertEquals(5, Set.of(Scene.of(works).look().shapes()).size());
    assertEquals(0xe69f00, Scene.of(works).look().colors()[4]);
    works.execute(ViewEdits.style(works.network(), style -> style.setColorBy(NodeValues.LINKS)));
    Legend legend = Scene.of(works).look().legend();
    assertTrue(legend.ramp());
    assertEquals(
        List.of("1", "1.33", "1.67", "2"),
        legend.nodes().stream().map(Legend.Entry::label).toList());
  }

  @Property(tries = 40, seed = "6")
  void labelsNeitherOverlapNorLeaveThePicture(
      @ForAll long seed, @ForAll @IntRange(min = 200, max = 1400) int width) {
    Scene scene = Scene.of(SmallNetworks.random(seed, 150, 200));
    List<Labels.Box> boxes = labels(scene, Viewport.fitting(scene.positions(), width, 500, 20));
    assertFalse(boxes.isEmpty());
    for (Labels.Box a : boxes) {
      assertTrue(
          a.x() >= 0 && a.y() >= 0 && a.x() + a.width() <= width && a.y() + a.height() <= 500);
      assertEquals(
          1,
          boxes.stream()
              .filter(
                  b ->
                      a.x() < b.x() + b.width()
                          && b.x() < a.x() + a.width()
                          && a.y() < b.y() + b.height()
                          && b.y() < a.y() + a.height())
              .count());
    }
  }

  @Test
  void theImportantLabelWinsAndMoreAppearOnZoom() {
    Scene scene = Scene.of(SmallNetworks.random(1, 150, 200));
    List<Labels.Box> far = labels(scene, Viewport.fitting(scene.positions(), 600, 400, 150));
    assertEquals(
        DoubleStream.of(scene.look().radii()).max().orElseThrow(),
        scene.look().radii()[far.get(0).node()]);
    assertTrue(
        labels(scene, Viewport.fitting(scene.positions(), 1800, 1200, 150)).size()
            > 2 * far.size());
  }

  @Test
  void findIgnoresCaseAndAccentsAndRanksTitlesFirst() {
    SmallNetworks.set(works, "p", Field.LABEL, "Le Café");
    SmallNetworks.set(works, "m", Field.ALIASES, List.of("Cafetière"));
    SmallNetworks.set(works, "c", Field.LABEL, "CAFÉ Society");
    assertEquals(
        List.of(new Finder.Hit(3, null), new Finder.Hit(2, "Cafetière"), new Finder.Hit(1, null)),
        new Finder(works.snapshot()).find("cafe", 5));
    assertEquals(List.of(new Finder.Hit(3, null)), new Finder(works.snapshot()).find("cafe", 1));
  }

  private static List<Labels.Box> labels(Scene scene, Viewport viewport) {
    return new Labels(viewport)
        .place(
            scene,
            Labels.byImportance(scene),
            new Labels.Ruler() {
              @Override
              public double width(int node) {
                return 5.5 * scene.look().labels()[node].length();
              }

              @Override
              public double height(int node) {
                return 14;
              }
            },
            5,
            200);
  }

  @Test
  void theCommonestKindOfLinkIsPlainWhereverItComes(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("links.csv");
    int[] before =
        Scene.of(
                Repertories.open(
                    Files.writeString(file, "Source,Target,Kind\na,b,x\nb,c,x\nc,d,y\n")))
            .look()
            .linkColors();
    int[] after =
        Scene.of(
                Repertories.open(
                    Files.writeString(file, "Source,Target,Kind\nc,d,y\na,b,x\nb,c,x\n")))
            .look()
            .linkColors();
    assertTrue(before[0] != before[2]);
    assertArrayEquals(new int[] {before[2], before[0], before[1]}, after);
  }
}
