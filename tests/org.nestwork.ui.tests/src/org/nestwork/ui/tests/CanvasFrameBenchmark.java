package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.core.Contribution;
import org.nestwork.io.Imports;
import org.nestwork.scene.Positions;
import org.nestwork.scene.Scene;
import org.nestwork.ui.canvas.CanvasListener;
import org.nestwork.ui.canvas.NetworkCanvas;

/**
 * Times a frame in which every node moves, on Nestwork's canvas and, if it is installed, on Zest's.
 */
class CanvasFrameBenchmark {
  private static final int FRAMES = 30;

  @TempDir Path folder;

  @Test
  void movingFrames() throws IOException {
    for (int nodes : new int[] {1_000, 5_000}) {
      Path wiki = MadeUpWiki.write(folder.resolve(nodes + ".json"), nodes, false);
      IProgressMonitor monitor = new NullProgressMonitor();
      Scene laidOut =
          Scene.of(Imports.open(List.of(wiki.toString()), null, Map.of(), monitor))
              .laidOut(monitor);
      Stream.of(NetworkCanvas.STANDARD, "zest")
          .flatMap(id -> NetworkCanvas.POINT.find(id).stream())
          .forEach(
              canvas -> {
                time(canvas, "laid out", laidOut);
                time(canvas, "scattered", scattered(laidOut));
              });
    }
  }

  /** As before a layout, when links run right across the picture. */
  private static Scene scattered(Scene scene) {
    Random random = new Random(1);
    Positions positions = scene.positions().copy();
    Arrays.setAll(positions.x(), node -> 3_600 * random.nextDouble());
    Arrays.setAll(positions.y(), node -> 2_400 * random.nextDouble());
    return scene.with(positions);
  }

  private static void time(Contribution<NetworkCanvas> contribution, String state, Scene scene) {
    Shell shell = new Shell(Display.getCurrent());
    shell.setLayout(new FillLayout());
    NetworkCanvas canvas = contribution.create();
    Composite control = canvas.create(shell, new CanvasListener() {});
    shell.setSize(1_200, 800);
    shell.open();
    Random random = new Random(2);
    double[] times =
        Timing.frames(
            control,
            FRAMES,
            true,
            frame -> {
              Positions moved = scene.positions().copy();
              Arrays.setAll(moved.x(), node -> moved.x()[node] + 20 * random.nextDouble());
              canvas.show(scene.with(moved));
            });
    assertNotNull(canvas.boundsOf(scene.nodeCount() - 1), "the canvas shows the network");
    shell.dispose();
    Timing.report(
        String.format(
            Locale.ROOT, "%s, %,d nodes, %s", contribution.name(), scene.nodeCount(), state),
        times);
  }
}
