package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.nestwork.core.Contribution;
import org.nestwork.core.Limits;
import org.nestwork.core.Report;
import org.nestwork.io.Draft;
import org.nestwork.model.Node;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.scene.Positions;
import org.nestwork.scene.Scene;
import org.nestwork.ui.canvas.CanvasListener;
import org.nestwork.ui.canvas.NetworkCanvas;

/**
 * Times a frame in which every node moves, on Nestwork's canvas and, if it is installed, on Zest's.
 */
class CanvasFrameBenchmark {
  private static final int LINKS_PER_NODE = 3;
  private static final int FRAMES = 15;

  @Test
  void movingFrames() {
    for (int nodes : new int[] {1_000, 5_000}) {
      Scene scene = scene(nodes);
      Stream.of(NetworkCanvas.STANDARD, "zest")
          .flatMap(id -> NetworkCanvas.POINT.find(id).stream())
          .forEach(canvas -> time(canvas, scene));
    }
  }

  /** A grid in which each node is linked to some nearby, as after a layout. */
  private static Scene scene(int nodes) {
    Draft draft = new Draft("grid", Limits.STANDARD);
    Random random = new Random(1);
    int side = (int) Math.sqrt(nodes);
    for (int i = 0; i < nodes; i++) {
      Node node = draft.node(Kinds.NODE, "Node " + i);
      draft.position(node, 40 * (i % side), 40 * Math.floorDiv(i, side));
      for (int link = 1; link <= LINKS_PER_NODE && i > 0; link++) {
        draft.addLink(
            node,
            draft.node(
                Kinds.NODE, "Node " + Math.max(0, i - link * side / 2 - 1 - random.nextInt(3))),
            Kinds.LINK,
            true);
      }
    }
    return Scene.of(new NetworkDocument(draft.finish(new Report()), null));
  }

  private static void time(Contribution<NetworkCanvas> contribution, Scene scene) {
    Shell shell = new Shell(Display.getCurrent());
    shell.setLayout(new FillLayout());
    NetworkCanvas canvas = contribution.create();
    Composite control = canvas.create(shell, new CanvasListener() {});
    shell.setSize(1_200, 800);
    shell.open();
    Random random = new Random(2);
    long[] nanos = new long[FRAMES + 1];
    for (int frame = 0; frame <= FRAMES; frame++) {
      Positions moved = scene.positions().copy();
      Arrays.setAll(moved.x(), node -> moved.x()[node] + 20 * random.nextDouble());
      boolean[] painted = {false};
      Listener watcher = event -> painted[0] = true;
      long start = System.nanoTime();
      canvas.show(scene.with(moved));
      control.addListener(SWT.Paint, watcher);
      control.redraw();
      Bench.until("a frame is painted", () -> painted[0]);
      nanos[frame] = System.nanoTime() - start;
      control.removeListener(SWT.Paint, watcher);
    }
    assertNotNull(canvas.boundsOf(scene.nodeCount() - 1), "the canvas shows the network");
    shell.dispose();
    long median = LongStream.of(nanos).skip(1).sorted().toArray()[FRAMES / 2];
    System.out.printf(
        Locale.ROOT,
        "%s, %,d nodes: first frame %,d ms, moving frame %,d ms%n",
        contribution.name(),
        scene.nodeCount(),
        nanos[0] / 1_000_000,
        median / 1_000_000);
  }
}
