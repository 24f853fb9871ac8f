package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nestwork.core.Contribution;
import org.nestwork.layout.Layout;
import org.nestwork.model.edit.ViewEdits;
import org.nestwork.scene.Positions;
import org.nestwork.scene.Scene;
import org.nestwork.scene.Theme;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.canvas.NetworkCanvas;

/**
 * What the editor expects of a canvas. Every installed canvas runs it, Zest's too where it is
 * there.
 */
class CanvasContractTest {
  /** The canvases that draw each node where the scene has it, and let the user move it. */
  private static final Set<String> POSITIONAL = Set.of("network", "zest");

  private static final String GRAPH =
      """
      {"directed": true, "nodes": [
        {"id": "Voyage", "kind": "tour", "x": 0, "y": 0}, {"id": "Outward", "kind": "leg", "x": -160, "y": 90},
        {"id": "Homeward", "kind": "leg", "x": 160, "y": 100}, {"id": "Cork", "kind": "port", "x": -230, "y": 200},
        {"id": "Bergen", "kind": "port", "x": 20, "y": 210}],
       "links": [
        {"source": "Outward", "target": "Voyage", "kind": "part-of"}, {"source": "Homeward", "target": "Voyage", "kind": "part-of"},
        {"source": "Cork", "target": "Outward", "kind": "part-of"}, {"source": "Bergen", "target": "Outward", "kind": "part-of"},
        {"source": "Bergen", "target": "Homeward", "kind": "part-of"}]}""";

  private NetworkEditor editor;
  private Mouse mouse;

  static Stream<String> canvases() {
    return NetworkCanvas.POINT.all().stream().map(Contribution::id);
  }

  static Stream<String> positional() {
    return canvases().filter(POSITIONAL::contains);
  }

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    editor = Bench.open(Files.writeString(folder.resolve("voyage.json"), GRAPH));
  }

  @AfterEach
  void close() {
    Bench.closeAll();
  }

  private void show(String canvas) {
    editor.showCanvas(canvas);
    Bench.settle(editor);
    mouse = new Mouse(editor);
  }

  private int index(String label) {
    return editor.scene().snapshot().indexOf(label);
  }

  private void assertInSight(String label) {
    assertTrue(
        mouse.canvas().getClientArea().contains(mouse.centre(label)),
        label + " is at " + mouse.bounds(label));
  }

  private Set<Integer> coloursIn(Rectangle area) {
    mouse.canvas().update();
    Bench.pump();
    Image picture =
        new Image(
            mouse.canvas().getDisplay(), mouse.canvas().getSize().x, mouse.canvas().getSize().y);
    GC gc = new GC(picture);
    mouse.canvas().print(gc);
    gc.dispose();
    ImageData pixels = picture.getImageData();
    picture.dispose();
    return IntStream.range(0, area.width * area.height)
        .mapToObj(
            i ->
                pixels.palette.getRGB(
                    pixels.getPixel(area.x + i % area.width, area.y + i / area.width)))
        .map(rgb -> rgb.red << 16 | rgb.green << 8 | rgb.blue)
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("canvases")
  void aClickSelectsForTheWholeWorkbenchAndChangesNothing(String canvas) {
    show(canvas);
    long revision = editor.document().revision();
    for (String label : List.of("Cork", "Outward")) {
      editor.canvas().reveal(index(label));
      assertInSight(label);
      mouse.click(mouse.centre(label));
      assertEquals(List.of(Bench.node(editor, label)), editor.selection());
      assertEquals(
          editor.selection(),
          ((IStructuredSelection) editor.getSite().getSelectionProvider().getSelection()).toList());
    }
    assertEquals(revision, editor.document().revision());
  }

  @ParameterizedTest
  @MethodSource("canvases")
  void aSelectionMadeElsewhereAndTheThemeShow(String canvas) {
    show(canvas);
    Rectangle all = mouse.canvas().getClientArea();
    Set<Integer> plain = coloursIn(all);
    editor.select(List.of(Bench.node(editor, "Cork")), false);
    assertNotEquals(plain, coloursIn(all));
    editor.canvas().setTheme(Theme.DARK);
    Set<Integer> dark = coloursIn(all);
    assertTrue(dark.contains(Theme.DARK.background()) || dark.contains(Theme.DARK.panel()));
  }

  @ParameterizedTest
  @MethodSource("canvases")
  void followsTheFilterDownToNothingAndBack(String canvas) {
    show(canvas);
    editor.select(List.of(Bench.node(editor, "Bergen")), false);
    editor.execute(
        ViewEdits.filter(
            editor.document().network(), "Narrow", filter -> filter.setQuery("nowhere")));
    assertEquals(Set.of(), Bench.shown(editor));
    mouse.click(new Point(20, 20));
    editor.canvas().zoom(2);
    editor.document().commands().undo();
    assertEquals(5, Bench.shown(editor).size());
    editor.canvas().fit();
    assertInSight("Cork");
  }

  @ParameterizedTest
  @MethodSource("positional")
  void drawsTheScenesPlacesColoursAndSizes(String canvas) {
    show(canvas);
    List<String> labels = List.copyOf(Bench.shown(editor));
    Scene scene = editor.scene();
    for (String label : labels) {
      assertInSight(label);
      assertTrue(
          coloursIn(mouse.bounds(label)).contains(scene.look().colors()[index(label)]), label);
    }
    assertEquals(
        List.of("Cork", "Outward", "Voyage", "Bergen", "Homeward"),
        labels.stream().sorted(Comparator.comparing(label -> mouse.centre(label).x)).toList());
    assertTrue(mouse.bounds("Outward").height > mouse.bounds("Cork").height);
    int apart = mouse.centre("Homeward").x - mouse.centre("Outward").x;
    editor.canvas().zoom(2);
    assertEquals(2 * apart, mouse.centre("Homeward").x - mouse.centre("Outward").x, 5);
  }

  @ParameterizedTest
  @MethodSource("positional")
  void aClickOnALinkSelectsIt(String canvas) {
    show(canvas);
    Point from = mouse.centre("Homeward");
    Point to = mouse.centre("Voyage");
    mouse.click(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
    assertEquals(List.of(editor.document().network().getLinks().get(1)), editor.selection());
  }

  @ParameterizedTest
  @MethodSource("positional")
  void aDragIsOneUndoableMove(String canvas) {
    show(canvas);
    Point before = mouse.centre("Bergen");
    mouse.drag("Bergen", 40, -30);
    Bench.settle(editor);
    assertEquals(before.x + 40, mouse.centre("Bergen").x, 2);
    assertEquals(before.y - 30, mouse.centre("Bergen").y, 2);
    assertTrue(Scene.of(editor.document()).positions().x()[index("Bergen")] > 20);
    editor.document().commands().undo();
    Bench.settle(editor);
    assertEquals(before.x, mouse.centre("Bergen").x, 2);
    assertFalse(editor.document().commands().canUndo());
  }

  @Test
  void zestsLayoutsPlaceEveryNodeApartAndTheSameEachTime() {
    Assumptions.assumeTrue(Layout.POINT.find("zest-tree").isPresent(), "Zest is not installed");
    Function<String, Positions> run =
        id ->
            editor
                .scene()
                .laidOut(Layout.POINT.get(id), Map.of(), new BitSet(), new NullProgressMonitor())
                .positions();
    for (String id : List.of("zest-tree", "zest-radial", "zest-spring")) {
      Positions placed = run.apply(id);
      assertTrue(placed.isComplete(), id);
      assertEquals(
          5,
          IntStream.range(0, 5)
              .mapToObj(node -> List.of(placed.x()[node], placed.y()[node]))
              .distinct()
              .count(),
          id);
      assertArrayEquals(placed.x(), run.apply(id).x(), id);
    }
    double[] tree = run.apply("zest-tree").x();
    assertTrue(
        tree[index("Voyage")] < tree[index("Outward")]
            && tree[index("Outward")] < tree[index("Cork")]);
  }
}
