package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.model.Network;
import org.nestwork.model.Owner;
import org.nestwork.model.data.Field;
import org.nestwork.model.edit.Edit;
import org.nestwork.model.edit.Edits;
import org.nestwork.model.edit.ViewEdits;
import org.nestwork.scene.Filtering;
import org.nestwork.scene.Labels;
import org.nestwork.scene.Positions;
import org.nestwork.scene.Scene;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.Networks;

/**
 * Times frames, queries and the longest stall of the UI thread in the real workbench. It prints
 * figures and judges none; the build runs it only when it is named.
 */
class WorkbenchBenchmark {
  private static final int FRAMES = 120;
  private static final int REST_MILLIS = 1_000;
  private static final String VIEWS = "org.nestwork.ui.explore.";

  @TempDir Path folder;

  @Test
  void run() throws Exception {
    Bench.page().getWorkbenchWindow().getShell().setSize(1500, 940);
    Bench.openSample();
    Bench.open(Bench.project("samples/wiki.json"));
    moving(open(wiki(5_000)));
    Path marvel = Bench.project("../shared/data/graphs/csv/marvel-bimodal-edges.csv");
    if (Files.exists(marvel)) {
      navigate("Marvel", open(marvel));
    }
    NetworkEditor large = open(wiki(100_000));
    navigate("100,000 nodes", large);
    narrow(large);
    stalls(
        "rename",
        () ->
            edit(
                large,
                Edits.setField(
                    large.document().network(),
                    List.of(large.scene().whole().modelNode(5)),
                    Field.LABEL,
                    "x")));
    stalls(
        "delete",
        () ->
            edit(
                large,
                Edits.delete(
                    large.document().network(), List.of(large.scene().whole().modelNode(5)))));
    stalls(
        "drag",
        () -> new Mouse(large).drag(large.scene().snapshot().nodes().get(0).label(), 20, 20));
    stalls(
        "show the table",
        () -> {
          Bench.showView(VIEWS + "table");
          Bench.control(Table.class, table -> table.getItemCount() == large.scene().nodeCount());
        });
    Path saved = folder.resolve("large.nestwork");
    stalls("save", () -> assertTrue(large.saveTo(saved)));
    open(saved);
    System.gc();
    Runtime heap = Runtime.getRuntime();
    System.out.printf(
        Locale.ROOT,
        "heap: %d MB in use, at most %d MB%n",
        heap.totalMemory() - heap.freeMemory() >> 20,
        heap.maxMemory() >> 20);
    Bench.closeAll();
  }

  private static NetworkEditor open(Path file) {
    Bench.closeAll();
    rest();
    stalls(
        "open " + file.getFileName(),
        () -> {
          Networks.open(Bench.page(), List.of(file.toString()));
          await(
              () ->
                  NetworkEditor.active()
                      .filter(editor -> editor.scene().nodeCount() > 0)
                      .isPresent());
        });
    NetworkEditor editor = NetworkEditor.active().orElseThrow();
    stalls("  lay out", () -> await(editor::isSettled));
    Bench.settle(editor);
    return editor;
  }

  /** Each frame waits until the canvas shows the new positions, not an earlier picture. */
  private static void moving(NetworkEditor editor) {
    Scene scene = editor.scene();
    Canvas canvas = new Mouse(editor).canvas();
    Random random = new Random(1);
    frames(
        "5,000 nodes, all moving",
        canvas,
        true,
        frame -> {
          Positions next = scene.positions().copy();
          Arrays.setAll(next.x(), node -> next.x()[node] + 20 * random.nextDouble());
          editor.canvas().show(scene.with(next));
        });
  }

  private static void navigate(String name, NetworkEditor editor) {
    Mouse mouse = new Mouse(editor);
    Canvas canvas = mouse.canvas();
    Point size = canvas.getSize();
    Random random = new Random(2);
    frames(
        name + ", hover",
        canvas,
        false,
        frame -> {
          Rectangle node =
              editor
                  .canvas()
                  .boundsOf(
                      frame % 10 == 0
                          ? Labels.byImportance(editor.scene())[0]
                          : random.nextInt(editor.scene().nodeCount()));
          mouse.send(SWT.MouseMove, node.x + node.width / 2, node.y + node.height / 2, 0);
        });
    mouse.send(SWT.MouseMove, 1, 1, 0);
    mouse.send(SWT.MouseDown, 1, 1, 0);
    frames(
        name + ", pan",
        canvas,
        false,
        frame -> mouse.send(SWT.MouseMove, 10 + frame % 60 * 4, 10 + frame % 60 * 2, 0));
    mouse.send(SWT.MouseUp, size.x / 2, size.y / 2, 0);
    editor.canvas().fit();
    frames(
        name + ", zoom",
        canvas,
        false,
        frame -> editor.canvas().zoom(frame % 60 < 30 ? 1.1 : 1 / 1.1));
    editor.canvas().fit();
  }

  private static void narrow(NetworkEditor editor) {
    Bench.showView(VIEWS + "facets");
    Bench.settle(editor);
    Network network = editor.document().network();
    answers(
        "query",
        editor,
        round ->
            ViewEdits.filter(
                network,
                "Query",
                filter -> filter.setQuery("page* AND views:[" + (round * 40) + " TO *]")));
    edit(editor, ViewEdits.filter(network, "Query", filter -> filter.setQuery(null)));
    answers(
        "facet click",
        editor,
        round ->
            ViewEdits.filter(
                network,
                "Facet",
                filter ->
                    ECollections.setEList(
                        Filtering.facet(filter, Owner.NODE, "space").getHidden(),
                        List.of("Space " + round))));
  }

  /** From the command to the editor's new scene; the first run builds what later ones reuse. */
  private static void answers(String name, NetworkEditor editor, IntFunction<Edit> change) {
    double[] times = new double[12];
    stalls(
        name,
        () ->
            Arrays.setAll(
                times,
                round -> {
                  long start = System.nanoTime();
                  editor.execute(change.apply(round));
                  await(editor::isSettled);
                  double millis = (System.nanoTime() - start) / 1e6;
                  rest();
                  return millis;
                }));
    report(
        name + " at 100,000 nodes (first " + Math.round(times[0]) + " ms)",
        Arrays.copyOfRange(times, 1, times.length));
  }

  /** Lets what the last step set off finish, as it would while the user looks at the result. */
  private static void rest() {
    AtomicBoolean over = new AtomicBoolean();
    Display.getCurrent().timerExec(REST_MILLIS, () -> over.set(true));
    await(over::get);
  }

  private static void edit(NetworkEditor editor, Edit edit) {
    editor.execute(edit);
    Bench.settle(editor);
  }

  /**
   * From an input to the end of the painting that shows it, the window system's own delay included.
   */
  private static void frames(String name, Canvas canvas, boolean exact, IntConsumer step) {
    AtomicBoolean painted = new AtomicBoolean();
    Listener onPaint =
        event ->
            painted.set(!exact || Boolean.TRUE.equals(canvas.getData("org.nestwork.finished")));
    canvas.addListener(SWT.Paint, onPaint);
    double[] times = new double[FRAMES];
    for (int frame = -FRAMES / 2; frame < FRAMES; frame++) {
      long start = System.nanoTime();
      step.accept(Math.floorMod(frame, FRAMES));
      painted.set(false);
      canvas.redraw();
      await(painted::get);
      times[Math.max(0, frame)] = (System.nanoTime() - start) / 1e6;
    }
    canvas.removeListener(SWT.Paint, onPaint);
    report(name, times);
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (!Display.getCurrent().readAndDispatch()) {
        Display.getCurrent().sleep();
      }
    }
  }

  private static void report(String name, double[] times) {
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT,
        "%-52s median %6.1f ms, 95th percentile %6.1f ms%n",
        name,
        times[times.length / 2],
        times[times.length * 95 / 100]);
  }

  private static void stalls(String name, Runnable work) {
    long start = System.nanoTime();
    try (StallWatch watch = new StallWatch(Display.getCurrent())) {
      work.run();
      Bench.pump();
      System.out.printf(
          Locale.ROOT,
          "%-52s %6.1f s in all, longest stall %4d ms%n",
          name,
          (System.nanoTime() - start) / 1e9,
          watch.longestMillis());
    }
  }

  /** Pages in spaces of 200 with three links each: two inside the space, one to a popular page. */
  private Path wiki(int pages) throws IOException {
    Random random = new Random(pages);
    StringJoiner nodes = new StringJoiner(",\n");
    StringJoiner links = new StringJoiner(",\n");
    for (int page = 0; page < pages; page++) {
      nodes.add(
          String.format(
              Locale.ROOT,
              "{\"id\":\"p%d\",\"label\":\"Page %1$d\",\"kind\":\"page\",\"space\":\"Space %d\",\"views\":%d}",
              page,
              page / 200 % 20,
              random.nextInt(1_000)));
      for (int link = 0; link < 3; link++) {
        int target =
            link < 2
                ? page / 200 * 200 + random.nextInt(200)
                : (int) (pages * Math.pow(random.nextDouble(), 4));
        links.add("{\"source\":\"p" + page + "\",\"target\":\"p" + target + "\"}");
      }
    }
    return Files.writeString(
        folder.resolve("wiki-" + pages + ".json"),
        "{\"directed\":true,\"nodes\":[" + nodes + "],\"links\":[" + links + "]}");
  }
}
